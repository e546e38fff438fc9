/* Shortest distances and signed clearances between sets of curves. A point is a segment of no length. */
#pragma once

#include "core/geometry/curve.h"

/* A measurement and its tight spot: `from` lies on the first set of curves and `to` on the second. */
typedef struct {
    double distance;
    AditVector from, to;
} AditGap;

/* The shortest distance between the curves as drawn; infinite when either set is empty. */
AditGap adit_curves_distance(const AditCurve *a, guint a_count, const AditCurve *b, guint b_count);

/* The distance from a shape to an outline that holds it, or minus the shape's farthest reach past it.
 *
 * A `closed` outline is one or more loops. Any other is one run of curves, which goes straight on past
 * its ends and holds the side that it bends round, or its left if it is straight. Only what lies at or
 * below y = `height` is measured: pass INFINITY for no limit. With nothing to measure the distance
 * is infinite. */
AditGap adit_curves_clearance(const AditCurve *shape, guint shape_count, const AditCurve *outline,
                              guint outline_count, bool closed, double height);

/* How many times closed loops of curves run anticlockwise round a point that is not on them. */
int adit_curves_winding(const AditCurve *curves, guint count, AditVector point);
