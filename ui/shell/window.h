/* The window: the start page until it is given a document, and that one document ever after.
 *
 * All that it can do is added by components. The file NAME.c, once listed under `components` in meson.build,
 * defines `void adit_component_NAME(AditWindow *)`, which runs when a window gets its document and adds
 * actions, panels, canvas overlays and signal handlers. It keeps any state with g_object_set_data_full().
 *
 * Signals:
 *   "changed" (const AditChanges *)   The document changed. A handler must not change it.
 *   "selection-changed"
 *   "prompted"                        The editor's tool or prompt changed.
 *   "conflicted" (text)               An edit was refused, since relations contradict it.
 *   "saved"
 *   "ready"                           Every component has been added.
 */
#pragma once

#include "core/base/settings.h"
#include "core/editor/editor.h"
#include "ui/canvas/canvas.h"
#include "ui/command-line/command-line.h"
#include "ui/shell/actions.h"
#include "ui/shell/deferred-calls.h"
#include "ui/shell/sidebar.h"

#define ADIT_TYPE_WINDOW (adit_window_get_type())
G_DECLARE_FINAL_TYPE(AditWindow, adit_window, ADIT, WINDOW, AdwApplicationWindow)

#define ADIT_COMPONENT(name) void adit_component_##name(AditWindow *window);
#include "ui/component-list.h"
#undef ADIT_COMPONENT

AditWindow *adit_window_new(GtkApplication *application);

/* Takes the document, and shows it here if this is the start page, else in a new window, which it
 * returns. `name` is the title, and the stem of file names to suggest. */
AditWindow *adit_window_show_document(AditWindow *self, AditDocument *document, const char *name);
const char *adit_window_name(AditWindow *self);
void adit_window_set_name(AditWindow *self, const char *name);

/* Its parts. The first five are NULL on the start page, and the first four assert that no work has them:
 * see ui/shell/deferred-calls.h. */
AditDocument *adit_window_document(AditWindow *self);
AditDrawing *adit_window_drawing(AditWindow *self);
bool adit_window_has_drawing(AditWindow *self); /* Not on the start page, nor while a work has it */
AditScene *adit_window_scene(AditWindow *self);
AditEditor *adit_window_editor(AditWindow *self);
AditCanvas *adit_window_canvas(AditWindow *self);
AditActions *adit_window_actions(AditWindow *self);
AditCommandLine *adit_window_command_line(AditWindow *self);
AditSettings *adit_window_settings(AditWindow *self);

/* Extending it. Descriptors are static, and a list of actions ends with one that has no name. */
void adit_window_add_actions(AditWindow *self, const AditAction *actions);
void adit_window_add_panel(AditWindow *self, const AditPanel *panel);
void adit_window_show_panel(AditWindow *self, const char *name);
AditSidebar *adit_window_sidebar(AditWindow *self);

typedef enum {
    ADIT_PLACE_BANNER, /* Across the top of the canvas */
    ADIT_PLACE_CANVAS, /* Floating over the canvas, by its own alignment and margins */
    ADIT_PLACE_DRAWER, /* Under the canvas, as wide as it is. There is room for one */
    ADIT_PLACE_TOOLS,  /* At the left */
    ADIT_PLACE_STATUS, /* In the status bar */
} AditPlace;

void adit_window_add_widget(AditWindow *self, AditPlace place, GtkWidget *widget);

/* Runs a line of the language as a work, and logs it with its remark or its refusal. What depends on the
 * outcome belongs in adit_window_then(). */
void adit_window_run(AditWindow *self, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A line in the command line's log. None interrupts; for a file that failed, see ui/widgets/dialogs.h. */
void adit_window_say(AditWindow *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
void adit_window_echo(AditWindow *self, const char *line); /* That a gesture came to */
void adit_window_report(AditWindow *self, const GError *error);

/* The selected steps, as an array of AditId. */
const GArray *adit_window_selection(AditWindow *self);
void adit_window_select(AditWindow *self, const AditId *ids, guint count);

/* Gives the keyboard back to the drawing. */
void adit_window_focus_canvas(AditWindow *self);

/* The document, with all that reads it as it changes. One thread has it at a time. */
typedef struct {
    AditDocument *document;
    AditScene *scene;
    AditEditor *editor;
} AditWorkpiece;

/* The rest is for ui/shell/work.h. */
AditWorkpiece *adit_window_hand_over(AditWindow *self);
void adit_window_take_back(AditWindow *self, AditWorkpiece *piece);

/* Shows a widget in place of everything else, until called with NULL. */
void adit_window_cover(AditWindow *self, GtkWidget *cover);
