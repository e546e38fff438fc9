/* Shows and edits the sizes of one member, and makes members alike again. */
#include "ui/inspector/member.h"

#include "core/formula/error.h"
#include "core/formula/number.h"
#include "core/model/steps/exception.h"
#include "core/panels/member.h"
#include "ui/shell/editing.h"
#include "ui/shell/wording.h"
#include "ui/widgets/field.h"

#include <glib/gi18n-lib.h>

enum { DECIMALS = 3 };

typedef struct {
    AditWindow *window;
    AditId id; /* The list and the member that are shown */
    int index;
    GtkWidget *title, *fields;
    GPtrArray *rows;
} Box;

/* Rows are kept, so that the keyboard stays in one through an edit. */
typedef struct {
    const Box *box;
    const char *what;
    GtkWidget *whole, *caption, *field, *unit;
} Row;

static int selected_member(AditWindow *window)
{
    return adit_editor_member(adit_window_editor(window));
}

static char *make_line(gpointer data, const char *typed, GError **error)
{
    const Row *row = data;
    const AditDrawing *drawing = adit_window_drawing(row->box->window);
    if (adit_drawing_step(drawing, row->box->id))
        return adit_member_size_line(drawing, row->box->id, (guint)row->box->index, row->what, typed, error);
    adit_refuse(error, ADIT_ERROR_NAME, _("This is no longer in the drawing."));
    return NULL;
}

static void add_row(Box *box)
{
    Row *row = g_new(Row, 1);
    GtkWidget *refusal = adit_refusal_new(), *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    *row = (Row){box,
                 NULL,
                 gtk_box_new(GTK_ORIENTATION_VERTICAL, 0),
                 g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "width-request", 111, "wrap", TRUE,
                              "max-width-chars", 12, NULL),
                 adit_field_new(box->window, make_line, row, refusal),
                 g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "width-request", 28, NULL)};
    gtk_widget_add_css_class(row->unit, "dim-label");
    gtk_widget_set_hexpand(row->field, TRUE);
    gtk_widget_set_tooltip_text(row->field, _("For this member alone. Clear it to make it like the rest."));
    gtk_box_append(GTK_BOX(line), row->caption);
    gtk_box_append(GTK_BOX(line), row->field);
    gtk_box_append(GTK_BOX(line), row->unit);
    gtk_box_append(GTK_BOX(row->whole), line);
    gtk_box_append(GTK_BOX(row->whole), refusal);
    gtk_box_append(GTK_BOX(box->fields), row->whole);
    g_ptr_array_add(box->rows, row);
}

static void show_row(Row *row, const AditMemberSize *size, bool same)
{
    g_autofree char *text =
        isnan(size->number) ? g_strdup("") : adit_number_to_string(size->number, DECIMALS);
    g_autofree char *name = g_strdup_printf(_("%s of this member"), size->label);
    row->what = size->what;
    gtk_label_set_text(GTK_LABEL(row->caption), size->label);
    gtk_label_set_text(GTK_LABEL(row->unit), size->unit);
    adit_widget_set_style(row->caption, "heading", size->differs);
    adit_widget_set_name(row->field, name);
    adit_field_show(row->field, text, same);
}

void adit_member_box_show(GtkWidget *widget)
{
    Box *box = g_object_get_data(G_OBJECT(widget), "box");
    const AditDrawing *drawing = adit_window_drawing(box->window);
    const int index = selected_member(box->window);
    gtk_widget_set_visible(widget, index >= 0);
    if (index < 0)
        return;
    const bool same = box->id == adit_panel_subject(box->window) && box->index == index;
    box->id = adit_panel_subject(box->window);
    box->index = index;
    g_autofree char *title = adit_member_title(drawing, box->id, (guint)index);
    gtk_label_set_text(GTK_LABEL(box->title), adit_widget_word(box->title, title));
    g_autoptr(GArray) sizes = adit_member_sizes(drawing, box->id, (guint)index);
    while (box->rows->len < sizes->len)
        add_row(box);
    for (guint i = 0; i < box->rows->len; i++) {
        Row *row = box->rows->pdata[i];
        gtk_widget_set_visible(row->whole, i < sizes->len);
        if (i < sizes->len)
            show_row(row, &g_array_index(sizes, AditMemberSize, i), same);
    }
}

static void free_box(gpointer box)
{
    g_ptr_array_unref(((Box *)box)->rows);
    g_free(box);
}

GtkWidget *adit_member_box_new(AditWindow *window)
{
    GtkWidget *widget = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    Box *box = g_new(Box, 1);
    *box = (Box){window,
                 0,
                 -1,
                 adit_paragraph_new("", "group-heading"),
                 gtk_box_new(GTK_ORIENTATION_VERTICAL, 3),
                 g_ptr_array_new_with_free_func(g_free)};
    g_object_set_data_full(G_OBJECT(widget), "box", box, free_box);
    gtk_box_append(GTK_BOX(widget), box->title);
    gtk_box_append(GTK_BOX(widget), box->fields);
    gtk_box_append(GTK_BOX(widget),
                   g_object_new(GTK_TYPE_BUTTON, "label", _("Make Like the Rest"), "action-name",
                                "win.like-the-rest", "focus-on-click", FALSE, NULL));
    gtk_box_append(GTK_BOX(widget), adit_label_new(_("All members"), "group-heading"));
    return widget;
}

static bool has_member(AditWindow *window)
{
    return selected_member(window) >= 0 && !adit_editor_is_busy(adit_window_editor(window));
}

static char *write_reset(AditWindow *window)
{
    return has_member(window)
               ? adit_member_reset_line(adit_window_drawing(window), adit_panel_subject(window),
                                        (guint)selected_member(window))
               : NULL;
}

static bool member_differs(AditWindow *window)
{
    g_autofree char *line = write_reset(window);
    return line != NULL;
}

static void make_like_the_rest(AditWindow *window)
{
    g_autofree char *line = write_reset(window);
    if (line)
        adit_window_run(window, "%s", line);
}

static const AditStep *find_subject(AditWindow *window)
{
    return adit_drawing_step(adit_window_drawing(window), adit_panel_subject(window));
}

static bool has_exceptions(AditWindow *window)
{
    g_autoptr(GArray) exceptions = find_subject(window) ? adit_step_exceptions(find_subject(window)) : NULL;
    return exceptions != NULL;
}

/* Members that come back change the places of the rest, so none stays selected. */
static void make_all_alike(AditWindow *window)
{
    adit_window_run(window, "except %s none", find_subject(window)->name);
    adit_window_then(window, NULL, adit_editing_deselect, window);
}

void adit_member_add_actions(AditWindow *window)
{
    static const AditAction actions[] = {
        {"leave-out", N_("Leave This One Out"), ADIT_MENU_EDIT_SELECTION, adit_editing_leave_out,
         .is_enabled = has_member},
        {"like-the-rest", N_("Make Like the Rest"), ADIT_MENU_EDIT_SELECTION, make_like_the_rest,
         .is_enabled = member_differs},
        {"all-alike", N_("Make All Alike"), ADIT_MENU_EDIT_SELECTION, make_all_alike,
         .is_enabled = has_exceptions},
        {0},
    };
    adit_window_add_actions(window, actions);
}
