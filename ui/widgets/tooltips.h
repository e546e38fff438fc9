/* Tooltips that fit any script, and that say nothing twice. */
#pragma once

#include <gtk/gtk.h>

/* Call it once. It holds for every tooltip of the program. */
void adit_tooltips_widen(void);

/* Gives a widget the whole text of a label as its tooltip, but only while that label is cut short. */
void adit_tooltip_when_cut(GtkWidget *widget, GtkWidget *label);

/* For a row that is filled again and again: GTK asks the display where the mouse is at each setting. */
void adit_tooltip_show(GtkWidget *widget, const char *text);
