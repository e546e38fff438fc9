/* Curves that are searched many times over. A few are scanned, and more get a spatial index. */
#pragma once

#include "core/geometry/curve.h"
#include "core/geometry/index.h"

/* The curves are borrowed. */
typedef struct {
    const AditCurve *curves;
    guint count;
    AditIndex *index; /* NULL for a few */
} AditCurveSet;

AditCurveSet adit_curve_set(const AditCurve *curves, guint count);
void adit_curve_set_clear(AditCurveSet *set);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditCurveSet, adit_curve_set_clear)

/* The curve that passes nearest to a point. The set must not be empty. */
const AditCurve *adit_curve_set_nearest(const AditCurveSet *set, AditVector point);

/* The distance from a point to the set, or `limit` if that is less. */
double adit_curve_set_distance(const AditCurveSet *set, AditVector point, double limit);

/* The pieces into which the set cuts some curves, in order, as an array of AditCurve. */
GArray *adit_curve_set_cut(const AditCurveSet *knives, const AditCurve *curves, guint count);

/* What lies of some curves between two levels, or on them, as an array of AditCurve. Either may be infinite.
 */
GArray *adit_curves_between(const AditCurve *curves, guint count, double bottom, double top);
