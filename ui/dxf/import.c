/* Importing DXF, and the notice that gives the size that came in and what was left out. */
#include "ui/dxf/import.h"

#include "ui/shell/work.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

enum { MOST_LINES_SHOWN = 4 };

typedef struct {
    AditWindow *window;
    char *path;
    AditId first;
    GPtrArray *settings;
    GtkWidget *notice;
    GtkLabel *text;
    GtkDropDown *units;
} Import;

static void free_import(gpointer data)
{
    g_free(((Import *)data)->path);
    g_clear_pointer(&((Import *)data)->settings, g_ptr_array_unref);
    g_free(data);
}

typedef struct {
    char *path;
    const char *units;
    const Import *replaced; /* An earlier reading of the same file, or NULL */
    AditDxfReport report;
} Reading;

static void free_reading(gpointer data)
{
    Reading *reading = data;
    g_free(reading->path);
    adit_dxf_report_clear(&reading->report);
    g_free(reading);
}

static void read_file(const AditWorkpiece *piece, gpointer data, GError **error)
{
    Reading *reading = data;
    AditDrawing *drawing = adit_document_drawing(piece->document);
    adit_document_begin(piece->document);
    if (reading->replaced)
        adit_dxf_take_back(drawing, reading->replaced->first, reading->replaced->settings);
    if (adit_document_solve(piece->document, error) &&
        adit_dxf_import(piece->document, reading->path, (AditDxfImporting){reading->units}, &reading->report,
                        error))
        adit_document_commit(piece->document, error);
    else
        adit_document_cancel(piece->document);
}

static void end_reading(AditWindow *window, gpointer data, const GError *error)
{
    const Reading *reading = data;
    if (error) {
        adit_dialog_report(window, _("Could Not Import"), error);
        return;
    }
    for (guint i = 0; i < reading->report.lines->len; i++)
        adit_window_say(window, "%s", (const char *)reading->report.lines->pdata[i]);
    adit_import_show_report(window, reading->path, &reading->report);
    adit_canvas_fit(adit_window_canvas(window));
}

static void run_reading(AditWindow *window, Reading reading)
{
    static const AditWork work = {N_("Importing…"), read_file, end_reading, free_reading};
    adit_window_work(window, &work, g_memdup2(&reading, sizeof reading));
}

static void on_unit_chosen(Import *import)
{
    const char *units = adit_dxf_units()[gtk_drop_down_get_selected(import->units)].name;
    if (gtk_widget_get_visible(import->notice))
        run_reading(import->window, (Reading){g_strdup(import->path), units, import});
}

void adit_import_show_report(AditWindow *window, const char *path, const AditDxfReport *report)
{
    Import *import = g_object_get_data(G_OBJECT(window), "dxf-import");
    g_free(import->path);
    import->path = g_canonicalize_filename(path, NULL);
    import->first = report->first;
    g_clear_pointer(&import->settings, g_ptr_array_unref);
    import->settings = g_ptr_array_ref(report->settings);

    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < MIN(report->lines->len, MOST_LINES_SHOWN); i++)
        g_string_append_printf(text, i ? "\n%s" : "%s", (const char *)report->lines->pdata[i]);
    if (report->lines->len > MOST_LINES_SHOWN)
        g_string_append_printf(text, "\n%s", _("Press F2 for the rest."));
    gtk_label_set_text(import->text, text->str);

    /* While the notice is hidden, setting the unit reads nothing. */
    gtk_widget_set_visible(import->notice, false);
    for (guint i = 0; adit_dxf_units()[i].name; i++)
        if (adit_dxf_units()[i].millimetres == report->unit)
            gtk_drop_down_set_selected(import->units, i);
    gtk_widget_set_visible(import->notice, true);
}

static void import_chosen(AditWindow *window, const char *path, gpointer data)
{
    run_reading(window, (Reading){g_strdup(path)});
}

static void ask_to_import(AditWindow *window)
{
    static const AditFileQuestion question = {N_("Import DXF or DWG"), N_("DXF and DWG drawings"), "dxf dwg",
                                              false, import_chosen};
    adit_dialog_choose_file(window, &question, NULL);
}

GtkDropDown *adit_import_units_new(void)
{
    GtkStringList *labels = gtk_string_list_new(NULL);
    for (const AditDxfUnit *unit = adit_dxf_units(); unit->name; unit++)
        gtk_string_list_append(labels, _(unit->label));
    GtkWidget *units = gtk_drop_down_new(G_LIST_MODEL(labels), NULL);
    adit_widget_set_name(units, _("Unit of the file"));
    g_object_set(units, "valign", GTK_ALIGN_CENTER, "tooltip-text",
                 _("If the size is wrong, choose the unit that the file was drawn in"), NULL);
    return GTK_DROP_DOWN(units);
}

static void build_notice(Import *import)
{
    GtkBox *notice = g_object_new(GTK_TYPE_BOX, "spacing", 10, "visible", FALSE, NULL);
    GtkWidget *rebuild = g_object_new(GTK_TYPE_BUTTON, "label", _("Parametrize…"), "action-name",
                                      "win.parametrize", "valign", GTK_ALIGN_CENTER, NULL);
    GtkWidget *dismiss = adit_icon_button_new("window-close-symbolic", _("Dismiss"));

    import->notice = GTK_WIDGET(notice);
    import->text = GTK_LABEL(adit_paragraph_new("", NULL));
    import->units = adit_import_units_new();
    g_object_set(import->text, "max-width-chars", 60, "hexpand", TRUE, NULL);
    gtk_box_append(notice, GTK_WIDGET(import->text));
    gtk_box_append(notice, GTK_WIDGET(import->units));
    gtk_box_append(notice, rebuild);
    gtk_box_append(notice, dismiss);
    g_signal_connect_swapped(import->units, "notify::selected", G_CALLBACK(on_unit_chosen), import);
    g_signal_connect_swapped(rebuild, "clicked", G_CALLBACK(gtk_widget_hide), notice);
    g_signal_connect_swapped(dismiss, "clicked", G_CALLBACK(gtk_widget_hide), notice);
    adit_window_add_widget(import->window, ADIT_PLACE_BANNER, import->notice);
}

/* Reading the file again would lose whatever has been done since. */
static void on_changed(Import *import, const AditChanges *changes)
{
    if (changes->committed)
        gtk_widget_set_visible(import->notice, false);
}

void adit_component_dxf_import(AditWindow *window)
{
    static const AditAction actions[] = {
        {"import-dxf", N_("Import DXF or DWG…"), ADIT_MENU_FILE_OPEN, ask_to_import, NULL, "dxfin import"},
        {0},
    };
    Import *import = g_new(Import, 1);

    *import = (Import){window};
    g_object_set_data_full(G_OBJECT(window), "dxf-import", import, free_import);
    adit_window_add_actions(window, actions);
    build_notice(import);
    g_signal_connect_swapped(window, "changed", G_CALLBACK(on_changed), import);
}
