/* Solves one step. */
#include "core/solve/task.h"

#include "core/formula/error.h"
#include "core/model/store.h"
#include "core/solve/members.h"
#include "core/solve/relations/relations.h"
#include "core/solve/root-choice.h"

#include <glib/gi18n-lib.h>

/* False for NaN too. */
static inline bool is_in_range(AditVector point)
{
    return fabs(point.x) <= ADIT_COORDINATE_LIMIT && fabs(point.y) <= ADIT_COORDINATE_LIMIT;
}

G_ALWAYS_INLINE static inline bool is_finite(const AditValue *value)
{
    const AditTraits traits = value->type->traits;
    if (traits & ADIT_TRAIT_NUMBER)
        return isfinite(value->number);
    if (traits & ADIT_TRAIT_POINT)
        return is_in_range(value->point);
    if (traits & ADIT_TRAIT_CURVE)
        return is_in_range(value->curve.start) && is_in_range(value->curve.end) &&
               is_in_range(value->curve.center) && isfinite(value->curve.radius);
    if (traits & ADIT_TRAIT_REGION)
        return !value->region->count ||
               (is_in_range(value->region->bounds.low) && is_in_range(value->region->bounds.high));
    return !(traits & ADIT_TRAIT_PATH) ||
           (isfinite(value->path->length) && is_in_range(value->path->bounds.low) &&
            is_in_range(value->path->bounds.high));
}

static AditState reject_input(AditTask *task, const AditArgument *argument, const AditValue *input,
                              AditTraits takes)
{
    /* A trial may put a number in a slot that was left out. */
    g_autofree char *text = argument->formula ? adit_formula_to_string(argument->formula, task->scope.names)
                                              : g_strdup(argument->slot);
    if (adit_value_is(input, ADIT_TRAIT_NUMBER) && !is_finite(input)) {
        adit_task_fail(task, _("“%s” has no finite value."), text);
        return ADIT_STATE_FAILED;
    }
    if (adit_value_is(input, takes)) {
        adit_task_fail(task, _("“%s” is not a place within 1e12 mm of the origin."), text);
        return ADIT_STATE_FAILED;
    }
    g_autofree char *wanted = adit_traits_describe(takes);
    adit_task_fail(task, _("“%s” needs %s, but “%s” is %s."), argument->slot, wanted, text,
                   _(input->type->name));
    return ADIT_STATE_MISTYPED;
}

static inline AditTraits traits_taken(const AditKind *kind, guint argument)
{
    const AditSlot *slot = adit_kind_slot(kind, argument);
    return slot ? slot->takes : kind->extras;
}

/* Field by field, since a processor stalls when it reads at once what it has just written in pieces. */
static inline bool take_property(const AditValue *curve, const char *name, AditValue *input)
{
    const AditValue property = adit_value_property(curve, name);
    input->type = property.type;
    if (property.type == &adit_type_point)
        input->point = property.point;
    else if (property.type == &adit_type_number)
        input->number = property.number;
    else
        return false;
    return is_finite(input);
}

/* Most arguments are a number, a step or one property of its curve. Gives those that are sound and finite. */
static inline bool read_plainly(const AditDrawing *drawing, const AditFormula *formula, AditValue *input)
{
    const AditInstruction *code = formula->code;
    if (formula->length == 1 && code->operation == ADIT_OP_NUMBER) {
        input->type = &adit_type_number;
        input->number = code->number;
        return isfinite(code->number);
    }
    if (formula->length > 2 || code->operation != ADIT_OP_STEP)
        return false;
    const AditHeld *held = drawing->base ? adit_overlay_result(drawing, code->id) : NULL;
    const AditValue *value = held ? &held->value : &drawing->values[code->id];
    if ((held ? held->state : drawing->states[code->id]) != ADIT_STATE_OK)
        return false;
    if (formula->length == 2)
        return code[1].operation == ADIT_OP_PROPERTY && adit_value_is(value, ADIT_TRAIT_CURVE) &&
               take_property(value, code[1].text, input);
    *input = *value;
    return is_finite(value);
}

