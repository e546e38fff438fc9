/* Papers, scales, and the sheet as a setting. */
#include "core/scene/sheet/sheet.h"

#include "core/base/intern.h"
#include "core/formula/number.h"

static const AditPaper papers[] = {
    {"A0", 1189, 841}, {"A1", 841, 594}, {"A2", 594, 420}, {"A3", 420, 297}, {"A4", 297, 210},
};

const AditPaper *adit_paper_at(guint index)
{
    return index < G_N_ELEMENTS(papers) ? &papers[index] : NULL;
}

const AditPaper *adit_paper_find(const char *name)
{
    for (guint i = 0; i < G_N_ELEMENTS(papers); i++) {
        if (g_ascii_strcasecmp(name, papers[i].name) == 0)
            return &papers[i];
    }
    return NULL;
}

static double read_number(const AditSetting *setting, const char *key, double least, double most,
                          double usual)
{
    const double number = adit_setting_number(setting, key, usual);
    return number >= least && number <= most ? number : usual;
}

static AditDrafting read_drafting(const AditDrawing *drawing, const AditSetting *setting)
{
    AditDrafting drafting = adit_style_get(drawing, ADIT_USUAL_STYLE);
    drafting.scale = read_number(setting, "scale", ADIT_SCALE_LEAST, ADIT_SCALE_MOST, 50);
    adit_style_set_option(&drafting, "height", adit_setting_text(setting, "text", ""));
    adit_style_set_option(&drafting, "ends", adit_setting_text(setting, "ends", ""));
    return drafting;
}

AditSheet adit_sheet_get(const AditDrawing *drawing)
{
    return adit_sheet_get_at(drawing, adit_sheet_chosen(drawing));
}

AditSheet adit_sheet_get_at(const AditDrawing *drawing, const char *key)
{
    const AditSetting *setting = adit_drawing_setting(drawing, ADIT_SHEET_GROUP, key);
    const AditPaper *paper = adit_paper_find(adit_setting_text(setting, "paper", ""));
    const double far = 2 * ADIT_COORDINATE_LIMIT;
    return (AditSheet){
        .key = adit_intern(key),
        .is_blank = adit_setting_number(setting, "blank", 0) != 0,
        .has_own_border = adit_setting_number(setting, "own border", 0) != 0,
        .paper = paper ? paper : adit_paper_find("A3"),
        .portrait = g_str_equal(adit_setting_text(setting, "orientation", ""), "portrait"),
        .drafting = read_drafting(drawing, setting),
        .palette = g_str_equal(adit_setting_text(setting, "ink", ""), "black") ? ADIT_PALETTE_BLACK
                                                                               : ADIT_PALETTE_PAPER,
        .resolution = read_number(setting, "dpi", ADIT_RESOLUTION_LEAST, ADIT_RESOLUTION_MOST, 150),
        .fixed = adit_setting_text(setting, "scale", NULL) != NULL,
        .least_scale = read_number(setting, "from", 1, ADIT_SCALE_MOST, 1),
        .origin = {read_number(setting, "x", -far, far, 0), read_number(setting, "y", -far, far, 0)},
    };
}

static void put_number(AditDrawing *drawing, const AditSheet *sheet, const char *key, double number,
                       bool wanted)
{
    g_autoptr(GString) text = g_string_new(NULL);
    adit_number_write(number, text);
    adit_drawing_set_option(drawing, ADIT_SHEET_GROUP, sheet->key, key, wanted ? text->str : NULL);
}

void adit_sheet_put(AditDrawing *drawing, const AditSheet *sheet)
{
    adit_drawing_set_option(drawing, ADIT_SHEET_GROUP, sheet->key, "paper", sheet->paper->name);
    adit_drawing_set_option(drawing, ADIT_SHEET_GROUP, sheet->key, "orientation",
                            sheet->portrait ? "portrait" : "landscape");
    put_number(drawing, sheet, "scale", sheet->drafting.scale, sheet->fixed);
    put_number(drawing, sheet, "from", sheet->least_scale, sheet->least_scale > 1);
    put_number(drawing, sheet, "x", sheet->origin.x, sheet->fixed);
    put_number(drawing, sheet, "y", sheet->origin.y, sheet->fixed);
    put_number(drawing, sheet, "text", sheet->drafting.text_height, true);
    g_autofree char *ends = adit_style_option(&sheet->drafting, "ends");
    adit_drawing_set_option(drawing, ADIT_SHEET_GROUP, sheet->key, "ends", ends);
    adit_drawing_set_option(drawing, ADIT_SHEET_GROUP, sheet->key, "ink",
                            sheet->palette == ADIT_PALETTE_BLACK ? "black" : NULL);
    put_number(drawing, sheet, "blank", 1, sheet->is_blank);
    put_number(drawing, sheet, "own border", 1, sheet->has_own_border);
    put_number(drawing, sheet, "dpi", sheet->resolution, true);
}

void adit_sheets_follow_style(AditDrawing *drawing, const char *option)
{
    const char *own = g_str_equal(option, "height") ? "text" : option;
    g_autoptr(GPtrArray) keys = adit_sheets(drawing);
    for (guint i = 0; i < keys->len; i++)
        if (adit_setting_text(adit_drawing_setting(drawing, ADIT_SHEET_GROUP, keys->pdata[i]), own, NULL))
            adit_drawing_set_option(drawing, ADIT_SHEET_GROUP, keys->pdata[i], own, NULL);
}

AditVector adit_sheet_size(const AditSheet *sheet)
{
    const AditPaper *paper = sheet->paper;
    return sheet->portrait ? (AditVector){paper->breadth, paper->length}
                           : (AditVector){paper->length, paper->breadth};
}

char *adit_scale_name(double scale)
{
    GString *name = g_string_new(scale >= 1 ? "1:" : "");
    adit_number_write_rounded(scale >= 1 ? scale : 1 / scale, 4, true, name);
    g_string_append(name, scale >= 1 ? "" : ":1");
    return g_string_free(name, FALSE);
}

char *adit_scale_show(double scale, const AditDrafting *style)
{
    g_autofree char *name = adit_scale_name(scale);
    return adit_decimal_points_show(name, ADIT_ALL_POINTS, style->comma);
}

double adit_scale_round_up(double scale)
{
    if (!(scale < ADIT_SCALE_MOST))
        return ADIT_SCALE_MOST;
    double decade = 1;
    while (10 * decade < scale)
        decade *= 10;
    const double factor = scale / decade;
    return decade * (factor <= 1 ? 1 : factor <= 2 ? 2 : factor <= 5 ? 5 : 10);
}
