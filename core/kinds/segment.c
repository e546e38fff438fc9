/* Segments that have one solution. */
#include "core/kinds/registry.h"

#include <glib/gi18n-lib.h>

static void solve_segment(AditTask *task)
{
    adit_task_finish(task,
                     adit_value_curve(adit_curve_segment(task->inputs[0].point, task->inputs[1].point)));
}

static void solve_polar(AditTask *task)
{
    const AditValue *in = task->inputs;
    const AditVector direction = adit_vector_from_angle(in[2].number);
    adit_task_finish(task, adit_value_curve(adit_curve_segment_along(in[0].point, direction, in[1].number)));
}

const AditKind adit_kinds_segment[] = {
    {
        .name = "segment",
        .label = N_("Line"),
        .help = N_("A straight line between two points."),
        .stem = "L",
        .result = &adit_type_segment,
        ADIT_SLOTS({"start", ADIT_TRAIT_POINT, N_("Start")}, {"end", ADIT_TRAIT_POINT, N_("End")}),
        .solve = solve_segment,
        .example = "L = segment((0, 0), (4000, 300))",
    },
    {
        .name = "segment_polar",
        .label = N_("Line by length and angle"),
        .help = N_("A straight line of a given length and angle."),
        .stem = "L",
        .result = &adit_type_segment,
        ADIT_SLOTS({"start", ADIT_TRAIT_POINT, N_("Start")}, {"length", ADIT_TRAIT_NUMBER, N_("Length")},
                   {"angle", ADIT_TRAIT_NUMBER, N_("Angle"), ADIT_SLOT_ANGLE}),
        .solve = solve_polar,
        .example = "wall = segment_polar((1800, 0), 1600, 90)",
    },
    {0},
};
