/* A drawing laid out on its sheet: what preview, print, PDF, SVG and PNG show. */
#pragma once

#include "core/display/palette.h"
#include "core/scene/scene.h"
#include "core/scene/sheet/layout.h"

#include <cairo.h>

/* A step with this tag prints in further views only. */
#define ADIT_DETAIL_TAG "detail"

/* A sheet with the scale and the origin that fit, where it is not fixed; to find those it draws everything.
 * The scene gets the sheet's drafting, and `border` is where its frame lies in the model. */
AditSheet adit_sheet_resolve_at(const AditDrawing *drawing, const char *key, AditScene *scene,
                                AditBox *border);

/* The same for the first sheet, and the scene is arranged for it. */
AditSheet adit_sheet_resolve(const AditDrawing *drawing, AditScene *scene);

/* Centres what is drawn in the room that frame, tables and views leave; with `rescale`, at the standard scale
 * that fits there. */
void adit_sheet_fit(AditSheet *sheet, const AditDrawing *drawing, bool rescale);

/* One picture on the paper, at its list's scale. */
typedef struct {
    AditDisplayList *list;
    AditVector origin;    /* The list's point that falls on the paper's lower left corner */
    AditBox window;       /* The part of the paper that it is cut to */
    GArray *underlays;    /* AditUnderlay, which go beneath it; or NULL */
    GArray *covers;       /* AditBox: where on the paper tables and views hide the underlays; or NULL */
    const AditView *view; /* If it is a further view's */
} AditPane;

/* It lasts until the drawing changes. */
typedef struct {
    AditSheet sheet;
    AditSheetLayout layout;
    GArray *panes;       /* The main view, any further views, and last what stands on the paper */
    AditBox drawn;       /* Where the main view's picture lies on the paper; it may be empty */
    AditScene *scene;    /* That a streamed main view is drawn from; else NULL */
    GPtrArray *warnings; /* Sentences that say what does not fit */
} AditPage;

/* Of the chosen sheet, or of any. */
AditPage *adit_page_new(const AditDrawing *drawing);
AditPage *adit_page_new_at(const AditDrawing *drawing, const char *key);

/* For writing to a file: a long main view is a streamed list, which stops short once adit_check_cancelled()
 * refuses. The medium is that of what stands on the paper itself. */
AditPage *adit_page_new_streamed(const AditDrawing *drawing, const char *key, AditMedium medium);

/* Leaves a page fit only to be painted. Returns whether it can then outlast a change of the drawing, and be
 * painted in one thread while other pages are in others. */
bool adit_page_detach(AditPage *page);
void adit_page_free(AditPage *page);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditPage, adit_page_free)

/* The warnings as one text, or NULL if there are none. */
char *adit_page_warning(const AditPage *page);

/* Paints the page with its top left corner at Cairo's origin, and `zoom` user units to the millimetre.
 * `pixel` is as in AditPainter. The paper itself is not painted. */
void adit_page_paint(const AditPage *page, cairo_t *cairo, double zoom, double pixel);
