/* Crosses each curve of one run with those of the other whose boxes it meets. */
#include "core/geometry/crossings.h"

#include "core/geometry/index.h"
#include "core/geometry/intersect.h"
#include "core/geometry/path.h"

/* Below this sine two curves touch. */
static const double TOUCH_SINE = 1e-7;

typedef struct {
    AditRun a, b;
    const AditCurve *curve; /* Of a */
    double passed;          /* The length of a before it */
    GArray *crossings;
} Search;

static bool cross_curve(guint32 id, const AditBox *box, gpointer data)
{
    const Search *search = data;
    const AditCurve *a = search->curve;
    const AditCurve *b = &search->b.curves[id];
    AditVector points[2];
    const guint count = adit_curve_intersect_whole(a, b, points);
    for (const AditVector *at = points; at < points + count; at++) {
        if (!(search->a.whole || adit_curve_covers(a, *at)) ||
            !(search->b.whole || adit_curve_covers(b, *at)))
            continue;
        const double sine = adit_vector_cross(adit_curve_tangent(a, *at), adit_curve_tangent(b, *at));
        const AditCrossing crossing = {*at, search->passed + adit_curve_locate(a, *at),
                                       fabs(sine) < TOUCH_SINE ? 0 : sine};
        g_array_append_val(search->crossings, crossing);
    }
    return true;
}

static AditBox find_reach(const AditRun *run, guint index)
{
    const AditCurve *curve = &run->curves[index];
    return run->whole ? adit_box_around((AditVector){0, 0}, G_MAXFLOAT / 2)
                      : adit_box_grow(adit_curve_bounds(curve), adit_curve_tolerance(curve));
}

static int compare_crossings(gconstpointer first, gconstpointer second)
{
    const AditCrossing *a = first;
    const AditCrossing *b = second;
    return (a->along > b->along) - (a->along < b->along);
}

/* Where a joint is met from two sides, the curves touch unless both cross the same way. */
static void absorb(AditCrossing *kept, const AditCrossing *twin)
{
    kept->sine = kept->sine * twin->sine > 0 ? kept->sine : 0;
}

static void merge_joints(GArray *crossings)
{
    AditCrossing *all = (AditCrossing *)crossings->data;
    guint kept = 0;
    for (guint i = 0; i < crossings->len; i++) {
        if (kept > 0 && adit_path_ends_meet(all[kept - 1].at, all[i].at))
            absorb(&all[kept - 1], &all[i]);
        else
            all[kept++] = all[i];
    }
    if (kept > 1 && adit_path_ends_meet(all[0].at, all[kept - 1].at))
        absorb(&all[0], &all[--kept]);
    g_array_set_size(crossings, kept);
}

GArray *adit_runs_cross(AditRun a, AditRun b)
{
    g_autofree AditIndexEntry *entries = g_new(AditIndexEntry, b.count);
    for (guint i = 0; i < b.count; i++)
        entries[i] = (AditIndexEntry){find_reach(&b, i), i};
    g_autoptr(AditIndex) index = adit_index_new_from_entries(entries, b.count);
    Search search = {a, b, .crossings = g_array_new(false, false, sizeof(AditCrossing))};
    for (guint i = 0; i < a.count; i++) {
        search.curve = &a.curves[i];
        adit_index_visit(index, find_reach(&a, i), cross_curve, &search);
        search.passed += adit_curve_length(search.curve);
    }
    g_array_sort(search.crossings, compare_crossings);
    merge_joints(search.crossings);
    return search.crossings;
}
