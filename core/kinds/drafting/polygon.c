/* Regular polygons. */
#include "core/kinds/drafting/polygon.h"

#include "core/model/steps/kind.h"

#include <glib/gi18n-lib.h>

/* 0 once it has failed the task. */
static guint count_sides(AditTask *task, double number)
{
    if (number >= 3 && number <= ADIT_POLYGON_LIMIT && number == floor(number))
        return (guint)number;
    adit_task_fail(task, _("A polygon has a whole number of sides, from 3 to %d."), ADIT_POLYGON_LIMIT);
    return 0;
}

/* Anticlockwise from a corner. */
static void finish_polygon(AditTask *task, AditVector center, AditVector corner, guint count)
{
    const AditVector spoke = adit_vector_subtract(corner, center);
    g_autofree AditCurve *sides = g_new(AditCurve, count);
    for (guint i = 1; i <= count; i++)
        sides[i - 1] = adit_curve_segment(
            i == 1 ? corner : sides[i - 2].end,
            i == count ? corner : adit_vector_add(center, adit_vector_rotate(spoke, 360. * i / count)));
    if (adit_vector_coincide(sides->start, sides->end))
        adit_task_fail(task, _("The polygon has no size."));
    else
        adit_task_finish(task, adit_value_block(&adit_type_path, adit_path_new(sides, count)));
}

static void solve_polygon(AditTask *task)
{
    enum { CENTER, COUNT, RADIUS, ANGLE, CIRCUMSCRIBED };
    const AditValue *inputs = task->inputs;
    const guint count = count_sides(task, inputs[COUNT].number);
    if (!count)
        return;
    const double half = 180. / count;
    const bool by_side = adit_value_number_or(&inputs[CIRCUMSCRIBED], 0) != 0;
    const double reach = fmax(inputs[RADIUS].number, 0) / (by_side ? adit_vector_from_angle(half).x : 1);
    const double angle = inputs[ANGLE].type ? inputs[ANGLE].number - (by_side ? half : 0) : -90 - half;
    finish_polygon(task, inputs[CENTER].point,
                   adit_vector_advance(inputs[CENTER].point, adit_vector_from_angle(angle), reach), count);
}

static void solve_polygon_edge(AditTask *task)
{
    const guint count = count_sides(task, task->inputs[2].number);
    if (!count)
        return;
    const AditVector start = task->inputs[0].point, end = task->inputs[1].point;
    const AditVector half = adit_vector_from_angle(180. / count);
    finish_polygon(task,
                   adit_vector_advance(adit_vector_middle(start, end),
                                       adit_vector_left(adit_vector_subtract(end, start)),
                                       half.x / half.y / 2),
                   start, count);
}

#define SIDES_SLOT                                                                                           \
    {                                                                                                        \
        "count", ADIT_TRAIT_NUMBER, N_("Number of sides"), ADIT_SLOT_COUNT | ADIT_SLOT_WHOLE                 \
    }

const AditKind adit_kinds_polygon[] = {
    {
        .name = "polygon",
        .label = N_("Polygon"),
        .help =
            N_("A regular polygon. The radius reaches a corner, or if it is circumscribed the middle of a "
               "side. With no angle for that radius, the bottom side is level."),
        .result = &adit_type_path,
        ADIT_SLOTS({"center", ADIT_TRAIT_POINT, N_("Centre")}, SIDES_SLOT,
                   {"radius", ADIT_TRAIT_NUMBER, N_("Radius")},
                   {"angle", ADIT_TRAIT_NUMBER, N_("Angle"), ADIT_SLOT_NAMED | ADIT_SLOT_ANGLE},
                   {"circumscribed", ADIT_TRAIT_NUMBER, N_("Circumscribed (1 or 0)"),
                    ADIT_SLOT_NAMED | ADIT_SLOT_COUNT}),
        .solve = solve_polygon,
        .example = "nut = polygon((0, 0), 6, 18, angle: 90, circumscribed: 1)",
    },
    {
        .name = "polygon_edge",
        .label = N_("Polygon on an edge"),
        .help = N_("A regular polygon that lies to the left of one given side."),
        .stem = "polygon",
        .result = &adit_type_path,
        ADIT_SLOTS({"start", ADIT_TRAIT_POINT, N_("Start")}, {"end", ADIT_TRAIT_POINT, N_("End")},
                   SIDES_SLOT),
        .solve = solve_polygon_edge,
        .example = "cell = polygon_edge((0, 0), (1000, 0), 8)",
    },
    {0},
};
