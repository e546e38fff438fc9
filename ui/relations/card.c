/* Asks for a value to tie, or which number gives way. */
#include "ui/relations/card.h"

#include "core/command/intent/resizing.h"
#include "core/formula/parser.h"
#include "core/panels/relations/relate.h"
#include "core/solve/relations/relations.h"
#include "ui/shell/wording.h"
#include "ui/shell/work.h"
#include "ui/widgets/floating.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

enum { MOST_CHOICES = 12 };

struct AditRelateCard {
    AditWindow *window;
    GtkBox *box, *measures, *choices;
    GtkWidget *field, *caption, *trouble;
    const char *measure; /* The chosen one, which its button owns */
    GPtrArray *lines;    /* Those that wait for something to be released */
    char *released;      /* In the last run */
    GArray *offers;      /* From a refused run */
};

static char *format_number(double number)
{
    return adit_number_to_string(number, fabs(number) < 100 ? 3 : 1);
}

static void say(GtkWidget *label, const char *text)
{
    gtk_label_set_text(GTK_LABEL(label), text ? adit_widget_word(label, text) : "");
    gtk_widget_set_visible(label, text != NULL);
}

/* A button with a label at its left and a detail at its right, which keeps its formula as "target". */
static GtkWidget *add_row(const AditRelateCard *card, GtkBox *box, GType type, const AditRelateTarget *target,
                          const char *detail)
{
    g_autofree char *label = adit_relate_label(adit_window_drawing(card->window), target);
    GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12));
    gtk_box_append(row, g_object_new(GTK_TYPE_LABEL, "label", adit_window_word(card->window, label),
                                     "hexpand", TRUE, "xalign", 0.0F, NULL));
    gtk_box_append(row, gtk_label_new(adit_window_word(card->window, detail)));
    GtkWidget *button = g_object_new(type, "child", row, "has-frame", FALSE, "focus-on-click", FALSE, NULL);
    adit_widget_set_name(button, adit_window_word(card->window, label));
    g_object_set_data_full(G_OBJECT(button), "target", g_strdup(target->formula), g_free);
    gtk_box_append(box, button);
    return button;
}

static void clear_choices(AditRelateCard *card)
{
    adit_box_remove_all(card->choices);
    say(card->caption, NULL);
    say(card->trouble, NULL);
}

static void reset(AditRelateCard *card, bool ties)
{
    clear_choices(card);
    adit_box_remove_all(card->measures);
    g_ptr_array_set_size(card->lines, 0);
    gtk_editable_set_text(GTK_EDITABLE(card->field), "");
    gtk_widget_set_visible(GTK_WIDGET(card->measures), ties);
    gtk_widget_set_visible(card->field, ties);
}

/* At the top right of the view, clear of what is being related. */
static void present(AditRelateCard *card, GtkWidget *focus)
{
    const AditBox view = adit_viewport_box(adit_canvas_viewport(adit_window_canvas(card->window)));
    adit_floating_show(card->box, (AditVector){view.high.x, view.high.y - 0.16 * adit_box_size(view).y},
                       focus);
}

/* The steps that the relation is about: the selection, or else the one that is measured. */
static GArray *subjects(const AditRelateCard *card, const AditWorkpiece *piece)
{
    GArray *ids = g_array_copy((GArray *)adit_editor_selection(piece->editor));
    g_autofree char *name = ids->len ? NULL : g_strndup(card->measure, strcspn(card->measure, "."));
    if (name)
        adit_ids_add(ids, adit_drawing_find(adit_document_drawing(piece->document), name));
    return ids;
}

/* Trying the offers forgets the conflict, so a refusal is then made again. */
static void run_or_find_offers(const AditWorkpiece *piece, gpointer data, GError **error)
{
    AditRelateCard *card = data;
    AditDocument *document = piece->document;
    if (adit_relate_run(document, card->released, card->lines, NULL))
        return;
    g_autoptr(GArray) ids = card->released ? NULL : subjects(card, piece);
    card->offers = ids ? adit_relate_offers(document, card->lines, ids) : NULL;
    adit_relate_run(document, card->released, card->lines, error);
}

