/* Makes and redefines steps. */
#include "core/command/define.h"

#include "core/command/document-private.h"
#include "core/command/edit-warnings.h"
#include "core/command/intent/lift.h"
#include "core/formula/list.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/registry.h"
#include "core/kinds/relations/kept.h"
#include "core/kinds/underlay/underlay.h"
#include "core/scene/layer.h"
#include "core/scene/sheet/set.h"
#include "core/solve/root-choice.h"

#include <glib/gi18n-lib.h>

bool adit_check_name(const AditDrawing *drawing, const char *name, GError **error)
{
    if (!adit_name_is_valid(name))
        return adit_refuse(error, ADIT_ERROR_NAME,
                           _("“%s” cannot be a name. Use letters, digits and “_”, and start with a letter."),
                           name);
    if (adit_drawing_find(drawing, name))
        return adit_refuse(error, ADIT_ERROR_NAME,
                           _("The name “%s” is taken. To change it, write set %s = …"), name, name);
    return true;
}

char *adit_name_after(AditDrawing *drawing, const char *formula)
{
    g_auto(GStrv) words = g_regex_split_simple("[.(), ]+(?=.)", formula, 0, 0);
    g_autofree char *name = g_strchomp(g_strdelimit(g_strjoinv("_", words), ")", ' '));
    if (!adit_name_is_valid(name))
        return adit_drawing_make_name(drawing, "size");
    return adit_drawing_unused_name(drawing, name);
}

static bool refuse_state(const AditDrawing *drawing, AditId id, GError **error)
{
    const char *name = adit_drawing_step(drawing, id)->name;
    g_autofree char *reason = adit_drawing_explain(drawing, id);
    if (adit_drawing_state(drawing, id) == ADIT_STATE_MISTYPED)
        return adit_refuse(error, ADIT_ERROR_TYPE, "%s: %s", name, reason);
    return adit_refuse(error, ADIT_ERROR_REFUSED, _("“%s” has no solution. %s"), name, reason);
}

/* Lets the kind complete the step, and if `records` records its root. */
static AditStep *complete(AditDocument *document, const AditStep *step, bool records, const AditVector *near,
                          GError **error)
{
    AditDrawing *drawing = document->drawing;
    const AditKind *kind = step->kind;
    g_autoptr(AditStep) prepared =
        kind->prepare ? kind->prepare(drawing, step, &document->loader, error) : NULL;
    if (prepared && kind->role == ADIT_ROLE_INSTANCE)
        adit_layers_adopt(drawing, adit_part_definition(drawing, prepared));
    AditStep *completed = NULL;
    if (prepared || !kind->prepare) {
        const AditStep *ready = prepared ? prepared : step;
        completed = records ? adit_orientation_record(drawing, ready, near, error) : adit_step_copy(ready);
    }
    if (!completed)
        g_prefix_error(error, "%s: ", step->name);
    return completed;
}

static AditId add(AditDocument *document, const AditStep *step, bool records, const AditVector *near,
                  GError **error)
{
    AditDrawing *drawing = document->drawing;
    if (adit_drawing_count(drawing) >= ADIT_STEP_LIMIT)
        return adit_refuse(error, ADIT_ERROR_LIMIT, _("A drawing cannot have more than %d steps."),
                           ADIT_STEP_LIMIT);
    const AditKind *kind = step->kind;
    g_autofree char *made =
        step->name ? NULL : adit_drawing_make_name(drawing, kind->stem ? kind->stem : kind->name);
    AditStep named = *step;
    named.name = made ? made : step->name;
    if (!adit_check_name(drawing, named.name, error) || !adit_document_solve(document, error))
        return 0;
    AditStep *completed = complete(document, &named, records, near, error);
    const AditId id = completed ? adit_drawing_add(drawing, completed) : 0;
    document->last_made = id;
    return id && (records ? adit_document_solve : adit_document_solve_as_read)(document, error) ? id : 0;
}

AditId adit_define(AditDocument *document, const AditStep *step, const AditVector *near, GError **error)
{
    g_autoptr(AditStep) placed = adit_step_is(step, ADIT_FACT_ON_PAPER)
                                     ? adit_step_on_sheet(step, adit_sheet_chosen(document->drawing))
                                     : NULL;
    const AditId id = add(document, placed ? placed : step, true, near, error);
    if (id && adit_state_is_unsound(adit_drawing_state(document->drawing, id)))
        return refuse_state(document->drawing, id, error);
    return id;
}

AditId adit_restore(AditDocument *document, const AditStep *step, GError **error)
{
    return add(document, step, false, NULL, error);
}

/* A list counts as one of its members, since a step may come to be done for each. NULL when it cannot be
 * known, as for a mirror that has never been solved. */
static const AditType *type_of(const AditDrawing *drawing, AditId id)
{
    const AditType *result = adit_drawing_step(drawing, id)->kind->result;
    return result ? result : adit_value_plain_type(adit_drawing_value(drawing, id));
}

