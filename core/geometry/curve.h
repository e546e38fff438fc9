/* One type for segments, true arcs and circles. A place on a curve is its distance from the start. */
#pragma once

#include "core/geometry/box.h"

typedef struct {
    AditVector start, end;
    union {
        /* A segment's unit direction. It is kept because ends that are close together, or far from
         * the origin, give it poorly. Zero when the segment was given as two equal points. */
        AditVector direction;
        AditVector center;
    };
    double radius; /* 0 for a segment */
    double sweep;  /* Negative when clockwise; 0 for a segment, 360 for a circle */
} AditCurve;

static inline bool adit_curve_is_circular(const AditCurve *curve)
{
    return curve->radius > 0;
}

static inline bool adit_curve_is_closed(const AditCurve *curve)
{
    return fabs(curve->sweep) >= 360;
}

/* How far a ray or a construction line runs from its point: past any mine, yet near enough to stay exact. */
#define ADIT_ENDLESS 1e8

AditCurve adit_curve_segment(AditVector start, AditVector end);

/* A negative length runs against the unit vector `direction`. */
AditCurve adit_curve_segment_along(AditVector start, AditVector direction, double length);

/* Runs anticlockwise from its rightmost point. */
AditCurve adit_curve_circle(AditVector center, double radius);
AditCurve adit_curve_arc(AditVector center, AditVector start, double sweep);

/* The bulge is the tangent of a quarter of the sweep, as in DXF; 0 gives a segment. */
AditCurve adit_curve_from_bulge(AditVector start, AditVector end, double bulge);
double adit_curve_bulge(const AditCurve *curve);

double adit_curve_length(const AditCurve *curve);
AditBox adit_curve_bounds(const AditCurve *curve);
AditBox adit_curves_bounds(const AditCurve *curves, guint count);

/* The length tolerance at the curve's place and size. */
double adit_curve_tolerance(const AditCurve *curve);

/* Distances past either end carry on along the whole line or circle. */
AditVector adit_curve_point_at(const AditCurve *curve, double distance);
AditVector adit_curve_middle(const AditCurve *curve);

/* The unit direction of travel where the whole line or circle passes nearest to `point`. */
AditVector adit_curve_tangent(const AditCurve *curve, AditVector point);

/* The nearest point of the whole line or circle. A circle's centre gives the curve's start. */
AditVector adit_curve_foot(const AditCurve *curve, AditVector point);

/* The distance from the start to the foot of `point`. A foot off the curve counts from the nearer
 * end, so the result is negative before the start and above the length past the end. */
double adit_curve_locate(const AditCurve *curve, AditVector point);

/* Whether the foot of `point` lies on the curve as drawn, within the tolerance. */
bool adit_curve_covers(const AditCurve *curve, AditVector point);

/* The nearest point of the curve as drawn. */
AditVector adit_curve_nearest(const AditCurve *curve, AditVector point);

static inline double adit_curve_distance_to(const AditCurve *curve, AditVector point)
{
    return adit_vector_distance(adit_curve_nearest(curve, point), point);
}

/* The distance from the whole line or circle, positive on the left of travel. */
double adit_curve_side(const AditCurve *curve, AditVector point);

AditCurve adit_curve_reverse(const AditCurve *curve);

/* The piece between two distances; it runs backwards when `to` is the smaller. */
AditCurve adit_curve_piece(const AditCurve *curve, double from, double to);

/* Anticlockwise from the lower left corner. */
void adit_box_sides(AditBox box, AditCurve sides[4]);
