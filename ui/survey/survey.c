/* Insert ▸ Survey: chooses a surveyor's file, and opens its preview. */
#include "core/results/results.h"
#include "ui/survey/dialog.h"
#include "ui/widgets/dialogs.h"

#include <glib/gi18n-lib.h>

enum { MOST_REGIONS = 200 };

static GArray *find_regions(const AditDrawing *drawing)
{
    GArray *regions = adit_results_new();
    for (AditId id = 1; id < adit_drawing_end(drawing) && regions->len < MOST_REGIONS; id++) {
        const guint first = regions->len;
        adit_results_collect(drawing, id, regions);
        for (guint i = regions->len; i-- > first;) {
            const AditResult *result = &g_array_index(regions, AditResult, i);
            if (result->class != ADIT_RESULT_REGION || !result->value || result->value->region->count == 0)
                g_array_remove_index(regions, i);
        }
    }
    return regions;
}

static void preview(AditWindow *window, const char *path, gpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GArray) regions = find_regions(adit_window_drawing(window));
    AditSurveyFile *file = adit_survey_file_open(path, &error);
    if (file)
        adit_survey_dialog_open(window, file, regions);
    else
        adit_dialog_alert(window, _("The survey cannot be read"), error->message);
}

static void choose_survey(AditWindow *window)
{
    static const AditFileQuestion question = {N_("Import a survey"), N_("Survey files"),
                                              "csv txt tsv dat xlsx gsi sdr raw asc xyz pts las laz e57",
                                              false, preview};
    g_autoptr(GArray) regions = find_regions(adit_window_drawing(window));
    if (regions->len > 0)
        adit_dialog_choose_file(window, &question, NULL);
    else
        adit_dialog_alert(
            window, _("There is no design to compare with"),
            _("A survey is compared with a region. First click inside the section with the Region tool."));
}

void adit_component_survey_survey(AditWindow *window)
{
    static const AditAction actions[] = {
        {"survey", N_("Survey and overbreak…"), ADIT_MENU_INSERT_FILES, choose_survey,
         .words = "survey overbreak"},
        {0},
    };
    adit_window_add_actions(window, actions);
}
