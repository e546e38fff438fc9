/* Orders the half-edges round each vertex, follows them into loops, and finds the face round each hole. */
#include "core/geometry/faces/arrangement.h"

#include "core/base/sort.h"
#include "core/geometry/intersect.h"

typedef struct {
    double angle;     /* Of its tangent */
    double curvature; /* Positive to the left */
    double reach;     /* From the vertex to its middle */
    guint half;
} Spoke;

typedef struct {
    guint first; /* Any of its half-edges */
    guint length;
    guint face; /* ADIT_NOWHERE for a hole that is not yet placed */
    double area;
    AditVector top;
} Loop;

static bool is_hole(const Loop *loop)
{
    return loop->area <= 0;
}

static Spoke make_spoke(const AditArrangement *arrangement, guint half)
{
    const AditCurve curve = adit_arrangement_curve(arrangement, half);
    const AditVector chord = adit_vector_subtract(curve.end, curve.start);
    const double length = adit_vector_length(chord), sweep = curve.sweep * ADIT_RADIANS_PER_DEGREE;
    return (Spoke){adit_angle_wrap(adit_vector_angle(chord) - curve.sweep / 2), 2 * sin(sweep / 2) / length,
                   length / 2 / cos(sweep / 4), half};
}

/* The direction from the vertex to where a spoke stands `reach` away. */
static double bearing(const Spoke *spoke, double reach)
{
    return spoke->angle + asin(reach * spoke->curvature / 2) / ADIT_RADIANS_PER_DEGREE;
}

/* Rounding can swap the tangents of two edges that graze. But edges do not cross, so their order is the same
 * half way along the shorter of the two, where they have drawn apart. */
static bool comes_before(const Spoke *a, const Spoke *b)
{
    const double reach = fmin(a->reach, b->reach);
    return bearing(a, reach) < bearing(b, reach);
}

static int compare_tangents(const void *a, const void *b)
{
    const Spoke *first = a, *second = b;
    if (first->angle != second->angle)
        return first->angle < second->angle ? -1 : 1;
    return first->half < second->half ? -1 : 1;
}

/* Counts angles from the widest gap, so that spokes that graze are neighbours. */
static void sort_tangents(Spoke *spokes, guint count)
{
    adit_sort(spokes, count, sizeof(Spoke), compare_tangents);
    double widest = spokes[0].angle + 360 - spokes[count - 1].angle;
    guint first = 0;
    for (guint i = 1; i < count; i++) {
        if (spokes[i].angle - spokes[i - 1].angle > widest) {
            widest = spokes[i].angle - spokes[i - 1].angle;
            first = i;
        }
    }
    for (guint i = 0; i < first; i++)
        spokes[i].angle += 360;
    adit_sort(spokes, count, sizeof(Spoke), compare_tangents);
}

static void sort_spokes(const AditArrangement *arrangement, Spoke *spokes, guint count)
{
    for (guint i = 0; i < count; i++)
        spokes[i] = make_spoke(arrangement, spokes[i].half);
    sort_tangents(spokes, count);
    for (guint i = 1; i < count; i++) {
        const Spoke spoke = spokes[i];
        guint place = i;
        for (; place > 0 && comes_before(&spoke, &spokes[place - 1]); place--)
            spokes[place] = spokes[place - 1];
        spokes[place] = spoke;
    }
}

static void follow(AditHalfEdge *halves, guint half, guint next)
{
    halves[half].next = next;
    halves[next].previous = half;
}

/* A half-edge that arrives at a vertex leaves it by the next spoke clockwise from its twin. */
static void link_halves(AditArrangement *arrangement)
{
    const guint vertex_count = arrangement->mesh.vertices->len;
    g_autofree guint *starts = g_new0(guint, vertex_count + 1);
    g_autofree Spoke *spokes = g_new(Spoke, arrangement->half_count);
    for (guint half = 0; half < arrangement->half_count; half++)
        starts[adit_arrangement_origin(arrangement, half)]++;
    for (guint vertex = 0; vertex < vertex_count; vertex++)
        starts[vertex + 1] += starts[vertex];
    for (guint half = 0; half < arrangement->half_count; half++)
        spokes[--starts[adit_arrangement_origin(arrangement, half)]].half = half;
    for (guint vertex = 0; vertex < vertex_count; vertex++) {
        const guint first = starts[vertex], count = starts[vertex + 1] - first;
        if (count > 2)
            sort_spokes(arrangement, &spokes[first], count);
        for (guint i = 0; i < count; i++)
            follow(arrangement->halves, adit_half_edge_twin(spokes[first + (i + 1) % count].half),
                   spokes[first + i].half);
    }
}