static bool refuse_type(const AditDrawing *drawing, AditId id, const AditType *before, const AditType *after,
                        GError **error)
{
    return adit_refuse(error, ADIT_ERROR_TYPE, _("“%s” is %s, and cannot become %s."),
                       adit_drawing_step(drawing, id)->name, _(before->name), _(after->name));
}

/* Takes the completed step. */
static bool swap_in(AditDocument *document, AditId id, AditStep *step, GError **error)
{
    AditDrawing *drawing = document->drawing;
    const AditType *before = type_of(drawing, id);
    const bool was_mistyped = adit_drawing_state(drawing, id) == ADIT_STATE_MISTYPED;
    const AditDrawing *definition = adit_part_definition(drawing, adit_drawing_step(drawing, id));
    const bool was_underlay = adit_drawing_step(drawing, id)->kind == adit_kind_underlay;
    adit_warn_of_edit(document, id, step);
    adit_drawing_replace(drawing, id, step);
    if (was_underlay)
        adit_underlay_prune(drawing);
    if (definition && definition != adit_part_definition(drawing, adit_drawing_step(drawing, id)))
        adit_part_prune(drawing);
    if (!adit_document_solve(document, error))
        return false;
    if (adit_drawing_state(drawing, id) == ADIT_STATE_MISTYPED && !was_mistyped)
        return refuse_state(drawing, id, error);
    const AditType *after = type_of(drawing, id);
    return !before || !after || before == after || refuse_type(drawing, id, before, after, error);
}

static bool names_step(const AditStep *step, AditId id)
{
    for (guint i = 0; i < step->argument_count; i++)
        for (gsize j = 0; step->arguments[i].formula && j < step->arguments[i].formula->length; j++)
            if (step->arguments[i].formula->code[j].operation == ADIT_OP_STEP &&
                step->arguments[i].formula->code[j].id == id)
                return true;
    return false;
}

