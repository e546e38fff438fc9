/* The value of a dimension, and the straight kinds. */
#include "core/kinds/annotation/dimension.h"

#include "core/kinds/annotation/annotation.h"
#include "core/kinds/annotation/dimension-band.h"
#include "core/kinds/registry.h"

#include <glib/gi18n-lib.h>

#define MOST_DECIMALS 8
#define LARGEST_RATIO 1e9

static void plan_clear(gpointer block)
{
    const AditDimensionPlan *plan = block;
    g_free((char *)plan->prefix);
    g_free((char *)plan->suffix);
}

static void dimension_release(gpointer block)
{
    g_atomic_rc_box_release_full(block, plan_clear);
}

static AditValue dimension_get_value(const AditValue *value)
{
    return adit_value_number(adit_dimension_size(adit_dimension_plan(value)));
}

static AditValue dimension_transform(const AditValue *value, const AditTransform *transform)
{
    const AditDimensionPlan image = adit_dimension_transform(value->block, transform);
    return adit_dimension_value(&image);
}

static void dimension_draw(const AditValue *value, AditDisplayList *list)
{
    adit_draw_dimension(list, value->block);
}

const AditType adit_type_dimension = {
    .name = N_("a dimension"),
    .traits = ADIT_TRAIT_ANNOTATION,
    .properties = (const AditProperty[]){{"value", dimension_get_value, ADIT_QUANTITY_LENGTH}, {0}},
    .keep = adit_block_keep,
    .release = dimension_release,
    .transform = dimension_transform,
    .draw = dimension_draw,
};

AditValue adit_dimension_value(const AditDimensionPlan *plan)
{
    AditDimensionPlan *copy = g_atomic_rc_box_new(AditDimensionPlan);
    *copy = *plan;
    copy->prefix = g_strdup(plan->prefix);
    copy->suffix = g_strdup(plan->suffix);
    return adit_value_block(&adit_type_dimension, copy);
}

const AditDimensionPlan *adit_dimension_plan(const AditValue *value)
{
    if (value->type == &adit_type_dimension_run)
        value = value->type->member(value, "span1");
    return value->type == &adit_type_dimension ? value->block : NULL;
}

static double paper_distance(const AditValue *input, double fallback)
{
    return input->type ? CLAMP(input->number, -ADIT_PAPER_LIMIT, ADIT_PAPER_LIMIT) : fallback;
}

/* 0 where it is left out, or cannot be used. */
static double read_ratio(AditTask *task, const char *slot)
{
    const AditValue *input = adit_task_input(task, slot);
    if (!input->type || (input->number >= 1 / LARGEST_RATIO && input->number <= LARGEST_RATIO))
        return adit_value_number_or(input, 0);
    adit_task_warn(task, _("“%s” is ignored, because it is not between 1e-9 and 1e9."), slot);
    return 0;
}

AditDimensionPlan adit_dimension_read_slots(AditTask *task, AditDimensionPlan plan)
{
    const AditValue *prefix = adit_task_input(task, "prefix"), *suffix = adit_task_input(task, "suffix");
    const AditValue *decimals = adit_task_input(task, "decimals");
    plan.offset = paper_distance(adit_task_input(task, "offset"), plan.offset);
    plan.shift = paper_distance(adit_task_input(task, "shift"), NAN);
    plan.prefix = prefix->type ? prefix->string : NULL;
    plan.suffix = suffix->type ? suffix->string : NULL;
    plan.prefix_points = adit_input_points(prefix);
    plan.suffix_points = adit_input_points(suffix);
    plan.style = adit_task_style(task);
    plan.decimals = decimals->type ? (int)CLAMP(round(decimals->number), 0, MOST_DECIMALS) : -1;
    plan.readout = (AditReadout){read_ratio(task, "factor"), read_ratio(task, "nearest"),
                                 .keeps_zeros = adit_value_number_or(adit_task_input(task, "zeros"), 0) != 0};
    return plan;
}

