/* Where two curves meet. Curves that miss or cross by no more than the tolerance touch. */
#pragma once

#include "core/geometry/curve.h"

/* The crossings of the whole lines and circles; returns how many there are.
 *
 * Two lines give one, or none when parallel. A line and a circle give two, in order along the line.
 * Two circles give two, left then right of the line from a's centre to b's, or none when concentric.
 * A touch gives the same point twice. */
guint adit_curve_intersect_whole(const AditCurve *a, const AditCurve *b, AditVector points[2]);

/* The distinct crossings of the curves as drawn. Curves that overlap along their length give none. */
guint adit_curve_intersect(const AditCurve *a, const AditCurve *b, AditVector points[2]);
