/* Finds a few written numbers that bring constructed shapes to their goals. */
#pragma once

#include "core/command/reshape/goals.h"

/* Writes them in, adds their AditParameter to `changed`, and leaves the drawing to be solved. If none meet
 * all the goals of that rank, it returns false and changes nothing. So it does at the `deadline`, a monotonic
 * time. */
bool adit_pursue(AditDrawing *drawing, const GArray *goals, AditRank rank, gint64 deadline, GArray *changed);
