/* Editing a dimension where it stands: double-click, type, Enter. */
#include "core/command/intent/respacing.h"
#include "core/editor/resize.h"
#include "core/formula/number.h"
#include "core/intent/words.h"
#include "core/kinds/annotation/dimension.h"
#include "ui/canvas/tools.h"
#include "ui/shell/pending.h"
#include "ui/shell/previews.h"
#include "ui/shell/wording.h"
#include "ui/shell/work.h"
#include "ui/widgets/floating.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

enum { MOST_CHOICES = 8 };

typedef struct {
    AditWindow *window;
    AditResize *resize; /* NULL while the card is hidden */
    GArray *ghosts;     /* AditGhost, of what is in the field; or NULL */
    char *first_text;
    guint first_choice;
    GtkBox *card, *choices;
    GtkEditable *field;
    GtkWidget *caption, *trouble, *offer;
} Edit;

static void free_edit(gpointer data)
{
    Edit *edit = data;
    g_clear_pointer(&edit->resize, adit_resize_free);
    g_clear_pointer(&edit->ghosts, g_array_unref);
    g_free(edit->first_text);
    g_free(edit);
}

static void show_trouble(Edit *edit, const GError *error)
{
    gtk_label_set_text(GTK_LABEL(edit->trouble), error ? adit_window_word(edit->window, error->message) : "");
    gtk_widget_set_visible(edit->trouble, error != NULL);
}

static const char *read_field(const Edit *edit)
{
    return adit_window_read(edit->window, ADIT_WORDING_FORMULA, gtk_editable_get_text(edit->field));
}

static bool is_retyped(const Edit *edit)
{
    return !g_str_equal(gtk_editable_get_text(edit->field), edit->first_text);
}

typedef struct {
    Edit *edit;
    AditResize *resize; /* A preview has a copy; the edit takes it from the card, which the change hides */
    char *text;
    GArray *ghosts;
} Change;

static void free_change(gpointer data)
{
    Change *change = data;
    g_clear_pointer(&change->resize, adit_resize_free);
    g_clear_pointer(&change->ghosts, g_array_unref);
    g_free(change->text);
    g_free(change);
}

static void show_choice(const Edit *edit)
{
    GtkWidget *choice = gtk_widget_get_first_child(GTK_WIDGET(edit->choices));
    for (guint i = 0; choice; i++, choice = gtk_widget_get_next_sibling(choice))
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(choice), i == edit->resize->chosen);
    gtk_widget_queue_draw(GTK_WIDGET(adit_window_canvas(edit->window)));
}

static void try_change(AditDocument *stand_in, gpointer data)
{
    Change *change = data;
    change->ghosts = adit_resize_preview(change->resize, stand_in, change->text);
}

static void show_ghosts(AditWindow *window, gpointer data)
{
    Change *change = data;
    Edit *edit = change->edit;
    if (!edit->resize)
        return;
    edit->ghosts = g_steal_pointer(&change->ghosts);
    edit->resize->chosen = change->resize->chosen;
    show_choice(edit);
}

static void forget_ghosts(Edit *edit)
{
    adit_window_cancel_preview(edit->window, GTK_WIDGET(edit->card));
    g_clear_pointer(&edit->ghosts, g_array_unref);
}

static void preview(Edit *edit)
{
    static const AditPreview ghosts = {try_change, show_ghosts, free_change};
    if (!edit->resize)
        return;
    forget_ghosts(edit);
    show_trouble(edit, NULL);
    /* A value that is half typed must not steer the choice for the whole one. */
    if (!edit->resize->insists)
        edit->resize->chosen = edit->first_choice;
    if (is_retyped(edit) && !edit->resize->adrift) {
        const Change change = {edit, adit_resize_copy(edit->resize), g_strdup(read_field(edit))};
        adit_window_preview(edit->window, GTK_WIDGET(edit->card), &ghosts, g_memdup2(&change, sizeof change));
    }
    show_choice(edit);
}

static void make_change(const AditWorkpiece *piece, gpointer data, GError **error)
{
    const Change *change = data;
    adit_resize_apply(change->resize, piece->document, change->text, error);
}

