/* The Inspector tab: all about the selected step, and the means to change it. */
#include "core/formula/error.h"
#include "core/intent/breaks.h"
#include "core/panels/constraint-marks.h"
#include "core/results/quantity.h"
#include "ui/dimensions/inputs.h"
#include "ui/inspector/member.h"
#include "ui/inspector/neighbours.h"
#include "ui/inspector/redefine.h"
#include "ui/shell/wording.h"
#include "ui/widgets/field.h"

#include <glib/gi18n-lib.h>

enum { MOST_INPUTS = 60, MOST_LAYERS_COMPARED = 1000 };

/* An attribute that is typed as text. */
typedef struct {
    const char *key, *caption;
    AditRole role; /* Of the steps that have it */
} Tag;

static const Tag tags[] = {
    {"label", N_("Label"), ADIT_ROLE_NUMBER},
    {"range", N_("Least and most"), ADIT_ROLE_NUMBER},
};

typedef struct Panel Panel;

typedef struct {
    const Panel *panel;
    const Tag *tag;
    GtkWidget *field;
} TagRow;

struct Panel {
    AditWindow *window;
    AditId id; /* Of the step that is shown */
    GtkWidget *title, *hint, *layer, *single, *name, *trouble, *inputs, *redefine, *flip, *values,
        *neighbours, *member, *condition;
    TagRow tag_rows[G_N_ELEMENTS(tags)];
};

static const AditStep *find_step(const Panel *panel, GError **error)
{
    const AditStep *step = adit_drawing_step(adit_window_drawing(panel->window), panel->id);
    if (!step)
        adit_refuse(error, ADIT_ERROR_NAME, _("This is no longer in the drawing."));
    return step;
}

static char *make_rename_line(gpointer panel, const char *typed, GError **error)
{
    const AditStep *step = find_step(panel, error);
    return step ? g_strdup_printf("rename %s %s", step->name, typed) : NULL;
}

static char *make_tag_line(gpointer data, const char *typed, GError **error)
{
    const TagRow *row = data;
    const AditStep *step = find_step(row->panel, error);
    if (!step)
        return NULL;
    g_autoptr(AditStep) tagged = adit_step_with_attribute(step, row->tag->key, *typed ? typed : NULL);
    if (*typed && g_str_equal(row->tag->key, "range") && !adit_step_range(tagged, &(AditRange){0})) {
        adit_refuse(error, ADIT_ERROR_SYNTAX, _("Type two numbers, the lesser first: 2400 6000"));
        return NULL;
    }
    GString *line = g_string_new(NULL);
    g_string_printf(line, "tag %s %s: ", step->name, row->tag->key);
    adit_string_write(typed, line);
    return g_string_free(line, FALSE);
}

static char *make_condition_line(gpointer panel, const char *typed, GError **error)
{
    const AditStep *step = find_step(panel, error);
    return step ? g_strdup_printf(
                      "only %s if %s", step->name,
                      *typed ? adit_window_read(((Panel *)panel)->window, ADIT_WORDING_FORMULA, typed) : "1")
                : NULL;
}

static void on_layer_picked(gpointer data, guint index)
{
    const Panel *panel = data;
    g_autoptr(GArray) layers = adit_layers(adit_window_drawing(panel->window));
    if (index < layers->len)
        adit_panel_restyle(panel->window, g_array_index(layers, AditLayer, index).pen.layer);
}

/* NULL if they differ, or are too many to compare. */
static const char *find_common_layer(const AditDrawing *drawing, const GArray *selection)
{
    const char *layer = adit_step_layer(adit_drawing_step(drawing, adit_ids_get(selection, 0)));
    for (guint i = 1; i < selection->len; i++)
        if (i == MOST_LAYERS_COMPARED ||
            !g_str_equal(layer, adit_step_layer(adit_drawing_step(drawing, adit_ids_get(selection, i)))))
            return NULL;
    return layer;
}

