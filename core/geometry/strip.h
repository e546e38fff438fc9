/* Bounds that lie along what they hold, after Ballard's strip trees (1981). An upright box round a slanting
 * stretch of wall is loose by about its length, and a strip only by as much as the wall bends. */
#pragma once

#include "core/geometry/curve.h"

/* All that lies within `reach` of the segment from `start` to `end`. */
typedef struct {
    AditVector start, end;
    double reach;
} AditStrip;

AditStrip adit_strip_from_curve(const AditCurve *curve);

/* One that holds all of several; there must be at least one. */
AditStrip adit_strips_join(const AditStrip *strips, guint count);

/* Nothing in the one is nearer than this to anything in the other. Negative where they overlap. */
double adit_strip_gap(const AditStrip *a, const AditStrip *b);
