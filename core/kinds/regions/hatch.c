/* Hatches: a material's pattern over a region, and the rock symbol along an edge. */
#include "core/kinds/regions/hatch.h"

#include "core/display/annotation/patterns.h"
#include "core/formula/list.h"
#include "core/kinds/annotation/annotation.h"
#include "core/kinds/regions/own-patterns.h"
#include "core/kinds/regions/standing.h"
#include "core/kinds/registry.h"

#include <glib/gi18n-lib.h>

/* Below this a pattern is a tint on any sheet, and above it a stroke or two. */
static const double SMALLEST_SCALE = 1e-3, LARGEST_SCALE = 1e3;

typedef struct {
    AditValue shape;  /* A region, or the curve or path of an edge */
    AditHatch look;   /* With no region. An edge has no pattern, and on its left a negative size */
    GArray *standing; /* The parts that it was cut for, or NULL if it ignores them */
} Hatch;

static AditValue hatch_value(const AditType *type, Hatch hatch)
{
    return adit_value_block(type, g_atomic_rc_box_dup(sizeof hatch, &hatch));
}

static void hatch_clear(gpointer block)
{
    adit_value_clear(&((Hatch *)block)->shape);
    g_clear_pointer(&((Hatch *)block)->standing, g_array_unref);
}

static void hatch_release(gpointer block)
{
    g_atomic_rc_box_release_full(block, hatch_clear);
}

/* The rock stays on the image of its side. */
static AditValue hatch_transform(const AditValue *value, const AditTransform *transform)
{
    Hatch image = *(const Hatch *)value->block;
    image.shape = adit_value_transform(&image.shape, transform);
    image.standing = image.standing ? g_array_ref(image.standing) : NULL;
    image.look = adit_hatch_carry_pattern(image.look, transform);
    if (!image.look.pattern && adit_transform_is_mirrored(transform) &&
        !adit_value_is(&image.shape, ADIT_TRAIT_REGION))
        image.look.size = -image.look.size;
    return hatch_value(value->type, image);
}

static guint64 hatch_weigh(const AditValue *value)
{
    return adit_value_weigh(&((const Hatch *)value->block)->shape);
}

static void draw_pattern(const AditValue *value, AditDisplayList *list)
{
    const Hatch *hatch = value->block;
    if (hatch->shape.region->count == 0)
        return;
    AditHatch look = hatch->look;
    look.region = hatch->shape.region;
    if (look.pattern->count == 0)
        adit_display_list_add_fill(list, look.region, 1);
    else
        adit_display_list_add_hatch(list, &look);
}

static void draw_edge(const AditValue *value, AditDisplayList *list)
{
    const Hatch *hatch = value->block;
    guint count;
    const AditCurve *curves = adit_value_curves(&hatch->shape, &count);
    if (count > 0)
        adit_rock_edge_draw(curves, count, hatch->look.size, list);
}

static const AditType hatch_type = {N_("a hatch"), ADIT_TRAIT_ANNOTATION, NULL,         adit_block_keep,
                                    hatch_release, hatch_transform,       draw_pattern, .weigh = hatch_weigh};
static const AditType edge_type = {N_("a rock edge"), ADIT_TRAIT_ANNOTATION, NULL,      adit_block_keep,
                                   hatch_release,     hatch_transform,       draw_edge, .weigh = hatch_weigh};

const AditValue *adit_hatch_describe(const AditValue *value, AditHatch *look)
{
    if (value->type != &hatch_type && value->type != &edge_type)
        return NULL;
    const Hatch *hatch = value->block;
    *look = hatch->look;
    look->size = fabs(look->size);
    return &hatch->shape;
}

static void go_round_parts(AditTask *task, Hatch *hatch)
{
    hatch->standing = adit_standing_find(task->drawing);
    const AditRegion *rest = adit_standing_cut(hatch->standing, hatch->shape.region);
    if (!rest) {
        adit_task_warn(task, _("The parts that stand in the hatch could not be left out of it."));
        return;
    }
    adit_value_clear(&hatch->shape);
    hatch->shape = adit_value_block(&adit_type_region, rest);
}

static bool hatch_is_stale(const AditDrawing *drawing, AditId id)
{
    const AditValue *value = adit_value_sample(adit_drawing_value(drawing, id));
    const GArray *standing = value->type == &hatch_type ? ((const Hatch *)value->block)->standing : NULL;
    return standing && !adit_standing_is_current(standing, drawing);
}

