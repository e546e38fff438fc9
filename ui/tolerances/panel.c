/* The Tolerance tab: follows the selection to a measurement, and shows its chain here and on the canvas. */
#include "ui/widgets/panel.h"
#include "core/command/commands/tolerance.h"
#include "core/formula/parser.h"
#include "core/kinds/rules/chain.h"
#include "core/panels/chain.h"
#include "core/scene/chain-picture.h"
#include "ui/shell/previews.h"
#include "ui/shell/wording.h"
#include "ui/tolerances/study.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

enum { MOST_SUGGESTIONS = 30 };

/* The picture of the path keeps its size on the screen: pixels to its paper millimetre, and its text's
 * height. */
static const double PICTURE_ZOOM = 4, PICTURE_TEXT = 2.5;

typedef struct {
    AditFormula *wanted; /* The gap that was picked last, or NULL */
    AditFormula *before; /* The one that was shown when the canvas was last clicked, or NULL */
    AditStudy study;     /* What is shown */
    bool is_outdated;    /* That is of another gap, or of the drawing as it was */
    GtkWidget *box;      /* NULL until it is built */
    GtkWidget *entry, *equation, *legend, *note, *worst_case, *fields, *chart;
} Panel;

typedef struct {
    AditStudy study;
    AditDrafting drafting;
} Question;

static Panel *panel_of(AditWindow *window)
{
    return g_object_get_data(G_OBJECT(window), "tolerances");
}

static bool names_only_living_steps(const AditDrawing *drawing, const AditFormula *formula)
{
    for (gsize i = 0; i < formula->length; i++)
        if (formula->code[i].operation == ADIT_OP_STEP && !adit_drawing_step(drawing, formula->code[i].id))
            return false;
    return true;
}

static void clear_study(AditStudy *study)
{
    g_clear_pointer(&study->chain, adit_chain_unref);
    g_clear_pointer(&study->dimensions, g_array_unref);
    g_clear_pointer(&study->ghost, adit_display_list_free);
    g_free(study->gap);
    g_free(study->trouble);
    g_free(study->name);
}

static void free_question(gpointer question)
{
    clear_study(&((Question *)question)->study);
    g_free(question);
}

static void work_out(AditDocument *stand_in, gpointer data)
{
    Question *question = data;
    AditStudy *study = &question->study;
    AditDrawing *drawing = adit_document_drawing(stand_in);
    if (!study->gap)
        return;
    study->step = adit_gap_find_chain(drawing, study->gap);
    const AditId named =
        adit_formula_reference(study->gap) ? adit_formula_reference(study->gap) : study->step;
    study->name = g_strdup(named ? adit_step_title(adit_drawing_step(drawing, named)) : _("gap"));
    g_autoptr(GError) error = NULL;
    if (study->step && adit_drawing_state(drawing, study->step) == ADIT_STATE_OK)
        study->chain =
            adit_chain_ref((AditChain *)adit_value_chain(adit_drawing_value(drawing, study->step)));
    else
        study->chain = adit_chain_new(drawing, study->gap, &error);
    study->trouble = error ? g_strdup(error->message) : NULL;
    study->dimensions = adit_band_fields_choose(drawing, study);
    if (!study->chain)
        return;
    study->ghost = adit_display_list_new(&question->drafting);
    adit_chain_draw_worst_case(study->chain, drawing, study->ghost);
}

static char *write_note(const AditStudy *study, AditDrawing *drawing)
{
    if (!study->gap)
        return g_strdup(
            _("Click a dimension, or select two shapes, to see how their clearance could turn out "
              "once it is built."));
    if (!study->chain)
        return g_strdup(study->trouble);
    const AditId own = adit_formula_reference(study->gap);
    g_autofree char *closing = own ? adit_closing_link_describe(drawing, own) : NULL;
    return g_strstrip(g_strjoin(" ", closing ? closing : "", study->chain->warning, NULL));
}

static void show_text(GtkWidget *label, const char *text)
{
    gtk_label_set_text(GTK_LABEL(label), adit_widget_word(label, text));
    gtk_widget_set_visible(label, text && *text);
}