/* Gives every half-edge of a loop the same face. */
static void label_loop(AditHalfEdge *halves, guint first, guint face)
{
    guint half = first;
    do {
        halves[half].face = face;
        half = halves[half].next;
    } while (half != first);
}

/* An edge with the same loop on both sides is a bridge or dangles: it is taken out of the loops. */
static void drop_bridges(AditArrangement *arrangement)
{
    AditHalfEdge *halves = arrangement->halves;
    for (guint half = 0; half < arrangement->half_count; half++)
        if (halves[half].face == 0)
            label_loop(halves, half, half + 1);
    for (guint half = 0; half < arrangement->half_count; half += 2) {
        const bool is_bridge = halves[half].face == halves[half + 1].face;
        if (is_bridge) {
            follow(halves, halves[half].previous, halves[half + 1].next);
            follow(halves, halves[half + 1].previous, halves[half].next);
        }
        halves[half].face = halves[half + 1].face = is_bridge ? ADIT_NOWHERE : 0;
    }
}

static AditVector top_of(const AditCurve *curve)
{
    if (!adit_curve_is_circular(curve))
        return curve->start;
    const AditVector crown =
        adit_curve_nearest(curve, (AditVector){curve->center.x, curve->center.y + curve->radius});
    return crown.y > curve->start.y ? crown : curve->start;
}

static Loop measure_loop(const AditArrangement *arrangement, guint first, GArray *curves)
{
    Loop loop = {.first = first, .face = ADIT_NOWHERE, .top = {0, -INFINITY}};
    guint half = first;
    g_array_set_size(curves, 0);
    do {
        const AditCurve curve = adit_arrangement_curve(arrangement, half);
        const AditVector top = top_of(&curve);
        g_array_append_val(curves, curve);
        if (top.y > loop.top.y)
            loop.top = top;
        half = arrangement->halves[half].next;
    } while (half != first);
    loop.length = curves->len;
    loop.area = adit_curves_area((const AditCurve *)curves->data, curves->len);
    return loop;
}

/* Leaves each half-edge's loop, counted from 1, in place of its face. */
static GArray *find_loops(AditArrangement *arrangement)
{
    g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    GArray *loops = g_array_new(FALSE, FALSE, sizeof(Loop));
    for (guint half = 0; half < arrangement->half_count; half++) {
        if (arrangement->halves[half].face != 0)
            continue;
        Loop loop = measure_loop(arrangement, half, curves);
        if (!is_hole(&loop))
            loop.face = arrangement->face_count++;
        g_array_append_val(loops, loop);
        label_loop(arrangement->halves, half, loops->len);
    }
    return loops;
}

static AditIndex *index_edges(const AditArrangement *arrangement)
{
    g_autofree AditIndexEntry *entries = g_new(AditIndexEntry, arrangement->mesh.edges->len);
    guint count = 0;
    for (guint edge = 0; edge < arrangement->mesh.edges->len; edge++)
        if (arrangement->halves[2 * edge].face != ADIT_NOWHERE)
            entries[count++] =
                (AditIndexEntry){adit_curve_bounds(&adit_mesh_edge(&arrangement->mesh, edge)->curve), edge};
    return adit_index_new_from_entries(entries, count);
}

static guint island_of(guint *parents, guint vertex)
{
    while (parents[vertex] != vertex)
        vertex = parents[vertex] = parents[parents[vertex]];
    return vertex;
}

/* By vertex, one vertex that stands for all those to which bounding edges join it. */
static guint *find_islands(const AditArrangement *arrangement)
{
    const AditMesh *mesh = &arrangement->mesh;
    guint *islands = g_new0(guint, mesh->vertices->len);
    for (guint vertex = 0; vertex < mesh->vertices->len; vertex++)
        islands[vertex] = vertex;
    for (guint edge = 0; edge < mesh->edges->len; edge++) {
        const guint *ends = adit_mesh_edge(mesh, edge)->vertices;
        const guint a = island_of(islands, ends[0]), b = island_of(islands, ends[1]);
        if (arrangement->halves[2 * edge].face != ADIT_NOWHERE)
            islands[MAX(a, b)] = MIN(a, b);
    }
    for (guint vertex = 0; vertex < mesh->vertices->len; vertex++)
        islands[vertex] = island_of(islands, vertex);
    return islands;
}

