/* Propagation. */
#include "core/solve/solver.h"

#include "core/solve/order.h"
#include "core/solve/task.h"

bool adit_solve(AditDrawing *drawing, GArray *visited, GError **error)
{
    GArray *pending = adit_drawing_pending(drawing)->steps;
    g_autoptr(GArray) own = visited ? NULL : adit_ids_new();
    GArray *cone = visited ? visited : own;
    const guint start = cone->len;
    if (!adit_order_cone(drawing, (const AditId *)pending->data, pending->len, cone, error))
        return false;
    g_array_set_size(pending, 0);
    for (guint i = start; i < cone->len; i++) {
        const AditId id = adit_ids_get(cone, i);
        const AditStep *step = adit_drawing_step(drawing, id);
        if (step)
            adit_solve_step(drawing, id, step);
    }
    return true;
}
