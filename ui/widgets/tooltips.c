/* Tooltips. GTK wraps one at the width of as many Latin letters as it has characters, which stands a short
 * Chinese one on end. It has no setting for that, so its label is caught as the tooltip first appears. */
#include "ui/widgets/tooltips.h"

#include <stdbool.h>

enum { LINE_LETTERS = 50 };

static void keep_wide(GtkLabel *label)
{
    gtk_label_set_max_width_chars(label, LINE_LETTERS);
}

static gboolean on_realized(GSignalInvocationHint *hint, guint count, const GValue *arguments, gpointer data)
{
    GtkWidget *widget = g_value_get_object(arguments);
    GtkWidget *box = gtk_widget_get_first_child(widget);
    if (!box || !g_str_equal(gtk_widget_get_css_name(widget), "tooltip"))
        return true;
    for (GtkWidget *child = gtk_widget_get_first_child(box); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (!GTK_IS_LABEL(child) || g_object_get_data(G_OBJECT(child), "widened"))
            continue;
        g_object_set_data(G_OBJECT(child), "widened", child);
        g_signal_connect(child, "notify::max-width-chars", G_CALLBACK(keep_wide), NULL);
        keep_wide(GTK_LABEL(child));
    }
    return true;
}

void adit_tooltips_widen(void)
{
    g_autoptr(GTypeClass) widgets = g_type_class_ref(GTK_TYPE_WIDGET);
    g_signal_add_emission_hook(g_signal_lookup("realize", G_TYPE_FROM_CLASS(widgets)), 0, on_realized, NULL,
                               NULL);
}

static gboolean on_query(GtkLabel *label, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
    gtk_tooltip_set_text(tooltip, gtk_label_get_text(label));
    return pango_layout_is_ellipsized(gtk_label_get_layout(label));
}

void adit_tooltip_when_cut(GtkWidget *widget, GtkWidget *label)
{
    gtk_widget_set_has_tooltip(widget, true);
    g_signal_connect_object(widget, "query-tooltip", G_CALLBACK(on_query), label, G_CONNECT_SWAPPED);
}

void adit_tooltip_show(GtkWidget *widget, const char *text)
{
    if (g_strcmp0(text, gtk_widget_get_tooltip_text(widget)) != 0)
        gtk_widget_set_tooltip_text(widget, text);
}