static void show_layer(const Panel *panel, const GArray *selection)
{
    const AditDrawing *drawing = adit_window_drawing(panel->window);
    const char *look = find_common_layer(drawing, selection);
    const char *common = look ? adit_look_get(drawing, look).layer : NULL;
    g_autoptr(GArray) layers = adit_layers(drawing);
    g_autofree const char **labels = g_new(const char *, layers->len + 1);
    guint selected = layers->len;

    for (guint i = 0; i < layers->len; i++) {
        const char *name = g_array_index(layers, AditLayer, i).pen.layer;
        labels[i] = adit_layer_label(name);
        selected = g_strcmp0(name, common) == 0 ? i : selected;
    }
    labels[layers->len] = "—";
    adit_choice_show(panel->layer, labels, layers->len + (selected == layers->len), selected);
}

/* Lengths are as on the drawing. Areas and volumes are in metres, unless that would round them away. */
static bool write_property(const AditValue *value, AditQuantity quantity, GString *out)
{
    const double least = quantity == ADIT_QUANTITY_AREA     ? 1e5
                         : quantity == ADIT_QUANTITY_VOLUME ? 1e7
                                                            : INFINITY;
    const bool is_number = adit_value_is(value, ADIT_TRAIT_NUMBER);
    if (is_number && isfinite(least) && (fabs(value->number) >= least || value->number == 0)) {
        g_autofree char *text = adit_quantity_format(quantity, value->number);
        g_string_append(out, text);
        return true;
    }
    if (adit_value_is(value, ADIT_TRAIT_STRING) || !adit_value_write_rounded(value, out))
        return false;
    if (is_number && quantity >= ADIT_QUANTITY_LENGTH && quantity <= ADIT_QUANTITY_VOLUME)
        g_string_append_printf(out, " %s", adit_measure_unit((AditMeasure){quantity}));
    return true;
}

static void show_values(const Panel *panel)
{
    const AditDrawing *drawing = adit_window_drawing(panel->window);
    const AditValue *whole = adit_drawing_value(drawing, panel->id);
    const int member = adit_editor_member(adit_window_editor(panel->window));
    const AditValue *value = member < 0 ? whole : &adit_value_list(whole)->members[member];
    const bool sound = adit_drawing_state(drawing, panel->id) == ADIT_STATE_OK && value->type;
    g_autoptr(GString) names = g_string_new(NULL);
    g_autoptr(GString) values = g_string_new(NULL);

    for (const AditProperty *property = sound ? value->type->properties : NULL; property && property->name;
         property++) {
        const AditValue part = property->get(value);
        if (write_property(&part, property->quantity, values)) {
            g_string_append_c(values, '\n');
            g_string_append_printf(
                names, "%s\n",
                adit_window_show(panel->window, ADIT_WORDING_SOURCE, adit_property_label(property->name)));
        }
    }
    gtk_widget_set_visible(panel->values, names->len > 0);
    gtk_label_set_text(GTK_LABEL(gtk_grid_get_child_at(GTK_GRID(panel->values), 0, 1)),
                       g_strchomp(names->str));
    gtk_label_set_text(GTK_LABEL(gtk_grid_get_child_at(GTK_GRID(panel->values), 1, 1)),
                       g_strchomp(values->str));
}

static void show_tags(const Panel *panel, const AditStep *step, bool same)
{
    for (const TagRow *row = panel->tag_rows; row < panel->tag_rows + G_N_ELEMENTS(tags); row++) {
        const char *text = adit_step_attribute(step, row->tag->key);
        adit_field_show(row->field, text ? text : "", same);
        gtk_widget_set_visible(gtk_widget_get_parent(row->field), text || step->kind->role == row->tag->role);
    }
}

static char *explain_off(const AditDrawing *drawing, AditId id)
{
    g_autofree char *reason = adit_drawing_explain(drawing, id);
    return g_strdup_printf(_("This is off. %s"), reason);
}

