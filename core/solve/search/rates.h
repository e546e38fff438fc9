/* Which numbers move a measure, and how fast. Dimensions, grips, Fix, tolerances and the nearest value that
 * works all ask here. The graph says which parameters could; a nudge of each, in a trial, says which do. */
#pragma once

#include "core/solve/trial.h"

typedef enum {
    ADIT_PARAMETERS_NAMED = 1 << 0,    /* Written numbers that are steps of their own */
    ADIT_PARAMETERS_SLOTS = 1 << 1,    /* Written numbers in slots */
    ADIT_PARAMETERS_OMITTED = 1 << 2,  /* The dimensions that a part is not given */
    ADIT_PARAMETERS_DEFAULTS = 1 << 3, /* Calculated numbers that state a range: a catalogue's sizes, say */
    ADIT_PARAMETERS_COORDINATES = 1 << 4, /* The written halves of pairs */

    ADIT_PARAMETERS_SIZES = ADIT_PARAMETERS_NAMED | ADIT_PARAMETERS_SLOTS | ADIT_PARAMETERS_OMITTED,
} AditParameterSorts;

/* Appends a step's own parameters of some sorts to an array of AditParameter. */
void adit_parameters_collect(const AditDrawing *drawing, AditId id, AditParameterSorts sorts,
                             GArray *parameters);

/* The parameters that a formula stands on, through relations too, as an array of AditParameter: the named
 * ones, the slots, and then the coordinates, of which the latest come first. */
GArray *adit_parameters_above(const AditDrawing *drawing, const AditFormula *formula,
                              AditParameterSorts sorts);

/* The written numbers in a step and near above it, nearest first. It looks only a little way up the graph and
 * tries nothing, so it costs a bounded time. */
GArray *adit_parameters_near(const AditDrawing *drawing, AditId id);

/* A trial that has moved a parameter a little, to a side where the goals stay sound, or NULL if there is
 * none. `nudge` is how far. It is about a hundredth of `scale`, or as little as will show if that is 0. */
AditTrial *adit_nudge(const AditDrawing *drawing, AditParameter parameter, const GArray *goals, double scale,
                      double *nudge);

/* The number that a formula gives just now; NaN if it gives none. */
double adit_measure(const AditDrawing *drawing, const AditFormula *measure);

/* How much a measure grows for each unit of a parameter; NaN if a nudge either way breaks it. */
double adit_rate(const AditDrawing *drawing, AditParameter parameter, const AditFormula *measure);

/* Likewise for a formula that gives a point. */
AditVector adit_point_rate(const AditDrawing *drawing, AditParameter parameter, const AditFormula *point);

static inline bool adit_rate_moves(double rate)
{
    return fabs(rate) > 1e-4;
}

static inline bool adit_rate_is_direct(double rate)
{
    return fabs(fabs(rate) - 1) < 1e-4;
}

/* The number that a measure owns: one that it equals, and that it follows one for one. */
bool adit_measure_owner(const AditDrawing *drawing, const AditFormula *measure, AditParameter *owner);

/* The same for each of many measures of one step, which then share the trials that `nudges` keeps. */
GArray *adit_nudges_new(void);
bool adit_measure_owner_sharing(const AditDrawing *drawing, const AditFormula *measure, GArray *nudges,
                                AditParameter *owner);

/* A first guess at that for a step that measures `size`, which tries nothing. */
bool adit_guess_owner(const AditDrawing *drawing, AditId id, double size, AditParameter *owner);
