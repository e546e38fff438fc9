/* The list of dimensions whose text was overtyped and disagrees with their geometry. */
#include "core/formula/number.h"
#include "core/kinds/annotation/overtyped.h"
#include "ui/shell/window.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

typedef struct {
    AditWindow *window;
    GtkWidget *section;
    GtkLabel *heading;
    GtkBox *rows;
} Audit;

/* The rest come up as these are dealt with. All are marked on the drawing. */
enum { MOST_ROWS = 100 };

static AditId record_of(GObject *button)
{
    return GPOINTER_TO_UINT(g_object_get_data(button, "record"));
}

static void show_dimension(GObject *button, AditWindow *window)
{
    const AditId id =
        adit_overtyped_dimension(adit_drawing_step(adit_window_drawing(window), record_of(button)));
    AditScene *scene = adit_window_scene(window);
    g_autoptr(AditDisplayList) list = adit_display_list_new(adit_scene_drafting(scene));
    adit_scene_draw_step(scene, id, ADIT_MEDIUM_SCREEN, list);
    const AditBox box = adit_display_list_bounds(list);
    if (adit_box_is_empty(box))
        return;
    adit_window_select(window, &id, 1);
    adit_canvas_show_box(adit_window_canvas(window), adit_box_grow(box, adit_box_diagonal(box) / 2));
}

static void accept_geometry(GObject *button, AditWindow *window)
{
    adit_window_run(window, "delete %s",
                    adit_drawing_step(adit_window_drawing(window), record_of(button))->name);
}

static void add_button(GtkBox *row, GtkWidget *button, AditId record, GCallback callback, AditWindow *window)
{
    g_object_set_data(G_OBJECT(button), "record", GUINT_TO_POINTER(record));
    g_signal_connect(button, "clicked", callback, window);
    gtk_box_append(row, button);
}

static GtkWidget *new_row(AditWindow *window, AditId record)
{
    const AditValue *value = adit_drawing_value(adit_window_drawing(window), record);
    g_autoptr(GString) typed = g_string_new(NULL), measured = g_string_new(NULL);
    adit_number_write_rounded(adit_value_property(value, "typed").number, 2, true, typed);
    adit_number_write_rounded(adit_value_property(value, "value").number, 2, true, measured);
    g_autofree char *text = g_strdup_printf(_("Says %s, measures %s"), typed->str, measured->str);

    GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0));
    GtkWidget *show = g_object_new(GTK_TYPE_BUTTON, "child", adit_label_new(text, "error"), "has-frame",
                                   FALSE, "hexpand", TRUE, "tooltip-text", _("Show this dimension"), NULL);
    adit_widget_set_name(show, text);
    add_button(row, show, record, G_CALLBACK(show_dimension), window);
    add_button(
        row,
        adit_icon_button_new("object-select-symbolic", _("The geometry is right: drop the typed number")),
        record, G_CALLBACK(accept_geometry), window);
    return GTK_WIDGET(row);
}

static void refresh(Audit *audit)
{
    g_autoptr(GArray) records = g_array_new(FALSE, FALSE, sizeof(AditId));
    adit_overtyped_collect(adit_window_drawing(audit->window), records);
    g_autofree char *heading = g_strdup_printf(_("Overtyped dimensions: %u"), records->len);
    gtk_label_set_text(audit->heading, heading);
    adit_box_remove_all(audit->rows);
    for (guint i = 0; i < MIN(records->len, MOST_ROWS); i++)
        gtk_box_append(audit->rows, new_row(audit->window, g_array_index(records, AditId, i)));
    gtk_widget_set_visible(audit->section, records->len > 0);
}

static void on_changed(GObject *section, const AditChanges *changes)
{
    Audit *audit = g_object_get_data(section, "audit");
    bool affected = changes->names;
    for (guint i = 0; i < changes->count && !affected; i++)
        affected = adit_drawing_value(adit_window_drawing(audit->window), changes->steps[i])->type ==
                   &adit_type_overtyped;
    if (affected)
        refresh(audit);
}

static GtkWidget *build(AditWindow *window)
{
    GtkBox *section = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));
    Audit *audit = g_new(Audit, 1);
    *audit = (Audit){window, GTK_WIDGET(section), GTK_LABEL(adit_label_new("", "group-heading")),
                     GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0))};
    g_object_set_data_full(G_OBJECT(section), "audit", audit, g_free);
    gtk_widget_add_css_class(audit->section, "results");
    gtk_box_append(section, GTK_WIDGET(audit->heading));
    gtk_box_append(section, GTK_WIDGET(audit->rows));
    g_signal_connect_object(window, "changed", G_CALLBACK(on_changed), section, G_CONNECT_SWAPPED);
    refresh(audit);
    return audit->section;
}

void adit_component_dxf_audit(AditWindow *window)
{
    static const AditPanel panel = {"design", N_("Design"), "adit-check-symbolic", 15, build, true};
    adit_window_add_panel(window, &panel);
}