static void show_step(const Panel *panel, const AditStep *step, bool same)
{
    const AditDrawing *drawing = adit_window_drawing(panel->window);
    const AditState state = adit_drawing_state(drawing, panel->id);
    g_autofree char *condition =
        step->condition ? adit_formula_to_string(step->condition, adit_drawing_names(drawing)) : g_strdup("");
    g_autoptr(GArray) inputs = adit_step_inputs(drawing, panel->id, MOST_INPUTS);
    g_autofree char *trouble =
        state == ADIT_STATE_OFF ? explain_off(drawing, panel->id) : adit_step_explain(drawing, panel->id);

    adit_field_show(panel->name, adit_window_word(panel->window, step->name), same);
    adit_label_show(panel->trouble, trouble);
    adit_widget_set_style(panel->trouble, "error", adit_state_is_unsound(state));
    adit_widget_set_style(panel->trouble, "warning", state == ADIT_STATE_OK);
    adit_widget_set_style(panel->trouble, "dim-label", state == ADIT_STATE_OFF);
    adit_field_show(panel->condition, adit_window_show(panel->window, ADIT_WORDING_FORMULA, condition), same);
    adit_member_box_show(panel->member);
    adit_inputs_show(panel->inputs, inputs);
    gtk_widget_set_visible(panel->redefine, step->kind->role == ADIT_ROLE_CONSTRUCTION ||
                                                step->kind->role == ADIT_ROLE_ANNOTATION);
    gtk_widget_set_visible(panel->flip, step->kind->orientations != NULL);
    show_tags(panel, step, same);
    show_values(panel);
    adit_neighbours_show(panel->neighbours, panel->id);
}

static void refresh(gpointer data)
{
    Panel *panel = data;
    const GArray *selection = adit_window_selection(panel->window);
    const AditId id = adit_panel_subject(panel->window), old = panel->id;
    const AditStep *step = adit_drawing_step(adit_window_drawing(panel->window), id);
    g_autofree char *several = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%u step is selected", "%u steps are selected", selection->len),
        selection->len);

    panel->id = id;
    adit_label_show(panel->title, step ? _(step->kind->label) : selection->len > 0 ? several : NULL);
    gtk_widget_set_tooltip_text(panel->title, step ? _(step->kind->help) : NULL);
    gtk_widget_set_visible(panel->hint, selection->len == 0);
    gtk_widget_set_visible(panel->single, step != NULL);
    gtk_widget_set_visible(gtk_widget_get_parent(panel->name),
                           step && !(adit_labels_are_shown() && adit_step_attribute(step, "label")));
    gtk_widget_set_visible(gtk_widget_get_parent(panel->layer),
                           selection->len > 0 && !(step && step->kind->role == ADIT_ROLE_NUMBER));
    if (selection->len > 0)
        show_layer(panel, selection);
    if (step)
        show_step(panel, step, id == old);
    else
        adit_field_show(panel->name, "", false);
}

static GtkWidget *add_field(GtkBox *box, AditWindow *window, const char *caption, AditLineMaker make_line,
                            gpointer data)
{
    GtkWidget *refusal = adit_refusal_new(), *field = adit_field_new(window, make_line, data, refusal);
    adit_widget_set_name(field, caption);
    adit_box_add_captioned(box, caption, field);
    gtk_box_append(box, refusal);
    return field;
}

static GtkWidget *new_values(void)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 2, "column-spacing", 10, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(grid), "even-lines");
    gtk_grid_attach(grid, adit_label_new(_("Measures"), "group-heading"), 0, 0, 2, 1);
    gtk_grid_attach(grid, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "width-request", 100, NULL), 0, 1, 1,
                    1);
    gtk_grid_attach(grid, adit_label_new("", "numeric"), 1, 1, 1, 1);
    return GTK_WIDGET(grid);
}

