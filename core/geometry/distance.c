/* Shortest distances, in closed form, and winding numbers. */
#include "core/geometry/distance.h"

#include "core/geometry/intersect.h"
#include "core/geometry/path.h"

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
    if (!adit_curve_is_circular(a))
        return least;
    const AditVector normal = adit_curve_is_circular(b)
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

typedef struct {
    const AditCurve *curve, *others;
    AditGap least;
} Search;

static double measure(guint32 id, gpointer data)
{
    Search *search = data;
    const AditGap gap = gap_between_curves(search->curve, &search->others[id]);
    search->least = shorter(search->least, gap);
    return gap.distance;
}

AditGap adit_curves_distance(const AditCurve *a, guint a_count, const AditCurve *b, guint b_count)
{
    /* An index pays only if it is searched several times. */
    g_auto(AditCurveSet) set = a_count > 8 ? adit_curve_set(b, b_count) : (AditCurveSet){b, b_count};
    Search search = {a, b, {.distance = INFINITY}};
    for (; search.curve < a + a_count && search.least.distance > 0; search.curve++) {
        const AditBox box = adit_curve_bounds(search.curve);
        if (set.index)
            adit_index_nearest_to_curve(set.index, search.curve, search.least.distance, measure, &search,
                                        NULL);
        for (guint i = 0; !set.index && i < b_count; i++)
            if (adit_box_overlaps(adit_box_grow(box, search.least.distance), adit_curve_bounds(&b[i])))
                measure(i, &search);
    }
    return search.least;
}

/* The angle that a curve sweeps as seen from a point. */
static double subtended_angle(const AditCurve *curve, AditVector point)
{
    const double turn =
        adit_vector_turn(adit_vector_subtract(curve->start, point), adit_vector_subtract(curve->end, point));
    if (!adit_curve_is_circular(curve) || adit_vector_distance(point, curve->center) >= curve->radius)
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

typedef struct {
    const AditCurve *curves;
    AditVector start, direction;
    double width; /* More than any gap at a joint */
    int winding;
} Ray;

/* Bearings that are taken from straight behind the ray leap by a turn only across it. So a curve crosses it
 * as often as the angle that it sweeps differs from the bearings of its ends. */
static bool cross_ray(guint32 id, const AditBox *box, gpointer data)
{
    Ray *ray = data;
    const AditCurve *curve = &ray->curves[id];
    double angle = subtended_angle(curve, ray->start);
    for (int end = 0; end < 2; end++) {
        const AditVector spoke = adit_vector_subtract(end ? curve->end : curve->start, ray->start);
        if (fabs(adit_vector_cross(ray->direction, spoke)) <= ray->width &&
            adit_vector_dot(ray->direction, spoke) >= -ray->width)
            return false;
        angle += (end ? -1 : 1) * adit_vector_turn(adit_vector_scale(ray->direction, -1), spoke);
    }
    ray->winding += (int)lround(angle / 360);
    return true;
}

/* The shortest way out comes first. A ray that meets a joint might slip through it, and settles nothing. */
int adit_curve_set_winding(const AditCurveSet *set, AditVector point)
{
    if (!set->index)
        return adit_curves_winding(set->curves, set->count, point);
    const AditBox bounds = adit_index_bounds(set->index);
    const double ways[] = {bounds.high.x - point.x, bounds.high.y - point.y, point.x - bounds.low.x,
                           point.y - bounds.low.y};
    int first = 0;
    for (int i = 1; i < 4; i++)
        first = ways[i] < ways[first] ? i : first;
    for (int i = first; i < first + 4; i++) {
        Ray ray = {set->curves, point, adit_vector_from_angle(90 * i),
                   10 * fmax(ADIT_JOINT_TOLERANCE, adit_vector_tolerance(point))};
        const AditVector end = adit_vector_advance(point, ray.direction, fmax(ways[i % 4], 0));
        if (adit_index_visit(set->index, adit_box_grow(adit_box_from_corners(point, end), ray.width),
                             cross_ray, &ray))
            return ray.winding;
    }
    return adit_curves_winding(set->curves, set->count, point);
}