static void finish(AditTask *task, const AditPattern *pattern, double sign)
{
    const double scale = adit_value_number_or(adit_task_input(task, "scale"), 1);
    const double angle = adit_value_number_or(adit_task_input(task, "angle"), 0);
    const AditValue *origin = adit_task_input(task, "origin");
    if (pattern && pattern->is_in_model ? scale <= 0 : scale < SMALLEST_SCALE || scale > LARGEST_SCALE) {
        adit_task_fail(task, _("The scale of a hatch must be between 0.001 and 1000."));
        return;
    }
    Hatch hatch = {adit_value_copy(&task->inputs[0]),
                   {NULL, pattern, angle, sign * scale, origin->type ? origin->point : (AditVector){0, 0},
                    adit_value_number_or(adit_task_input(task, "mirrored"), 0) != 0}};
    if (pattern && adit_value_number_or(adit_task_input(task, "around_parts"), 0) != 0)
        go_round_parts(task, &hatch);
    adit_task_finish(task, hatch_value(task->step->kind->result, hatch));
}

static void solve_hatch(AditTask *task)
{
    const char *name = task->inputs[1].type ? task->inputs[1].string : "lines";
    const AditPattern *found =
        adit_pattern_find(name) ? adit_pattern_find(name) : adit_own_pattern_find(task->drawing, name);
    if (found) {
        finish(task, found, 1);
        return;
    }
    g_autoptr(GString) names = g_string_new(NULL);
    for (const AditPattern *pattern = adit_patterns(); pattern->name; pattern++)
        g_string_append_printf(names, "%s%s", names->len ? ", " : "", pattern->name);
    adit_task_fail(task, _("There is no pattern called “%s”. The patterns are: %s."), name, names->str);
}

/* The rock is outside: on the side that the run bends away from, or the right of a straight one. */
static void solve_edge(AditTask *task)
{
    guint count;
    const AditCurve *curves = adit_value_curves(&task->inputs[0], &count);
    const bool clockwise = adit_curves_area(curves, count) < -1;
    const bool flipped = adit_value_number_or(adit_task_input(task, "flip"), 0) != 0;
    finish(task, NULL, clockwise == flipped ? 1 : -1);
}

#define SCALE_SLOT                                                                                           \
    {                                                                                                        \
        "scale", ADIT_TRAIT_NUMBER, N_("Scale of the pattern"),                                              \
            ADIT_SLOT_LOOK | ADIT_SLOT_NAMED | ADIT_SLOT_COUNT                                               \
    }

const AditKind adit_kinds_hatch[] = {
    {
        .name = "hatch",
        .label = N_("Hatch"),
        .help =
            N_("Fills a region with concrete, shotcrete, ballast, rock, coal, steel, mesh, lines or solid."),
        .stem = "H",
        .role = ADIT_ROLE_ANNOTATION,
        .result = &hatch_type,
        .layer = ADIT_LAYER_THIN,
        ADIT_SLOTS(
            {"region", ADIT_TRAIT_REGION, N_("Region"), 0, ADIT_CONSTRAINT_REFERENCE},
            {"pattern", ADIT_TRAIT_STRING, N_("Pattern"), ADIT_SLOT_OPTIONAL | ADIT_SLOT_LOOK}, SCALE_SLOT,
            {"angle", ADIT_TRAIT_NUMBER, N_("Angle"), ADIT_SLOT_NAMED | ADIT_SLOT_ANGLE | ADIT_SLOT_LOOK},
            {"around_parts", ADIT_TRAIT_NUMBER, N_("Leave out the parts that stand in it (1 or 0)"),
             ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},
            {"origin", ADIT_TRAIT_POINT, N_("Where the pattern starts"), ADIT_SLOT_NAMED,
             ADIT_CONSTRAINT_REFERENCE},
            {"mirrored", ADIT_TRAIT_NUMBER, N_("Other hand"), ADIT_SLOT_NAMED | ADIT_SLOT_COUNT}),
        .reads_settings = ADIT_PATTERN_GROUP,
        .solve = solve_hatch,
        .is_stale = hatch_is_stale,
        .example = "ring = circle((0, 0), 500)\npier = region(ring)\nH = hatch(pier, \"concrete\", scale: 2)",
    },
    {
        .name = "hatch_edge",
        .label = N_("Rock edge"),
        .help = N_("Marks the outer side of a curve, a path or a region as rock."),
        .stem = "H",
        .role = ADIT_ROLE_ANNOTATION,
        .result = &edge_type,
        .layer = ADIT_LAYER_THIN,
        ADIT_SLOTS(
            {"curve", ADIT_TRAIT_RUN | ADIT_TRAIT_REGION, N_("Edge of the rock"), 0,
             ADIT_CONSTRAINT_REFERENCE},
            SCALE_SLOT,
            {"flip", ADIT_TRAIT_NUMBER, N_("On the other side (1 or 0)"), ADIT_SLOT_NAMED | ADIT_SLOT_COUNT}),
        .solve = solve_edge,
        .example = "shaft = circle((0, 0), 2000)\nH = hatch_edge(shaft)",
    },
    {0},
};
