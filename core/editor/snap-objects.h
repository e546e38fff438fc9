/* Snaps to what is drawn. Each returns whether it found one, and only then changes the spot. */
#pragma once

#include "core/editor/features.h"
#include "core/editor/snap.h"

/* Ends, points, crossings, middles and centres. `near` is an array of AditFeature. */
bool adit_snap_to_point(const AditSnapping *snapping, const GArray *near, AditSpot *spot);

/* Where a line from the base would be perpendicular or tangent to a curve. */
bool adit_snap_to_contact(const AditSnapping *snapping, const GArray *near, AditSpot *spot);

/* Where the line from the base at the spot's angle meets a curve. */
bool adit_snap_until(const AditSnapping *snapping, const GArray *near, AditSpot *spot);

/* Anywhere along a curve. */
bool adit_snap_to_curve(const AditSnapping *snapping, const GArray *near, AditSpot *spot);
