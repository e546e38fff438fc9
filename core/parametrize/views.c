/* Curves that touch make a cluster. A cluster that dimensions point at, with those in and close round it,
 * makes a view. */
#include "core/parametrize/views.h"

#include "core/geometry/index.h"
#include "core/intent/dead-geometry.h"
#include "core/kinds/annotation/dimension.h"
#include "core/parametrize/parametrize.h"
#include "core/parametrize/target.h"

/* As shares of a view's diagonal: how near a cluster must come to it, and how far it may then stick out.
 * A lining passes, and a frame does not. What runs in from outside may be a bolt or a centre line, and
 * longer. */
static const double NEAR = 0.04, OVERHANG = 0.15, LONG_OVERHANG = 0.6;

/* There is one for each curve, and its leader's stands for all that were joined. */
typedef struct Cluster Cluster;
struct Cluster {
    Cluster *leader;
    AditBox box;
    guint count;
    bool dimensioned;
    bool detail; /* It was small, and taken into a view only for lying there */
    GArray *view;
};

typedef struct {
    const AditCurve *curves;
    guint count;
    double tolerance;
    Cluster *clusters;
} Sheet;

static Cluster *cluster_of(const Sheet *sheet, guint curve)
{
    Cluster *cluster = &sheet->clusters[curve];
    while (cluster->leader != cluster)
        cluster = cluster->leader = cluster->leader->leader;
    return cluster;
}

static void absorb(Cluster *cluster, Cluster *other)
{
    if (cluster == other)
        return;
    other->leader = cluster;
    cluster->box = adit_box_join(cluster->box, other->box);
    cluster->count += other->count;
    cluster->dimensioned |= other->dimensioned;
}

static double diagonal_of(const Cluster *cluster)
{
    return adit_box_diagonal(cluster->box);
}

static void join_at(const Sheet *sheet, const AditIndex *index, guint curve, AditVector end)
{
    g_autoptr(GArray) near = g_array_new(FALSE, FALSE, sizeof(guint32));
    adit_index_collect(index, adit_box_around(end, sheet->tolerance), near);
    for (guint i = 0; i < near->len; i++) {
        const guint other = g_array_index(near, guint32, i);
        if (adit_curve_distance_to(&sheet->curves[other], end) <= sheet->tolerance)
            absorb(cluster_of(sheet, curve), cluster_of(sheet, other));
    }
}

/* Curves that only cross are not joined, since one centre line may run through several views. */
static void find_clusters(const Sheet *sheet)
{
    g_autofree AditIndexEntry *entries = g_new(AditIndexEntry, sheet->count);
    for (guint i = 0; i < sheet->count; i++) {
        entries[i] = (AditIndexEntry){adit_curve_bounds(&sheet->curves[i]), i};
        sheet->clusters[i] = (Cluster){&sheet->clusters[i], entries[i].box, 1};
    }
    g_autoptr(AditIndex) index = adit_index_new_from_entries(entries, sheet->count);
    for (guint i = 0; i < sheet->count; i++) {
        join_at(sheet, index, i, sheet->curves[i].start);
        join_at(sheet, index, i, sheet->curves[i].end);
    }
}

/* The cluster that a dimension points at, or NULL. It joins those at its two ends, unless one of them is so
 * far off that it is in line by chance. */
static Cluster *aim(const Sheet *sheet, const AditDimensionPlan *plan)
{
    AditTarget targets[ADIT_TARGET_COUNT];
    if (!adit_targets_find(plan, sheet->curves, sheet->count, sheet->tolerance, targets))
        return NULL;
    const double gaps[] = {adit_vector_distance(plan->a, targets[0].at),
                           targets[1].sort ? adit_vector_distance(plan->b, targets[1].at) : INFINITY};
    const int near = gaps[1] < gaps[0];
    Cluster *cluster = cluster_of(sheet, targets[near].curve);
    if (gaps[!near] <= gaps[near] + fmax(diagonal_of(cluster), plan->value))
        absorb(cluster, cluster_of(sheet, targets[!near].curve));
    cluster->dimensioned = true;
    return cluster;
}

