/* Which number a dimension shows. */
#pragma once

#include "core/solve/trial.h"

/* Whether a step is a sound dimension, and if so what it measures. `value` may be NULL. */
bool adit_dimension_measure(const AditDrawing *drawing, AditId id, double *value);

/* The written numbers near above a step that are as large as `size`, nearest first; returns how many.
 * It looks only a little way up the graph, and tries nothing, so it is a cheap first guess at an owner. */
guint adit_find_equal_knobs(const AditDrawing *drawing, AditId id, double size, AditKnob *knobs, guint most);

/* Any written numbers in a step and near above it, nearest first; returns how many. */
guint adit_find_knobs(const AditDrawing *drawing, AditId id, AditKnob *knobs, guint most);

/* How much a measure of step `id`, now `value`, grows for each unit of a knob, now `number`. NaN if a nudge
 * either way breaks it. */
double adit_measure_slope(AditDrawing *drawing, AditId id, const AditFormula *measure, double value,
                          AditKnob knob, double number);

/* The number that such a measure owns: one that it equals, and that it follows one for one. */
bool adit_measure_owner(AditDrawing *drawing, AditId id, const AditFormula *measure, double value,
                        AditKnob *owner);

/* Visits a step's dimension, or those inside it, each with the formula of its measure: `S.D2.value`. */
typedef void (*AditMeasureVisitor)(const AditValue *dimension, const char *measure, gpointer data);
void adit_visit_dimensions(const AditValue *value, const char *name, AditMeasureVisitor visit, gpointer data);

/* The owner of a dimension step's measure, if that number is written in the drawing. */
bool adit_dimension_owner(AditDrawing *drawing, AditId id, AditKnob *owner);

/* The written number at a knob; NaN where there is a formula or nothing. */
double adit_knob_literal(const AditDrawing *drawing, AditKnob knob);
