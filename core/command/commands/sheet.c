/* The command `sheet`: the set of sheets, and each one's paper, scale, place, and the look of annotations. */
#include "core/command/command.h"

#include "core/command/commands/delete.h"
#include "core/scene/sheet/page.h"

#include <glib/gi18n-lib.h>

typedef struct {
    AditSheet sheet;
    bool centre, scaled, rescale, placed, released;
} Request;

static bool take_between(AditParser *parser, double least, double most, double *number, GError **error)
{
    if (!adit_parser_number(parser, number, error))
        return false;
    return (*number >= least && *number <= most) ||
           adit_refuse(error, ADIT_ERROR_REFUSED, _("The sheet takes a number from %g to %g there, not %g."),
                       least, most, *number);
}

static bool take_scale(AditParser *parser, Request *request, GError **error)
{
    double paper = 0, model = 0;
    if (!adit_parser_number(parser, &paper, error) || !adit_parser_expect(parser, ':', error) ||
        !adit_parser_number(parser, &model, error))
        return false;
    const double scale = model / paper;
    if (!(scale >= ADIT_SCALE_LEAST && scale <= ADIT_SCALE_MOST))
        return adit_refuse(
            error, ADIT_ERROR_REFUSED,
            _("A scale is two numbers above zero, such as 1:50, and enlarges a thousand times at most."));
    request->sheet.drafting.scale = scale;
    request->sheet.fixed = request->centre = request->scaled = true;
    return true;
}

static bool take_origin(AditParser *parser, Request *request, GError **error)
{
    AditVector *origin = &request->sheet.origin;
    request->placed = true;
    return adit_parser_expect(parser, '(', error) &&
           take_between(parser, -ADIT_COORDINATE_LIMIT, ADIT_COORDINATE_LIMIT, &origin->x, error) &&
           adit_parser_expect(parser, ',', error) &&
           take_between(parser, -ADIT_COORDINATE_LIMIT, ADIT_COORDINATE_LIMIT, &origin->y, error) &&
           adit_parser_expect(parser, ')', error);
}

/* Takes either of two words, and notes whether it was the first. */
static bool take_choice(AditParser *parser, const char *yes, const char *no, bool *choice)
{
    const bool first = adit_parser_accept_word(parser, yes);
    if (!first && !adit_parser_accept_word(parser, no))
        return false;
    *choice = first;
    return true;
}

static bool take_paper(AditParser *parser, AditSheet *sheet)
{
    g_autofree char *word = g_strndup(parser->token.start, parser->token.end - parser->token.start);
    const AditPaper *paper = adit_paper_find(word);
    if (!paper)
        return take_choice(parser, "portrait", "landscape", &sheet->portrait);
    sheet->paper = paper;
    adit_parser_advance(parser);
    return true;
}

static bool take_ends(AditParser *parser, AditSheet *sheet)
{
    g_autofree char *word = g_strndup(parser->token.start, parser->token.end - parser->token.start);
    return adit_style_set_option(&sheet->drafting, "ends", word) && adit_parser_accept_word(parser, word);
}

static bool take_option(AditParser *parser, Request *request, GError **error)
{
    AditSheet *sheet = &request->sheet;
    if (parser->token.type == ADIT_TOKEN_NUMBER)
        return take_scale(parser, request, error);
    if (adit_parser_accept_word(parser, "at"))
        return take_origin(parser, request, error);
    if (adit_parser_accept_word(parser, "text"))
        return take_between(parser, ADIT_TEXT_HEIGHT_LEAST, ADIT_TEXT_HEIGHT_MOST,
                            &sheet->drafting.text_height, error);
    if (adit_parser_accept_word(parser, "dpi"))
        return take_between(parser, ADIT_RESOLUTION_LEAST, ADIT_RESOLUTION_MOST, &sheet->resolution, error);
    if (take_paper(parser, sheet) || adit_parser_accept_word(parser, "centre"))
        request->centre = true;
    else if (adit_parser_accept_word(parser, "fit"))
        request->centre = request->rescale = true;
    else if (adit_parser_accept_word(parser, "auto"))
        request->released = true;
    else if (adit_parser_accept_word(parser, "black"))
        sheet->palette = ADIT_PALETTE_BLACK;
    else if (adit_parser_accept_word(parser, "colour"))
        sheet->palette = ADIT_PALETTE_PAPER;
    else if (take_choice(parser, "blank", "drawing", &sheet->is_blank))
        return true;
    else if (!take_ends(parser, sheet))
        return adit_parser_fail(
            parser, _("a paper from A0 to A4, landscape, portrait, or a scale such as 1:50"), error);
    return true;
}

