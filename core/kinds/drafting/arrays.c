/* Linked copies of a shape, in a row or along a path. An array keeps the shape once, and where it goes. */
#include "core/geometry/spacing.h"
#include "core/model/drawing.h"

#include <glib/gi18n-lib.h>

enum { COPY_LIMIT = 100000, NESTING_LIMIT = 16 };

typedef struct {
    AditValue shape;
    guint64 weight;
    guint depth; /* Of arrays within arrays, which are drawn by recursion */
    guint count;
    AditTransform places[];
} Array;

static const AditType array_type;

static Array *array_new(const AditValue *shape, guint count)
{
    Array *array = g_atomic_rc_box_alloc(sizeof(Array) + count * sizeof(AditTransform));
    const Array *inner = shape->type == &array_type ? shape->block : NULL;
    *array =
        (Array){adit_value_copy(shape), count * adit_value_weigh(shape), inner ? inner->depth + 1 : 1, count};
    return array;
}

static void array_clear(gpointer block)
{
    adit_value_clear(&((Array *)block)->shape);
}

static void array_release(gpointer block)
{
    g_atomic_rc_box_release_full(block, array_clear);
}

static AditValue array_count(const AditValue *value)
{
    return adit_value_number(((const Array *)value->block)->count);
}

static guint64 array_weigh(const AditValue *value)
{
    return ((const Array *)value->block)->weight;
}

static AditValue array_transform(const AditValue *value, const AditTransform *transform)
{
    const Array *array = value->block;
    Array *image = array_new(&array->shape, array->count);
    for (guint i = 0; i < array->count; i++)
        image->places[i] = adit_transform_compose(&array->places[i], transform);
    return adit_value_block(&array_type, image);
}

static void array_visit(const AditValue *value, AditPieceVisitor visitor, gpointer data)
{
    const Array *array = value->block;
    for (guint i = 0; i < array->count; i++) {
        g_auto(AditValue) copy = adit_value_transform(&array->shape, &array->places[i]);
        visitor(&copy, NULL, data);
    }
}

static void draw_copy(const AditValue *copy, const char *name, gpointer list)
{
    adit_value_draw(copy, list);
}

static void array_draw(const AditValue *value, AditDisplayList *list)
{
    array_visit(value, draw_copy, list);
}

static const AditValue *array_copies(const AditValue *value, const AditTransform **places, guint *count)
{
    const Array *array = value->block;
    *places = array->places;
    *count = array->count;
    return &array->shape;
}

static const AditType array_type = {
    .name = N_("an array"),
    .traits = ADIT_TRAIT_GROUP,
    .properties = (const AditProperty[]){{"count", array_count, ADIT_QUANTITY_RATIO}, {0}},
    .keep = adit_block_keep,
    .release = array_release,
    .transform = array_transform,
    .draw = array_draw,
    .visit = array_visit,
    .visit_layers = array_visit,
    .copies = array_copies,
    .weigh = array_weigh,
};

/* The task's result, with its places still to fill; NULL past a limit. */
static Array *finish_array(AditTask *task, double count)
{
    const AditValue *shape = &task->inputs[0];
    if (count > COPY_LIMIT)
        adit_task_fail(task, _("An array may have at most 100,000 copies."));
    else if (count * (double)adit_value_weigh(shape) > ADIT_CURVE_LIMIT)
        adit_task_fail(task, _("The copies would hold more than 20 million curves."));
    else if (shape->type == &array_type && ((const Array *)shape->block)->depth == NESTING_LIMIT)
        adit_task_fail(task, _("Arrays may be nested at most 16 deep."));
    else
        adit_task_finish(task, adit_value_block(&array_type, array_new(shape, (guint)count)));
    return task->root_count ? (Array *)task->roots[0].value.block : NULL;
}

/* The same, for as many copies as the second input says. */
static Array *finish_counted(AditTask *task)
{
    const double count = round(task->inputs[1].number);
    if (count >= 0 && fabs(count - task->inputs[1].number) <= 1e-9)
        return finish_array(task, count);
    adit_task_fail(task, _("The count must be a whole number, and not negative."));
    return NULL;
}

static void solve_row(AditTask *task)
{
    const AditVector pitch = {task->inputs[2].number, task->inputs[3].number};
    if (adit_vector_length(pitch) * (task->inputs[1].number - 1) > ADIT_COORDINATE_LIMIT) {
        adit_task_fail(task, _("The row would be longer than 1e12 mm."));
        return;
    }
    Array *array = finish_counted(task);
    for (guint i = 0; array && i < array->count; i++)
        array->places[i] = adit_transform_shift(adit_vector_scale(pitch, i));
}

