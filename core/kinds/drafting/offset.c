/* The parallel of a curve or a path. */
#include "core/geometry/offset.h"
#include "core/model/kind.h"

#include <glib/gi18n-lib.h>

static void add_side(AditTask *task, double distance, const char *side)
{
    const AditValue *source = &task->inputs[0];
    AditCurve curve;
    if (adit_value_is(source, ADIT_TRAIT_PATH)) {
        const AditPath *path = adit_path_offset(source->path, distance);
        if (path)
            adit_task_add_root(task, adit_value_block(&adit_type_path, path), side);
    } else if (adit_curve_offset(&source->curve, distance, &curve)) {
        adit_task_add_root(task, adit_value_curve(curve), side);
    }
}

static void solve_offset(AditTask *task)
{
    const double distance = task->inputs[1].number;
    add_side(task, distance, "left");
    add_side(task, -distance, "right");
    if (task->root_count == 0)
        adit_task_fail(task, _("There is no room for an offset on either side."));
}

const AditKind adit_kinds_offset[] = {
    {
        .name = "offset",
        .label = N_("Offset"),
        .help = N_("A parallel to a curve or a path, on the left or the right of its direction. Corners are "
                   "mitred, and pieces that collapse are dropped."),
        ADIT_SLOTS({"curve", ADIT_TRAIT_RUN, N_("Curve to offset"), 0, ADIT_CONSTRAINT_PARALLEL},
                   {"distance", ADIT_TRAIT_NUMBER, N_("Distance")}),
        .orientations = "left right",
        .solve = solve_offset,
        .example = "ring = circle((0, 0), 2000)\n"
                   "lining = offset(ring, 100, orientation: right)",
    },
    {0},
};
