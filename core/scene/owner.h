/* Which number a dimension shows. */
#pragma once

#include "core/solve/trial.h"

/* Whether a step is a sound dimension, and if so what it measures. `value` may be NULL. */
bool adit_dimension_measure(const AditDrawing *drawing, AditId id, double *value);

/* The written numbers near above a step that are as large as `size`, nearest first; returns how many.
 * It looks only a little way up the graph, and tries nothing, so it is cheap enough to colour by. */
guint adit_find_equal_knobs(const AditDrawing *drawing, AditId id, double size, AditKnob *knobs, guint most);

/* Any written numbers in a step and near above it, nearest first; returns how many. */
guint adit_find_knobs(const AditDrawing *drawing, AditId id, AditKnob *knobs, guint most);

/* The number that a dimension owns: one that it equals, and that it follows one for one. */
bool adit_dimension_owner(AditDrawing *drawing, AditId id, AditKnob *owner);

/* The written number at a knob; NaN where there is a formula or nothing. */
double adit_knob_literal(const AditDrawing *drawing, AditKnob knob);
