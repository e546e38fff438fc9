/* The entry that runs a line, and the button that opens one. */
#include "ui/widgets/field.h"

#include "ui/shell/pending.h"
#include "ui/widgets/tooltips.h"

typedef struct {
    AditWindow *window;
    AditLineMaker make_line;
    gpointer data;
    GtkWidget *entry, *refusal;
    char *shown;
} Field;

static void field_free(gpointer data)
{
    g_free(((Field *)data)->shown);
    g_free(data);
}

void adit_entry_mark(gpointer entry, const GError *refusal)
{
    adit_widget_set_style(entry, "error", refusal != NULL);
}

static void show_refusal(const Field *field, const char *reason)
{
    adit_label_show(field->refusal, reason);
    adit_widget_set_style(field->entry, "error", reason != NULL);
}

static void restore(Field *field)
{
    if (!g_str_equal(gtk_editable_get_text(GTK_EDITABLE(field->entry)), field->shown))
        gtk_editable_set_text(GTK_EDITABLE(field->entry), field->shown);
    show_refusal(field, NULL);
}

static bool give(Field *field, AditThen then)
{
    g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(field->entry))));
    g_autoptr(GError) error = NULL;
    g_autofree char *line =
        g_str_equal(text, field->shown) ? NULL : field->make_line(field->data, text, &error);

    if (line) {
        adit_window_run(field->window, "%s", line);
        adit_window_then(field->window, field->entry, then, field);
    } else {
        then(field, error);
    }
    return !error;
}

static void show_outcome(gpointer field, const GError *error)
{
    if (error)
        show_refusal(field, error->message);
    else
        restore(field);
}

static void finish(const Field *field)
{
    GtkWidget *popover = gtk_widget_get_ancestor(field->entry, GTK_TYPE_POPOVER);
    if (popover)
        gtk_popover_popdown(GTK_POPOVER(popover));
    adit_window_focus_canvas(field->window);
}

static void finish_if_taken(gpointer field, const GError *error)
{
    show_outcome(field, error);
    if (!error)
        finish(field);
}

static void on_activated(Field *field)
{
    give(field, finish_if_taken);
}

static bool give_pending(gpointer data)
{
    Field *field = data;
    return give(field,
                gtk_widget_get_ancestor(field->entry, GTK_TYPE_POPOVER) ? finish_if_taken : show_outcome);
}

static gboolean on_key(Field *field, guint key)
{
    if (key != GDK_KEY_Escape)
        return GDK_EVENT_PROPAGATE;
    restore(field);
    finish(field);
    return GDK_EVENT_STOP;
}

/* The first click selects all, and so does a double one, so that typing replaces the value. */
static void on_pressed(GtkGesture *click, int count, double x, double y, GtkWidget *entry)
{
    if (count == 1 && gtk_widget_get_state_flags(entry) & GTK_STATE_FLAG_FOCUS_WITHIN)
        return;
    gtk_widget_grab_focus(entry);
    gtk_editable_select_region(GTK_EDITABLE(entry), 0, -1);
    gtk_gesture_set_state(click, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void add_controllers(Field *field)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkEventController *click = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());

    gtk_event_controller_set_propagation_phase(click, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), field);
    g_signal_connect(click, "pressed", G_CALLBACK(on_pressed), field->entry);
    gtk_widget_add_controller(field->entry, keys);
    gtk_widget_add_controller(field->entry, click);
}

GtkWidget *adit_field_new(AditWindow *window, AditLineMaker make_line, gpointer data, GtkWidget *refusal)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", 10, "max-width-chars", 10, "valign",
                                    GTK_ALIGN_CENTER, "enable-undo", FALSE, NULL);
    Field *field = g_new(Field, 1);

    *field = (Field){window, make_line, data, entry, refusal, g_strdup("")};
    g_object_set_data_full(G_OBJECT(entry), "field", field, field_free);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(on_activated), field);
    add_controllers(field);
    adit_pending_watch_leaving(entry, give_pending, field);
    return entry;
}

GtkWidget *adit_refusal_new(void)
{
    GtkWidget *label = adit_paragraph_new("", "error");
    gtk_widget_add_css_class(label, "caption");
    gtk_widget_set_visible(label, false);
    return label;
}

void adit_field_show(GtkWidget *entry, const char *text, bool same_subject)
{
    Field *field = g_object_get_data(G_OBJECT(entry), "field");
    if (same_subject && g_str_equal(text, field->shown))
        return;
    g_free(field->shown);
    field->shown = g_strdup(text);
    restore(field);
}

/* The popover is made when it is first opened. */
static void fill_popover(GtkMenuButton *button, gpointer data)
{
    Field *asker = data;
    if (!asker->entry) {
        GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));
        GtkWidget *refusal = adit_refusal_new();
        asker->entry = adit_field_new(asker->window, asker->make_line, asker->data, refusal);
        gtk_widget_set_size_request(asker->entry, 240, -1);
        gtk_label_set_max_width_chars(GTK_LABEL(refusal), 30);
        gtk_box_append(
            box, g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "max-width-chars", 30, "xalign", 0.0, NULL));
        gtk_box_append(box, asker->entry);
        gtk_box_append(box, refusal);
        gtk_menu_button_set_popover(button, g_object_new(GTK_TYPE_POPOVER, "child", box, "has-arrow", FALSE,
                                                         "halign", GTK_ALIGN_END, NULL));
    }
    const char *question = g_object_get_data(G_OBJECT(button), "question");
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_prev_sibling(asker->entry)), question);
    adit_widget_set_name(asker->entry, question);
    adit_field_show(asker->entry, asker->shown, false);
}

GtkWidget *adit_field_button_new(AditWindow *window, const char *icon, AditLineMaker make_line, gpointer data)
{
    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", icon, "has-frame", FALSE, "valign",
                                     GTK_ALIGN_CENTER, NULL);
    Field *asker = g_new(Field, 1);

    *asker = (Field){window, make_line, data};
    g_object_set_data(G_OBJECT(button), "field", asker);
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), fill_popover, asker, field_free);
    return button;
}

void adit_field_button_show(GtkWidget *button, const char *name, const char *question, const char *text)
{
    Field *asker = g_object_get_data(G_OBJECT(button), "field");
    g_free(asker->shown);
    asker->shown = g_strdup(text);
    g_object_set_data_full(G_OBJECT(button), "question", g_strdup(question), g_free);
    adit_tooltip_show(button, name);
    adit_widget_set_name(button, name);
    adit_widget_set_name(gtk_widget_get_first_child(button), name);
}