static GtkWidget *new_single(Panel *panel)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 8));
    GtkWidget *buttons = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4),
              *fields = gtk_box_new(GTK_ORIENTATION_VERTICAL, 3);

    panel->inputs = adit_inputs_new(panel->window);
    panel->redefine = adit_redefine_button_new(panel->window);
    panel->flip =
        g_object_new(GTK_TYPE_BUTTON, "label", _("Flip"), "action-name", "win.flip", "hexpand", TRUE,
                     "focus-on-click", FALSE, "tooltip-text", _("Takes the step’s next solution."), NULL);
    panel->values = new_values();
    panel->neighbours = adit_neighbours_new(panel->window);
    for (gsize i = 0; i < G_N_ELEMENTS(tags); i++)
        panel->tag_rows[i] = (TagRow){panel, &tags[i],
                                      add_field(GTK_BOX(fields), panel->window, _(tags[i].caption),
                                                make_tag_line, &panel->tag_rows[i])};
    panel->condition = add_field(GTK_BOX(fields), panel->window, _("Only if"), make_condition_line, panel);
    gtk_entry_set_placeholder_text(GTK_ENTRY(panel->condition), _("Always"));
    gtk_widget_set_tooltip_text(panel->condition,
                                _("A condition such as width > 4000. While it is false, this is off."));
    panel->member = adit_member_box_new(panel->window);
    gtk_box_append(GTK_BOX(buttons), panel->redefine);
    gtk_box_append(GTK_BOX(buttons), panel->flip);
    panel->trouble = adit_paragraph_new("", NULL);

    GtkWidget *const parts[] = {fields,  panel->trouble, panel->member,    panel->inputs,
                                buttons, panel->values,  panel->neighbours};
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        gtk_box_append(box, parts[i]);
    return GTK_WIDGET(box);
}

static GtkWidget *build(AditWindow *window)
{
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 3));
    Panel *panel = g_new(Panel, 1);

    *panel = (Panel){
        window, 0, adit_paragraph_new("", "heading"),
        adit_paragraph_new(_("Select something to see how it was made, and to change that."), "dim-label"),
        adit_choice_new(_("Layer"), on_layer_picked, panel)};
    gtk_box_append(box, panel->title);
    gtk_box_append(box, panel->hint);
    panel->name = add_field(box, window, _("Name"), make_rename_line, panel);
    adit_box_add_captioned(box, _("Layer"), panel->layer);
    panel->single = new_single(panel);
    gtk_box_append(box, panel->single);
    refresh(panel);
    adit_panel_follow(GTK_WIDGET(box), window, refresh, panel, g_free);
    return adit_scroller_new(GTK_WIDGET(box));
}

static void inspect(AditWindow *window)
{
    adit_window_show_panel(window, "inspector");
}

static bool can_flip(AditWindow *window)
{
    const AditStep *step = adit_drawing_step(adit_window_drawing(window), adit_panel_subject(window));
    return step && step->kind->orientations;
}

static void flip(AditWindow *window)
{
    adit_window_run(window, "flip %s",
                    adit_drawing_step(adit_window_drawing(window), adit_panel_subject(window))->name);
}

static void draw_marks(AditWindow *window, const AditOverlay *overlay)
{
    adit_constraint_marks_draw(adit_window_drawing(window), adit_window_selection(window),
                               1 / overlay->painter->viewport.zoom, overlay->list);
}

void adit_component_inspector_inspector(AditWindow *window)
{
    static const AditPanel panel = {"inspector", N_("Inspector"), "adit-inspector-symbolic", 42, build};
    static const AditAction actions[] = {
        {"inspect", N_("Inspect"), ADIT_MENU_EDIT_SELECTION, inspect, "<Control>1", "pr properties li list"},
        {"flip", N_("Flip"), ADIT_MENU_EDIT_SELECTION, flip, .is_enabled = can_flip},
        {0},
    };
    adit_window_add_panel(window, &panel);
    adit_window_add_actions(window, actions);
    adit_member_add_actions(window);
    g_signal_connect_swapped(adit_window_canvas(window), "overlay", G_CALLBACK(draw_marks), window);
}