static AditState evaluate(AditTask *task, const AditFormula *formula, AditValue *input)
{
    GError *error = NULL;
    if (adit_store_evaluate(task->drawing, formula, &task->scope, input, &error))
        return input->type == &adit_type_unsolved ? ADIT_STATE_BLOCKED : ADIT_STATE_OK;
    adit_task_fail(task, "%s", error->message);
    const bool too_large = error->code == ADIT_ERROR_LIMIT;
    g_error_free(error);
    return too_large ? ADIT_STATE_FAILED : ADIT_STATE_MISTYPED;
}

static AditState evaluate_condition(AditTask *task)
{
    AditValue holds;
    const AditState state = evaluate(task, task->step->condition, &holds);
    if (state != ADIT_STATE_OK || holds.type == &adit_type_off)
        return state == ADIT_STATE_OK ? ADIT_STATE_OFF : state;
    if (!adit_value_is(&holds, ADIT_TRAIT_NUMBER) || !is_finite(&holds))
        return reject_input(task, &(AditArgument){"only", task->step->condition}, &holds, ADIT_TRAIT_NUMBER);
    return holds.number != 0 ? ADIT_STATE_OK : ADIT_STATE_OFF;
}

static inline AditState check_input(AditTask *task, guint index)
{
    const AditValue *input = &task->inputs[index];
    const AditTraits takes = traits_taken(task->step->kind, index);
    if (!input->type || (adit_value_is(input, takes) && is_finite(input)))
        return ADIT_STATE_OK;
    return reject_input(task, &task->step->arguments[index], input, takes);
}

static inline AditState check_inputs(AditTask *task)
{
    AditState state = ADIT_STATE_OK;
    for (guint i = 0; i < task->input_count && state == ADIT_STATE_OK; i++)
        state = check_input(task, i);
    return state;
}

/* Once the inputs are evaluated, says whether the kind can be asked. Members are checked as each is solved.
 */
static inline AditState admit(AditAttempt *attempt)
{
    AditTask *task = &attempt->task;
    AditTraits traits = 0;
    for (guint i = 0; i < task->input_count; i++)
        traits |= task->inputs[i].type ? task->inputs[i].type->traits : 0;
    for (guint i = 0; traits & ADIT_TRAIT_OFF && i < task->input_count; i++)
        if (adit_value_is(&task->inputs[i], ADIT_TRAIT_OFF & ~traits_taken(task->step->kind, i)))
            return ADIT_STATE_OFF;
    if (traits & ADIT_TRAIT_LIST && !adit_attempt_spread(attempt))
        return ADIT_STATE_FAILED;
    return attempt->lists ? ADIT_STATE_OK : check_inputs(task);
}

void adit_attempt_open(AditAttempt *attempt, const AditDrawing *drawing, AditId id, const AditStep *step)
{
    const guint count = step->argument_count;
    attempt->inputs = count <= ADIT_INLINE_INPUTS ? attempt->inline_inputs : g_new(AditValue, count);

    /* Field by field, since zeroing the room for roots would cost more than most kinds' geometry. */
    AditTask *task = &attempt->task;
    task->drawing = drawing;
    task->id = id;
    task->step = step;
    task->inputs = attempt->inputs;
    task->input_count = count;
    static const AditScope empty;
    task->scope = empty;
    task->scope.values = adit_store_scope(drawing).values;
    task->scope.names = &drawing->names;
    task->root_count = 0;
    task->reason = task->warning = NULL;
    attempt->lists = NULL;
    attempt->spliced = NULL;
}

static inline AditState gather(AditAttempt *attempt, const AditDrawing *drawing, AditId id,
                               const AditStep *step)
{
    adit_attempt_open(attempt, drawing, id, step);
    AditState state = step->condition ? evaluate_condition(&attempt->task) : ADIT_STATE_OK;
    bool all_fit = true; /* Then there is nothing to spread, switch off or refuse */
    for (guint i = 0; i < step->argument_count && state == ADIT_STATE_OK; i++) {
        const AditFormula *formula = step->arguments[i].formula;
        AditValue *input = &attempt->inputs[i];
        input->type = NULL;
        if (!formula)
            continue;
        if (!read_plainly(drawing, formula, input)) {
            state = evaluate(&attempt->task, formula, input);
            all_fit &= state == ADIT_STATE_OK && is_finite(input);
        }
        all_fit = all_fit && adit_value_is(input, traits_taken(step->kind, i)) &&
                  !adit_value_is(input, ADIT_TRAIT_LIST | ADIT_TRAIT_OFF);
    }
    return state == ADIT_STATE_OK && !all_fit ? admit(attempt) : state;
}

