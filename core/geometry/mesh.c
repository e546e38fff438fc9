/* Finds every end and crossing, welds them, then leads each curve through all the vertices that it passes.
 * Curves that overlap or graze so get the same vertices, and the edges between these merge. */
#include "core/geometry/mesh.h"

#include "core/geometry/intersect.h"

typedef struct {
    double place;
    guint vertex;
} Stop;

typedef struct {
    AditMesh *mesh;
    AditIndex *vertex_index;
    GArray *found;    /* guint32, scratch */
    GArray *stops;    /* Stop, scratch */
    guint *last_edge; /* By vertex: the latest edge whose lower vertex it is */
    GArray *earlier;  /* By edge: the one before it in that list */
} Builder;

AditIndex *adit_curves_index(const AditCurve *curves, guint count)
{
    g_autofree AditIndexEntry *entries = g_new(AditIndexEntry, count);
    for (guint i = 0; i < count; i++)
        entries[i] = (AditIndexEntry){adit_curve_bounds(&curves[i]), i};
    return adit_index_new_from_entries(entries, count);
}

static bool spend(guint32 id, const AditBox *box, gpointer budget)
{
    return --*(gint64 *)budget > 0;
}

bool adit_curves_are_tangled(const AditCurve *curves, guint count, guint most)
{
    /* Each pair is met from both sides. */
    gint64 budget = 2 * (gint64)most + 20 * (gint64)count;
    if ((gint64)count * count < budget)
        return false;
    g_autoptr(AditIndex) index = adit_curves_index(curves, count);
    for (guint i = 0; i < count; i++)
        if (!adit_index_visit(index, adit_index_get(index, i), spend, &budget))
            return true;
    return false;
}

static AditVector vertex_at(const Builder *builder, guint vertex)
{
    return g_array_index(builder->mesh->vertices, AditVector, vertex);
}

static void search(const AditIndex *index, AditBox box, GArray *found)
{
    g_array_set_size(found, 0);
    adit_index_collect(index, box, found);
}

static void weld_vertex(Builder *builder, AditVector point)
{
    AditMesh *mesh = builder->mesh;
    search(builder->vertex_index, adit_box_around(point, mesh->weld), builder->found);
    for (guint i = 0; i < builder->found->len; i++)
        if (adit_vector_distance(vertex_at(builder, g_array_index(builder->found, guint32, i)), point) <=
            mesh->weld)
            return;
    adit_index_set(builder->vertex_index, mesh->vertices->len, (AditBox){point, point});
    g_array_append_val(mesh->vertices, point);
}

/* Ends come first: they are what was drawn, and a crossing beside one is only its rounding. */
static void find_vertices(Builder *builder, const AditCurve *curves, guint count, const AditIndex *index)
{
    g_autoptr(GArray) others = g_array_new(FALSE, FALSE, sizeof(guint32));
    for (guint i = 0; i < count; i++) {
        weld_vertex(builder, curves[i].start);
        weld_vertex(builder, curves[i].end);
    }
    for (guint i = 0; i < count; i++) {
        search(index, adit_box_grow(adit_index_get(index, i), builder->mesh->weld), others);
        for (guint j = 0; j < others->len; j++) {
            const guint other = g_array_index(others, guint32, j);
            AditVector points[2];
            for (guint n = other > i ? adit_curve_intersect(&curves[i], &curves[other], points) : 0; n-- > 0;)
                weld_vertex(builder, points[n]);
        }
    }
}

static int compare_stops(const void *a, const void *b)
{
    const Stop *first = a, *second = b;
    if (first->place != second->place)
        return first->place < second->place ? -1 : 1;
    return first->vertex < second->vertex ? -1 : 1;
}

static void find_stops(Builder *builder, const AditCurve *curve)
{
    const double reach = 1.125 * builder->mesh->weld; /* A welded point may be a whole weld off */
    const double length = adit_curve_length(curve);
    g_array_set_size(builder->stops, 0);
    search(builder->vertex_index, adit_box_grow(adit_curve_bounds(curve), reach), builder->found);
    for (guint i = 0; i < builder->found->len; i++) {
        const guint vertex = g_array_index(builder->found, guint32, i);
        const AditVector point = vertex_at(builder, vertex);
        if (fabs(adit_curve_side(curve, point)) > reach)
            continue;
        const Stop stop = {adit_curve_locate(curve, point), vertex};
        if (stop.place >= -reach && stop.place <= length + reach)
            g_array_append_val(builder->stops, stop);
    }
    g_array_sort(builder->stops, compare_stops);
    if (adit_curve_is_round(curve) && fabs(curve->sweep) > 180 &&
        adit_vector_distance(curve->start, curve->end) <= builder->mesh->weld) {
        Stop again = g_array_index(builder->stops, Stop, 0);
        again.place += 2 * G_PI * curve->radius;
        g_array_append_val(builder->stops, again);
    }
}

