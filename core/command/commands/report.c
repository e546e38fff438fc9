/* The command `report`: the sheets of an overbreak report. */
#include "core/kinds/survey/report/report.h"
#include "core/command/command.h"
#include "core/command/commands/delete.h"
#include "core/command/compose.h"
#include "core/scene/sheet/sheet.h"

#include <glib/gi18n-lib.h>

static const double report_text_height = 2.5;

static guint count_on_sheet(const AditDrawing *drawing, const char *key, AditFacts facts)
{
    g_autoptr(GArray) ids = adit_ids_new();
    adit_sheet_collect(drawing, key, facts, ids);
    return ids->len;
}

/* A sheet goes with its page, unless the user has put something else on it. */
static bool remove_old_pages(AditDocument *document, AditId survey, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(GArray) pages = adit_ids_new(), doomed = adit_ids_new();
    adit_drawing_collect_kind(drawing, adit_kind_report_page, pages);
    adit_sheet_choose(drawing, ADIT_FIRST_SHEET);
    for (guint i = 0; i < pages->len; i++) {
        const AditStep *page = adit_drawing_step(drawing, adit_ids_get(pages, i));
        const char *key = adit_step_sheet(drawing, page);
        if (adit_formula_lone_step(page->arguments[0].formula) != survey)
            continue;
        adit_ids_add(doomed, adit_ids_get(pages, i));
        if (*key && count_on_sheet(drawing, key, ADIT_FACT_ON_PAPER) == 1)
            adit_drawing_remove_setting(drawing, ADIT_SHEET_GROUP, key);
    }
    return adit_delete(document, (const AditId *)doomed->data, doomed->len, ADIT_DELETE_ALONE, error);
}

/* Later sheets take the first one's frame. */
static bool add_frame(AditDocument *document, GError **error)
{
    if (count_on_sheet(adit_document_drawing(document), ADIT_FIRST_SHEET, ADIT_FACT_FRAME) > 0)
        return true;
    g_autofree char *frame =
        g_strdup_printf("frame(\"%s\")", g_dpgettext2(GETTEXT_PACKAGE, "library", "iso"));
    return adit_compose(document, NULL, frame, NULL, error) != 0;
}

static void set_up_sheet(AditDrawing *drawing, const char *key)
{
    AditSheet sheet = adit_sheet_get_at(drawing, key);
    sheet.paper = adit_paper_find("A3");
    sheet.portrait = false;
    sheet.is_blank = true;
    sheet.drafting.text_height = report_text_height;
    adit_sheet_put(drawing, &sheet);
}

static bool add_pages(AditDocument *document, const char *survey, const guint *counts, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    const char *summary = NULL;
    for (AditReportPart part = 0; part < ADIT_REPORT_PARTS; part++)
        for (guint number = 1; number <= counts[part]; number++) {
            g_autofree char *name =
                adit_sheet_unused_name(drawing, adit_report_part_title(part), counts[part] > 1);
            const char *key = adit_sheet_add(drawing, name);
            set_up_sheet(drawing, key);
            g_autofree char *page = g_strdup_printf("report_page(%s, \"%s\", %u, %u)", survey,
                                                    adit_report_part_word(part), number, counts[part]);
            const AditId id = adit_compose(document, NULL, page, NULL, error);
            if (!id)
                return false;
            adit_drawing_replace(drawing, id, adit_step_on_sheet(adit_drawing_step(drawing, id), key));
            summary = summary ? summary : key;
        }
    adit_sheet_choose(drawing, summary);
    return true;
}

static bool run_report(AditDocument *document, AditParser *parser, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    const AditId id = adit_parser_step(parser, error);
    if (!id)
        return false;
    g_autofree char *name = g_strdup(adit_drawing_step(drawing, id)->name);
    const AditOverbreak *overbreak = adit_value_overbreak(adit_drawing_value(drawing, id));
    if (!overbreak)
        return adit_refuse(error, ADIT_ERROR_TYPE, _("%s is not a surveyed roadway with a solution."), name);
    guint counts[ADIT_REPORT_PARTS], pages = 0;
    for (AditReportPart part = 0; part < ADIT_REPORT_PARTS; part++)
        pages += counts[part] = adit_report_count_pages(overbreak, part);
    if (!remove_old_pages(document, id, error))
        return false;
    g_autoptr(GPtrArray) sheets = adit_sheets(drawing);
    if (sheets->len + pages > ADIT_SHEET_LIMIT)
        return adit_refuse(error, ADIT_ERROR_LIMIT,
                           _("The report would bring the drawing to more than %d sheets."), ADIT_SHEET_LIMIT);
    return add_frame(document, error) && add_pages(document, name, counts, error);
}

const AditCommand adit_commands_report[] = {
    {"report", "report NAME",
     N_("Adds the sheets of an overbreak report: totals with a colour map, stations and profiles. They "
        "replace "
        "any earlier report of that survey."),
     run_report},
    {0},
};
