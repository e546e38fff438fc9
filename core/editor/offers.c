/* Finds what could be released, and what releasing it would do for a relation that has nothing to move. */
#include "core/editor/relate.h"
#include "core/formula/parser.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/registry.h"
#include "core/solve/drive.h"
#include "core/solve/relations.h"

enum { MOST_CANDIDATES = 40, MOST_OFFERS = 8 };

static bool is_dimension(const AditStep *step)
{
    return step->kind->role == ADIT_ROLE_NUMBER && adit_formula_is_constant(step->arguments[0].formula);
}

static void add_dimensions(const AditDrawing *drawing, const GArray *ids, const AditStep *part,
                           GPtrArray *found)
{
    for (guint i = 0; i < ids->len && found->len < MOST_CANDIDATES; i++) {
        const AditStep *step = adit_drawing_step(drawing, adit_ids_get(ids, i));
        if (!is_dimension(step) ||
            adit_drawing_value(drawing, adit_ids_get(ids, i))->type != &adit_type_number)
            continue;
        if (!part)
            g_ptr_array_add(found, g_strdup(step->name));
        else if (!adit_step_argument(part, step->name))
            g_ptr_array_add(found, g_strdup_printf("%s.%s", part->name, step->name));
    }
}

/* The numbers and points that are written in a step. Its square angles go in `last`. */
static void add_slots(const AditDrawing *drawing, AditId id, GPtrArray *found, GPtrArray *last)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    if (step->kind->role != ADIT_ROLE_CONSTRUCTION && step->kind->role != ADIT_ROLE_INSTANCE)
        return;
    if (step->kind == adit_kind_find("point") && adit_formula_is_constant(step->arguments[0].formula) &&
        adit_formula_is_constant(step->arguments[1].formula))
        g_ptr_array_add(found, g_strdup(step->name));
    for (guint i = 0; i < step->argument_count; i++) {
        const AditSlot *slot = adit_kind_slot(step->kind, i);
        const AditFormula *formula = step->arguments[i].formula;
        const bool moves = !slot || ((slot->takes & (ADIT_TRAIT_NUMBER | ADIT_TRAIT_POINT)) &&
                                     !(slot->flags & (ADIT_SLOT_REPEATS | ADIT_SLOT_COUNT)));
        if (moves && formula && adit_formula_is_constant(formula))
            g_ptr_array_add(adit_knob_is_square(drawing, (AditKnob){id, step->arguments[i].slot}) ? last
                                                                                                  : found,
                            g_strdup_printf("%s.%s", step->name, step->arguments[i].slot));
    }
    const AditDrawing *definition = adit_part_definition(drawing, step);
    if (definition) {
        g_autoptr(GArray) numbers = adit_ids_new();
        adit_drawing_collect_role(definition, ADIT_ROLE_NUMBER, numbers);
        add_dimensions(definition, numbers, step, found);
    }
}

/* Named numbers in the order in which they were made, and then the rest, nearest first; but what keeps a line
 * level or upright comes last. */
GPtrArray *adit_relate_releasable(const AditDrawing *drawing, const GArray *steps)
{
    GPtrArray *found = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GArray) above = adit_influences(drawing, (const AditId *)steps->data, steps->len);
    g_autoptr(GArray) sorted = g_array_copy(above);
    if (steps->len == 0)
        adit_drawing_collect_role(drawing, ADIT_ROLE_NUMBER, sorted);
    adit_ids_sort(sorted);
    add_dimensions(drawing, sorted, NULL, found);
    GPtrArray *square = g_ptr_array_new_with_free_func(g_free);
    for (guint i = above->len; i-- > 0 && found->len + square->len < MOST_CANDIDATES;)
        add_slots(drawing, adit_ids_get(above, i), found, square);
    g_ptr_array_extend_and_steal(found, square);
    return found;
}

static bool run_lines(AditDocument *document, const char *released, const GPtrArray *lines, GError **error)
{
    if (released && !adit_document_runf(document, error, "release %s", released))
        return false;
    for (guint i = 0; i < lines->len; i++)
        if (!adit_document_run(document, lines->pdata[i], error))
            return false;
    return true;
}

bool adit_relate_run(AditDocument *document, const char *released, const GPtrArray *lines, GError **error)
{
    adit_document_begin(document);
    if (run_lines(document, released, lines, error))
        return adit_document_commit(document, error);
    adit_document_cancel(document);
    return false;
}

double adit_relate_read(const AditDrawing *drawing, const char *target)
{
    g_auto(GStrv) parts = g_strsplit(target, ".", 2);
    const AditFormula *given =
        parts[1]
            ? adit_step_argument(adit_drawing_step(drawing, adit_drawing_find(drawing, parts[0])), parts[1])
            : NULL;
    g_autoptr(AditFormula) named =
        given ? NULL : adit_formula_parse(target, adit_drawing_names(drawing), NULL);
    g_auto(AditValue) value = {0};
    const bool found =
        (given || named) && adit_drawing_evaluate(drawing, given ? given : named, &value, NULL);
    return found && value.type == &adit_type_number ? value.number : NAN;
}

static void offer_clear(gpointer offer)
{
    g_free(((AditOffer *)offer)->released);
}

/* An offer that would leave any step without a solution is no offer. */
GArray *adit_relate_offers(AditDocument *document, const GPtrArray *lines, const GArray *steps)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    const guint troubles = adit_drawing_count(drawing) - adit_drawing_count_state(drawing, ADIT_STATE_OK);
    g_autoptr(GPtrArray) candidates = adit_relate_releasable(drawing, steps);
    GArray *offers = g_array_new(false, false, sizeof(AditOffer));
    g_array_set_clear_func(offers, offer_clear);
    for (guint i = 0; i < candidates->len && offers->len < MOST_OFFERS; i++) {
        const char *released = candidates->pdata[i];
        const double before = adit_relate_read(drawing, released);
        adit_document_begin_preview(document);
        if (run_lines(document, released, lines, NULL) &&
            adit_drawing_count(drawing) - adit_drawing_count_state(drawing, ADIT_STATE_OK) <= troubles)
            g_array_append_vals(
                offers, &(AditOffer){g_strdup(released), before, adit_relate_read(drawing, released)}, 1);
        adit_document_cancel(document);
    }
    return offers;
}
