/* The side panels, and the rail of tabs that chooses among them. */
#pragma once

#include <adwaita.h>
#include <stdbool.h>

#define ADIT_TYPE_SIDEBAR (adit_sidebar_get_type())
G_DECLARE_FINAL_TYPE(AditSidebar, adit_sidebar, ADIT, SIDEBAR, GtkBox)

typedef struct _AditWindow AditWindow;

typedef struct {
    const char *name;
    const char *title; /* N_(); one short word, for it stands under the icon */
    const char *icon;
    int order; /* Lower is nearer the top */

    /* Called when the panel is first shown, so one that is never opened costs nothing. Panels of one
     * name share a tab, one under another in a common scroller, under the first one's title and icon;
     * those set `section`. Any other panel fills its tab and scrolls by itself. */
    GtkWidget *(*build)(AditWindow *window);
    bool section;
} AditPanel;

/* The descriptor must be static. */
void adit_sidebar_add(AditSidebar *self, const AditPanel *panel);

/* Makes the tabs, once every panel is added, and shows the first. */
void adit_sidebar_start(AditSidebar *self, AditWindow *window);
void adit_sidebar_show(AditSidebar *self, const char *name);

/* Greys the panels under a line that says why their figures are not those of the canvas; NULL ends that. */
void adit_sidebar_caution(AditSidebar *self, const char *text);