static void solve_polar(AditTask *task)
{
    const double angle = adit_value_number_or(&task->inputs[3], 360 / task->inputs[1].number);
    Array *array = finish_counted(task);
    for (guint i = 0; array && i < array->count; i++)
        array->places[i] = adit_transform_rotation(task->inputs[2].point, i * angle);
}

static void place_along(Array *array, const AditCurve *curves, guint count, double first, double spacing)
{
    AditPathWalk walk = adit_path_walk(curves, count);
    for (guint i = 0; i < array->count; i++) {
        AditVector heading;
        const AditVector at = adit_path_walk_to(&walk, first + i * spacing, &heading);
        array->places[i] = adit_transform_placement(at, adit_vector_scale(heading, -1), false);
    }
}

static void solve_along(AditTask *task)
{
    const AditValue *run = &task->inputs[1];
    const double spacing = task->inputs[2].number;
    guint count;
    const AditCurve *curves = adit_value_curves(run, &count);
    const double half = adit_value_property(run, "length").number / 2;
    const double tolerance = adit_curve_tolerance(curves);
    if (spacing <= 0 || half <= tolerance) {
        adit_task_fail(task, _("The spacing and the path's length must be more than zero."));
        return;
    }
    const double each_way = floor((half + tolerance) / spacing);
    const double first = half - each_way * spacing;
    const bool ends_meet = first <= tolerance && adit_path_ends_meet(curves->start, curves[count - 1].end);
    Array *array = finish_array(task, 2 * each_way + !ends_meet);
    if (array)
        place_along(array, curves, count, first, spacing);
}

#define SHAPE                                                                                                \
    {                                                                                                        \
        "shape", ADIT_TRAIT_SHAPE, N_("Shape to repeat"), 0, ADIT_CONSTRAINT_COPY                            \
    }
#define COUNT                                                                                                \
    {                                                                                                        \
        "count", ADIT_TRAIT_NUMBER, N_("Number of copies"), ADIT_SLOT_COUNT | ADIT_SLOT_WHOLE                \
    }

const AditKind adit_kinds_arrays[] = {
    {
        .name = "array",
        .label = N_("Array in a row"),
        .help = N_("Copies of a shape at an even pitch. The first lies on the shape."),
        .result = &array_type,
        ADIT_SLOTS(SHAPE, COUNT, {"dx", ADIT_TRAIT_NUMBER, N_("Pitch along x")},
                   {"dy", ADIT_TRAIT_NUMBER, N_("Pitch along y")}),
        .solve = solve_row,
        .example = "sleeper = segment((0, -600), (0, 600))\n"
                   "sleepers = array(sleeper, 12, 700, 0)",
    },
    {
        .name = "array_polar",
        .label = N_("Array round a centre"),
        .help = N_("Copies of a shape turned about a centre. With no angle they fill the circle evenly."),
        .stem = "array",
        .result = &array_type,
        ADIT_SLOTS(
            SHAPE, COUNT, {"center", ADIT_TRAIT_POINT, N_("Centre")},
            {"angle", ADIT_TRAIT_NUMBER, N_("Angle between copies"), ADIT_SLOT_OPTIONAL | ADIT_SLOT_ANGLE}),
        .solve = solve_polar,
        .example = "hole = circle((2500, 0), 21)\n"
                   "holes = array_polar(hole, 24, (0, 0))",
    },
    {
        .name = "array_along",
        .facts = ADIT_FACT_STRUNG,
        .label = N_("Array along a path"),
        .help =
            N_("One copy at the middle of a path, and as many as fit each way. Each has the origin on the "
               "path and +y to the path's right."),
        .stem = "array",
        .result = &array_type,
        ADIT_SLOTS(SHAPE, {"path", ADIT_TRAIT_RUN, N_("Path")},
                   {"spacing", ADIT_TRAIT_NUMBER, N_("Spacing")}),
        .solve = solve_along,
        .example = "arch = arc((0, 0), (1900, 0), (-1900, 0))\n"
                   "bolt = segment((0, 0), (0, 1800))\n"
                   "bolts = array_along(bolt, arch, 800)",
    },
    {0},
};