/* How far the middle of a curve stands to the right of its chord. */
static double rise_of(const AditCurve *curve)
{
    const double sine = sin(curve->sweep * ADIT_RADIANS_PER_DEGREE / 4);
    return copysign(2 * curve->radius * sine * sine, curve->sweep);
}

static bool runs_along(const AditMeshEdge *edge, const AditMeshEdge *other, double weld, bool *reversed)
{
    if (MAX(edge->vertices[0], edge->vertices[1]) != MAX(other->vertices[0], other->vertices[1]))
        return false;
    if (edge->vertices[0] == edge->vertices[1]) {
        *reversed = edge->curve.sweep * other->curve.sweep < 0;
        return adit_vector_distance(edge->curve.center, other->curve.center) <= weld;
    }
    *reversed = edge->vertices[0] != other->vertices[0];
    return fabs(rise_of(&edge->curve) - (*reversed ? -1 : 1) * rise_of(&other->curve)) <= weld;
}

static void add_edge(Builder *builder, const AditMeshEdge *edge, guint curve)
{
    AditMesh *mesh = builder->mesh;
    guint *last = &builder->last_edge[MIN(edge->vertices[0], edge->vertices[1])];
    AditEdgeUse use = {.curve = curve};
    guint same = *last;
    while (same != ADIT_NOWHERE && !runs_along(edge, adit_mesh_edge(mesh, same), mesh->weld, &use.reversed))
        same = g_array_index(builder->earlier, guint, same);
    if (same == ADIT_NOWHERE) {
        use.reversed = false;
        g_array_append_val(builder->earlier, *last);
        same = *last = mesh->edges->len;
        g_array_append_val(mesh->edges, *edge);
    }
    AditMeshEdge *kept = &g_array_index(mesh->edges, AditMeshEdge, same);
    use.next = kept->first_use;
    kept->first_use = mesh->uses->len;
    g_array_append_val(mesh->uses, use);
}

static void cut_curve(Builder *builder, const AditCurve *curve, guint source)
{
    if (adit_curve_length(curve) <= builder->mesh->weld)
        return;
    find_stops(builder, curve);
    for (guint i = 1; i < builder->stops->len; i++) {
        const Stop *from = &g_array_index(builder->stops, Stop, i - 1), *to = from + 1;
        AditMeshEdge edge = {*curve, {from->vertex, to->vertex}, ADIT_NOWHERE};
        edge.curve.start = vertex_at(builder, from->vertex);
        edge.curve.end = vertex_at(builder, to->vertex);
        if (from->vertex == to->vertex)
            edge.curve.sweep = copysign(360, curve->sweep);
        else if (adit_curve_is_round(curve))
            edge.curve.sweep =
                copysign((to->place - from->place) / curve->radius / ADIT_RADIANS_PER_DEGREE, curve->sweep);
        add_edge(builder, &edge, source);
    }
}

static double weld_for(const AditCurve *curves, guint count)
{
    double weld = ADIT_JOINT_TOLERANCE;
    for (guint i = 0; i < count; i++)
        weld = fmax(weld, adit_curve_tolerance(&curves[i]));
    return weld;
}

void adit_mesh_init(AditMesh *mesh, const AditCurve *curves, guint count)
{
    *mesh = (AditMesh){
        .weld = weld_for(curves, count),
        .vertices = g_array_sized_new(FALSE, FALSE, sizeof(AditVector), count),
        .edges = g_array_sized_new(FALSE, FALSE, sizeof(AditMeshEdge), count),
        .uses = g_array_sized_new(FALSE, FALSE, sizeof(AditEdgeUse), count),
    };
    g_autoptr(AditIndex) curve_index = adit_curves_index(curves, count);
    g_autoptr(AditIndex) vertex_index = adit_index_new();
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(guint32));
    g_autoptr(GArray) stops = g_array_new(FALSE, FALSE, sizeof(Stop));
    g_autoptr(GArray) earlier = g_array_new(FALSE, FALSE, sizeof(guint));
    Builder builder = {mesh, vertex_index, found, stops, .earlier = earlier};
    find_vertices(&builder, curves, count, curve_index);
    builder.last_edge = g_new(guint, mesh->vertices->len);
    for (guint i = 0; i < mesh->vertices->len; i++)
        builder.last_edge[i] = ADIT_NOWHERE;
    for (guint i = 0; i < count; i++)
        cut_curve(&builder, &curves[i], i);
    g_free(builder.last_edge);
}

void adit_mesh_clear(AditMesh *mesh)
{
    g_array_unref(mesh->vertices);
    g_array_unref(mesh->edges);
    g_array_unref(mesh->uses);
}