/* No command edits gaps, so those are told in words. */
static void log_change(AditWindow *window, const Change *change)
{
    const char *measure = change->resize->measure, *property = g_strrstr(measure, ".value");
    g_autofree char *name = g_strndup(measure, property ? (gsize)(property - measure) : strlen(measure));
    g_autofree char *line = g_strdup_printf("resize %s = %s", name, change->text);
    g_autofree char *gaps = adit_respacing_text(adit_window_drawing(window), change->resize->id);
    if (gaps)
        adit_window_say(window, _("The gaps are now %s."), gaps);
    else
        adit_window_echo(window, line);
}

static void end_change(AditWindow *window, gpointer data, const GError *error)
{
    Change *change = data;
    const char *remark = adit_document_remark(adit_window_document(window));

    if (!error) {
        adit_window_focus_canvas(window);
        log_change(window, change);
        if (remark)
            adit_window_say(window, "%s", remark);
    } else if (gtk_widget_get_visible(GTK_WIDGET(change->edit->card))) {
        change->edit->resize = g_steal_pointer(&change->resize);
        show_trouble(change->edit, error);
    } else {
        adit_window_report(window, error);
    }
}

static bool apply(gpointer data)
{
    static const AditWork work = {N_("Solving…"), make_change, end_change, free_change};
    Edit *edit = data;

    if (edit->resize && is_retyped(edit)) {
        const Change change = {edit, g_steal_pointer(&edit->resize), g_strdup(read_field(edit))};
        adit_window_work(edit->window, &work, g_memdup2(&change, sizeof change));
    } else {
        adit_window_focus_canvas(edit->window);
    }
    return true;
}

static void choose(Edit *edit, guint index)
{
    edit->resize->chosen = index;
    edit->resize->insists = true;
    preview(edit);
}

static void on_choice_clicked(GObject *button, Edit *edit)
{
    choose(edit, GPOINTER_TO_UINT(g_object_get_data(button, "index")));
}

static gboolean on_key_pressed(Edit *edit, guint key)
{
    const guint count = edit->resize ? edit->resize->parameters->len : 0;
    if (count == 0 || (key != GDK_KEY_Up && key != GDK_KEY_Down))
        return GDK_EVENT_PROPAGATE;
    choose(edit, (edit->resize->chosen + (key == GDK_KEY_Down ? 1 : count - 1)) % count);
    return GDK_EVENT_STOP;
}

static GtkWidget *new_choice(Edit *edit, guint index)
{
    const AditDrawing *drawing = adit_window_drawing(edit->window);
    const AditParameter parameter = g_array_index(edit->resize->parameters, AditParameter, index);
    GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12));
    double number = 0;

    adit_parameter_read(drawing, parameter, &number, NULL);
    g_autofree char *name = adit_parameter_name(drawing, parameter),
                    *value = adit_number_to_string(number, 3);
    g_autofree char *title = adit_parameter_words(drawing, parameter);
    gtk_box_append(row, g_object_new(GTK_TYPE_LABEL, "label", adit_window_word(edit->window, title),
                                     "hexpand", TRUE, "xalign", 0.0F, NULL));
    gtk_box_append(row, gtk_label_new(value));

    GtkWidget *button =
        g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", row, "has-frame", FALSE, "can-focus", FALSE, NULL);
    adit_widget_set_name(button, adit_window_word(edit->window, name));
    g_object_set_data(G_OBJECT(button), "index", GUINT_TO_POINTER(index));
    g_signal_connect(button, "clicked", G_CALLBACK(on_choice_clicked), edit);
    return button;
}

/* Which of the edited dimension's parameters another dimension owns, or -1. */
static int find_owned_parameter(const Edit *edit, const AditResize *other)
{
    for (guint i = 0; other && other->owned && i < edit->resize->parameters->len; i++) {
        if (adit_parameter_equal(g_array_index(edit->resize->parameters, AditParameter, i),
                                 g_array_index(other->parameters, AditParameter, 0)))
            return (int)i;
    }
    return -1;
}