static void show_legend(const Panel *panel)
{
    const bool is_dark = adw_style_manager_get_dark(adw_style_manager_get_default());
    const AditPalette palette = is_dark ? ADIT_PALETTE_DARK : ADIT_PALETTE_LIGHT;
    g_autofree char *markup = g_markup_printf_escaped(
        "<span color='#%06x'>━ %s</span>   <span color='#%06x'>━ %s</span>",
        adit_palette_colour(palette, &(AditPen){.ink = ADIT_INK_MORE}), _("Increasing link"),
        adit_palette_colour(palette, &(AditPen){.ink = ADIT_INK_LESS}), _("Decreasing link"));
    gtk_label_set_markup(GTK_LABEL(panel->legend), markup);
    gtk_widget_set_visible(panel->legend, panel->study.chain && panel->study.chain->links->len > 0);
}

static void set_outdated(Panel *panel, bool is_outdated)
{
    GtkWidget *const figures[] = {panel->equation, panel->fields, panel->note, panel->worst_case,
                                  panel->chart};
    panel->is_outdated = is_outdated;
    for (gsize i = 0; i < G_N_ELEMENTS(figures); i++)
        adit_widget_set_style(figures[i], "outdated", is_outdated);
    gtk_widget_queue_draw(GTK_WIDGET(adit_window_canvas(panel->study.window)));
}

static void show_study(AditWindow *window, gpointer data)
{
    Question *question = data;
    Panel *panel = panel_of(window);
    AditStudy *study = &panel->study;
    AditDrawing *drawing = adit_window_drawing(window);
    clear_study(study);
    *study = question->study;
    question->study = (AditStudy){0};

    g_autofree char *gap =
        study->gap ? adit_formula_to_string(study->gap, adit_drawing_names(drawing)) : g_strdup("");
    g_autofree char *equation = study->chain ? adit_chain_titled_equation(study->chain, study->name) : NULL;
    g_autofree char *note = write_note(study, drawing);
    gtk_editable_set_text(GTK_EDITABLE(panel->entry),
                          adit_window_show(study->window, ADIT_WORDING_FORMULA, gap));
    gtk_widget_remove_css_class(panel->entry, "error");
    show_text(panel->equation, equation);
    show_text(panel->note, note);
    show_legend(panel);
    adit_worst_case_show(panel->worst_case, study);
    adit_band_fields_show(panel->fields, study);
    adit_blame_chart_show(panel->chart, study->chain);
    set_outdated(panel, false);
}

static bool is_in_view(const Panel *panel)
{
    return panel->box && gtk_widget_get_mapped(panel->box);
}

static AditFormula *copy_gap(const AditFormula *gap)
{
    return gap ? g_memdup2(gap, adit_formula_size(gap)) : NULL;
}

/* The chain is never worked out while the tab is hidden. */
static void queue_refresh(Panel *panel)
{
    static const AditPreview chain = {work_out, show_study, free_question};
    AditWindow *window = panel->study.window;
    if (!is_in_view(panel))
        return;
    if (panel->wanted && !names_only_living_steps(adit_window_drawing(window), panel->wanted))
        g_clear_pointer(&panel->wanted, g_free);
    /* No rule may be added meanwhile on a step that has gone. */
    if (panel->study.gap && !names_only_living_steps(adit_window_drawing(window), panel->study.gap))
        gtk_widget_set_visible(panel->worst_case, FALSE);
    const Question question = {{window, copy_gap(panel->wanted)},
                               *adit_scene_drafting(adit_window_scene(window))};
    adit_window_preview(window, panel->box, &chain, g_memdup2(&question, sizeof question));
    set_outdated(panel, true);
}

/* Takes the formula; with NULL, the chain stays what it was. */
static void study_gap(Panel *panel, AditFormula *gap)
{
    if (gap) {
        g_free(panel->wanted);
        panel->wanted = gap;
    }
    queue_refresh(panel);
}

