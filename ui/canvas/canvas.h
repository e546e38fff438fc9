/* The canvas: it shows a scene, pans and zooms by itself, and passes the rest of the mouse on.
 *
 * Signals:
 *   "overlay" (const AditOverlay *)   Draw over the still picture. Ask for a frame with
 *                                     gtk_widget_queue_draw(), and cost only what is in view.
 *   "painted" (const AditPainter *)   Paint over even that.
 *   "pointer" (const AditPointer *)   Return TRUE to keep the event from later handlers. The tools come last.
 *   "view-changed"                    After a pan, a zoom or a new size.
 */
#pragma once

#include "ui/canvas/backdrop.h"

#define ADIT_TYPE_CANVAS (adit_canvas_get_type())
G_DECLARE_FINAL_TYPE(AditCanvas, adit_canvas, ADIT, CANVAS, GtkWidget)

typedef struct {
    AditDisplayList *list;      /* Empty, and painted once the handlers have run */
    const AditPainter *painter; /* For marks that are sized in pixels; they lie under the list */
} AditOverlay;

typedef enum {
    ADIT_POINTER_MOVE,
    ADIT_POINTER_PRESS,
    ADIT_POINTER_RELEASE,
    ADIT_POINTER_LEAVE
} AditPointerPhase;

typedef struct {
    AditPointerPhase phase;
    AditVector at;     /* In the model */
    AditVector device; /* In the canvas's pixels */
    double reach;      /* How near a pick must be, in the model */
    guint button;      /* GDK_BUTTON_PRIMARY or _SECONDARY; 0 for a move */
    int clicks;        /* 2 for the second press of a double click */
    GdkModifierType modifiers;
} AditPointer;

/* The scene must outlive it. It starts by showing all of that. */
AditCanvas *adit_canvas_new(AditScene *scene);

const AditViewport *adit_canvas_viewport(AditCanvas *self);
void adit_canvas_fit(AditCanvas *self);

/* The same, when the user asks. Of a drawing that lies in several sites it shows the nearest, and then each
 * next one. Returns how many those are, or 0. Any other drawing takes turns with its underlays. */
guint adit_canvas_fit_next(AditCanvas *self);
void adit_canvas_show_box(AditCanvas *self, AditBox box);

/* About the middle of the canvas. */
void adit_canvas_zoom(AditCanvas *self, double factor);

/* Moves the picture by whole pixels. */
void adit_canvas_pan(AditCanvas *self, AditVector pixels);

/* Paints a box of the model again. */
void adit_canvas_invalidate(AditCanvas *self, AditBox box);

/* False while a large drawing is still being painted over several frames. */
bool adit_canvas_is_finished(AditCanvas *self);

bool adit_canvas_has_grid(AditCanvas *self);
void adit_canvas_set_grid(AditCanvas *self, bool grid);

/* Where the mouse was last seen; its phase is ADIT_POINTER_LEAVE while it is elsewhere. */
const AditPointer *adit_canvas_pointer(AditCanvas *self);
