/* Snaps to the lines of underlaid plans. They record plain numbers, and give way to what is drawn, which is
 * `near`: the pickables round the cursor. Each leaves the spot alone if it finds nothing. */
#pragma once

#include "core/editor/snap/snapping.h"

/* An end, a middle, a centre, a quadrant, a marked point or a crossing. */
bool adit_snap_to_underlay_point(const AditSnapping *snapping, const GArray *near, AditSpot *spot);

/* The nearest place on a line; or the foot of the base on it, where that is within reach. */
bool adit_snap_to_underlay_line(const AditSnapping *snapping, AditSpot *spot);

/* Stops the line from the base, at the spot's angle, on a line of a plan. */
bool adit_snap_until_underlay(const AditSnapping *snapping, AditSpot *spot);

/* What a click that rests on nothing is rounded to. On a scan that is a pixel at most: the user is tracing.
 */
double adit_snap_step(const AditSnapping *snapping);