static gboolean note_click(Panel *panel, const AditPointer *pointer)
{
    if (pointer->phase == ADIT_POINTER_PRESS && pointer->clicks == 1) {
        g_free(panel->before);
        panel->before = copy_gap(panel->study.gap);
    }
    return GDK_EVENT_PROPAGATE;
}

/* A double click edits a dimension, most likely a link of the chain, so its first click chose nothing. */
static void follow_selection(Panel *panel)
{
    const GArray *selection = adit_window_selection(panel->study.window);
    const AditPointer *pointer = adit_canvas_pointer(adit_window_canvas(panel->study.window));
    if (!is_in_view(panel))
        return;
    if (pointer->phase == ADIT_POINTER_PRESS && pointer->clicks == 2 && selection->len == 0)
        study_gap(panel, g_steal_pointer(&panel->before));
    else
        study_gap(panel, adit_gap_of_steps(adit_window_drawing(panel->study.window),
                                           (const AditId *)selection->data, selection->len));
}

static void come_into_view(Panel *panel)
{
    const AditDrawing *drawing = adit_window_drawing(panel->study.window);
    follow_selection(panel);
    g_autoptr(GArray) first = panel->wanted ? NULL : adit_gap_suggestions(drawing, 1);
    if (first)
        study_gap(panel, adit_gap_of_steps(drawing, (const AditId *)first->data, first->len));
}

/* A chain's own name, or a rule's, stands for what it measures. */
static void take_typed_gap(GtkEditable *entry, Panel *panel)
{
    const AditDrawing *drawing = adit_window_drawing(panel->study.window);
    g_autoptr(GError) error = NULL;
    AditFormula *typed = adit_formula_parse(
        adit_window_read(panel->study.window, ADIT_WORDING_FORMULA, gtk_editable_get_text(entry)),
        adit_drawing_names(drawing), &error);
    if (!typed) {
        gtk_widget_add_css_class(GTK_WIDGET(entry), "error");
        adit_window_report(panel->study.window, error);
        return;
    }
    const AditId lone = adit_formula_lone_step(typed);
    study_gap(panel, typed);
    study_gap(panel, adit_gap_of_steps(drawing, &lone, lone != 0));
}

static void take_suggestion(GtkListBox *list, GtkListBoxRow *row, Panel *panel)
{
    const AditId id = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(gtk_list_box_row_get_child(row)), "step"));
    gtk_popover_popdown(GTK_POPOVER(gtk_widget_get_ancestor(GTK_WIDGET(list), GTK_TYPE_POPOVER)));
    study_gap(panel, adit_gap_of_steps(adit_window_drawing(panel->study.window), &id, 1));
}

static void list_suggestions(GtkMenuButton *button, gpointer data)
{
    Panel *panel = data;
    const AditDrawing *drawing = adit_window_drawing(panel->study.window);
    g_autoptr(GArray) ids = adit_gap_suggestions(drawing, MOST_SUGGESTIONS);
    GtkListBox *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
    gtk_list_box_set_placeholder(list, gtk_label_new(_("There are no chains, rules or dimensions yet.")));
    gtk_widget_add_css_class(GTK_WIDGET(list), "navigation-sidebar");
    for (guint i = 0; i < ids->len; i++) {
        const AditStep *step = adit_drawing_step(drawing, g_array_index(ids, AditId, i));
        const char *tag = adit_labels_are_shown() ? NULL : adit_step_attribute(step, "label");
        g_autofree char *text = g_strdup_printf("%s · %s", step->name, tag ? tag : _(step->kind->label));
        GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", adit_window_word(panel->study.window, text),
                                        "xalign", 0.0, NULL);
        g_object_set_data(G_OBJECT(label), "step", GUINT_TO_POINTER(g_array_index(ids, AditId, i)));
        gtk_list_box_append(list, label);
    }
    g_signal_connect(list, "row-activated", G_CALLBACK(take_suggestion), panel);
    GtkWidget *scroller = adit_scroller_new(GTK_WIDGET(list));
    g_object_set(scroller, "propagate-natural-height", TRUE, "max-content-height", 420, NULL);
    gtk_menu_button_set_popover(button, g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL));
}