/* With no `angle`, it measures straight from one point to the other. */
static void measure(AditTask *task, const double *angle, bool is_ordinate)
{
    const AditVector a = task->inputs[0].point, b = task->inputs[1].point, span = adit_vector_subtract(b, a);
    AditVector direction = angle ? adit_vector_from_angle(*angle) : adit_vector_unit(span);
    if (!angle && adit_vector_coincide(a, b))
        direction = (AditVector){1, 0};
    const double along = adit_vector_dot(span, direction);
    const AditDimensionPlan plan = adit_dimension_read_slots(
        task, (AditDimensionPlan){
                  .type = angle ? ADIT_DIMENSION_LINEAR : ADIT_DIMENSION_ALIGNED,
                  .value = angle ? fabs(along) : adit_vector_length(span),
                  .a = a,
                  .b = b,
                  .direction = adit_vector_scale(direction, along < -adit_vector_tolerance(a) ? -1 : 1),
                  .offset = ADIT_DIMENSION_OFFSET,
                  .is_ordinate = is_ordinate,
              });
    adit_task_finish(task, adit_dimension_value_with_band(task, &plan, NULL));
}

static void solve_aligned(AditTask *task)
{
    const AditValue *angle = adit_task_input(task, "angle");
    measure(task, angle->type ? &angle->number : NULL, false);
}

static void solve_horizontal(AditTask *task)
{
    measure(task, &(double){0}, false);
}

static void solve_vertical(AditTask *task)
{
    measure(task, &(double){90}, false);
}

static void solve_ordinate(AditTask *task)
{
    measure(task, &(double){adit_value_number_or(adit_task_input(task, "angle"), 0)}, true);
}

#define STRAIGHT_SLOTS                                                                                       \
    {"a", ADIT_TRAIT_POINT, N_("First point"), 0, ADIT_CONSTRAINT_REFERENCE},                                \
        {"b", ADIT_TRAIT_POINT, N_("Second point"), 0, ADIT_CONSTRAINT_REFERENCE},                           \
        {"offset", ADIT_TRAIT_NUMBER, N_("Offset on paper"), ADIT_SLOT_OPTIONAL},                            \
        {"shift", ADIT_TRAIT_NUMBER, N_("Shift of the text on paper"), ADIT_SLOT_NAMED},                     \
        ADIT_DIMENSION_TEXT_SLOTS

const AditKind adit_kinds_dimension[] = {
    {
        .name = "dimension",
        .facts = ADIT_FACT_ALIGNED,
        .label = N_("Aligned dimension"),
        .help = N_(
            "The distance between two points, or its part along an angle. The line lies to the left of a→b, "
            "at the offset from a."),
        ADIT_DIMENSION_KIND,
        ADIT_SLOTS(STRAIGHT_SLOTS,
                   {"angle", ADIT_TRAIT_NUMBER, N_("Angle"), ADIT_SLOT_NAMED | ADIT_SLOT_ANGLE}),
        .solve = solve_aligned,
        .example = "D = dimension((0, 0), (300, 400), 10)",
    },
    {
        .name = "dimension_horizontal",
        .facts = ADIT_FACT_WIDTH,
        .label = N_("Horizontal dimension"),
        .help = N_("The distance along x between two points."),
        ADIT_DIMENSION_KIND,
        ADIT_SLOTS(STRAIGHT_SLOTS),
        .solve = solve_horizontal,
        .example = "D = dimension_horizontal((0, 0), (300, 400), -10)",
    },
    {
        .name = "dimension_vertical",
        .facts = ADIT_FACT_HEIGHT,
        .label = N_("Vertical dimension"),
        .help = N_("The distance along y between two points."),
        ADIT_DIMENSION_KIND,
        ADIT_SLOTS(STRAIGHT_SLOTS),
        .solve = solve_vertical,
        .example = "D = dimension_vertical((0, 0), (300, 400), 10)",
    },
    {
        .name = "dimension_ordinate",
        .label = N_("Ordinate dimension"),
        .help = N_("How far b is from the origin a, along x or along an angle, written on a leader from b."),
        ADIT_DIMENSION_KIND,
        ADIT_SLOTS(STRAIGHT_SLOTS,
                   {"angle", ADIT_TRAIT_NUMBER, N_("Angle"), ADIT_SLOT_NAMED | ADIT_SLOT_ANGLE}),
        .solve = solve_ordinate,
        .example = "D = dimension_ordinate((0, 0), (300, 400), 10)",
    },
    {0},
};
