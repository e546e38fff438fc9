/* The command that rebuilds dead geometry, and its account of what it did. */
#include "core/parametrize/parametrize.h"

#include "core/command/options.h"

#include <glib/gi18n-lib.h>

enum { MOST_NAMES = 12 };

static void add_count(GString *text, const char *sentence, guint count)
{
    if (count > 0)
        g_string_append_printf(g_string_append_c(text, '\n'), sentence, count);
}

static void add_names(GString *text, const char *sentence, const GArray *ids, const AditDrawing *drawing)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < MIN(ids->len, MOST_NAMES); i++) {
        const AditId id = g_array_index(ids, AditId, i);
        g_string_append_printf(names, i ? ", %s" : "%s", adit_drawing_step(drawing, id)->name);
        if (adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_NUMBER))
            adit_number_write_rounded(adit_drawing_value(drawing, id)->number, 3, true,
                                      g_string_append(names, " = "));
    }
    if (ids->len > MOST_NAMES)
        g_string_append_printf(names, ", … (%u)", ids->len);
    if (ids->len > 0)
        g_string_append_printf(g_string_append_c(text, '\n'), sentence, names->str);
}

static guint count_written_figures(const AditDrawing *drawing)
{
    g_autoptr(GArray) texts = adit_ids_new();
    adit_drawing_collect_facts(drawing, ADIT_FACT_TEXT, texts);
    guint count = 0;
    for (guint i = 0; i < texts->len; i++) {
        const char *words = adit_formula_lone_string(
            adit_drawing_step(drawing, adit_ids_get(texts, i))->arguments[1].formula);
        count += words && strpbrk(words, "0123456789");
    }
    return count;
}

char *adit_parametrized_describe(const AditParametrized *result, const AditDrawing *drawing)
{
    const AditFindings *found = &result->findings;
    g_autoptr(GString) moved = g_string_new(NULL);
    adit_number_write_rounded(result->moved, 2, true, moved);
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, _("Curves rebuilt: %u, moved by %s mm at most."), result->curves->len,
                           moved->str);
    if (result->moved > result->tolerance)
        g_string_append_printf(text, "\n%s",
                               _("Some details moved by more than the tolerance. With views: 1, none does."));
    g_string_append_printf(
        g_string_append_c(text, '\n'),
        _("Joints: %u. Level or upright lines: %u. Tangencies: %u. Offset curves: %u. Equal sizes: %u."),
        found->welds, found->square, found->tangents, found->offsets, found->equal);
    if (result->views > 1)
        add_count(text, _("Views, each rebuilt by itself: %u."), result->views);
    else
        g_string_append_printf(
            text, "\n%s", found->symmetric ? _("It is symmetric, and stays so.") : _("It is not symmetric."));
    add_names(text, _("Named dimensions: %s."), result->numbers, drawing);
    add_count(text, _("Drawn dimensions that now drive: %u."), result->driving);
    for (guint i = 0; i < result->excuses->len; i++)
        g_string_append_printf(text, "\n%s", g_array_index(result->excuses, AditExcuse, i).sentence);
    add_count(text, _("Marks and labels that move with the nearest curve: %u."), result->riding);
    add_count(text, _("Blocks exploded so as to be rebuilt: %u."), result->exploded);
    add_count(text, _("Overtyped dimensions that now measure what was typed: %u."), result->retyped);
    add_count(text, _("Tangencies or contacts that an edit may open: %u."), found->loose);
    add_count(text, _("Texts and table cells whose figures will not follow an edit: %u."),
              count_written_figures(drawing));
    add_names(text, _("These stay fixed: %s."), result->fixed, drawing);
    return g_string_free(text, FALSE);
}

static bool set_option(const char *key, const char *value, gpointer data, GError **error)
{
    AditParametrizing *options = data;
    char *end;
    const double number = g_ascii_strtod(value, &end);
    if (!*end && g_str_equal(key, "tolerance") && number > 0 && number <= ADIT_COORDINATE_LIMIT)
        options->tolerance = number;
    else if (!*end && g_str_equal(key, "typed") && (number == 0 || number == 1))
        options->to_typed = number == 1;
    else if (!*end && g_str_equal(key, "views") && (number == 0 || number == 1))
        options->by_views = number == 1;
    else
        return adit_refuse(
            error, ADIT_ERROR_SYNTAX,
            _("“%s: %s” is not an option here. Write tolerance: and a length, typed: 1 or views: 1."), key,
            value);
    return true;
}

static bool run_parametrize(AditDocument *document, AditParser *parser, GError **error)
{
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(AditId));
    while (parser->token.type == ADIT_TOKEN_NAME && !adit_parser_at_option(parser)) {
        const AditId id = adit_parser_step(parser, error);
        if (!id)
            return false;
        g_array_append_val(steps, id);
        adit_parser_accept(parser, ',');
    }
    AditParametrizing options = {(const AditId *)steps->data, steps->len};
    g_auto(AditParametrized) result = {0};
    if (!adit_parser_options(parser, set_option, &options, error) ||
        !adit_parametrize(document, &options, &result, error))
        return false;
    g_autofree char *account = adit_parametrized_describe(&result, adit_document_drawing(document));
    adit_document_set_remark(document, "%s", account);
    return true;
}

const AditCommand adit_commands_parametrize[] = {
    {"parametrize", "parametrize [NAME…] [tolerance: 3] [typed: 1] [views: 1]",
     N_("Rebuilds imported geometry as constructions with named dimensions."), run_parametrize},
    {0},
};
