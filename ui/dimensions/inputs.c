/* The rows in which named numbers, slots and parts' dimensions are edited. */
#include "ui/dimensions/inputs.h"

#include "core/formula/error.h"
#include "core/io/library.h"
#include "ui/shell/wording.h"
#include "ui/widgets/field.h"
#include "ui/widgets/tooltips.h"

#include <glib/gi18n-lib.h>

typedef struct {
    AditWindow *window;
    AditInput input;
    GtkWidget *label, *entry, *tick, *unit, *namer, *picker, *remark, *warning, *refusal;
    GtkWidget *choice; /* Made when first needed, for a drop-down is dear */
} Row;

enum { WIDE_CONTROL = 135 }; /* Pixels: an entry and its unit */

static bool check_row(const Row *row, GError **error)
{
    return adit_input_exists(adit_window_drawing(row->window), row->input) ||
           adit_refuse(error, ADIT_ERROR_NAME, _("This is no longer in the drawing."));
}

static char *make_value_line(gpointer data, const char *typed, GError **error)
{
    const Row *row = data;
    if (!check_row(row, error))
        return NULL;
    const AditDrawing *drawing = adit_window_drawing(row->window);
    g_auto(AditReading) reading = adit_input_read(drawing, row->input);
    return adit_input_line(
        drawing, row->input,
        reading.is_text ? typed : adit_window_read(row->window, ADIT_WORDING_FORMULA, typed), error);
}

static char *make_name_line(gpointer data, const char *typed, GError **error)
{
    const Row *row = data;
    if (!check_row(row, error))
        return NULL;
    g_auto(AditReading) reading = adit_input_read(adit_window_drawing(row->window), row->input);
    return g_strdup_printf("%s %s %s", row->input.slot ? "name" : "rename", reading.name, typed);
}

static void show_row(Row *row, AditInput input);

static void show_outcome(gpointer data, const GError *refusal)
{
    Row *row = data;
    if (refusal)
        show_row(row, row->input);
    adit_label_show(row->refusal, refusal ? refusal->message : NULL);
}

static void choose(Row *row, const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *line = make_value_line(row, text, &error);
    adit_label_show(row->refusal, error ? error->message : NULL);
    if (!line)
        return;
    adit_window_run(row->window, "%s", line);
    adit_window_then(row->window, row->refusal, show_outcome, row);
}

static void on_picked(gpointer data, guint index)
{
    Row *row = data;
    const char *const *names = g_object_get_data(G_OBJECT(row->choice), "names");
    choose(row, names[index]);
}

static void on_ticked(Row *row)
{
    choose(row, gtk_check_button_get_active(GTK_CHECK_BUTTON(row->tick)) ? "1" : "0");
}

static void on_repick(const Row *row)
{
    adit_editor_repick(adit_window_editor(row->window), row->input.id, row->input.slot, NULL);
    adit_window_focus_canvas(row->window);
}

static void on_label_clicked(const Row *row)
{
    if (gtk_widget_get_visible(row->entry))
        gtk_widget_grab_focus(row->entry);
}

static void show_choices(Row *row, const AditReading *reading)
{
    guint selected;
    if (!row->choice) {
        row->choice = adit_choice_new("", on_picked, row);
        gtk_widget_set_size_request(row->choice, WIDE_CONTROL, -1);
        gtk_box_insert_child_after(GTK_BOX(gtk_widget_get_parent(row->label)), row->choice, row->label);
    }
    if (!g_ptr_array_find_with_equal_func(reading->choices, reading->text, g_str_equal, &selected)) {
        selected = reading->choices->len;
        g_ptr_array_add(reading->choices, reading->text);
    }
    GStrv names = g_new0(char *, reading->choices->len + 1);
    g_autofree const char **labels = g_new(const char *, reading->choices->len);
    for (guint i = 0; i < reading->choices->len; i++) {
        names[i] = g_strdup(reading->choices->pdata[i]);
        labels[i] = adit_library_row_label(names[i]);
    }
    g_object_set_data_full(G_OBJECT(row->choice), "names", names, (GDestroyNotify)g_strfreev);
    adit_widget_set_name(row->choice, reading->label);
    adit_choice_show(row->choice, labels, reading->choices->len, selected);
}

/* A switch or a row that a formula chooses is shown as that formula. */
static void show_control(Row *row, const AditReading *reading, bool same)
{
    const bool chosen = reading->choices && reading->is_text;
    const bool ticked =
        reading->is_switch && (g_str_equal(reading->text, "0") || g_str_equal(reading->text, "1"));
    g_autofree char *range =
        reading->has_range ? g_strdup_printf(_("From %g to %g"), reading->range.least, reading->range.most)
                           : NULL;

    if (chosen)
        show_choices(row, reading);
    if (row->choice)
        gtk_widget_set_visible(row->choice, chosen);
    g_signal_handlers_block_by_func(row->tick, on_ticked, row);
    g_object_set(row->tick, "visible", ticked, "active", *reading->text == '1', NULL);
    g_signal_handlers_unblock_by_func(row->tick, on_ticked, row);
    adit_widget_set_name(row->tick, reading->label);

    gtk_widget_set_visible(row->entry, !chosen && !ticked);
    adit_tooltip_show(row->entry, range);
    g_object_set(row->unit, "visible", *reading->unit != '\0', "label", reading->unit, NULL);
    gtk_widget_set_size_request(row->entry, *reading->unit ? -1 : WIDE_CONTROL, -1);
    adit_widget_set_name(row->entry, reading->label);
    adit_widget_set_style(row->entry, "warning", reading->warning != NULL);
    adit_field_show(row->entry,
                    reading->is_text ? reading->text
                                     : adit_window_show(row->window, ADIT_WORDING_FORMULA, reading->text),
                    same);
}

