/* The part of the Sheet tab that lists tables and views. */
#include "ui/sheet/sheet.h"

#include "core/kinds/annotation/legend.h"
#include "ui/shell/wording.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

static AditId step_of(GtkWidget *widget)
{
    return GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(widget), "step"));
}

void adit_sheet_item_edit(AditWindow *window, AditId id)
{
    const AditDrawing *drawing = adit_window_drawing(window);
    if (adit_drawing_step(drawing, id)->kind != adit_kind_legend)
        adit_table_editor_open(window, id, ADIT_TABLE_BLANK);
    else if (adit_value_legend(adit_drawing_value(drawing, id)))
        adit_legend_editor_open(window, id);
}

static void on_edit(GtkWidget *button, AditWindow *window)
{
    adit_sheet_item_edit(window, step_of(button));
}

static void on_remove(GtkWidget *button, AditWindow *window)
{
    g_autofree char *line =
        g_strconcat("delete ", adit_drawing_step(adit_window_drawing(window), step_of(button))->name, NULL);
    adit_sheet_rearrange(window, line);
}

static void refresh_title(GtkWidget *label, AditWindow *window)
{
    const AditDrawing *drawing = adit_window_drawing(window);
    if (adit_drawing_step(drawing, step_of(label)))
        gtk_label_set_text(GTK_LABEL(label),
                           adit_window_word(window, adit_sheet_item_title(drawing, step_of(label))));
}

static GtkWidget *button_new(const char *icon, const char *name, AditId id, GCallback clicked,
                             AditWindow *window)
{
    GtkWidget *button = adit_icon_button_new(icon, name);
    g_object_set_data(G_OBJECT(button), "step", GUINT_TO_POINTER(id));
    g_signal_connect(button, "clicked", clicked, window);
    return button;
}

static GtkWidget *row_new(AditWindow *window, AditId id, bool is_table)
{
    static const char *const table_slots[] = {"at", "width", "headings", "notes", "automatic", NULL};
    static const char *const view_slots[] = {"title",       "scale",        "subject", "at",
                                             "shown_width", "shown_height", "width",   "height",
                                             "alone",       "marked",       NULL};
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0), *label = adit_label_new("", NULL),
              *form = adit_form_new();
    g_object_set_data(G_OBJECT(label), "step", GUINT_TO_POINTER(id));
    adit_form_follow(label, window, refresh_title);
    gtk_widget_set_hexpand(label, TRUE);
    gtk_box_append(GTK_BOX(row), label);
    for (const char *const *slot = is_table ? table_slots : view_slots; *slot; slot++)
        if (adit_kind_find_slot(adit_drawing_step(adit_window_drawing(window), id)->kind, *slot) >= 0)
            adit_form_add_slot(form, window, id, *slot);
    adit_form_add(form, _("Sheet"), adit_sheet_mover_new(window, id));
    gtk_widget_set_size_request(form, 300, -1);
    GtkWidget *scroller = adit_scroller_new(form);
    g_object_set(scroller, "propagate-natural-height", TRUE, "propagate-natural-width", TRUE, NULL);

    if (is_table)
        gtk_box_append(GTK_BOX(row), button_new("document-edit-symbolic", _("Edit the Table"), id,
                                                G_CALLBACK(on_edit), window));
    GtkWidget *more = g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "emblem-system-symbolic", "has-frame",
                                   FALSE, "tooltip-text", _("Place and Size"), "popover",
                                   g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL), NULL);
    adit_widget_set_name(more, _("Place and Size"));
    gtk_box_append(GTK_BOX(row), more);
    gtk_box_append(GTK_BOX(row), button_new("user-trash-symbolic", _("Remove from the Sheet"), id,
                                            G_CALLBACK(on_remove), window));
    return row;
}

/* The rows are made again only when a table or a view comes or goes, so that typing in one is not cut short.
 */
static void refresh_list(GtkWidget *list, AditWindow *window)
{
    g_autoptr(GArray) ids = g_array_new(FALSE, FALSE, sizeof(AditId));
    const AditDrawing *drawing = adit_window_drawing(window);
    adit_sheet_collect(drawing, adit_sheet_chosen(drawing), ADIT_FACT_TABLE, ids);
    const guint tables = ids->len;
    adit_sheet_collect(drawing, adit_sheet_chosen(drawing), ADIT_FACT_VIEW, ids);
    g_autoptr(GBytes) listed = g_bytes_new(ids->data, ids->len * sizeof(AditId));
    const GBytes *old = g_object_get_data(G_OBJECT(list), "listed");
    if (old && g_bytes_equal(old, listed))
        return;
    g_object_set_data_full(G_OBJECT(list), "listed", g_bytes_ref(listed), (GDestroyNotify)g_bytes_unref);
    adit_box_remove_all(GTK_BOX(list));
    for (guint i = 0; i < ids->len; i++)
        gtk_box_append(GTK_BOX(list), row_new(window, g_array_index(ids, AditId, i), i < tables));
    gtk_widget_set_visible(list, ids->len > 0);
}

GtkWidget *adit_sheet_contents_new(AditWindow *window)
{
    g_autoptr(GMenuModel) menu = adit_sheet_add_menu_new();
    GtkWidget *add =
        g_object_new(GTK_TYPE_MENU_BUTTON, "label", _("Add"), "has-frame", FALSE, "menu-model", menu, NULL);
    GtkWidget *section = adit_form_section_new(_("Tables and Views"), add),
              *list = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    /* The menu is too tall for the room above or below its button on a small screen. */
    gtk_popover_set_position(gtk_menu_button_get_popover(GTK_MENU_BUTTON(add)), GTK_POS_LEFT);
    adit_widget_set_name(add, _("Add a Table or a View"));
    adit_form_follow(list, window, refresh_list);
    gtk_box_append(GTK_BOX(section), list);
    return section;
}
