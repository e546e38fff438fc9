/* Fitting strips, and measuring between them. */
#include "core/geometry/strip.h"

static double square_distance(const AditStrip *strip, AditVector point)
{
    const AditVector axis = adit_vector_subtract(strip->end, strip->start),
                     spoke = adit_vector_subtract(point, strip->start);
    const double along = adit_vector_dot(spoke, axis), whole = adit_vector_dot(axis, axis);
    const AditVector off = adit_vector_advance(spoke, axis,
                                               along <= 0       ? 0
                                               : along >= whole ? -1
                                                                : -along / whole);
    return adit_vector_dot(off, off);
}

/* A curve's end may be a little off its own line or circle, where a joint was closed. */
AditStrip adit_strip_from_curve(const AditCurve *curve)
{
    const double tolerance = 2 * adit_curve_tolerance(curve);
    if (!adit_curve_is_circular(curve))
        return (AditStrip){curve->start, curve->end, fabs(adit_curve_side(curve, curve->end)) + tolerance};
    const AditCurve exact = adit_curve_arc(curve->center, curve->start, curve->sweep);
    const double sine = sin(curve->sweep * ADIT_RADIANS_PER_DEGREE / 4);
    const double stray = adit_vector_distance(exact.end, curve->end) + fabs(exact.radius - curve->radius);
    return (AditStrip){curve->start, curve->end, 2 * exact.radius * sine * sine + stray + tolerance};
}

static AditVector farthest_end(const AditStrip *strips, guint count, AditVector from)
{
    AditVector farthest = from;
    double most = 0;
    for (guint i = 0; i < 2 * count; i++) {
        const AditVector end = i % 2 ? strips[i / 2].end : strips[i / 2].start;
        const double distance = adit_vector_distance(from, end);
        if (distance > most) {
            most = distance;
            farthest = end;
        }
    }
    return farthest;
}

AditStrip adit_strips_join(const AditStrip *strips, guint count)
{
    AditStrip joined = {.start = farthest_end(strips, count, strips->start)};
    joined.end = farthest_end(strips, count, joined.start);
    for (const AditStrip *strip = strips; strip < strips + count; strip++) {
        const double square =
            fmax(square_distance(&joined, strip->start), square_distance(&joined, strip->end));
        joined.reach = fmax(joined.reach, sqrt(square) + strip->reach);
    }
    return joined;
}

static bool straddles(const AditStrip *a, const AditStrip *b)
{
    const AditVector axis = adit_vector_subtract(b->end, b->start);
    return (adit_vector_cross(axis, adit_vector_subtract(a->start, b->start)) < 0) !=
           (adit_vector_cross(axis, adit_vector_subtract(a->end, b->start)) < 0);
}

static double square_distance_of_ends(const AditStrip *a, const AditStrip *b)
{
    const double first = square_distance(b, a->start), second = square_distance(b, a->end);
    return MIN(first, second);
}

double adit_strip_gap(const AditStrip *a, const AditStrip *b)
{
    const double forth = square_distance_of_ends(a, b), back = square_distance_of_ends(b, a);
    return (straddles(a, b) && straddles(b, a) ? 0 : sqrt(MIN(forth, back))) - a->reach - b->reach;
}
