/* What the window asks about region steps. */
#pragma once

#include "core/geometry/distance.h"
#include "core/model/drawing.h"

/* Where the outline of a failed region step is open. False if it failed for another cause. */
bool adit_region_step_gap(AditDrawing *drawing, AditId id, AditGap *gap);
