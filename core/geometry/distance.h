/* Shortest distances between sets of curves. A point is a segment of no length. */
#pragma once

#include "core/geometry/curve-set.h"

/* A measurement and its tight spot: `from` lies on the first set of curves and `to` on the second. */
typedef struct {
    double distance;
    AditVector from, to;
} AditGap;

/* The shortest distance between the curves as drawn; infinite when either set is empty. */
AditGap adit_curves_distance(const AditCurve *a, guint a_count, const AditCurve *b, guint b_count);

/* How many times closed loops of curves run anticlockwise round a point that is not on them. */
int adit_curves_winding(const AditCurve *curves, guint count, AditVector point);

/* The same, from only those curves of a set that lie in one direction from the point. */
int adit_curve_set_winding(const AditCurveSet *set, AditVector point);