static void offer_choices(Edit *edit)
{
    AditResize *resize = edit->resize;
    g_autofree char *name = adit_resize_name(resize, adit_window_drawing(edit->window));
    const bool named = resize->owned && !g_str_equal(name, resize->measure);

    adit_box_remove_all(edit->choices);
    gtk_label_set_text(GTK_LABEL(edit->caption), resize->gaps ? _("Gaps × spacing, as 6x750")
                                                 : resize->owned
                                                     ? name
                                                     : _("A reference dimension. What gives way?"));
    gtk_widget_set_visible(edit->caption,
                           named || resize->gaps || (!resize->owned && resize->parameters->len > 0));
    gtk_widget_set_visible(edit->offer, resize->adrift);
    if (resize->owned)
        return;
    g_array_set_size(resize->parameters, MIN(resize->parameters->len, MAX(MOST_CHOICES, resize->chosen + 1)));
    for (guint i = 0; i < resize->parameters->len; i++)
        gtk_box_append(edit->choices, new_choice(edit, i));
}

static void begin(Edit *edit, AditResize *resize)
{
    adit_tools_cancel(edit->window);
    g_free(edit->first_text);
    edit->first_text = resize->gaps ? g_strdup(resize->gaps) : adit_number_to_string(resize->value, 3);
    gtk_editable_set_text(edit->field, edit->first_text);
    edit->resize = resize;
    offer_choices(edit);
    edit->first_choice = resize->chosen;
    preview(edit);
    adit_floating_show(edit->card, resize->label, GTK_WIDGET(edit->field));
}

static void end(Edit *edit)
{
    forget_ghosts(edit);
    g_clear_pointer(&edit->resize, adit_resize_free);
    gtk_widget_queue_draw(GTK_WIDGET(adit_window_canvas(edit->window)));
}

/* What stands for an offer on the drawing: the dimension that owns its number, or else the step that has it.
 */
static AditId find_bearer(const Edit *edit, guint index)
{
    const AditDrawing *drawing = adit_window_drawing(edit->window);
    const char *owner = edit->resize->owners->pdata[index];
    g_autoptr(AditFormula) measure =
        owner ? adit_formula_parse(owner, adit_drawing_names(drawing), NULL) : NULL;
    return measure ? adit_formula_reference(measure)
                   : g_array_index(edit->resize->parameters, AditParameter, index).id;
}

/* A click on a curve makes its own size the one to give way. */
static bool use_curve(Edit *edit, AditId id)
{
    for (guint i = 0; edit->resize && !edit->resize->owned && i < edit->resize->parameters->len; i++) {
        if (g_array_index(edit->resize->parameters, AditParameter, i).id == id) {
            choose(edit, i);
            return true;
        }
    }
    return false;
}

/* Another dimension was clicked: it is the one to give way, or else it goes into the formula. */
static void use_other(Edit *edit, const AditResize *other)
{
    const int parameter = edit->resize->owned ? -1 : find_owned_parameter(edit, other);
    if (parameter >= 0) {
        choose(edit, parameter);
    } else if (!g_str_equal(other->measure, edit->resize->measure)) {
        g_autofree char *name = adit_resize_name(other, adit_window_drawing(edit->window));
        gtk_editable_delete_selection(edit->field);
        int position = gtk_editable_get_position(edit->field);
        gtk_editable_insert_text(edit->field, name, -1, &position);
        gtk_editable_set_position(edit->field, position);
    }
}

static gboolean on_pointer(Edit *edit, const AditPointer *pointer)
{
    AditScene *scene = adit_window_scene(edit->window);
    const bool opens = pointer->clicks == 2 && adit_tools_are_idle(edit->window);
    if (pointer->phase != ADIT_POINTER_PRESS || pointer->button != GDK_BUTTON_PRIMARY ||
        (!opens && !edit->resize))
        return GDK_EVENT_PROPAGATE;

    const AditId id =
        adit_scene_pick(scene, pointer->at, pointer->reach, ADIT_TRAIT_ANNOTATION | ADIT_TRAIT_GROUP);
    g_autoptr(AditResize) picked =
        id ? adit_resize_new(adit_window_document(edit->window), scene, id, pointer->at, pointer->reach)
           : NULL;
    if (!picked)
        return use_curve(edit, adit_scene_pick(scene, pointer->at, pointer->reach, ADIT_TRAIT_GEOMETRY));
    if (edit->resize)
        use_other(edit, picked);
    else
        begin(edit, g_steal_pointer(&picked));
    return GDK_EVENT_STOP;
}