static bool drops_parent(const AditDrawing *drawing, AditId id, const AditStep *step, bool shape)
{
    for (AditWalk walk = adit_graph_parents(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
         adit_walk_next(&walk);)
        if ((shape ? adit_value_is(adit_drawing_value(drawing, walk.id), ADIT_TRAIT_GEOMETRY)
                   : adit_drawing_step(drawing, walk.id)->kind == adit_kind_taken) &&
            !names_step(step, walk.id))
            return true;
    return false;
}

/* A step that lets go of a taken number or of geometry, or that is itself taken no longer, may leave a kept
 * dimension with nothing to move. Takes the completed step. */
static bool replace(AditDocument *document, AditId id, AditStep *step, GError **error)
{
    AditDrawing *drawing = document->drawing;
    if (!step)
        return false;
    const AditKind *kind = adit_drawing_step(drawing, id)->kind;
    const bool is_given_back = kind == adit_kind_taken && step->kind != kind,
               drops_shape = drops_parent(drawing, id, step, true);
    const bool lifts =
        is_given_back || (!kind->unlisted && (drops_shape || drops_parent(drawing, id, step, false)));
    if (is_given_back) {
        g_autoptr(AditFormula) none = adit_formula_new_number(0);
        /* A plain number for the moment, so that lifting leaves the step where it is. */
        adit_drawing_replace(drawing, id,
                             adit_step_new(adit_kind_number, step->name, (const AditFormula *[]){none}, 1));
    }
    g_autoptr(AditLift) lift = lifts ? adit_lift(document, &id, 1) : NULL;
    if (!lift)
        return swap_in(document, id, step, error);
    g_autoptr(AditStep) given = step;
    return swap_in(document, id, adit_lift_write_in(lift, given), error) &&
           adit_lower(document, lift, drops_shape ? ADIT_LOWER_AS_DRAWN : ADIT_LOWER_AS_GIVEN, error);
}

/* Replaces and solves a step. Refuses a cycle or a change of type, but not the loss of a root. */
static bool redefine(AditDocument *document, AditId id, const AditStep *step, GError **error)
{
    return replace(document, id, complete(document, step, false, NULL, error), error);
}

/* Sizes that are written into slots with tolerances go to the numbers that bear those. */
static bool keep_bands(AditDocument *document, AditId id, AditStep **step, GError **error)
{
    for (guint i = 0; i < (*step)->argument_count; i++) {
        const AditArgument argument = (*step)->arguments[i];
        const AditSlot *slot = adit_kind_slot((*step)->kind, i);
        const bool repeats = slot && slot->flags & ADIT_SLOT_REPEATS;
        const AditId banded = repeats ? 0 : adit_band_keeper(document, id, *step, argument.slot);
        if (!banded)
            continue;
        if (!adit_redefine_argument(document, banded, NULL, argument.formula, error))
            return false;
        g_autoptr(AditFormula) reference = adit_formula_new_reference(banded, NULL);
        g_autoptr(AditStep) before = *step;
        *step = adit_step_with_argument_at(before, i, reference);
    }
    return true;
}

/* A pick needs roots to choose among. Without, the earlier choice is the best guess at what is meant. */
static void keep_choice(AditDocument *document, const AditStep *old, AditStep *step)
{
    if (adit_orientation_can_pick(document->drawing, step))
        return;
    adit_document_set_remark(
        document, _("“%s” has no solutions to pick from now. Check its side when it has."), old->name);
    if (step->kind == old->kind && !step->kind->remember) {
        step->orientation = old->orientation;
        step->memory = old->memory;
        step->memory_count = old->memory_count;
    }
}

bool adit_redefine_as(AditDocument *document, AditId id, const AditDefinition *definition, GError **error)
{
    const AditType *before = type_of(document->drawing, id);
    if (before && definition->shape && before != definition->shape)
        return refuse_type(document->drawing, id, before, definition->shape, error);
    g_autoptr(AditStep) given = adit_step_copy(definition->step);
    if (!keep_bands(document, id, &given, error))
        return false;
    const AditStep *old = adit_drawing_step(document->drawing, id);
    AditStep step = *given;
    step.name = old->name;
    step.condition = old->condition;
    step.attributes = old->attributes;
    step.attribute_count = old->attribute_count;
    if (definition->picked)
        keep_choice(document, old, &step);
    const AditVector *near = definition->picked ? &definition->near : NULL;
    return replace(document, id, complete(document, &step, true, near, error), error);
}

static bool refuse_slot(const AditStep *step, const char *slot, GError **error)
{
    g_autoptr(GString) slots = g_string_new(NULL);
    for (guint i = 0; i < step->kind->slot_count; i++)
        g_string_append_printf(slots, i ? ", %s" : "%s", step->kind->slots[i].name);
    return adit_refuse(error, ADIT_ERROR_NAME, _("“%s” has no slot “%s”. Its slots are: %s."), step->name,
                       slot, slots->str);
}

/* When a line among its parents becomes a circle, say, the old word means nothing, and the root nearest
 * to where the step stood is recorded. */
static bool redefine_near_itself(AditDocument *document, AditId id, const AditStep *step, GError **error)
{
    const AditValue *value = adit_drawing_value(document->drawing, id);
    AditStep unpicked = *step;
    unpicked.orientation = NULL;
    unpicked.memory_count = 0;
    guint count;
    const AditCurve *curve = adit_value_curves(value, &count);
    const AditDefinition definition = {&unpicked, value->type != NULL,
                                       count ? adit_curve_middle(curve) : value->point};
    return adit_redefine_as(document, id, &definition, error);
}

bool adit_redefine_argument(AditDocument *document, AditId id, const char *slot, const AditFormula *formula,
                            GError **error)
{
    const AditStep *old = adit_drawing_step(document->drawing, id);
    slot = slot ? slot : old->arguments[0].slot;
    if (adit_step_find_argument(old, slot) < 0 && !old->kind->extras)
        return refuse_slot(old, slot, error);
    g_autoptr(AditStep) step = adit_step_with_argument(old, slot, formula);
    const AditId banded = adit_band_keeper(document, id, step, slot);
    if (banded)
        return adit_redefine_argument(document, banded, NULL, formula, error);
    if (step->kind->orientations && !adit_orientation_applies(document->drawing, step))
        return redefine_near_itself(document, id, step, error);
    return redefine(document, id, step, error);
}

/* A part's dimension that was not given has no argument, and its present value is the literal. */
static AditFormula *slot_formula(const AditDrawing *drawing, AditId id, const char *slot, GError **error)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const AditFormula *given = adit_step_argument(step, slot);
    g_autoptr(AditFormula) member = adit_formula_new_reference(id, slot);
    g_auto(AditValue) value = {0};
    if (!given && !step->kind->extras) {
        refuse_slot(step, slot, error);
        return NULL;
    }
    if (!adit_drawing_evaluate(drawing, given ? given : member, &value, error))
        return NULL;
    if (adit_value_is(adit_value_sample(&value), ADIT_TRAIT_NUMBER))
        return given ? adit_formula_new(given->code, given->length)
                     : adit_formula_new_number(adit_value_sample(&value)->number);
    adit_refuse(error, ADIT_ERROR_TYPE, _("“%s.%s” is not a number."), step->name, slot);
    return NULL;
}

AditId adit_promote(AditDocument *document, AditId id, const char *slot, const char *name, GError **error)
{
    AditDrawing *drawing = document->drawing;
    g_autoptr(AditFormula) formula = slot_formula(drawing, id, slot, error);
    if (!formula)
        return 0;
    if (adit_formula_lone_step(formula))
        return adit_formula_reference(formula);

    g_autofree char *made = g_strdup_printf("%s_%s", adit_drawing_step(drawing, id)->name, slot);
    if (!name && adit_check_name(drawing, made, NULL))
        name = made;
    g_autoptr(AditStep) step = adit_step_new(adit_kind_number, name, (const AditFormula *[]){formula}, 1);
    const AditId number = adit_define(document, step, NULL, error);
    g_autoptr(AditFormula) reference = adit_formula_new_reference(number, NULL);
    return number && adit_redefine_argument(document, id, slot, reference, error) ? number : 0;
}
