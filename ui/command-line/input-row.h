/* The layout of the command line's last row. */
#pragma once

#include <gtk/gtk.h>

/* For a widget whose three children are the prompt, the entry and the options. */
GtkLayoutManager *adit_input_row_layout_new(void);
