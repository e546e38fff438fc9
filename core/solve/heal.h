/* Finds the nearest value at which a step that has failed has a solution again. */
#pragma once

#include "core/solve/drive.h"

/* Tries each written number of the step `edited`, and gives the one that needs the least change for its size,
 * with a round value that works. False if there is none, or if the monotonic time passes `deadline` first.
 * The drawing is left as it was. */
bool adit_heal_search(AditDrawing *drawing, AditId edited, AditId failed, gint64 deadline, AditKnob *knob,
                      double *number);
