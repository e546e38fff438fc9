/* One run of parametrize on a drawing; shared by the files that gather, replace and reattach its steps. */
#pragma once

#include "core/command/parametrize/parametrize.h"

/* Arrays are of AditId unless they say otherwise. */
typedef struct {
    AditDocument *document;
    AditDrawing *drawing;
    AditParametrized *result;
    double scale; /* The sheet's, before anything changes */
    double size;  /* The diagonal of the curves */

    GArray *curves;  /* AditCurve */
    GArray *sources; /* The step of each curve */
    GArray *dimension_steps, *regions, *riders;
    GArray *dimensions; /* AditRebuildDimension, for each of `dimension_steps` */
    GArray *spare;      /* Steps to delete if nothing uses them, parents first */
    AditRebuild *rebuild;
} AditJob;

/* gather.c: finds the dead curves, and the dimensions and regions among them. */
bool adit_job_gather(AditJob *job, const AditParametrizing *options, GError **error);

/* reattach.c: points dimensions and regions at the new steps. What cannot follow is listed as fixed. */
void adit_job_reattach(AditJob *job);

/* riders.c: moves marks from the curves to the riders; and later sets all riders on the new curves. */
void adit_job_set_riders_aside(AditJob *job);
bool adit_job_seat_riders(AditJob *job, GError **error);

/* The record that a dimension was overtyped and disagrees, or 0. */
AditId adit_find_overtyped(const AditDrawing *drawing, AditId dimension);