/* Where rays start: at any point, or at the top of an island, whose own edges they then pass. */
typedef struct {
    AditVector point;
    const guint *islands; /* NULL for any point */
    guint island;
} Lookout;

typedef struct {
    const AditMesh *mesh;
    const Lookout *from;
    AditCurve line;
    guint half;             /* The nearest that it hits, from that half-edge's left */
    double nearest, second; /* Distances to hits */
} Ray;

/* A ray that starts on a curve, and has kept to it as far as the crossing, has not hit it. */
static bool only_leaves(const Ray *ray, const AditCurve *curve, AditVector crossing)
{
    const AditVector halfway = adit_vector_middle(ray->line.start, crossing);
    return fmax(fabs(adit_curve_side(curve, ray->line.start)), fabs(adit_curve_side(curve, halfway))) <=
           ray->mesh->weld / 2;
}

static bool hit_edge(guint32 edge, const AditBox *box, gpointer data)
{
    Ray *ray = data;
    const AditCurve *curve = &adit_mesh_edge(ray->mesh, edge)->curve;
    const guint *islands = ray->from->islands;
    if (islands && islands[adit_mesh_edge(ray->mesh, edge)->vertices[0]] == ray->from->island)
        return true;
    AditVector points[2];
    for (guint n = adit_curve_intersect_whole(&ray->line, curve, points); n-- > 0;) {
        const double distance = adit_curve_locate(&ray->line, points[n]);
        const double place = adit_curve_locate(curve, points[n]);
        const double slack = 2 * ray->mesh->weld;
        if (distance <= 0 || place < -slack || place > adit_curve_length(curve) + slack ||
            (!islands && only_leaves(ray, curve, points[n])))
            continue;
        ray->second = fmin(ray->second, fmax(distance, ray->nearest));
        if (distance < ray->nearest) {
            ray->nearest = distance;
            ray->half =
                2 * edge + (adit_vector_cross(adit_curve_tangent(curve, points[n]), ray->line.direction) > 0);
        }
    }
    return true;
}

/* The ray is searched in lengths that double, so that it costs only what lies before its hit. */
static Ray cast_ray(const AditArrangement *arrangement, const Lookout *from, double angle)
{
    const AditBox bounds = adit_index_bounds(arrangement->index);
    const AditVector direction = adit_vector_from_angle(angle);
    const double limit = (bounds.high.y - from->point.y) / direction.y;
    Ray ray;
    double length = fmax(limit / 256, 1);
    do {
        length *= 2;
        ray = (Ray){&arrangement->mesh, from,     adit_curve_segment_along(from->point, direction, length),
                    ADIT_NOWHERE,       INFINITY, INFINITY};
        const AditBox box = adit_box_grow(adit_curve_bounds(&ray.line), 16 * arrangement->mesh.weld);
        adit_index_visit(arrangement->index, box, hit_edge, &ray);
    } while (ray.nearest > length && length < limit);
    return ray;
}

/* A half-edge higher than the lookout whose face holds it, or ADIT_NOWHERE under open sky. A ray that meets a
 * vertex, or grazes an arc, hits twice in one place and settles nothing: another is tried. */
static guint half_above(const AditArrangement *arrangement, const Lookout *from)
{
    static const double angles[] = {90, 88.7, 93.1, 83.3, 101.9, 67.7, 127.3};
    Ray ray = {0};
    for (gsize i = 0; i < G_N_ELEMENTS(angles); i++) {
        ray = cast_ray(arrangement, from, angles[i]);
        if (ray.half == ADIT_NOWHERE || ray.second - ray.nearest > 8 * arrangement->mesh.weld)
            break;
    }
    return ray.half;
}

static int compare_heights(const void *a, const void *b)
{
    const Loop *first = *(const Loop *const *)a, *second = *(const Loop *const *)b;
    return (first->top.y < second->top.y) - (first->top.y > second->top.y);
}

