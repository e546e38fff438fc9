/* Tries other numbers in a drawing and puts it back. Nothing goes in the journal, and nobody is told.
 * This is how a dimension is driven, a chain differentiated and a part given its own sizes. */
#pragma once

#include "core/model/drawing.h"

/* A number step, or with a slot one argument of any step. */
typedef struct {
    AditId id;
    const char *slot;

    /* If it is not 0, the knob is only the 'x' or the 'y' of the point written in the step's nth argument. */
    char axis;
    guint argument;
} AditKnob;

/* The written number of a knob that has an axis, or NULL if that coordinate is anything else. */
const AditInstruction *adit_knob_coordinate(const AditStep *step, AditKnob knob);

/* A copy of the step with that coordinate set. Where the step repeats the point, as a closed polyline does,
 * it is set each time. */
AditStep *adit_knob_move(const AditStep *step, AditKnob knob, double number);

typedef struct AditTrial AditTrial;

/* Only the steps between the knobs and `goals` are solved; with no goals, all the knobs' descendants. */
AditTrial *adit_trial_new(AditDrawing *drawing, const AditKnob *knobs, guint knob_count, const AditId *goals,
                          guint goal_count);

/* Restores every result. The drawing must not be changed while a trial lasts. */
void adit_trial_free(AditTrial *trial);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditTrial, adit_trial_free)

/* Solves with one number for each knob. Read the results from the drawing. */
void adit_trial_run(AditTrial *trial, const double *numbers);
