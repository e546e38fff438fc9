/* Orientation constraints: which root was meant, and which stands in when that one is gone. */
#pragma once

#include "core/model/drawing.h"

/* The root that the task's step records; else one that stands in, with a warning; else -1, with a reason. */
int adit_orientation_choose(AditTask *task);

/* A copy of a step with its choice recorded: the root nearest to `near` if that is not NULL, else the one
 * that it names, else the first. A step with no roots just now comes back unchanged. */
AditStep *adit_orientation_record(AditDrawing *drawing, const AditStep *step, const AditVector *near,
                                  GError **error);

/* A copy that records the next root. */
AditStep *adit_orientation_flip(AditDrawing *drawing, const AditStep *step, GError **error);