AditState adit_attempt_begin(AditAttempt *attempt, const AditDrawing *drawing, AditId id,
                             const AditStep *step)
{
    const AditState state = gather(attempt, drawing, id, step);
    if (state != ADIT_STATE_OK || !attempt->lists)
        return state;
    if (attempt->member_count == 0) {
        adit_task_fail(&attempt->task, _("Its list is empty."));
        return ADIT_STATE_FAILED;
    }
    adit_attempt_take_member(attempt, 0, NULL);
    return check_inputs(&attempt->task);
}

/* A root that has gone off towards infinity is no root. */
static void drop_distant_roots(AditTask *task)
{
    guint kept = 0;
    for (guint i = 0; i < task->root_count; i++) {
        if (!is_finite(&task->roots[i].value))
            adit_value_clear(&task->roots[i].value);
        else if (kept++ < i)
            task->roots[kept - 1] = task->roots[i];
    }
    if (kept == 0 && task->root_count > 0)
        adit_task_fail(task, _("It would lie more than 1e12 mm from the origin."));
    task->root_count = kept;
}

static inline void drop_roots(AditTask *task)
{
    for (guint i = 0; i < task->root_count; i++)
        adit_value_clear(&task->roots[i].value);
    task->root_count = 0;
}

static inline AditState find_roots(AditTask *task)
{
    task->step->kind->solve(task);
    drop_distant_roots(task);
    if (task->root_count == 0 && !task->reason)
        adit_task_fail(task, _("No shape fits what it is built on."));
    return task->root_count ? ADIT_STATE_OK : ADIT_STATE_FAILED;
}

AditState adit_attempt_solve(AditAttempt *attempt, const AditDrawing *drawing, AditId id,
                             const AditStep *step)
{
    const AditState state = adit_attempt_begin(attempt, drawing, id, step);
    return state == ADIT_STATE_OK ? find_roots(&attempt->task) : state;
}

static AditState find_roots_of(AditAttempt *attempt, guint member, const GArray *exceptions)
{
    drop_roots(&attempt->task);
    g_clear_pointer(&attempt->task.reason, g_free);
    adit_attempt_take_member(attempt, member, exceptions);
    const AditState state = check_inputs(&attempt->task);
    return state == ADIT_STATE_OK ? find_roots(&attempt->task) : state;
}

void adit_attempt_solve_near(AditAttempt *attempt, AditVector point)
{
    guint nearest = 0;
    double least = INFINITY;
    for (guint member = 0; attempt->lists && member < attempt->member_count; member++) {
        find_roots_of(attempt, member, NULL);
        for (guint i = 0; i < attempt->task.root_count; i++) {
            const double distance = adit_value_distance(&attempt->task.roots[i].value, point);
            nearest = distance < least ? member : nearest;
            least = fmin(least, distance);
        }
    }
    if (attempt->lists)
        find_roots_of(attempt, nearest, NULL);
}

/* Gives the root that the step means, as an owned value. */
static inline AditState take_root(AditTask *task, AditValue *result)
{
    const int root = task->step->orientation ? adit_orientation_choose(task) : 0;
    if (root < 0)
        return ADIT_STATE_FAILED;
    *result = task->roots[root].value;
    task->roots[root].value.type = NULL;
    return ADIT_STATE_OK;
}

static AditState add_member(AditTask *task, AditList *list)
{
    g_auto(AditValue) member = {0};
    if (take_root(task, &member) != ADIT_STATE_OK)
        return ADIT_STATE_FAILED;
    if (adit_value_list(&member)) {
        adit_task_fail(task, _("It would be a list of lists. Lists do not nest."));
        return ADIT_STATE_MISTYPED;
    }
    if (list->weight + adit_value_weigh(&member) > ADIT_CURVE_LIMIT) {
        adit_task_fail(task, _("The drawing would have more than %d curves."), ADIT_CURVE_LIMIT);
        return ADIT_STATE_FAILED;
    }
    adit_list_add(list, member);
    member.type = NULL;
    return ADIT_STATE_OK;
}