static void draw(Edit *edit, const AditOverlay *overlay)
{
    AditScene *scene = adit_window_scene(edit->window);
    const AditResize *resize = edit->resize;
    if (!resize)
        return;

    if (edit->ghosts)
        adit_ghosts_draw(edit->ghosts, scene, overlay->list);
    for (guint i = 0; !resize->owned && i < resize->parameters->len; i++)
        adit_scene_highlight(scene, find_bearer(edit, i),
                             i == resize->chosen ? ADIT_INK_SELECTED : ADIT_INK_PARENT, overlay->list);
}

static bool has_dimension_selected(AditWindow *window)
{
    const GArray *selection = adit_window_selection(window);
    const AditValue *value = selection->len == 1 ? adit_drawing_value(adit_window_drawing(window),
                                                                      g_array_index(selection, AditId, 0))
                                                 : NULL;
    return value && adit_dimension_plan(value);
}

static void edit_selected(AditWindow *window)
{
    AditResize *resize = adit_resize_new(adit_window_document(window), adit_window_scene(window),
                                         g_array_index(adit_window_selection(window), AditId, 0),
                                         adit_canvas_pointer(adit_window_canvas(window))->at, INFINITY);
    if (resize)
        begin(g_object_get_data(G_OBJECT(window), "dimension-edit"), resize);
}

/* The selected dimension stands for its view. */
static void parametrize(Edit *edit)
{
    const AditId id = edit->resize->id;
    adit_window_focus_canvas(edit->window);
    adit_window_select(edit->window, &id, 1);
    gtk_widget_activate_action(GTK_WIDGET(edit->window), "win.parametrize", NULL);
}

static GtkWidget *new_offer(Edit *edit)
{
    GtkWidget *offer = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
    GtkWidget *reason = adit_paragraph_new(
        _("This dimension is not tied to the curves yet. Enter rebuilds its view so that they follow it."),
        NULL);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "label", _("Parametrize…"), "focus-on-click", FALSE, NULL);

    gtk_label_set_max_width_chars(GTK_LABEL(reason), 30);
    gtk_widget_add_css_class(button, "suggested-action");
    gtk_box_append(GTK_BOX(offer), reason);
    gtk_box_append(GTK_BOX(offer), button);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(parametrize), edit);
    return offer;
}

static void build_card(Edit *edit)
{
    GtkEventController *keys = gtk_event_controller_key_new();

    edit->card = adit_floating_new(edit->window);
    edit->field =
        g_object_new(GTK_TYPE_ENTRY, "width-chars", 12, "max-width-chars", 12, "xalign", 0.5F, NULL);
    edit->caption = adit_label_new("", "group-heading");
    edit->choices = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    edit->offer = new_offer(edit);
    edit->trouble = adit_paragraph_new("", "error");
    gtk_label_set_max_width_chars(GTK_LABEL(edit->trouble), 30);
    adit_widget_set_name(GTK_WIDGET(edit->field), _("New value"));
    gtk_box_append(edit->card, GTK_WIDGET(edit->field));
    gtk_box_append(edit->card, edit->caption);
    gtk_box_append(edit->card, GTK_WIDGET(edit->choices));
    gtk_box_append(edit->card, edit->offer);
    gtk_box_append(edit->card, edit->trouble);
    gtk_widget_add_controller(GTK_WIDGET(edit->field), keys);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), edit);
    g_signal_connect_swapped(edit->field, "changed", G_CALLBACK(preview), edit);
    g_signal_connect_swapped(edit->field, "activate", G_CALLBACK(apply), edit);
    adit_pending_watch(GTK_WIDGET(edit->field), apply, edit);
    g_signal_connect_swapped(edit->card, "hide", G_CALLBACK(end), edit);
}

void adit_component_canvas_dimension_edit(AditWindow *window)
{
    static const AditAction actions[] = {
        {"edit-dimension", N_("Edit Dimension"), ADIT_MENU_EDIT_SELECTION, edit_selected, "<Control>d",
         .is_enabled = has_dimension_selected},
        {0},
    };
    Edit *edit = g_new(Edit, 1);

    *edit = (Edit){window};
    g_object_set_data_full(G_OBJECT(window), "dimension-edit", edit, free_edit);
    build_card(edit);
    adit_window_add_actions(window, actions);
    g_signal_connect_swapped(adit_window_canvas(window), "pointer", G_CALLBACK(on_pointer), edit);
    g_signal_connect_swapped(adit_window_canvas(window), "overlay", G_CALLBACK(draw), edit);
}