/* From the top down, so that a hole which looks up at another finds it already placed. */
static void place_holes(const AditArrangement *arrangement, GArray *loops, const guint *islands)
{
    g_autoptr(GPtrArray) holes = g_ptr_array_new();
    for (guint i = 0; i < loops->len; i++)
        if (is_hole(&g_array_index(loops, Loop, i)))
            g_ptr_array_add(holes, &g_array_index(loops, Loop, i));
    g_ptr_array_sort(holes, compare_heights);
    for (guint i = 0; i < holes->len; i++) {
        Loop *hole = holes->pdata[i];
        const Lookout top = {hole->top, islands, islands[adit_arrangement_origin(arrangement, hole->first)]};
        const guint half = half_above(arrangement, &top);
        if (half != ADIT_NOWHERE)
            hole->face = g_array_index(loops, Loop, arrangement->halves[half].face - 1).face;
        if (hole->face == ADIT_NOWHERE)
            hole->face = ADIT_OUTER_FACE;
    }
}

/* Fills each face's share of the boundary from its end, so holes go in first. */
static void list_boundaries(AditArrangement *arrangement, const GArray *loops)
{
    guint *starts = arrangement->face_start = g_new0(guint, arrangement->face_count + 1);
    arrangement->boundary = g_new(guint, arrangement->half_count);
    for (guint i = 0; i < loops->len; i++)
        starts[g_array_index(loops, Loop, i).face] += g_array_index(loops, Loop, i).length;
    for (guint face = 0; face < arrangement->face_count; face++)
        starts[face + 1] += starts[face];
    for (guint i = 0; i < 2 * loops->len; i++) {
        const Loop *loop = &g_array_index(loops, Loop, i % loops->len);
        if (is_hole(loop) != (i < loops->len))
            continue;
        starts[loop->face] -= loop->length;
        for (guint n = 0, half = loop->first; n < loop->length; n++, half = arrangement->halves[half].next)
            arrangement->boundary[starts[loop->face] + n] = half;
        label_loop(arrangement->halves, loop->first, loop->face);
    }
}

/* In a plane figure each island has one outside and obeys Euler's formula, and holes fit in their faces. */
static bool is_plane(const AditArrangement *arrangement, const GArray *loops, const guint *islands)
{
    gint64 excess = loops->len, holes = 0;
    g_autofree bool *seen = g_new0(bool, arrangement->mesh.vertices->len);
    for (guint half = 0; half < arrangement->half_count; half++) {
        const guint vertex = adit_arrangement_origin(arrangement, half);
        if (arrangement->halves[half].face == ADIT_NOWHERE)
            continue;
        const bool is_island = !seen[vertex] && islands[vertex] == vertex;
        excess += !seen[vertex] - (int)(half % 2) - 2 * is_island;
        holes += is_island;
        seen[vertex] = true;
    }
    g_autofree double *areas = g_new0(double, arrangement->face_count);
    for (guint i = 0; i < loops->len; i++) {
        const Loop *loop = &g_array_index(loops, Loop, i);
        areas[loop->face] += loop->area;
        holes -= is_hole(loop);
    }
    for (guint face = 1; face < arrangement->face_count; face++)
        if (areas[face] < 0)
            return false;
    return excess == 0 && holes == 0;
}

AditArrangement *adit_arrangement_new(const AditCurve *curves, guint count)
{
    AditArrangement *arrangement = g_new0(AditArrangement, 1);
    adit_mesh_init(&arrangement->mesh, curves, count);
    arrangement->half_count = 2 * arrangement->mesh.edges->len;
    arrangement->halves = g_new0(AditHalfEdge, arrangement->half_count);
    arrangement->face_count = 1;
    link_halves(arrangement);
    drop_bridges(arrangement);
    arrangement->index = index_edges(arrangement);
    g_autoptr(GArray) loops = find_loops(arrangement);
    g_autofree guint *islands = find_islands(arrangement);
    place_holes(arrangement, loops, islands);
    arrangement->is_sound = arrangement->mesh.is_settled && is_plane(arrangement, loops, islands);
    list_boundaries(arrangement, loops);
    return arrangement;
}

void adit_arrangement_free(AditArrangement *arrangement)
{
    adit_mesh_clear(&arrangement->mesh);
    adit_index_free(arrangement->index);
    g_free(arrangement->halves);
    g_free(arrangement->face_start);
    g_free(arrangement->boundary);
    g_free(arrangement);
}

guint adit_arrangement_locate(const AditArrangement *arrangement, AditVector point)
{
    const guint half = arrangement->is_sound ? half_above(arrangement, &(Lookout){point}) : ADIT_NOWHERE;
    return half == ADIT_NOWHERE ? ADIT_OUTER_FACE : arrangement->halves[half].face;
}