static void run(AditRelateCard *card, const char *released);

static void on_choice_clicked(GObject *button, AditRelateCard *card)
{
    run(card, g_object_get_data(button, "target"));
}

static void add_choice(AditRelateCard *card, const AditRelateTarget *target, const char *detail)
{
    g_signal_connect(add_row(card, card->choices, GTK_TYPE_BUTTON, target, detail), "clicked",
                     G_CALLBACK(on_choice_clicked), card);
}

static void show_offers(AditRelateCard *card, const GArray *offers)
{
    for (guint i = 0; i < offers->len; i++) {
        const AditOffer *offer = &g_array_index(offers, AditOffer, i);
        g_autofree char *before = format_number(offer->before), *after = format_number(offer->after);
        g_autofree char *change = g_strdup_printf("%s → %s", before, after);
        add_choice(card, &offer->released, isnan(offer->after) ? _("Point") : change);
    }
    say(card->caption, _("Which one gives way?"));
    present(card, gtk_widget_get_first_child(GTK_WIDGET(card->choices)));
}

static void echo(const AditRelateCard *card, const char *released)
{
    g_autofree char *release = released ? g_strconcat("release ", released, NULL) : NULL;
    if (release)
        adit_window_echo(card->window, release);
    for (guint i = 0; i < card->lines->len; i++)
        adit_window_echo(card->window, card->lines->pdata[i]);
}

static void show_outcome(AditWindow *window, gpointer data, const GError *error)
{
    AditRelateCard *card = data;
    if (!error) {
        echo(card, card->released);
        adit_window_select(card->window, NULL, 0);
        return;
    }
    g_autoptr(GArray) offers = g_steal_pointer(&card->offers);
    const bool offered = offers && offers->len > 0;
    const AditConflict *conflict = adit_relations_conflict(adit_window_drawing(card->window));
    const bool conflicts = conflict->relations->len > 0;
    clear_choices(card);
    /* An offer is answer enough, unless the size could also be kept as calculated. */
    if (!offered || (conflicts && conflict->measure))
        adit_window_report(card->window, error);
    if (offered) {
        show_offers(card, offers);
    } else if (gtk_widget_get_visible(card->field) && !conflicts) {
        say(card->trouble, error->message);
        present(card, card->field);
    } else {
        adit_window_focus_canvas(card->window);
    }
}

static void run(AditRelateCard *card, const char *released)
{
    static const AditWork work = {N_("Solving…"), run_or_find_offers, show_outcome};
    g_free(card->released);
    card->released = g_strdup(released);
    adit_window_work(card->window, &work, card);
}

static void on_value_entered(AditRelateCard *card)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) lines =
        adit_tie_lines(adit_window_drawing(card->window), card->measure,
                       adit_window_read(card->window, ADIT_WORDING_FORMULA,
                                        gtk_editable_get_text(GTK_EDITABLE(card->field))),
                       &error);
    if (!lines) {
        say(card->trouble, error->message);
        return;
    }
    g_ptr_array_set_size(card->lines, 0);
    g_ptr_array_extend_and_steal(card->lines, g_steal_pointer(&lines));
    run(card, NULL);
}

static char *describe_measure(const AditDrawing *drawing, const char *measure)
{
    g_autoptr(AditFormula) formula = adit_formula_parse(measure, adit_drawing_names(drawing), NULL);
    g_auto(AditValue) value = {0};
    if (!formula || !adit_drawing_evaluate(drawing, formula, &value, NULL))
        return g_strdup("");
    const bool area = adit_measure_is_area(drawing, measure);
    g_autofree char *number = format_number(area ? value.number / 1e6 : value.number);
    return g_strconcat(number, area ? " m²" : "", NULL);
}