static AditState solve_each(AditAttempt *attempt, const GArray *exceptions, AditValue *result)
{
    AditTask *task = &attempt->task;
    g_autofree bool *differs = adit_exceptions_mark(exceptions, attempt->model);
    g_autoptr(AditList) list = adit_list_begin(attempt->member_count);
    adit_list_inherit_places(list, attempt->model->block);
    for (guint member = 0; member < attempt->member_count; member++) {
        AditState state = find_roots_of(attempt, member, differs[member] ? exceptions : NULL);
        state = state == ADIT_STATE_OK ? add_member(task, list) : state;
        if (state == ADIT_STATE_OK)
            continue;
        g_autofree char *reason = g_steal_pointer(&task->reason);
        adit_task_fail(task, _("Member %u of %u: %s"), member + 1, attempt->member_count, reason);
        return state;
    }
    *result = adit_list_finish(g_steal_pointer(&list));
    return ADIT_STATE_OK;
}

/* Gives the whole value of a step whose inputs were admitted. */
static inline AditState conclude(AditAttempt *attempt, AditValue *result)
{
    AditTask *task = &attempt->task;
    AditState state = attempt->lists ? ADIT_STATE_OK : find_roots(task);
    if (!attempt->lists && (state != ADIT_STATE_OK || (state = take_root(task, result)) != ADIT_STATE_OK ||
                            !adit_value_list(result)))
        return state;
    g_autoptr(GArray) exceptions = adit_step_exceptions(task->step);
    state = attempt->lists ? solve_each(attempt, exceptions, result) : state;
    if (state == ADIT_STATE_OK && exceptions)
        adit_exceptions_apply(task->step, exceptions, result);
    return state;
}

bool adit_attempt_finish(AditAttempt *attempt, AditValue *result)
{
    AditValue value;
    if (admit(attempt) != ADIT_STATE_OK || conclude(attempt, &value) != ADIT_STATE_OK)
        return false;
    adit_value_clear(result);
    *result = value;
    return true;
}

void adit_attempt_clear(AditAttempt *attempt)
{
    AditTask *task = &attempt->task;
    drop_roots(task);
    if (attempt->lists || attempt->spliced) {
        g_free(attempt->lists);
        g_free(attempt->spliced ? (gpointer)attempt->spliced->arguments : NULL);
        g_free(attempt->spliced);
    }
    if (task->reason || task->warning || task->scope.strings || task->scope.held) {
        g_free(task->reason);
        g_free(task->warning);
        adit_scope_clear(&task->scope);
    }
    if (attempt->inputs != attempt->inline_inputs)
        g_free(attempt->inputs);
}

static bool fits_drawing(AditTask *task, AditId id, const AditValue *value)
{
    const AditDrawing *drawing = task->drawing;
    if (!value->type->weigh ||
        drawing->weight - adit_value_weigh(adit_drawing_value(drawing, id)) + adit_value_weigh(value) <=
            ADIT_CURVE_LIMIT)
        return true;
    adit_task_fail(task, _("The drawing would have more than %d curves."), ADIT_CURVE_LIMIT);
    return false;
}

void adit_solve_step(AditDrawing *drawing, AditId id, const AditStep *step)
{
    const bool related = step->kind->role == ADIT_ROLE_UNKNOWN || step->kind->role == ADIT_ROLE_RELATION;
    if (related && adit_relations_solve_step(drawing, id))
        return;
    AditAttempt attempt;
    AditTask *task = &attempt.task;
    AditValue value;
    AditState state = gather(&attempt, drawing, id, step);
    state = state == ADIT_STATE_OK ? conclude(&attempt, &value) : state;
    if (state == ADIT_STATE_OK && !fits_drawing(task, id, &value)) {
        adit_value_clear(&value);
        state = ADIT_STATE_FAILED;
    }
    if (state == ADIT_STATE_OK)
        adit_drawing_set_result(drawing, id, state, &value, g_steal_pointer(&task->warning));
    else
        adit_drawing_set_result(drawing, id, state,
                                state == ADIT_STATE_OFF ? &(AditValue){&adit_type_off} : NULL,
                                g_steal_pointer(&task->reason));
    adit_attempt_clear(&attempt);
}
