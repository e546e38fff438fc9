/* Shows the table of a surveyed volume, and saves it for a spreadsheet. */
#include "ui/survey/stations.h"

#include "core/formula/parser.h"
#include "core/io/export/spreadsheet.h"
#include "core/io/survey/survey.h"
#include "core/kinds/survey/report/report.h"
#include "ui/results/cells.h"
#include "ui/sheet/sheet.h"
#include "ui/widgets/dialogs.h"

#include <glib/gi18n-lib.h>

enum { MOST_SHOWN = 500, REPORT_WIDTH = 1200, MARGINS = 100 };

static void write_table(AditWindow *window, const char *path, gpointer data)
{
    g_autoptr(GError) error = NULL;
    if (!adit_tables_write(g_object_get_data(G_OBJECT(window), "stations"), path, &error))
        adit_dialog_alert(window, _("The table was not saved"), error->message);
}

static void save_table(AditWindow *window)
{
    static const AditFileQuestion question = {N_("Save the stations"), N_("Spreadsheets"), "xlsx csv", true,
                                              write_table};
    adit_dialog_choose_file(window, &question, NULL);
}

static void issue_report(GObject *dialog, const char *response, AditWindow *window)
{
    adit_window_run(window, "report %s", (const char *)g_object_get_data(dialog, "survey"));
    adit_window_show_panel(window, "sheet");
    adit_sheet_preview_show(window, true);
}

/* `survey` names one that can have a report, or is NULL. */
static void present(AditWindow *window, const AditTable *table, const char *survey)
{
    GtkWidget *cells = adit_cells_new(table, MOST_SHOWN);
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(window), adit_table_title(table),
                               _("Each volume is since the station before, by the mean of the two areas.")));
    gtk_scrolled_window_set_policy(GTK_SCROLLED_WINDOW(cells),
                                   survey ? GTK_POLICY_AUTOMATIC : GTK_POLICY_NEVER, GTK_POLICY_AUTOMATIC);
    gtk_widget_set_size_request(
        cells, survey ? CLAMP(gtk_widget_get_width(GTK_WIDGET(window)) - MARGINS, 0, REPORT_WIDTH) : -1, -1);
    adw_message_dialog_set_extra_child(dialog, cells);
    adw_message_dialog_add_responses(dialog, "close", _("Close"), "save", _("Save for a spreadsheet…"), NULL);
    g_signal_connect_object(dialog, "response::save", G_CALLBACK(save_table), window, G_CONNECT_SWAPPED);
    if (survey)
        adw_message_dialog_add_response(dialog, "report", _("Issue the Report"));
    g_object_set_data_full(G_OBJECT(dialog), "survey", g_strdup(survey), g_free);
    g_signal_connect_object(dialog, "response::report", G_CALLBACK(issue_report), window, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}

void adit_stations_show(AditWindow *window, const char *volume)
{
    const AditDrawing *drawing = adit_window_drawing(window);
    g_autoptr(AditFormula) formula = adit_formula_parse(volume, adit_drawing_names(drawing), NULL);
    g_auto(AditValue) value = {0};
    if (!formula || !adit_drawing_evaluate(drawing, formula, &value, NULL))
        return;
    const AditOverbreak *overbreak = adit_value_overbreak(&value);
    if (!overbreak && value.type != &adit_type_volume)
        return;
    g_autoptr(GPtrArray) schedules = overbreak ? adit_report_tables(overbreak) : g_ptr_array_new();
    GPtrArray *tables = adit_tables_from_schedules(schedules);
    if (!overbreak)
        g_ptr_array_add(tables, adit_survey_tabulate(value.block));
    g_object_set_data_full(G_OBJECT(window), "stations", tables, (GDestroyNotify)g_ptr_array_unref);
    present(window, tables->pdata[overbreak ? ADIT_REPORT_STATIONS_TABLE : 0],
            overbreak && adit_formula_lone_step(formula) ? volume : NULL);
}