static void on_measure_toggled(GtkToggleButton *button, AditRelateCard *card)
{
    if (!gtk_toggle_button_get_active(button))
        return;
    card->measure = g_object_get_data(G_OBJECT(button), "target");
    g_autofree char *value = describe_measure(adit_window_drawing(card->window), card->measure);
    gtk_entry_set_placeholder_text(GTK_ENTRY(card->field), value);
    clear_choices(card);
    gtk_widget_grab_focus(card->field);
}

void adit_relate_card_tie(AditRelateCard *card)
{
    const AditDrawing *drawing = adit_window_drawing(card->window);
    g_autoptr(GArray) measures = adit_relate_measures(drawing, adit_window_selection(card->window));
    if (measures->len == 0) {
        adit_window_say(card->window, _("First select what to measure: a dimension, a curve, an area, or two "
                                        "things with a distance between them."));
        return;
    }
    reset(card, true);
    GtkToggleButton *first = NULL;
    for (guint i = 0; i < measures->len; i++) {
        const AditRelateTarget *measure = &g_array_index(measures, AditRelateTarget, i);
        g_autofree char *value = describe_measure(drawing, measure->formula);
        GtkWidget *button = add_row(card, card->measures, GTK_TYPE_TOGGLE_BUTTON, measure, value);
        gtk_toggle_button_set_group(GTK_TOGGLE_BUTTON(button), first);
        g_signal_connect(button, "toggled", G_CALLBACK(on_measure_toggled), card);
        first = first ? first : GTK_TOGGLE_BUTTON(button);
    }
    present(card, card->field);
    gtk_toggle_button_set_active(first, true);
}

void adit_relate_card_release(AditRelateCard *card)
{
    const AditDrawing *drawing = adit_window_drawing(card->window);
    g_autoptr(GArray) targets = adit_relate_releasable(drawing, adit_window_selection(card->window));
    if (targets->len == 0) {
        adit_window_say(card->window, _("There is no number or point here to release."));
        return;
    }
    reset(card, false);
    for (guint i = 0; i < MIN(targets->len, MOST_CHOICES); i++) {
        const AditRelateTarget *target = &g_array_index(targets, AditRelateTarget, i);
        const double number = adit_relate_read(drawing, target->named);
        g_autofree char *value = format_number(number);
        add_choice(card, target, isnan(number) ? _("Point") : value);
    }
    say(card->caption, _("Release which one?"));
    present(card, gtk_widget_get_first_child(GTK_WIDGET(card->choices)));
}

void adit_relate_card_relate(AditRelateCard *card, const char *line)
{
    reset(card, false);
    g_ptr_array_add(card->lines, g_strdup(line));
    run(card, NULL);
}

static void card_free(gpointer card)
{
    g_ptr_array_unref(((AditRelateCard *)card)->lines);
    g_free(((AditRelateCard *)card)->released);
    g_free(card);
}

AditRelateCard *adit_relate_card_new(AditWindow *window)
{
    AditRelateCard *card = g_new(AditRelateCard, 1);
    *card = (AditRelateCard){
        .window = window,
        .box = adit_floating_new(window),
        .measures = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0)),
        .choices = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0)),
        .field = g_object_new(GTK_TYPE_ENTRY, "width-chars", 14, "xalign", 0.5F, NULL),
        .caption = adit_label_new("", "group-heading"),
        .trouble = adit_paragraph_new("", "error"),
        .lines = g_ptr_array_new_with_free_func(g_free),
    };
    g_object_set_data_full(G_OBJECT(window), "relate-card", card, card_free);
    gtk_widget_add_css_class(GTK_WIDGET(card->box), "relate");
    gtk_label_set_max_width_chars(GTK_LABEL(card->trouble), 30);
    adit_widget_set_name(card->field, _("Value that it must have"));
    GtkWidget *const parts[] = {GTK_WIDGET(card->measures), card->field, card->caption,
                                GTK_WIDGET(card->choices), card->trouble};
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        gtk_box_append(card->box, parts[i]);
    g_signal_connect_swapped(card->field, "activate", G_CALLBACK(on_value_entered), card);
    g_signal_connect_swapped(card->field, "changed", G_CALLBACK(clear_choices), card);
    return card;
}
