/* What the drawing would be like if…, worked out in the background while the window goes on answering. A
 * preview runs on a stand-in for the document (core/command/stand-in.h), so no edit waits for one. */
#pragma once

#include "ui/shell/window.h"

typedef struct {
    /* In another thread, so it must touch nothing but these two. It leaves the stand-in as it found it, and
     * may give up once adit_check_cancelled() refuses. */
    void (*run)(AditDocument *stand_in, gpointer data);

    /* Before a frame. The window's document is as the stand-in was. */
    void (*show)(AditWindow *window, gpointer data);

    GDestroyNotify free_data; /* It may come after the window has gone */
} AditPreview;

/* Returns at once. The preview is static, and a quick one is shown in the very next frame. It is cancelled,
 * and never shown, if its owner asks for another or leaves the window, or if the document changes. A handler
 * of "changed" may ask again. */
void adit_window_preview(AditWindow *window, GtkWidget *owner, const AditPreview *preview, gpointer data);
void adit_window_cancel_preview(AditWindow *window, GtkWidget *owner);

/* Whether any is still to be shown. */
bool adit_window_awaits_preview(AditWindow *window);

/* For the window, before anything else is connected to "changed". */
void adit_previews_attach(AditWindow *window);