static bool set_up(AditDocument *document, AditParser *parser, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    Request request = {adit_sheet_get(drawing)};
    do {
        if (!take_option(parser, &request, error))
            return false;
    } while (parser->token.type != ADIT_TOKEN_END);

    AditSheet *sheet = &request.sheet;
    const AditVector origin = sheet->origin;
    if (request.scaled || request.rescale)
        sheet->least_scale = request.scaled && request.released ? MAX(sheet->drafting.scale, 1) : 1;
    const bool rescale = request.rescale || !sheet->fixed;
    if (!request.released && (request.placed ? rescale : request.centre))
        adit_sheet_fit(sheet, drawing, rescale);
    sheet->origin = request.placed ? origin : sheet->origin;
    sheet->fixed = !request.released && (sheet->fixed || request.centre || request.placed);
    adit_sheet_put(drawing, sheet);

    if (request.centre && !request.placed) {
        g_autoptr(AditPage) page = adit_page_new(drawing);
        g_autofree char *warning = adit_page_warning(page);
        if (warning)
            adit_document_set_remark(document, "%s", warning);
    }
    return true;
}

static bool choose_sheet(AditDrawing *drawing, AditParser *parser, GError **error)
{
    g_autofree char *name = adit_parser_text(parser, error);
    if (!name)
        return false;
    g_autoptr(GPtrArray) sheets = adit_sheets(drawing);
    const char *key = adit_sheet_find(drawing, name);
    if (!key && (!*name || sheets->len == ADIT_SHEET_LIMIT))
        return adit_refuse(error, ADIT_ERROR_REFUSED,
                           _("A new sheet needs a name, and a drawing has at most %d."), ADIT_SHEET_LIMIT);
    adit_sheet_choose(drawing, key ? key : adit_sheet_add(drawing, name));
    return true;
}

static bool rename_sheet(AditDrawing *drawing, AditParser *parser, GError **error)
{
    g_autofree char *name = adit_parser_text(parser, error);
    const char *other = name ? adit_sheet_find(drawing, name) : NULL;
    if (other && other != adit_sheet_chosen(drawing))
        return adit_refuse(error, ADIT_ERROR_NAME, _("Another sheet is called “%s”."), name);
    if (name)
        adit_drawing_set_option(drawing, ADIT_SHEET_GROUP, adit_sheet_chosen(drawing), "title",
                                *name ? name : NULL);
    return name != NULL;
}

static bool take_steps(AditDrawing *drawing, AditParser *parser, GError **error)
{
    do {
        const AditId id = adit_parser_step(parser, error);
        if (!id)
            return false;
        if (!adit_step_is(adit_drawing_step(drawing, id), ADIT_FACT_ON_PAPER))
            return adit_refuse(error, ADIT_ERROR_REFUSED,
                               _("“%s” is no table, view or frame. Show it in a view."),
                               adit_drawing_step(drawing, id)->name);
        adit_drawing_replace(drawing, id,
                             adit_step_on_sheet(adit_drawing_step(drawing, id), adit_sheet_chosen(drawing)));
        adit_parser_accept(parser, ',');
    } while (parser->token.type != ADIT_TOKEN_END);
    return true;
}

static bool check_not_first(const AditDrawing *drawing, GError **error)
{
    return *adit_sheet_chosen(drawing) ||
           adit_refuse(error, ADIT_ERROR_REFUSED, _("The first sheet cannot be moved or deleted."));
}

static bool move_sheet(AditDrawing *drawing, AditParser *parser, GError **error)
{
    double number;
    if (!check_not_first(drawing, error) || !take_between(parser, 2, ADIT_SHEET_LIMIT, &number, error))
        return false;
    adit_sheet_move(drawing, adit_sheet_chosen(drawing), (guint)number);
    return true;
}

/* What stands on its paper goes with it. */
static bool delete_sheet(AditDocument *document, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    if (!check_not_first(drawing, error))
        return false;
    const char *key = adit_sheet_chosen(drawing);
    g_autoptr(GArray) doomed = adit_ids_new();
    adit_sheet_collect(drawing, key, ADIT_FACT_ON_PAPER, doomed);
    adit_sheet_collect_drawn(drawing, key, doomed);
    adit_sheet_choose(drawing, ADIT_FIRST_SHEET);
    adit_drawing_remove_setting(drawing, ADIT_SHEET_GROUP, key);
    return adit_delete(document, (const AditId *)doomed->data, doomed->len, ADIT_DELETE_ALONE, error);
}

static bool run_sheet(AditDocument *document, AditParser *parser, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    const bool is_named = parser->token.type == ADIT_TOKEN_STRING;
    if (is_named && !choose_sheet(drawing, parser, error))
        return false;
    if (adit_parser_accept_word(parser, "rename"))
        return rename_sheet(drawing, parser, error);
    if (adit_parser_accept_word(parser, "takes"))
        return take_steps(drawing, parser, error);
    if (adit_parser_accept_word(parser, "move"))
        return move_sheet(drawing, parser, error);
    if (adit_parser_accept_word(parser, "delete"))
        return delete_sheet(document, error);
    return (is_named && parser->token.type == ADIT_TOKEN_END) || set_up(document, parser, error);
}

const AditCommand adit_commands_sheet[] = {
    {"sheet", "sheet [\"NAME\"] A3 landscape 1:50",
     N_("Sets the paper and the scale, and centres the drawing. It also takes: fit, auto, centre, at (x, y), "
        "text HEIGHT, ticks, arrows, black, colour, dpi DOTS, blank, drawing. With a name it first adds or "
        "chooses that sheet. Alone after it may come: rename \"NAME\", takes STEP…, move NUMBER, delete."),
     run_sheet},
    {0},
};
