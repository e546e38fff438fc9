/* The part of the Sheet tab that sets paper, scale and the look of annotations. */
#include "ui/sheet/sheet.h"

#include "core/formula/number.h"
#include "ui/canvas/drafting.h"

#include <glib/gi18n-lib.h>

static AditSheet sheet_of(AditWindow *window)
{
    return adit_sheet_get(adit_window_drawing(window));
}

static char *current_paper(AditWindow *window)
{
    return g_strdup(sheet_of(window).paper->name);
}

static char *current_orientation(AditWindow *window)
{
    return g_strdup(sheet_of(window).portrait ? "portrait" : "landscape");
}

static char *current_scale(AditWindow *window)
{
    const AditSheet sheet = sheet_of(window);
    if (sheet.fixed || sheet.least_scale == 1)
        return sheet.fixed ? adit_scale_name(sheet.drafting.scale) : g_strdup("auto");
    const double scale = adit_fitted_scale(window);
    g_autofree char *name = adit_scale_name(scale);
    return g_strdup_printf(scale > sheet.least_scale ? _("%s, to fit") : _("%s, or to fit"), name);
}

static char *current_text(AditWindow *window)
{
    GString *height = g_string_new(NULL);
    adit_number_write(sheet_of(window).drafting.text_height, height);
    return g_string_free(height, FALSE);
}

static char *current_ends(AditWindow *window)
{
    const AditSheet sheet = sheet_of(window);
    return adit_style_option(&sheet.drafting, "ends");
}

static char *current_ink(AditWindow *window)
{
    return g_strdup(sheet_of(window).palette == ADIT_PALETTE_BLACK ? "black" : "colour");
}

static char *current_contents(AditWindow *window)
{
    return g_strdup(sheet_of(window).is_blank ? "blank" : "drawing");
}

/* Naming a paper would fix the scale, which is a choice of its own here. */
static void choose_paper(AditWindow *window, const char *word)
{
    adit_window_run(window, "sheet %s%s", word, sheet_of(window).fixed ? "" : " auto");
}

static void choose(AditWindow *window, const char *word)
{
    adit_window_run(window, "sheet %s", word);
}

static void choose_scale(AditWindow *window, const char *word)
{
    if (*word) {
        choose(window, g_str_equal(word, "auto") ? "auto 1:1" : word);
        return;
    }
    adit_command_line_set_text(adit_window_command_line(window), "sheet 1:");
    adit_window_say(window, "%s", _("Type the rest of the scale, and press Enter."));
    adit_window_focus_canvas(window);
}

static void choose_text(AditWindow *window, const char *word)
{
    adit_window_run(window, "sheet text %s", word);
}

static void centre(AditWindow *window)
{
    choose(window, "centre");
}

const AditChoice adit_scale_choice = {
    N_("Scale"),
    current_scale,
    choose_scale,
    {"auto", "1:1", "1:2", "1:5", "1:10", "1:20", "1:30", "1:50", "1:100", "1:200", "1:500", ""},
    {N_("Automatic"), [11] = N_("Other…")}};

GtkWidget *adit_sheet_setup_new(AditWindow *window)
{
    static const AditChoice choices[] = {
        {N_("Paper size"), current_paper, choose_paper, {"A0", "A1", "A2", "A3", "A4"}},
        {N_("Orientation"),
         current_orientation,
         choose_paper,
         {"landscape", "portrait"},
         {N_("Landscape"), N_("Portrait")}},
        {N_("Text height"), current_text, choose_text, {"1.8", "2.5", "3", "3.5", "5"}},
        {N_("Line ends"),
         current_ends,
         choose,
         {"ticks", "arrows", "open", "dots"},
         {N_("Ticks"), N_("Arrows"), N_("Open arrows"), N_("Dots")}},
        {N_("Print layers"), current_ink, choose, {"colour", "black"}, {N_("In colour"), N_("In black")}},
        {N_("Shows"),
         current_contents,
         choose,
         {"drawing", "blank"},
         {N_("The whole drawing"), N_("Only tables and views")}},
    };
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "label", _("Centre the Drawing"), "has-frame", FALSE, NULL);
    GtkWidget *section = adit_form_section_new(_("Sheet"), button), *form = adit_form_new();
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(centre), window);
    adit_form_add_choice(form, window, &adit_scale_choice);
    for (guint i = 0; i < G_N_ELEMENTS(choices); i++)
        adit_form_add_choice(form, window, &choices[i]);
    gtk_box_append(GTK_BOX(section), form);
    return section;
}
