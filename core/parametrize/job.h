/* One run of parametrize on a drawing; shared by the files that gather, replace and reattach its steps. */
#pragma once

#include "core/intent/dead-geometry.h"
#include "core/model/ids.h"
#include "core/parametrize/parametrize.h"
#include "core/parametrize/views.h"

/* What is the same for every view. */
typedef struct {
    AditDocument *document;
    const AditParametrizing *options;
    double scale; /* The sheet's, before anything changes */
    AditViews views;
    bool plain;         /* See AditParametrizing */
    bool by_dimensions; /* The options name only dimensions */
} AditOrder;

/* One try at one view. Arrays are of AditId unless they say otherwise. */
typedef struct {
    const AditOrder *order;
    AditDocument *document;
    AditDrawing *drawing;
    AditParametrized *result;
    bool exact;  /* No size is rounded */
    double size; /* The diagonal of the curves */

    GArray *curves;  /* AditCurve */
    GArray *sources; /* The step of each curve */
    GArray *dimension_steps, *regions, *attached_marks;
    GArray *spokes;     /* Lines from an arc's centre to a joint or another centre, or level through it */
    GArray *dimensions; /* AditRebuildDimension, for each of `dimension_steps` */
    GArray *unnamed;    /* Numbers to write into their formulas, unless a dimension takes them over */
    GArray *spare;      /* Steps to delete if nothing uses them, parents first */
    AditRebuild *rebuild;
} AditJob;

/* sheet.c. A dimension keeps the first excuse that it is given. */
AditParametrized adit_parametrized_new(void);
void adit_parametrized_excuse(AditParametrized *result, AditId dimension, bool tied, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* replace.c: rebuilds the dead curves among some steps, or changes nothing. Pass a zero-initialised result.
 * A plain order may fail with no error. */
bool adit_rebuild_view(const AditOrder *order, const GArray *steps, AditParametrized *result, GError **error);

/* Ends a nested gesture one way or the other, and says whether it was kept. */
bool adit_job_keep_if(AditJob *job, bool sound);

/* blocks.c. A dead block is one from a file that stands on nothing. Exploding keeps `chosen` up to date. */
bool adit_is_dead_block(const AditDrawing *drawing, AditId id);
void adit_explode_blocks(AditDocument *document, GArray *chosen, AditParametrized *result);

/* gather.c: finds the dead curves among some steps, and the dimensions and regions that go with them. */
bool adit_job_gather(AditJob *job, const GArray *steps, GError **error);

/* On a whole sheet, the steps of the curves in and round the box of the dimensions; or else all the steps. */
GArray *adit_gather_dimensioned(const AditDrawing *drawing, const GArray *steps);
AditViews adit_gather_views(const AditDrawing *drawing, const GArray *steps, double tolerance);

/* takeover.c: gives each tied dimension a number of its own, or an excuse. */
bool adit_job_take_over(AditJob *job, GError **error);

/* Named by the stem, and a number if that is taken. */
AditId adit_job_add_number(AditJob *job, const char *stem, double value);

/* reattach.c: points dimensions and regions at the new steps. What cannot follow is listed. */
void adit_job_reattach_dimensions(AditJob *job);
void adit_job_reattach_regions(AditJob *job);

/* Of a dimension that points at nothing. */
void adit_parametrized_excuse_aimless(AditParametrized *result, const AditDrawing *drawing, AditId dimension);

/* marks.c: moves marks from the curves to the attached marks and the spokes. */
void adit_job_set_marks_aside(AditJob *job);

/* attached-marks.c: sets those on the new curves. */
bool adit_job_seat_attached_marks(AditJob *job, GError **error);

/* The record that a dimension was overtyped and disagrees, or 0. */
AditId adit_find_overtyped(const AditDrawing *drawing, AditId dimension);
