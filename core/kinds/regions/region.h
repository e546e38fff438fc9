/* What the window and files ask about region steps. */
#pragma once

#include "core/geometry/distance.h"
#include "core/geometry/faces/face.h"
#include "core/model/drawing.h"

/* Where the outline of a failed region step is open. False if it failed for another cause. */
bool adit_region_step_gap(AditDrawing *drawing, AditId id, AditGap *gap);

/* The face that a region step remembers, with a run for each argument. NULL for any other step, or none. */
AditFaceMark *adit_region_step_mark(const AditStep *step);

/* Appends a mark to an array of double, as a region step's memory. */
void adit_region_remember(const AditFaceMark *mark, GArray *memory);

/* A copy of a region step that finds the same face once its curves have been mirrored. */
AditStep *adit_region_step_mirrored(const AditStep *step);