static void gather_circular(const Sheet *sheet, Cluster *view)
{
    const AditBox seed = view->box;
    const double size = diagonal_of(view);
    for (guint before = 0; before != view->count;) {
        before = view->count;
        for (Cluster *other = sheet->clusters; other < sheet->clusters + sheet->count; other++) {
            const bool crosses = adit_box_overlaps(adit_box_grow(seed, NEAR * size), other->box) &&
                                 !adit_box_contains(other->box, seed);
            const AditBox limit = adit_box_grow(seed, size * (crosses ? LONG_OVERHANG : OVERHANG));
            if (other->leader != other || other->view || !adit_box_contains(limit, other->box) ||
                !adit_box_overlaps(adit_box_grow(view->box, NEAR * size), other->box))
                continue;
            other->detail = !other->dimensioned && diagonal_of(other) < size / 2;
            absorb(view, other);
        }
    }
}

static int compare_sizes(gconstpointer a, gconstpointer b)
{
    const double excess = diagonal_of(*(Cluster *const *)b) - diagonal_of(*(Cluster *const *)a);
    return (excess > 0) - (excess < 0);
}

static void make_views(const Sheet *sheet, GPtrArray *views)
{
    g_autoptr(GPtrArray) seeds = g_ptr_array_new();
    for (Cluster *cluster = sheet->clusters; cluster < sheet->clusters + sheet->count; cluster++)
        if (cluster->leader == cluster && cluster->dimensioned)
            g_ptr_array_add(seeds, cluster);
    g_ptr_array_sort(seeds, compare_sizes);
    for (guint i = 0; i < seeds->len; i++) {
        Cluster *seed = seeds->pdata[i];
        if (seed->leader != seed)
            continue;
        seed->view = g_array_new(FALSE, FALSE, sizeof(AditId));
        g_ptr_array_add(views, seed->view);
        gather_circular(sheet, seed);
    }
}

AditViews adit_views_find(const AditDrawing *drawing, const GArray *curves, const GArray *sources,
                          double tolerance)
{
    const AditViews found = {g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
                             g_hash_table_new(NULL, NULL), g_hash_table_new(NULL, NULL)};
    if (curves->len == 0)
        return found;
    g_autofree Cluster *clusters = g_new(Cluster, curves->len);
    g_autofree Cluster **aims = g_new0(Cluster *, adit_drawing_end(drawing));
    const Sheet sheet = {&g_array_index(curves, AditCurve, 0), curves->len, tolerance, clusters};
    find_clusters(&sheet);
    for (AditId id = 1; id < adit_drawing_end(drawing); id++)
        if (adit_is_dead_dimension(drawing, id))
            aims[id] = aim(&sheet, adit_dimension_plan(adit_drawing_value(drawing, id)));
    g_autofree Cluster **firsts = g_new(Cluster *, curves->len);
    for (guint i = 0; i < curves->len; i++)
        firsts[i] = cluster_of(&sheet, i);
    make_views(&sheet, found.views);
    for (guint i = 0; i < curves->len; i++) {
        GArray *view = cluster_of(&sheet, i)->view;
        const AditId id = g_array_index(sources, AditId, i);
        if (view && g_hash_table_insert(found.view_of, GUINT_TO_POINTER(id), view))
            g_array_append_val(view, id);
        if (firsts[i]->detail)
            g_hash_table_add(found.details, GUINT_TO_POINTER(id));
    }
    for (AditId id = 1; id < adit_drawing_end(drawing); id++)
        if (aims[id])
            g_hash_table_insert(found.view_of, GUINT_TO_POINTER(id),
                                cluster_of(&sheet, (guint)(aims[id] - clusters))->view);
    return found;
}

void adit_views_clear(AditViews *views)
{
    g_clear_pointer(&views->views, g_ptr_array_unref);
    g_clear_pointer(&views->details, g_hash_table_unref);
    g_clear_pointer(&views->view_of, g_hash_table_unref);
}