static void show_buttons(const Row *row, const AditReading *reading)
{
    const bool named = !row->input.slot;
    g_autofree char *naming =
        g_strdup_printf(named ? _("Rename “%s”") : _("Make “%s” a named dimension"), reading->label);
    g_autofree char *picking = g_strdup_printf(_("Pick “%s” again"), reading->label);
    const bool picks = reading->is_picked && !reading->is_literal, names = named || reading->is_literal;

    adit_field_button_show(row->namer, naming, _("Its name in formulas"), named ? reading->name : "");
    gtk_widget_set_visible(row->namer, !picks);
    gtk_widget_set_child_visible(row->namer, names); /* It keeps its room, so that the entries line up. */
    gtk_widget_set_visible(row->picker, picks);
    adit_tooltip_show(row->picker, picking);
    adit_widget_set_name(row->picker, picking);
}

static void show_row(Row *row, AditInput input)
{
    g_auto(AditReading) reading = adit_input_read(adit_window_drawing(row->window), input);
    const bool same = input.id == row->input.id && g_strcmp0(input.slot, row->input.slot) == 0 &&
                      input.repeat == row->input.repeat;

    row->input = input;
    if (adit_labels_are_shown()) {
        char *label = g_strdup(input.slot ? adit_window_show(row->window, ADIT_WORDING_SOURCE, reading.label)
                                          : adit_window_word(row->window, reading.name));
        g_free(reading.label);
        reading.label = label;
    }
    gtk_label_set_text(GTK_LABEL(row->label), reading.label);
    adit_tooltip_show(row->label, adit_window_word(row->window, reading.name));
    show_control(row, &reading, same);
    show_buttons(row, &reading);
    adit_label_show(row->remark, adit_window_show(row->window, ADIT_WORDING_SOURCE, reading.remark));
    adit_label_show(row->warning, reading.warning);
}

static void make_controls(Row *row)
{
    row->label = adit_paragraph_new("", NULL);
    row->remark = adit_paragraph_new("", "remark");
    row->warning = adit_paragraph_new("", "warning");
    row->refusal = adit_refusal_new();
    row->entry = adit_field_new(row->window, make_value_line, row, row->refusal);
    row->tick = g_object_new(GTK_TYPE_CHECK_BUTTON, "width-request", WIDE_CONTROL, NULL);
    row->unit =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "css-classes", (const char *[]){"unit", NULL}, NULL);
    row->namer = adit_field_button_new(row->window, "document-edit-symbolic", make_name_line, row);
    row->picker = adit_icon_button_new("adit-select-symbolic", "");

    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_label_clicked), row);
    gtk_widget_add_controller(row->label, GTK_EVENT_CONTROLLER(click));
    gtk_widget_set_hexpand(row->label, true);
    g_object_set(row->remark, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_MIDDLE, NULL);
    gtk_widget_add_css_class(row->warning, "caption");
    g_signal_connect_swapped(row->tick, "toggled", G_CALLBACK(on_ticked), row);
    g_signal_connect_swapped(row->picker, "clicked", G_CALLBACK(on_repick), row);
}

static GtkWidget *add_row(GtkWidget *column)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 1),
              *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
    Row *row = g_new(Row, 1);

    *row = (Row){g_object_get_data(G_OBJECT(column), "window")};
    g_object_set_data_full(G_OBJECT(box), "row", row, g_free);
    make_controls(row);
    GtkWidget *const across[] = {row->label, row->entry, row->tick, row->unit, row->namer, row->picker};
    GtkWidget *const down[] = {line, row->remark, row->warning, row->refusal};
    for (gsize i = 0; i < G_N_ELEMENTS(across); i++)
        gtk_box_append(GTK_BOX(line), across[i]);
    for (gsize i = 0; i < G_N_ELEMENTS(down); i++)
        gtk_box_append(GTK_BOX(box), down[i]);
    gtk_box_append(GTK_BOX(column), box);
    return box;
}

GtkWidget *adit_inputs_new(AditWindow *window)
{
    GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 3);
    g_object_set_data(G_OBJECT(column), "window", window);
    gtk_widget_add_css_class(column, "inputs");
    return column;
}

void adit_inputs_show(GtkWidget *column, const GArray *inputs)
{
    GtkWidget *box = gtk_widget_get_first_child(column);
    for (guint i = 0; i < inputs->len; i++, box = gtk_widget_get_next_sibling(box)) {
        box = box ? box : add_row(column);
        show_row(g_object_get_data(G_OBJECT(box), "row"), g_array_index(inputs, AditInput, i));
        gtk_widget_set_visible(box, true);
    }
    for (; box; box = gtk_widget_get_next_sibling(box))
        gtk_widget_set_visible(box, false);
    gtk_widget_set_visible(column, inputs->len > 0);
}
