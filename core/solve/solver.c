/* Propagation. */
#include "core/solve/solver.h"

#include "core/solve/order.h"
#include "core/solve/relations.h"
#include "core/solve/task.h"

/* Relations must not meet a cycle, so the cone is ordered before they are asked what else moves. */
static bool find_cone(AditDrawing *drawing, bool edit, GArray *cone, GError **error)
{
    GArray *pending = adit_drawing_pending(drawing)->steps;
    const guint start = cone->len, count = pending->len;
    if (!adit_order_cone(drawing, (const AditId *)pending->data, count, cone, error))
        return false;
    if (!adit_relations_update(drawing, edit, error)) {
        g_array_set_size(cone, start);
        return false;
    }
    if (pending->len == count)
        return true;
    g_array_set_size(cone, start);
    return adit_order_cone(drawing, (const AditId *)pending->data, pending->len, cone, error);
}

/* Trials reach through relations to steps that are no ancestors, so a step that runs them goes after all
 * others, with its descendants. */
static void put_trials_last(const AditDrawing *drawing, AditId *cone, guint count)
{
    g_autoptr(GArray) seeds = adit_ids_new();
    for (guint i = 0; i < count; i++) {
        const AditStep *step = adit_drawing_step(drawing, cone[i]);
        if (step && step->kind->runs_trials)
            adit_ids_add(seeds, cone[i]);
    }
    if (seeds->len == 0)
        return;
    g_autoptr(GArray) late = adit_descendants(drawing, (const AditId *)seeds->data, seeds->len);
    g_autoptr(GHashTable) is_late = adit_ids_set((const AditId *)late->data, late->len);
    guint early = 0;
    for (guint i = 0; i < count; i++)
        if (!g_hash_table_contains(is_late, GUINT_TO_POINTER(cone[i])))
            cone[early++] = cone[i];
    memcpy(cone + early, late->data, late->len * sizeof *cone);
}

static bool solve(AditDrawing *drawing, bool edit, GArray *visited, GError **error)
{
    g_autoptr(GArray) own = visited ? NULL : adit_ids_new();
    GArray *cone = visited ? visited : own;
    const guint start = cone->len;
    if (!find_cone(drawing, edit, cone, error))
        return false;
    g_array_set_size(adit_drawing_pending(drawing)->steps, 0);
    if (cone->len > start && adit_relations_exist(drawing))
        put_trials_last(drawing, &g_array_index(cone, AditId, start), cone->len - start);
    for (guint i = start; i < cone->len; i++) {
        const AditId id = adit_ids_get(cone, i);
        const AditStep *step = adit_drawing_step(drawing, id);
        if (step)
            adit_solve_step(drawing, id, step);
    }
    return true;
}

bool adit_solve(AditDrawing *drawing, GArray *visited, GError **error)
{
    return solve(drawing, false, visited, error);
}

bool adit_solve_edit(AditDrawing *drawing, GArray *visited, GError **error)
{
    return solve(drawing, true, visited, error);
}
