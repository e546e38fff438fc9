/* The commands `stretch` and `scale`. */
#include "core/command/reshape/reshape.h"

#include "core/command/command.h"

#include <glib/gi18n-lib.h>

/* Names up to a word, which is taken too. */
static bool parse_names(AditParser *parser, const char *word, GArray *ids, GError **error)
{
    while (!adit_parser_accept_word(parser, word)) {
        if (parser->token.type != ADIT_TOKEN_NAME)
            return adit_parser_fail(parser, word, error);
        const AditId id = adit_parser_step(parser, error);
        if (!id)
            return false;
        adit_ids_add(ids, id);
    }
    return true;
}

/* A point or a number, after `word` unless that is NULL. */
static bool parse_value(AditDocument *document, AditParser *parser, const char *word, AditTraits trait,
                        AditValue *value, GError **error)
{
    if (word && !adit_parser_accept_word(parser, word))
        return adit_parser_fail(parser, word, error);
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(AditFormula) formula = adit_parser_formula(parser, error);
    if (!formula || !adit_drawing_evaluate(drawing, formula, value, error))
        return false;
    if (adit_value_is(value, trait) &&
        isfinite(trait == ADIT_TRAIT_POINT ? value->point.x + value->point.y : value->number))
        return true;
    g_autofree char *text = adit_formula_to_string(formula, adit_drawing_names(drawing));
    return adit_refuse(error, ADIT_ERROR_TYPE,
                       trait == ADIT_TRAIT_POINT ? _("“%s” is not a point.") : _("“%s” is not a number."),
                       text);
}

static bool run_stretch(AditDocument *document, AditParser *parser, GError **error)
{
    g_autoptr(GArray) named = adit_ids_new();
    g_auto(AditValue) from = {0}, to = {0}, by = {0};
    if (!parse_names(parser, "from", named, error) ||
        !parse_value(document, parser, NULL, ADIT_TRAIT_POINT, &from, error) ||
        !parse_value(document, parser, "to", ADIT_TRAIT_POINT, &to, error) ||
        !parse_value(document, parser, "by", ADIT_TRAIT_POINT, &by, error))
        return false;
    const AditMapping mapping = {adit_box_from_corners(from.point, to.point), by.point};
    if (named->len)
        return adit_reshape(document, named, &mapping, false, error);
    AditScene *scene = adit_scene_new(adit_document_drawing(document));
    g_autoptr(GArray) crossing = adit_stretch_select(scene, mapping.window);
    adit_scene_free(scene);
    return adit_reshape(document, crossing, &mapping, false, error);
}

static bool run_scale(AditDocument *document, AditParser *parser, GError **error)
{
    g_autoptr(GArray) named = adit_ids_new();
    g_auto(AditValue) factor = {0}, base = {0};
    if (!parse_names(parser, "by", named, error) ||
        !parse_value(document, parser, NULL, ADIT_TRAIT_NUMBER, &factor, error) ||
        !parse_value(document, parser, "about", ADIT_TRAIT_POINT, &base, error))
        return false;
    if (factor.number <= 0)
        return adit_refuse(error, ADIT_ERROR_REFUSED, _("The scale factor must be more than 0."));
    const AditDrawing *drawing = adit_document_drawing(document);
    const bool takes_all = named->len == 0;
    for (AditId id = 1; takes_all && id < adit_drawing_end(drawing); id++)
        if (adit_drawing_step(drawing, id))
            adit_ids_add(named, id);
    return adit_reshape(document, named, &(AditMapping){.factor = factor.number, .base = base.point}, false,
                        error);
}

const AditCommand adit_commands_reshape[] = {
    {"stretch", "stretch [NAME…] from CORNER to CORNER by (DX, DY)",
     N_("Shifts the ends and corners that lie in a window. With no names, those of all that reaches into "
        "it."),
     run_stretch},
    {"scale", "scale [NAME…] by FACTOR about POINT",
     N_("Enlarges or reduces shapes about a point. With no names, the whole drawing."), run_scale},
    {0},
};
