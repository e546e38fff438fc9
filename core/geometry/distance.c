/* Shortest distances in closed form, and the farthest reach past an outline by branch and bound. */
#include "core/geometry/distance.h"

#include "core/geometry/intersect.h"
#include "core/geometry/region.h"

static AditGap gap_between(AditVector from, AditVector to)
{
    return (AditGap){adit_vector_distance(from, to), from, to};
}

static AditGap shorter(AditGap a, AditGap b)
{
    return b.distance < a.distance ? b : a;
}

/* The least gap from the places on `a` where one can begin: its ends, and where it runs level with `b`. */
static AditGap gap_from_extremes(const AditCurve *a, const AditCurve *b)
{
    AditGap least = shorter(gap_between(a->start, adit_curve_nearest(b, a->start)),
                            gap_between(a->end, adit_curve_nearest(b, a->end)));
    if (!adit_curve_is_round(a))
        return least;
    const AditVector normal = adit_curve_is_round(b)
                                  ? adit_vector_unit(adit_vector_subtract(b->center, a->center))
                                  : adit_vector_left(b->direction);
    for (int sign = -1; sign <= 1; sign += 2) {
        const AditVector from =
            adit_curve_nearest(a, adit_vector_advance(a->center, normal, sign * a->radius));
        least = shorter(least, gap_between(from, adit_curve_nearest(b, from)));
    }
    return least;
}

static AditGap gap_between_curves(const AditCurve *a, const AditCurve *b)
{
    AditVector crossings[2];
    if (adit_curve_intersect(a, b, crossings) > 0)
        return gap_between(crossings[0], crossings[0]);
    const AditGap back = gap_from_extremes(b, a);
    return shorter(gap_from_extremes(a, b), (AditGap){back.distance, back.to, back.from});
}

AditGap adit_curves_distance(const AditCurve *a, guint a_count, const AditCurve *b, guint b_count)
{
    AditGap least = {.distance = INFINITY};
    for (guint j = 0; j < b_count && least.distance > 0; j++) {
        const AditBox box = adit_curve_bounds(&b[j]);
        for (guint i = 0; i < a_count; i++)
            if (adit_box_overlaps(adit_box_grow(box, least.distance), adit_curve_bounds(&a[i])))
                least = shorter(least, gap_between_curves(&a[i], &b[j]));
    }
    return least;
}

/* The angle that a curve sweeps as seen from a point. */
static double subtended_angle(const AditCurve *curve, AditVector point)
{
    const double turn =
        adit_vector_turn(adit_vector_subtract(curve->start, point), adit_vector_subtract(curve->end, point));
    if (!adit_curve_is_round(curve) || adit_vector_distance(point, curve->center) >= curve->radius)
        return turn;
    /* From inside its circle an arc turns its own way, and by at least half its sweep. */
    const double sign = curve->sweep < 0 ? -1 : 1;
    return turn * sign < fabs(curve->sweep) / 4 ? turn + 360 * sign : turn;
}

/* Summing angles, unlike counting crossings of a ray, forgives joints that meet only within rounding. */
int adit_curves_winding(const AditCurve *curves, guint count, AditVector point)
{
    double total = 0;
    for (guint i = 0; i < count; i++)
        total += subtended_angle(&curves[i], point);
    return (int)lround(total / 360);
}

