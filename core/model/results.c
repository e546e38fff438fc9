/* A drawing's results: each step's state, value and note. All are derived, and none is saved. */
#include "core/formula/error.h"
#include "core/model/store.h"

#include <glib/gi18n-lib.h>

AditState adit_drawing_state(const AditDrawing *drawing, AditId id)
{
    return id < drawing->end ? adit_store_state(drawing, id) : ADIT_STATE_ABSENT;
}

guint adit_drawing_count_state(const AditDrawing *drawing, AditState state)
{
    return drawing->state_counts[state];
}

guint adit_drawing_count_unsound(const AditDrawing *drawing)
{
    return adit_drawing_count(drawing) - drawing->state_counts[ADIT_STATE_OK] -
           drawing->state_counts[ADIT_STATE_OFF];
}

bool adit_drawing_is_sound(const AditDrawing *drawing)
{
    return adit_drawing_count_unsound(drawing) == 0;
}

AditId adit_drawing_first_unsound(const AditDrawing *drawing)
{
    for (int state = ADIT_STATE_FAILED; state <= ADIT_STATE_BLOCKED; state++)
        for (AditId id = 1; drawing->state_counts[state]; id++)
            if ((int)adit_store_state(drawing, id) == state)
                return id;
    return 0;
}

const AditValue *adit_drawing_value(const AditDrawing *drawing, AditId id)
{
    const AditHeld *held = drawing->base ? adit_overlay_result(drawing, id) : NULL;
    return held ? &held->value : &drawing->values[id < drawing->end ? id : 0];
}

const char *adit_drawing_note(const AditDrawing *drawing, AditId id)
{
    const AditHeld *held = adit_overlay_result(drawing, id);
    return held ? held->note : g_hash_table_lookup(drawing->notes, GUINT_TO_POINTER(id));
}

char *adit_drawing_explain(const AditDrawing *drawing, AditId id)
{
    const char *note = adit_drawing_note(drawing, id);
    if (adit_drawing_state(drawing, id) == ADIT_STATE_OFF)
        return g_strdup(_("Its condition, or that of a step that it needs, does not hold."));
    if (note || adit_drawing_state(drawing, id) != ADIT_STATE_BLOCKED)
        return g_strdup(note);
    AditWalk walk = adit_graph_parents(&drawing->graph, id, ADIT_CONSTRAINTS_ALL);
    while (adit_walk_next(&walk))
        if (adit_state_is_unsound(adit_store_state(drawing, walk.id)))
            return g_strdup_printf(_("It stands on “%s”, which has no solution."),
                                   drawing->names.name(drawing, walk.id));
    return g_strdup(_("It stands on a step that has no solution."));
}

guint64 adit_drawing_weight(const AditDrawing *drawing)
{
    return drawing->weight;
}

AditScope adit_drawing_scope(const AditDrawing *drawing)
{
    return adit_store_scope(drawing);
}

static const AditValue *sound_value(gconstpointer drawing, AditId id)
{
    return adit_drawing_value(drawing, adit_state_is_unsound(adit_drawing_state(drawing, id)) ? 0 : id);
}

bool adit_store_evaluate_around(const AditDrawing *drawing, const AditFormula *formula, AditScope *scope,
                                AditValue *result, GError **error)
{
    if (!adit_formula_chooses(formula)) {
        result->type = &adit_type_unsolved;
        return true;
    }
    const AditScope usual = *scope;
    AditNames names = drawing->names;
    names.value = sound_value;
    scope->values = NULL;
    scope->names = &names;
    const bool evaluated = adit_formula_evaluate(formula, scope, result, error);
    scope->values = usual.values;
    scope->names = usual.names;
    return evaluated;
}

