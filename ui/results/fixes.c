/* Runs the search for fixes in the background, and lists them once it has ended. */
#include "ui/results/fixes.h"

#include "core/formula/error.h"
#include "core/formula/number.h"
#include "core/intent/words.h"
#include "core/results/fix.h"
#include "core/results/quantity.h"
#include "core/solve/search/goal-seek.h"
#include "ui/shell/previews.h"
#include "ui/shell/wording.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

typedef struct {
    AditWindow *window;
    GtkPopover *popover;
    GtkWidget *message, *list;
    AditFixes *fixes; /* NULL until the search has ended; then only for what it found */
} Offer;

typedef struct {
    Offer *offer;
    char *rule;
    AditFixes *fixes;
    GError *error;
} Search;

static char *describe_cost(const AditFix *fix)
{
    g_autofree char *area = adit_quantity_format(ADIT_QUANTITY_AREA, fabs(fix->added_area));
    return g_strdup_printf(fix->added_area > 0 ? _("Adds %s to the excavated area")
                                               : _("Takes %s from the excavated area"),
                           area);
}

static void add_warning(GtkBox *box, const char *text)
{
    GtkWidget *warning = adit_paragraph_new(text, "caption");
    gtk_widget_add_css_class(warning, "error");
    gtk_box_append(box, warning);
}

static GtkWidget *new_fix_row(AditWindow *window, const AditFix *fix)
{
    g_autofree char *name = adit_parameter_words(adit_window_drawing(window), fix->parameter);
    g_autofree char *from = adit_quantity_format(ADIT_QUANTITY_UNKNOWN, fix->from);
    g_autofree char *to = adit_quantity_format(ADIT_QUANTITY_UNKNOWN, fix->to);
    g_autofree char *title = g_strdup_printf("%s  %s → %s", adit_window_word(window, name), from, to);
    g_autofree char *cost = describe_cost(fix);
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    gtk_box_append(box, adit_label_new(title, "heading"));
    if (fix->added_area != 0)
        gtk_box_append(box, adit_paragraph_new(cost, "caption"));
    if (fix->breaks > 0) {
        g_autofree char *harm =
            g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "Breaks or worsens %u other rule",
                                        "Breaks or worsens %u other rules", fix->breaks),
                            fix->breaks);
        add_warning(box, harm);
    }
    if (fix->harm)
        add_warning(box, adit_window_word(window, fix->harm));
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
    adit_widget_set_name(row, title);
    return row;
}

static void run_search(AditDocument *stand_in, gpointer data)
{
    Search *search = data;
    search->fixes = adit_fixes_new(adit_document_drawing(stand_in), search->rule, &search->error);
    for (bool goes_on = search->fixes != NULL; goes_on;)
        goes_on = adit_fixes_advance(search->fixes) && adit_check_cancelled(NULL);
}

static void free_search(gpointer data)
{
    Search *search = data;
    g_clear_pointer(&search->fixes, adit_fixes_free);
    g_clear_error(&search->error);
    g_free(search->rule);
    g_free(search);
}

static void show_fixes(AditWindow *window, gpointer data)
{
    Search *search = data;
    Offer *offer = search->offer;
    if (search->error) {
        gtk_label_set_text(GTK_LABEL(offer->message), adit_window_word(window, search->error->message));
        return;
    }
    offer->fixes = g_steal_pointer(&search->fixes);
    const GArray *found = adit_fixes_found(offer->fixes);
    for (guint i = 0; i < found->len; i++)
        gtk_list_box_append(GTK_LIST_BOX(offer->list),
                            new_fix_row(offer->window, &g_array_index(found, AditFix, i)));
    gtk_label_set_text(GTK_LABEL(offer->message), found->len > 0
                                                      ? _("Any one of these makes the rule pass:")
                                                      : _("No single dimension makes the rule pass."));
    gtk_widget_child_focus(offer->list, GTK_DIR_TAB_FORWARD);
    gtk_popover_present(offer->popover);
}

static void apply_fix(GtkListBox *list, GtkListBoxRow *row, Offer *offer)
{
    AditWindow *window = offer->window;
    const AditFix *fix =
        &g_array_index(adit_fixes_found(offer->fixes), AditFix, gtk_list_box_row_get_index(row));
    g_autofree char *name = adit_parameter_name(adit_window_drawing(window), fix->parameter);
    g_autoptr(GString) number = g_string_new(NULL);
    adit_number_write(fix->to, number);
    adit_window_run(window, "set %s = %s", name, number->str);
    adit_window_focus_canvas(window);
}

static void stop_search(GtkPopover *popover)
{
    Offer *offer = g_object_get_data(G_OBJECT(popover), "offer");
    adit_window_cancel_preview(offer->window, GTK_WIDGET(popover));
}

static void offer_free(gpointer data)
{
    Offer *offer = data;
    g_clear_pointer(&offer->fixes, adit_fixes_free);
    g_free(offer);
}

GtkWidget *adit_fixes_popover_new(AditWindow *window, const char *rule)
{
    static const AditPreview search = {run_search, show_fixes, free_search};
    Offer *offer = g_new(Offer, 1);
    *offer = (Offer){window, GTK_POPOVER(gtk_popover_new())};
    offer->message = adit_paragraph_new(_("Trying the dimensions…"), "dim-label");
    offer->list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
    adit_window_preview(window, GTK_WIDGET(offer->popover), &search,
                        g_memdup2(&(Search){offer, g_strdup(rule)}, sizeof(Search)));
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4), *scroller = adit_scroller_new(offer->list);
    g_object_set(scroller, "propagate-natural-height", TRUE, "max-content-height", 360, "width-request", 300,
                 NULL);
    gtk_box_append(GTK_BOX(box), offer->message);
    gtk_box_append(GTK_BOX(box), scroller);
    gtk_widget_add_css_class(box, "fixes");
    gtk_popover_set_child(offer->popover, box);
    g_object_set_data_full(G_OBJECT(offer->popover), "offer", offer, offer_free);
    g_signal_connect(offer->list, "row-activated", G_CALLBACK(apply_fix), offer);
    g_signal_connect(offer->popover, "unmap", G_CALLBACK(stop_search), NULL);
    /* The fixes are those of the drawing as it was. */
    g_signal_connect_object(window, "changed", G_CALLBACK(gtk_popover_popdown), offer->popover,
                            G_CONNECT_SWAPPED);
    return GTK_WIDGET(offer->popover);
}
