/* Propagation. */
#include "core/solve/solver.h"

#include "core/model/store.h"
#include "core/solve/order.h"
#include "core/solve/relations/relations.h"
#include "core/solve/task.h"

enum { LOOK_AHEAD = 6 }; /* Steps */

/* Relations must not meet a cycle, so the descendants are ordered before they are asked what else moves. */
static bool find_descendants(AditDrawing *drawing, bool edit, GArray *descendants, GError **error)
{
    GArray *pending = adit_drawing_pending(drawing)->steps;
    const guint start = descendants->len, count = pending->len;
    if (!adit_order_descendants(drawing, (const AditId *)pending->data, count, descendants, error))
        return false;
    if (!adit_relations_update(drawing, edit, error)) {
        g_array_set_size(descendants, start);
        return false;
    }
    if (pending->len == count)
        return true;
    g_array_set_size(descendants, start);
    return adit_order_descendants(drawing, (const AditId *)pending->data, pending->len, descendants, error);
}

/* Trials reach through relations to steps that are no ancestors, so a step that runs them goes after all
 * others, with its descendants. */
static void put_trials_last(const AditDrawing *drawing, AditId *descendants, guint count)
{
    g_autoptr(GArray) seeds = adit_ids_new();
    for (guint i = 0; i < count; i++) {
        const AditStep *step = adit_drawing_step(drawing, descendants[i]);
        if (step && step->kind->runs_trials)
            adit_ids_add(seeds, descendants[i]);
    }
    if (seeds->len == 0)
        return;
    g_autoptr(GArray) late = adit_descendants(drawing, (const AditId *)seeds->data, seeds->len);
    g_autoptr(GHashTable) is_late = adit_ids_set((const AditId *)late->data, late->len);
    guint early = 0;
    for (guint i = 0; i < count; i++)
        if (!g_hash_table_contains(is_late, GUINT_TO_POINTER(descendants[i])))
            descendants[early++] = descendants[i];
    memcpy(descendants + early, late->data, late->len * sizeof *descendants);
}

/* In a large drawing, waiting for memory would take as long as the geometry. GCC drops a call that does
 * nothing else, unless it is inlined. */
G_ALWAYS_INLINE static inline void fetch_ahead(const AditDrawing *drawing, AditId id)
{
    enum { CACHE_LINE = 64, USUAL_RECORD = 5 * CACHE_LINE };
    for (gsize offset = 0; drawing->steps[id] && offset < USUAL_RECORD; offset += CACHE_LINE)
        __builtin_prefetch((const char *)drawing->steps[id] + offset);
    __builtin_prefetch(&drawing->values[id], 1);
}

static bool solve_descendants(AditDrawing *drawing, bool edit, GArray *visited, GError **error)
{
    g_autoptr(GArray) own = visited ? NULL : adit_ids_new();
    GArray *descendants = visited ? visited : own;
    const guint start = descendants->len;
    if (!find_descendants(drawing, edit, descendants, error))
        return false;
    g_array_set_size(adit_drawing_pending(drawing)->steps, 0);
    if (descendants->len > start && adit_relations_exist(drawing))
        put_trials_last(drawing, &g_array_index(descendants, AditId, start), descendants->len - start);
    for (guint i = start; i < descendants->len; i++) {
        const AditId id = adit_ids_get(descendants, i);
        const AditStep *step = drawing->base ? adit_overlay_step(drawing, id) : drawing->steps[id];
        fetch_ahead(drawing, adit_ids_get(descendants, MIN(i + LOOK_AHEAD, descendants->len - 1)));
        if (step)
            adit_solve_step(drawing, id, step);
        if (step && (step->kind->review || step->kind->is_stale))
            adit_ids_add(drawing->reviewers, id);
    }
    return true;
}

static void add_missing(const AditDrawing *drawing, const GArray *ids, const GArray *sorted, GArray *out)
{
    for (guint i = 0; i < ids->len; i++)
        if (adit_drawing_step(drawing, adit_ids_get(ids, i)) &&
            !adit_ids_find(sorted, adit_ids_get(ids, i), NULL))
            adit_ids_add(out, adit_ids_get(ids, i));
}

/* Asks for the marks afresh, and leaves the steps whose marks have changed pending, with those that are
 * stale. */
static void review(AditDrawing *drawing)
{
    g_autoptr(GArray) before = drawing->marks;
    GArray *reviewers = drawing->reviewers, *marks = drawing->marks = adit_ids_new();
    guint kept = 0;
    adit_ids_sort(reviewers);
    for (guint i = 0; i < reviewers->len; i++) {
        const AditId id = adit_ids_get(reviewers, i);
        const AditStep *step = adit_drawing_step(drawing, id);
        if (!step || adit_drawing_state(drawing, id) != ADIT_STATE_OK)
            continue;
        if (step->kind->is_stale && step->kind->is_stale(drawing, id))
            adit_ids_add(drawing->pending.steps, id);
        if (step->kind->is_stale || (step->kind->review && step->kind->review(drawing, id, marks)))
            g_array_index(reviewers, AditId, kept++) = id;
    }
    g_array_set_size(reviewers, kept);
    adit_ids_sort(marks);
    add_missing(drawing, marks, before, drawing->pending.steps);
    add_missing(drawing, before, marks, drawing->pending.steps);
}

static void add_unlisted(const GArray *ids, GArray *visited)
{
    g_autoptr(GHashTable) listed = adit_ids_set((const AditId *)visited->data, visited->len);
    for (guint i = 0; i < ids->len; i++)
        if (!g_hash_table_contains(listed, GUINT_TO_POINTER(adit_ids_get(ids, i))))
            adit_ids_add(visited, adit_ids_get(ids, i));
}

/* A new mark may change what is counted, so there can be a second review. */
static bool solve(AditDrawing *drawing, bool edit, GArray *visited, GError **error)
{
    if (!solve_descendants(drawing, edit, visited, error))
        return false;
    for (int pass = 0; pass < 2 && drawing->reviewers->len > 0; pass++) {
        const guint waiting = drawing->pending.steps->len;
        review(drawing);
        if (drawing->pending.steps->len == waiting)
            break;
        g_autoptr(GArray) again = adit_ids_new();
        if (!solve_descendants(drawing, false, again, error))
            return false;
        if (visited)
            add_unlisted(again, visited);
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
