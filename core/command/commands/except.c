/* The command `except`. */
#include "core/command/commands/except.h"

#include "core/command/options.h"
#include "core/formula/number.h"
#include "core/solve/members.h"
#include "core/solve/search/parameter.h"

#include <glib/gi18n-lib.h>

static const AditList *list_of(const AditDrawing *drawing, AditId id)
{
    return adit_drawing_state(drawing, id) == ADIT_STATE_OK ? adit_value_list(adit_drawing_value(drawing, id))
                                                            : NULL;
}

static bool is_done_for_each(const AditDrawing *drawing, AditId id)
{
    g_auto(AditAttempt) attempt;
    return adit_attempt_begin(&attempt, drawing, 0, adit_drawing_step(drawing, id)) == ADIT_STATE_OK &&
           attempt.lists;
}

/* A part's dimension that was left out becomes an argument, since only an argument can have an exception. */
static bool ready_slot(AditDrawing *drawing, AditId id, const char *slot, GError **error)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const int place = adit_kind_find_slot(step->kind, slot);
    double number = 0;
    const bool is_given = adit_step_argument(step, slot);
    const bool takes_number =
        place >= 0 ? step->kind->slots[place].takes & ADIT_TRAIT_NUMBER
                   : is_given || adit_parameter_read(drawing, (AditParameter){id, slot}, &number, NULL);
    if (!takes_number || !is_done_for_each(drawing, id))
        return adit_refuse(error, ADIT_ERROR_NAME,
                           _("A member of “%s” has no “%s” of its own. Give it move_x, move_y, turn, omit, "
                             "or a size that its step has."),
                           step->name, slot);
    g_autoptr(AditFormula) usual = adit_formula_new_number(number);
    if (place < 0 && !is_given)
        adit_drawing_replace(drawing, id, adit_step_with_argument(step, slot, usual));
    return true;
}

/* With a NULL `list`, those of every member. */
static void drop_exceptions(AditDrawing *drawing, AditId id, const AditList *list, guint index,
                            const char *what)
{
    g_autoptr(GArray) exceptions = adit_step_exceptions(adit_drawing_step(drawing, id));
    for (guint i = 0; exceptions && i < exceptions->len; i++) {
        const AditException *exception = &g_array_index(exceptions, AditException, i);
        if (!list ||
            (adit_value_find_member(adit_drawing_value(drawing, id), exception->place) == (int)index &&
             g_str_equal(exception->what, what)))
            adit_drawing_replace(
                drawing, id, adit_step_with_attribute(adit_drawing_step(drawing, id), exception->key, NULL));
    }
}

/* Makes all the members alike again, and brings back those that were left out. */
static void make_alike(AditDrawing *drawing, AditId id)
{
    drop_exceptions(drawing, id, NULL, 0, NULL);
}

double adit_excepted(const AditDrawing *drawing, AditId id, guint index, const char *what)
{
    const AditList *list = list_of(drawing, id);
    return list && index < list->count ? adit_exception_find(adit_drawing_step(drawing, id),
                                                             adit_drawing_value(drawing, id), index, what)
                                       : NAN;
}

bool adit_except(AditDocument *document, AditId id, guint index, const char *what, double number,
                 GError **error)
{
    static const char *const of_any[] = {ADIT_EXCEPT_MOVE_X, ADIT_EXCEPT_MOVE_Y, ADIT_EXCEPT_TURN,
                                         ADIT_EXCEPT_OMIT, NULL};
    AditDrawing *drawing = adit_document_drawing(document);
    const AditList *list = list_of(drawing, id);
    if (!list || index >= list->count)
        return adit_refuse(error, ADIT_ERROR_REFUSED, _("“%s” is no list, or has no such member."),
                           adit_drawing_step(drawing, id)->name);
    if (!g_strv_contains(of_any, what) && !ready_slot(drawing, id, what, error))
        return false;
    drop_exceptions(drawing, id, list, index, what);
    if (isnan(number))
        return true;
    g_autofree char *key =
        adit_exception_key(adit_value_place_member(adit_drawing_value(drawing, id), index), what);
    g_autoptr(GString) text = g_string_new(NULL);
    adit_number_write(number, text);
    adit_drawing_replace(drawing, id,
                         adit_step_with_attribute(adit_drawing_step(drawing, id), key, text->str));
    return true;
}

typedef struct {
    AditDocument *document;
    AditId id;
    guint index;
} Member;

static bool take_option(const char *key, const char *value, gpointer data, GError **error)
{
    const Member *member = data;
    char *end;
    const double number = g_str_equal(value, "none") ? NAN : g_ascii_strtod(value, &end);
    if (!g_str_equal(value, "none") && (end == value || *end || !isfinite(number)))
        return adit_refuse(error, ADIT_ERROR_SYNTAX, _("“%s” needs a number, or “none”."), key);
    return adit_except(member->document, member->id, member->index, key, number, error);
}

static bool run_except(AditDocument *document, AditParser *parser, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    const AditId id = adit_parser_step(parser, error);
    if (id && adit_parser_accept_word(parser, "none")) {
        make_alike(drawing, id);
        return true;
    }
    double number;
    if (!id || !adit_parser_number(parser, &number, error))
        return false;
    const AditMemberPlace place = {number < 0 ? ADIT_FROM_LAST : ADIT_FROM_FIRST,
                                   (int)fmin(fabs(round(number)), ADIT_LIST_LIMIT + 1)};
    const int index = adit_value_find_member(adit_drawing_value(drawing, id), place);
    return adit_parser_options(parser, take_option, &(Member){document, id, (guint)index}, error);
}

const AditCommand adit_commands_except[] = {
    {"except", "except LIST NUMBER KEY: VALUE… | except LIST none",
     N_("Makes one member of a list differ, by move_x, move_y, turn, omit or any size of its step. −1 is the "
        "last."),
     run_except},
    {0},
};
