/* Works backwards: finds the number that makes a formula take a value. */
#pragma once

#include "core/solve/trial.h"

/* The number that a knob holds now. Refuses a knob that holds anything else, or that relations settle. */
bool adit_knob_read(const AditDrawing *drawing, AditKnob knob, double *number, GError **error);

/* `wall`, `floor.length` or `floor.end.x`. */
char *adit_knob_name(const AditDrawing *drawing, AditKnob knob);

/* Whether it is an angle written as a multiple of 90. That says "level" or "upright", and nobody means it to
 * give way. */
bool adit_knob_is_square(const AditDrawing *drawing, AditKnob knob);

/* Whether a nudge of the knob changes what a formula gives. The drawing is left as it was. */
bool adit_knob_moves(AditDrawing *drawing, AditKnob knob, const AditFormula *formula);

/* Whether a number step is calculated and shapes nothing, so that overtyping it only makes it disagree with
 * what is drawn. One that states a range is meant to be given. */
bool adit_number_only_reports(const AditDrawing *drawing, AditId id);

/* The written numbers that a formula stands on, as an array of AditKnob: the named ones first. */
GArray *adit_drive_candidates(const AditDrawing *drawing, const AditFormula *formula);

/* The calculated numbers that it stands on which state a range, and so may be given instead: a catalogue's
 * sizes, say. */
GArray *adit_drive_defaults(const AditDrawing *drawing, const AditFormula *formula);

/* The written coordinates that it stands on, likewise: the latest first. */
GArray *adit_drive_coordinates(const AditDrawing *drawing, const AditFormula *formula);

/* The knob's value nearest to its present one at which the formula gives `target`, with no more digits
 * than that needs. Refuses when there is none. The drawing is left as it was. */
bool adit_drive_search(AditDrawing *drawing, AditKnob knob, const AditFormula *formula, double target,
                       double *number, GError **error);
