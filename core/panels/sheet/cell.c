/* Between what is typed in a cell and its formula. */
#include "core/panels/sheet/cell.h"

#include "core/formula/list.h"
#include "core/formula/parser.h"
#include "core/kinds/annotation/annotation.h"
#include "core/kinds/annotation/dimension.h"
#include "core/results/results.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Only a number that would be shown just as it is typed: "007" and "1.50" stay text. */
static bool is_plain_number(const char *typed)
{
    const AditValue number = adit_value_number(g_ascii_strtod(typed, NULL));
    g_autofree char *shown = isfinite(number.number) ? adit_input_text(&number) : NULL;
    return g_strcmp0(shown, typed) == 0;
}

/* A dimension stands for its value. */
static AditFormula *parse_formula(const char *text, const AditDrawing *drawing, GError **error)
{
    g_autoptr(AditFormula) formula = adit_formula_parse(text, adit_drawing_names(drawing), error);
    const AditId id = adit_formula_lone_step(formula);
    return id && adit_dimension_plan(adit_drawing_value(drawing, id))
               ? adit_formula_new_reference(id, "value")
               : g_steal_pointer(&formula);
}

AditFormula *adit_cell_parse(const char *typed, const AditDrawing *drawing, GError **error)
{
    if (*typed == '=' || is_plain_number(typed))
        return parse_formula(typed + (*typed == '='), drawing, error);
    g_autofree char *words = adit_text_expand_codes(typed + (*typed == '\''));
    g_autoptr(GString) quoted = g_string_new(words);
    g_string_replace(quoted, "\\", "\\\\", 0);
    g_string_replace(quoted, "\"", "\\\"", 0);
    g_string_replace(quoted, "\n", "\\n", 0);
    g_string_append_c(g_string_prepend_c(quoted, '"'), '"');
    return adit_formula_parse(quoted->str, adit_drawing_names(drawing), error);
}

char *adit_cell_write(const AditFormula *formula, const AditDrawing *drawing)
{
    if (!formula)
        return g_strdup("");
    g_autofree char *text = adit_formula_to_string(formula, adit_drawing_names(drawing));
    const AditOperation last = formula->code[formula->length - 1].operation;
    if (last != ADIT_OP_STRING && last != ADIT_OP_FIELD && last != ADIT_OP_APPEND)
        return g_strconcat(is_plain_number(text) ? "" : "=", text, NULL);
    text[strlen(text) - 1] = '\0';
    g_autofree char *words = g_strcompress(text + 1);
    return g_strconcat(*words == '=' || *words == '\'' || is_plain_number(words) ? "'" : "", words, NULL);
}

static bool evaluate(const char *typed, const AditDrawing *drawing, AditValue *value, GError **error)
{
    g_autoptr(AditFormula) formula = adit_cell_parse(typed, drawing, error);
    return formula && adit_results_evaluate(drawing, formula, value, error);
}

static char *show(const AditValue *value, const char *typed, GError **error)
{
    if (adit_value_is(value, ADIT_TRAIT_STRING) ||
        (adit_value_is(value, ADIT_TRAIT_NUMBER) && isfinite(value->number)))
        return adit_input_text(value);
    adit_refuse(error, ADIT_ERROR_TYPE, _("“%s” gives neither a number nor a text."), typed);
    return NULL;
}

char *adit_cell_show(const char *typed, const AditDrawing *drawing, GError **error)
{
    enum { MOST_SHOWN = 4 };
    g_auto(AditValue) value = {0};
    if (!evaluate(typed, drawing, &value, error))
        return NULL;
    if (adit_value_is(&value, ADIT_TRAIT_OFF))
        return g_strdup(_("(off)"));
    const AditList *list = adit_value_list(&value);
    if (!list)
        return show(&value, typed, error);
    g_autoptr(GString) rows = g_string_new(list->count ? "" : _("(none yet)"));
    for (guint i = 0; i < MIN(list->count, MOST_SHOWN); i++) {
        g_autofree char *row = show(&list->members[i], typed, error);
        if (!row)
            return NULL;
        g_string_append_printf(rows, "%s%s", i ? "; " : "", row);
    }
    return g_strconcat(rows->str, list->count > MOST_SHOWN ? "; …" : "", NULL);
}
