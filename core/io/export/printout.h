/* One PDF, SVG or PNG file of a drawing's sheets. They are laid out at once, and painted and written in a
 * lane, so that the drawing can meanwhile be changed for the next. */
#pragma once

#include "core/base/lane.h"
#include "core/model/drawing.h"

typedef struct AditPrintout AditPrintout;

/* The path's extension names the format. The lane may be NULL, and otherwise must outlive it. */
AditPrintout *adit_printout_new(const char *path, AditLane *lane);

/* A file that was not closed is not written. */
void adit_printout_free(AditPrintout *printout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditPrintout, adit_printout_free)

/* A PDF gains all the sheets, under a `bookmark` unless that is NULL. The other formats take the chosen
 * sheet, and only once. `warning` is set to what does not fit, or NULL. After a refusal nothing is written.
 */
bool adit_printout_add(AditPrintout *printout, const AditDrawing *drawing, const char *bookmark,
                       char **warning, GError **error);

/* Has the file written, if it has a page. */
void adit_printout_close(AditPrintout *printout);

/* Waits for the lane, and says whether all went well there. */
bool adit_printout_wait(AditPrintout *printout, GError **error);