static GtkWidget *new_chooser(Panel *panel)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0), *button = gtk_menu_button_new();
    panel->entry = g_object_new(GTK_TYPE_ENTRY, "hexpand", TRUE, "placeholder-text", _("Measurement"), NULL);
    adit_widget_set_name(panel->entry, _("Measurement"));
    adit_widget_set_name(button, _("Choose a Measurement"));
    g_signal_connect(panel->entry, "activate", G_CALLBACK(take_typed_gap), panel);
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), list_suggestions, panel, NULL);
    gtk_widget_add_css_class(row, "linked");
    gtk_box_append(GTK_BOX(row), panel->entry);
    gtk_box_append(GTK_BOX(row), button);
    return row;
}

static GtkWidget *build_panel(AditWindow *window)
{
    Panel *panel = panel_of(window);
    GtkWidget *const parts[] = {
        new_chooser(panel),
        panel->equation = adit_paragraph_new("", "heading"),
        panel->legend = adit_paragraph_new("", "caption"),
        panel->fields = adit_band_fields_new(),
        panel->note = adit_paragraph_new("", NULL),
        panel->worst_case = adit_worst_case_new(&panel->study),
        panel->chart = adit_blame_chart_new(),
    };
    g_set_weak_pointer(&panel->box, gtk_box_new(GTK_ORIENTATION_VERTICAL, 10));
    gtk_widget_add_css_class(panel->box, "tolerances");
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        gtk_box_append(GTK_BOX(panel->box), parts[i]);
    g_signal_connect_swapped(panel->box, "map", G_CALLBACK(come_into_view), panel);
    g_signal_connect_object(panel->box, "unmap", G_CALLBACK(gtk_widget_queue_draw),
                            adit_window_canvas(window), G_CONNECT_SWAPPED);
    return adit_scroller_new(panel->box);
}

static void draw_chain(AditCanvas *canvas, const AditOverlay *overlay, const Panel *panel)
{
    if (!is_in_view(panel) || !panel->study.chain || panel->is_outdated)
        return;
    const AditDrafting drafting = {PICTURE_ZOOM / adit_canvas_viewport(canvas)->zoom, PICTURE_TEXT};
    g_autoptr(AditDisplayList) path = adit_display_list_new(&drafting);
    adit_chain_draw_path(panel->study.chain, panel->study.name,
                         adit_viewport_box(adit_canvas_viewport(canvas)), path);
    adit_painter_paint(overlay->painter, panel->study.ghost);
    adit_painter_clear_under_text(overlay->painter, path, 3);
    adit_painter_paint(overlay->painter, path);
}

static void show_panel(AditWindow *window)
{
    adit_window_show_panel(window, "tolerances");
}

static void free_panel(gpointer data)
{
    Panel *panel = data;
    clear_study(&panel->study);
    g_clear_weak_pointer(&panel->box);
    g_free(panel->wanted);
    g_free(panel->before);
    g_free(panel);
}

void adit_component_tolerances_panel(AditWindow *window)
{
    static const AditPanel tab = {"tolerances", N_("Tolerance"), "adit-tolerance-symbolic", 70, build_panel};
    static const AditAction actions[] = {
        {"tolerances", N_("Tolerance Chain"), ADIT_MENU_DRAWING, show_panel, .words = "tol"},
        {0},
    };
    Panel *panel = g_new(Panel, 1);
    *panel = (Panel){.study = {window}};
    g_object_set_data_full(G_OBJECT(window), "tolerances", panel, free_panel);
    g_signal_connect_swapped(window, "changed", G_CALLBACK(queue_refresh), panel);
    g_signal_connect_swapped(window, "selection-changed", G_CALLBACK(follow_selection), panel);
    g_signal_connect(adit_window_canvas(window), "overlay", G_CALLBACK(draw_chain), panel);
    g_signal_connect_swapped(adit_window_canvas(window), "pointer", G_CALLBACK(note_click), panel);
    adit_window_add_panel(window, &tab);
    adit_window_add_actions(window, actions);
}