static bool refuse_missing(const AditDrawing *drawing, const AditFormula *formula, bool is_off,
                           GError **error)
{
    AditId id = 0;
    for (gsize i = formula->length; i-- > 0;)
        if (formula->code[i].operation == ADIT_OP_STEP) {
            const AditState state = adit_drawing_state(drawing, formula->code[i].id);
            id = !id || (is_off ? state == ADIT_STATE_OFF : state != ADIT_STATE_OK && state != ADIT_STATE_OFF)
                     ? formula->code[i].id
                     : id;
        }
    g_autofree char *reason = adit_drawing_explain(drawing, id);
    return adit_refuse(error, ADIT_ERROR_UNSOLVED,
                       is_off ? _("“%s” is switched off. %s") : _("“%s” has no solution. %s"),
                       drawing->names.name(drawing, id), reason ? reason : "");
}

bool adit_drawing_evaluate(const AditDrawing *drawing, const AditFormula *formula, AditValue *result,
                           GError **error)
{
    for (gsize i = 0; i < formula->length; i++)
        if (formula->code[i].operation == ADIT_OP_STEP && formula->code[i].id >= drawing->end)
            return refuse_missing(drawing, formula, false, error);
    g_auto(AditScope) scope = adit_drawing_scope(drawing);
    AditValue borrowed;
    if (!adit_store_evaluate(drawing, formula, &scope, &borrowed, error))
        return false;
    if (adit_value_is(&borrowed, ADIT_TRAIT_OFF))
        return refuse_missing(drawing, formula, borrowed.type == &adit_type_off, error);
    *result = adit_value_copy(&borrowed);
    return true;
}

static inline void replace_value(AditDrawing *drawing, AditId id, const AditValue *value)
{
    if (value->type != drawing->values[id].type || (value->type && value->type->weigh))
        drawing->weight += adit_value_weigh(value) - adit_value_weigh(&drawing->values[id]);
    adit_value_clear(&drawing->values[id]);
    drawing->values[id] = *value;
}

static inline bool is_unsound(const AditDrawing *drawing, AditId id)
{
    return adit_state_is_unsound(drawing->states[id]);
}

void adit_drawing_set_result(AditDrawing *drawing, AditId id, AditState state, const AditValue *value,
                             char *note)
{
    if (drawing->base) {
        adit_overlay_set_result(drawing, id, state, value, note);
        return;
    }
    if (value && is_unsound(drawing, id) && drawing->keeps_last_values)
        g_array_append_vals(drawing->last_values, &(AditLastValue){id, adit_value_copy(&drawing->values[id])},
                            1);
    if (drawing->snapshot && value)
        adit_snapshot_take(drawing->snapshot, id, &drawing->values[id]);
    drawing->state_counts[drawing->states[id]]--;
    drawing->state_counts[state]++;
    drawing->states[id] = (guint8)state;
    if (value)
        replace_value(drawing, id, value);
    if (note)
        g_hash_table_insert(drawing->notes, GUINT_TO_POINTER(id), note);
    else if (g_hash_table_size(drawing->notes))
        g_hash_table_remove(drawing->notes, GUINT_TO_POINTER(id));
}

guint adit_drawing_keep_last_values(AditDrawing *drawing)
{
    drawing->keeps_last_values = true;
    return drawing->last_values->len;
}

void adit_drawing_restore_last_values(AditDrawing *drawing, guint mark)
{
    for (guint i = drawing->last_values->len; i-- > mark;) {
        AditLastValue *last_value = &g_array_index(drawing->last_values, AditLastValue, i);
        if (is_unsound(drawing, last_value->id))
            replace_value(drawing, last_value->id, &last_value->value);
        else
            adit_value_clear(&last_value->value);
    }
    g_array_set_size(drawing->last_values, mark);
}

void adit_drawing_drop_last_values(AditDrawing *drawing)
{
    for (guint i = 0; i < drawing->last_values->len; i++)
        adit_value_clear(&g_array_index(drawing->last_values, AditLastValue, i).value);
    g_array_set_size(drawing->last_values, 0);
    drawing->keeps_last_values = false;
}

void adit_drawing_set_snapshot(AditDrawing *drawing, AditSnapshot *snapshot)
{
    drawing->snapshot = snapshot;
}

bool adit_drawing_is_marked(const AditDrawing *drawing, AditId id)
{
    return adit_ids_find(drawing->marks, id, NULL);
}