static int compare_doubles(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The pieces into which `knives` cut a curve, in order, appended to an array of AditCurve. */
static void cut_curve(const AditCurve *curve, const AditCurve *knives, guint count, GArray *pieces)
{
    g_autoptr(GArray) cuts = g_array_new(FALSE, FALSE, sizeof(double));
    const double length = adit_curve_length(curve);
    const double tolerance = adit_curve_tolerance(curve);
    for (guint i = 0; i < count; i++) {
        AditVector crossings[2];
        for (guint n = adit_curve_intersect(curve, &knives[i], crossings); n-- > 0;) {
            const double place = adit_curve_locate(curve, crossings[n]);
            if (place > tolerance && place < length - tolerance)
                g_array_append_val(cuts, place);
        }
    }
    g_array_append_val(cuts, length);
    g_array_sort(cuts, compare_doubles);
    double from = 0;
    for (guint i = 0; i < cuts->len; i++) {
        const double to = g_array_index(cuts, double, i);
        if (i > 0 && to - from <= tolerance)
            continue;
        const AditCurve piece = adit_curve_piece(curve, from, to);
        g_array_append_val(pieces, piece);
        from = to;
    }
}

static GArray *curves_below(const AditCurve *curves, guint count, double height)
{
    GArray *kept = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    for (guint i = 0; i < count; i++) {
        const AditBox box = adit_box_grow(adit_curve_bounds(&curves[i]), 1);
        const AditCurve level =
            adit_curve_segment((AditVector){box.low.x, height}, (AditVector){box.high.x, height});
        const guint first = kept->len;
        cut_curve(&curves[i], &level, height < box.high.y, kept);
        for (guint j = kept->len; j-- > first;)
            if (adit_curve_middle(&g_array_index(kept, AditCurve, j)).y > height + adit_tolerance(height))
                g_array_remove_index(kept, j);
    }
    return kept;
}

/* An open run with straight ends that reach past `box`, turned so that its inside is on its left. */
static GArray *extend_run(const AditCurve *curves, guint count, AditBox box)
{
    box = adit_box_join(box, adit_curves_bounds(curves, count));
    const double reach = 2 * adit_vector_length(adit_box_size(box));
    const AditCurve *last = &curves[count - 1];
    const AditCurve back =
        adit_curve_segment_along(curves->start, adit_curve_tangent(curves, curves->start), -reach);
    const AditCurve lead = adit_curve_reverse(&back);
    const AditCurve tail = adit_curve_segment_along(last->end, adit_curve_tangent(last, last->end), reach);
    GArray *run = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    g_array_append_val(run, lead);
    g_array_append_vals(run, curves, count);
    g_array_append_val(run, tail);
    if (adit_curves_area(curves, count) >= -reach * adit_curve_tolerance(curves))
        return run;
    GArray *reversed = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    for (guint i = run->len; i-- > 0;) {
        const AditCurve curve = adit_curve_reverse(&g_array_index(run, AditCurve, i));
        g_array_append_val(reversed, curve);
    }
    g_array_unref(run);
    return reversed;
}

static bool lies_left_of_run(const AditCurve *curves, guint count, AditVector point)
{
    const AditCurve *curve = adit_curves_nearest(curves, count, point);
    const AditVector foot = adit_curve_nearest(curve, point);
    AditVector tangent = adit_curve_tangent(curve, foot);
    /* Off a corner, only the mean of its two directions tells the sides apart. */
    if (curve > curves && adit_path_ends_meet(foot, curve->start))
        tangent = adit_vector_add(tangent, adit_curve_tangent(curve - 1, foot));
    else if (curve + 1 < curves + count && adit_path_ends_meet(foot, curve->end))
        tangent = adit_vector_add(tangent, adit_curve_tangent(curve + 1, foot));
    return adit_vector_cross(tangent, adit_vector_subtract(point, foot)) >= 0;
}

static double farthest_distance(const AditCurve *curve, AditVector point)
{
    const double ends =
        fmax(adit_vector_distance(curve->start, point), adit_vector_distance(curve->end, point));
    if (!adit_curve_is_round(curve))
        return ends;
    const AditVector opposite = adit_vector_add(curve->center, adit_vector_subtract(curve->center, point));
    return fmax(ends, adit_vector_distance(adit_curve_nearest(curve, opposite), point));
}

/* No point of `piece` is farther from `wall` than this. It is exact where the two run level. */
static double reach_bound(const AditCurve *piece, const AditCurve *wall)
{
    const double loose = farthest_distance(piece, adit_curve_nearest(wall, adit_curve_middle(piece)));
    if (!adit_curve_is_round(wall)) {
        const double sagitta = piece->radius * (1 - cos(piece->sweep * ADIT_RADIANS_PER_DEGREE / 2));
        return fmin(loose,
                    sagitta + fmax(adit_vector_distance(piece->start, adit_curve_nearest(wall, piece->start)),
                                   adit_vector_distance(piece->end, adit_curve_nearest(wall, piece->end))));
    }
    const double nearest = adit_vector_distance(adit_curve_nearest(piece, wall->center), wall->center);
    /* Each point is as far from the circle as from the arc, unless it lies beyond the arc's ends. */
    const double spread = adit_curve_length(piece) / 2 * wall->radius / nearest;
    const double place = adit_curve_locate(wall, adit_curve_middle(piece));
    if (!adit_curve_is_closed(wall) && !(spread <= place && place + spread <= adit_curve_length(wall)))
        return loose;
    return fmin(loose, fmax(farthest_distance(piece, wall->center) - wall->radius, wall->radius - nearest));
}

/* Keeps the point if it is the farthest so far, and returns the wall that is nearest to it. */
static const AditCurve *try_reach(AditVector point, const GArray *walls, AditGap *farthest)
{
    const AditCurve *wall = adit_curves_nearest((const AditCurve *)walls->data, walls->len, point);
    const AditGap gap = gap_between(point, adit_curve_nearest(wall, point));
    if (gap.distance > farthest->distance)
        *farthest = gap;
    return wall;
}

/* The point of `pieces` that is farthest from the walls. It uses the array up. */
static AditGap farthest_reach(GArray *pieces, const GArray *walls)
{
    AditGap farthest = {.distance = -1};
    for (guint i = 0; i < pieces->len; i++) {
        try_reach(g_array_index(pieces, AditCurve, i).start, walls, &farthest);
        try_reach(g_array_index(pieces, AditCurve, i).end, walls, &farthest);
    }
    /* Breadth first, so that the answer is nearly known before any piece is cut fine. */
    for (guint i = 0; i < pieces->len; i++) {
        const AditCurve piece = g_array_index(pieces, AditCurve, i);
        const AditCurve *wall = try_reach(adit_curve_middle(&piece), walls, &farthest);
        const double tolerance = fmax(adit_curve_tolerance(&piece), adit_curve_tolerance(wall));
        const double length = adit_curve_length(&piece);
        if (length <= tolerance || reach_bound(&piece, wall) <= farthest.distance + tolerance)
            continue;
        const AditCurve halves[] = {adit_curve_piece(&piece, 0, length / 2),
                                    adit_curve_piece(&piece, length / 2, length)};
        g_array_append_vals(pieces, halves, 2);
    }
    return farthest;
}

static GArray *pieces_outside(const GArray *shape, const AditCurve *outline, guint count, bool closed)
{
    const AditCurve *curves = (const AditCurve *)shape->data;
    g_autoptr(GArray) run = NULL;
    if (!closed) {
        run = extend_run(outline, count, adit_curves_bounds(curves, shape->len));
        outline = (const AditCurve *)run->data;
        count = run->len;
    }
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    for (guint i = 0; i < shape->len; i++)
        cut_curve(&curves[i], outline, count, pieces);
    for (guint i = pieces->len; i-- > 0;) {
        const AditVector middle = adit_curve_middle(&g_array_index(pieces, AditCurve, i));
        if (closed ? adit_curves_winding(outline, count, middle) != 0
                   : lies_left_of_run(outline, count, middle))
            g_array_remove_index_fast(pieces, i);
    }
    return pieces;
}

AditGap adit_curves_clearance(const AditCurve *shape, guint shape_count, const AditCurve *outline,
                              guint outline_count, bool closed, double height)
{
    g_autoptr(GArray) body = curves_below(shape, shape_count, height);
    g_autoptr(GArray) walls = curves_below(outline, outline_count, height);
    if (body->len == 0 || walls->len == 0)
        return (AditGap){.distance = INFINITY};
    g_autoptr(GArray) outside = pieces_outside(body, outline, outline_count, closed);
    if (outside->len == 0)
        return adit_curves_distance((const AditCurve *)body->data, body->len, (const AditCurve *)walls->data,
                                    walls->len);
    AditGap reach = farthest_reach(outside, walls);
    reach.distance = 0 - reach.distance; /* A touch stays +0 */
    return reach;
}
