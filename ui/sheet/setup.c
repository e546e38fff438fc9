/* The part of the Sheet tab that sets paper, scale and the look of annotations. */
#include "ui/sheet/sheet.h"

#include "core/formula/number.h"
#include "ui/widgets.h"

#include <glib/gi18n-lib.h>

/* Each choice's id is the words that it gives to the `sheet` command. */
typedef struct {
    const char *caption;
    char *(*current)(const AditSheet *sheet);
    const char *words[14], *labels[14]; /* Words with no label stand for themselves */
    bool takes_typing;
} Choice;

static char *current_paper(const AditSheet *sheet)
{
    return g_strdup(sheet->paper->name);
}

static char *current_orientation(const AditSheet *sheet)
{
    return g_strdup(sheet->portrait ? "portrait" : "landscape");
}

static char *current_scale(const AditSheet *sheet)
{
    return sheet->fixed ? adit_scale_name(sheet->drafting.scale) : g_strdup("auto");
}

static char *current_text(const AditSheet *sheet)
{
    GString *words = g_string_new("text ");
    adit_number_write(sheet->drafting.text_height, words);
    return g_string_free(words, FALSE);
}

static char *current_ends(const AditSheet *sheet)
{
    return g_strdup(sheet->drafting.ticks ? "ticks" : "arrows");
}

static const Choice choices[] = {
    {N_("Paper"), current_paper, {"A0", "A1", "A2", "A3", "A4"}},
    {N_("Orientation"), current_orientation, {"landscape", "portrait"}, {N_("Landscape"), N_("Portrait")}},
    {N_("Scale"), current_scale,
     {"auto", "1:1", "1:2", "1:5", "1:10", "1:20", "1:25", "1:30", "1:50", "1:100", "1:200", "1:500", "1:1000"},
     {N_("Automatic")}, true},
    {N_("Text height"), current_text, {"text 1.8", "text 2.5", "text 3", "text 3.5", "text 5"},
     {N_("1.8 mm"), N_("2.5 mm"), N_("3 mm"), N_("3.5 mm"), N_("5 mm")}},
    {N_("Line ends"), current_ends, {"ticks", "arrows"}, {N_("Ticks"), N_("Arrows")}},
};

static char *current_words(GtkWidget *combo, AditWindow *window)
{
    const Choice *choice = g_object_get_data(G_OBJECT(combo), "choice");
    const AditSheet sheet = adit_sheet_get(adit_window_drawing(window));
    return choice->current(&sheet);
}

/* A value that was typed joins the list. */
static void refresh_choice(GtkWidget *combo, AditWindow *window)
{
    g_autofree char *words = current_words(combo, window);
    if (gtk_combo_box_set_active_id(GTK_COMBO_BOX(combo), words))
        return;
    gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(combo), words, words + strcspn(words, "0123456789"));
    gtk_combo_box_set_active_id(GTK_COMBO_BOX(combo), words);
}

static void on_chosen(GtkWidget *combo, AditWindow *window)
{
    g_autofree char *current = current_words(combo, window);
    const char *words = gtk_combo_box_get_active_id(GTK_COMBO_BOX(combo));
    if (!words || g_str_equal(words, current))
        return;
    /* Choosing a paper would otherwise fix the scale, which the panel shows as a choice of its own. */
    const bool automatic = !adit_sheet_get(adit_window_drawing(window)).fixed && !g_str_equal(current, "auto");
    adit_window_run(window, "sheet %s%s", words, automatic ? " auto" : "");
}

static void on_scale_typed(GtkEditable *entry, AditWindow *window)
{
    g_autofree char *typed = g_strdelimit(g_strdup(gtk_editable_get_text(entry)), ",", '.');
    if (!g_str_equal(typed, _("Automatic")))
        adit_window_run(window, "sheet %s%s", strchr(typed, ':') || strstr(typed, "：") ? "" : "1:", typed);
}

static void add_choice(GtkWidget *form, const Choice *choice, AditWindow *window)
{
    GtkWidget *combo = choice->takes_typing ? gtk_combo_box_text_new_with_entry() : gtk_combo_box_text_new();
    for (guint i = 0; choice->words[i]; i++)
        gtk_combo_box_text_append(GTK_COMBO_BOX_TEXT(combo), choice->words[i], choice->labels[i] ? _(choice->labels[i]) : choice->words[i]);
    if (choice->takes_typing) {
        GtkWidget *entry = gtk_combo_box_get_child(GTK_COMBO_BOX(combo));
        g_object_set(entry, "width-chars", 6, "max-width-chars", 6, NULL);
        g_signal_connect(entry, "activate", G_CALLBACK(on_scale_typed), window);
    }
    g_object_set_data(G_OBJECT(combo), "choice", (gpointer)choice);
    adit_form_follow(combo, window, refresh_choice);
    g_signal_connect(combo, "changed", G_CALLBACK(on_chosen), window);
    adit_form_add(form, _(choice->caption), combo);
}

static void centre(AditWindow *window)
{
    adit_window_run(window, "sheet centre");
}

GtkWidget *adit_sheet_setup_new(AditWindow *window)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", _("Centre the Drawing"), "has-frame", FALSE, NULL);
    GtkWidget *section = adit_form_section_new(_("Sheet"), button), *form = adit_form_new();
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(centre), window);
    for (guint i = 0; i < G_N_ELEMENTS(choices); i++)
        add_choice(form, &choices[i], window);
    gtk_box_append(GTK_BOX(section), form);
    return section;
}
