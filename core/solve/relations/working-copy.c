/* Copies steps out of a drawing, and solves them apart from it. */
#include "core/solve/relations/working-copy.h"

#include "core/solve/order.h"
#include "core/solve/task.h"

#include <string.h>

typedef struct {
    int argument;
    const double *number;
    char axis;
    AditStep *extended; /* Where the source lacks the argument: a copy that has it, at its present value */
} Pin;

static void pin_free(gpointer pin)
{
    g_free(((Pin *)pin)->extended);
    g_free(pin);
}

/* The source, with any arguments that pins have added. */
static const AditStep *pinned_source(const AditWorkingCopyStep *step)
{
    const AditStep *source = step->source;
    for (const GSList *link = step->pins; link; link = link->next)
        if (((const Pin *)link->data)->extended)
            source = ((const Pin *)link->data)->extended;
    return source;
}

int adit_working_copy_find(const AditWorkingCopy *copy, AditId id)
{
    return GPOINTER_TO_INT(g_hash_table_lookup(copy->indices, GUINT_TO_POINTER(id))) - 1;
}

/* `-900` and `2 * 450` become single numbers, so that changing one for another is only a change of constant.
 */
static AditFormula *simplify(const AditFormula *formula)
{
    g_auto(AditScope) scope = {0};
    AditValue value;
    if (adit_formula_is_constant(formula) && adit_formula_evaluate(formula, &scope, &value, NULL) &&
        adit_value_is(&value, ADIT_TRAIT_NUMBER | ADIT_TRAIT_POINT) && value.type != &adit_type_comparison) {
        const bool point = value.type == &adit_type_point;
        const AditInstruction code[] = {{ADIT_OP_NUMBER, .number = point ? value.point.x : value.number},
                                        {ADIT_OP_NUMBER, .number = point ? value.point.y : 0},
                                        {ADIT_OP_PAIR}};
        return adit_formula_new(code, point ? 3 : 1);
    }
    AditFormula *copy = adit_formula_new(formula->code, formula->length);
    copy->length = 0;
    for (const AditInstruction *next = formula->code; next < formula->code + formula->length; next++) {
        if (next->operation == ADIT_OP_NEGATE && copy->code[copy->length - 1].operation == ADIT_OP_NUMBER)
            copy->code[copy->length - 1].number *= -1;
        else
            copy->code[copy->length++] = *next;
    }
    return copy;
}

static AditFormula *localise(const AditWorkingCopy *copy, const AditFormula *formula)
{
    AditFormula *local = formula ? simplify(formula) : NULL;
    for (gsize i = 0; local && i < local->length; i++)
        if (local->code[i].operation == ADIT_OP_STEP)
            local->code[i].id = (AditId)adit_working_copy_find(copy, local->code[i].id);
    return local;
}

static void index_formula(AditWorkingCopy *copy, int index, AditFormula *formula)
{
    for (AditInstruction *next = formula->code; next < formula->code + formula->length; next++) {
        if (next->operation == ADIT_OP_STEP)
            adit_lists_add(copy->parents, (int)next->id);
        if (next->operation != ADIT_OP_NUMBER)
            continue;
        const AditConstant constant = {next->number, next->number, &next->number, index};
        adit_lists_add(copy->constants_of, (int)copy->constants->len);
        g_array_append_val(copy->constants, constant);
    }
}

static void add_step(AditWorkingCopy *copy, int index, AditId id, const AditStep *source)
{
    AditWorkingCopyStep *step = &copy->steps[index];
    step->id = id;
    step->source = adit_step_copy(source);
    step->formulas = g_new0(AditFormula *, step->source->argument_count);
    g_hash_table_insert(copy->indices, GUINT_TO_POINTER(id), GINT_TO_POINTER(index + 1));
    adit_lists_begin(copy->parents);
    adit_lists_begin(copy->constants_of);
    for (guint i = 0;
         i < step->source->argument_count && !adit_step_has_role(step->source, ADIT_ROLE_UNKNOWN); i++) {
        step->formulas[i] = localise(copy, step->source->arguments[i].formula);
        if (step->formulas[i])
            index_formula(copy, index, step->formulas[i]);
    }
}

static const char *name_of(gconstpointer copy, AditId index)
{
    return adit_working_copy_name(copy, (int)index);
}

static AditWorkingCopy *allocate(AditDrawing *drawing, guint count)
{
    AditWorkingCopy *copy = g_new(AditWorkingCopy, 1);
    *copy = (AditWorkingCopy){
        .drawing = drawing,
        .count = (int)count,
        .steps = g_new0(AditWorkingCopyStep, count),
        .values = g_new0(AditValue, count),
        .parents = adit_lists_new(),
        .constants_of = adit_lists_new(),
        .constants = g_array_new(false, false, sizeof(AditConstant)),
        .indices = g_hash_table_new(NULL, NULL),
        .names = {.name = name_of, .data = copy},
    };
    return copy;
}

AditWorkingCopy *adit_working_copy_new(AditDrawing *drawing, const AditId *relations, guint count)
{
    g_autoptr(GArray) ids = adit_ancestors(drawing, relations, count);
    AditWorkingCopy *copy = allocate(drawing, ids->len);
    for (guint i = 0; i < ids->len; i++)
        add_step(copy, (int)i, adit_ids_get(ids, i), adit_drawing_step(drawing, adit_ids_get(ids, i)));
    return copy;
}

static gpointer pin_copy(gconstpointer original, gpointer unused)
{
    Pin *pin = g_memdup2(original, sizeof *pin);
    pin->extended = pin->extended ? adit_step_copy(pin->extended) : NULL;
    return pin;
}

/* A pinned step's record in the overlay has the tried number already, and so could not say where to set out
 * from. */
AditWorkingCopy *adit_working_copy_duplicate(const AditWorkingCopy *original, AditDrawing *overlay)
{
    AditWorkingCopy *copy = allocate(overlay, (guint)original->count);
    for (int index = 0; index < copy->count; index++) {
        const AditWorkingCopyStep *step = &original->steps[index];
        add_step(copy, index, step->id, step->pins ? step->source : adit_drawing_step(overlay, step->id));
        copy->steps[index].pins = g_slist_copy_deep(step->pins, pin_copy, NULL);
    }
    return copy;
}

void adit_working_copy_free(AditWorkingCopy *copy)
{
    for (int index = 0; index < copy->count; index++) {
        AditWorkingCopyStep *step = &copy->steps[index];
        for (guint i = 0; i < step->source->argument_count; i++)
            g_free(step->formulas[i]);
        g_free((gpointer)step->formulas);
        g_free(step->source);
        g_slist_free_full(step->pins, pin_free);
        adit_value_clear(&copy->values[index]);
    }
    g_free(copy->steps);
    g_free(copy->values);
    adit_lists_free(copy->parents);
    adit_lists_free(copy->constants_of);
    g_array_unref(copy->constants);
    g_hash_table_unref(copy->indices);
    g_free(copy);
}

/* `constant` moves on past the formula's constants. */
static bool absorb_formula(AditWorkingCopy *copy, const AditFormula *kept, const AditFormula *written,
                           const int **constant)
{
    g_autoptr(AditFormula) formula = localise(copy, written);
    if (!kept || !formula || kept->length != formula->length)
        return !kept && !formula;
    for (gsize i = 0; i < kept->length; i++) {
        if (!adit_instruction_is_alike(&kept->code[i], &formula->code[i]))
            return false;
        if (formula->code[i].operation == ADIT_OP_NUMBER)
            adit_working_copy_constant(copy, *(*constant)++)->present = formula->code[i].number;
    }
    return true;
}

bool adit_working_copy_absorb(AditWorkingCopy *copy, int index)
{
    AditWorkingCopyStep *step = &copy->steps[index];
    const AditStep *source = adit_drawing_step(copy->drawing, step->id);
    if (!source || source->kind != step->source->kind ||
        source->argument_count != step->source->argument_count ||
        source->orientation != step->source->orientation)
        return false;
    const int *constant = adit_lists_items(copy->constants_of, index);
    for (guint i = 0; i < source->argument_count && !adit_step_has_role(source, ADIT_ROLE_UNKNOWN); i++)
        if (source->arguments[i].slot != step->source->arguments[i].slot ||
            !absorb_formula(copy, step->formulas[i], source->arguments[i].formula, &constant))
            return false;
    g_free(step->source);
    step->source = adit_step_copy(source);
    return true;
}

static void add_pin(AditWorkingCopyStep *step, Pin pin)
{
    step->pins = g_slist_append(step->pins, g_memdup2(&pin, sizeof pin));
}

void adit_working_copy_pin(AditWorkingCopy *copy, int index, int argument, const double *number)
{
    add_pin(&copy->steps[index], (Pin){argument, number});
}

void adit_working_copy_pin_parameter(AditWorkingCopy *copy, int index, AditParameter parameter,
                                     const double *number)
{
    AditWorkingCopyStep *step = &copy->steps[index];
    const AditStep *source = pinned_source(step);
    Pin pin = {parameter.axis ? (int)parameter.argument : adit_step_find_argument(source, parameter.slot),
               number, parameter.axis};
    AditInstruction present = {ADIT_OP_NUMBER};
    if (pin.argument < 0 && adit_parameter_read(copy->drawing, parameter, &present.number, NULL)) {
        pin.extended = adit_parameter_fill(source, parameter, present);
        pin.argument = (int)source->argument_count;
    }
    add_pin(step, pin);
}

bool adit_working_copy_is_away(const AditWorkingCopy *copy, int index)
{
    ADIT_LISTS_FOR (constant, copy->constants_of, index)
        if (adit_working_copy_constant(copy, *constant)->reference !=
            adit_working_copy_constant(copy, *constant)->present)
            return true;
    return copy->steps[index].pins != NULL;
}

/* Exact at both ends, and wherever the two are equal. */
static double blend(double from, double to, double share)
{
    return share == 1 || from == to ? to : from + share * (to - from);
}

double adit_working_copy_place(AditWorkingCopy *copy, int index, double share)
{
    double largest = 0;
    ADIT_LISTS_FOR (item, copy->constants_of, index) {
        const AditConstant *constant = adit_working_copy_constant(copy, *item);
        *constant->number = blend(constant->reference, constant->present, share);
        largest = MAX(largest, fabs(*constant->number));
    }
    return largest;
}

/* A pinned constant goes straight from its reference value, as it would if the number had been set. */
static double pinned_input(const AditWorkingCopy *copy, int index, const Pin *pin, const AditValue *input,
                           double share)
{
    const AditWorkingCopyStep *step = &copy->steps[index];
    const AditFormula *formula =
        pin->argument < (int)step->source->argument_count ? step->formulas[pin->argument] : NULL;
    double from =
        adit_value_is(input, ADIT_TRAIT_NUMBER) && isfinite(input->number) ? input->number : *pin->number;
    ADIT_LISTS_FOR (constant, copy->constants_of, index)
        if (formula && formula->length == 1 &&
            adit_working_copy_constant(copy, *constant)->number == &formula->code[0].number)
            from = adit_working_copy_constant(copy, *constant)->reference;
    return blend(from, *pin->number, share);
}

static void apply_pin(const AditWorkingCopy *copy, int index, const Pin *pin, AditValue *inputs, double share)
{
    const AditStep *source = copy->steps[index].source;
    if (!pin->axis && pin->argument >= 0)
        inputs[pin->argument] =
            adit_value_number(pinned_input(copy, index, pin, &inputs[pin->argument], share));
    for (guint i = 0; pin->axis && i < source->argument_count; i++) {
        double *coordinate = pin->axis == 'x' ? &inputs[i].point.x : &inputs[i].point.y;
        if (adit_parameter_lies_in(source, (AditParameter){.argument = (guint)pin->argument}, i))
            *coordinate = blend(*coordinate, *pin->number, share);
    }
}

/* Between five bolts and six there is no drawing. */
static void round_counts(const AditStep *step, AditValue *inputs)
{
    for (guint i = 0; i < MIN(step->argument_count, step->kind->slot_count); i++)
        if (step->kind->slots[i].flags & ADIT_SLOT_WHOLE && adit_value_is(&inputs[i], ADIT_TRAIT_NUMBER))
            inputs[i].number = round(inputs[i].number);
}

bool adit_working_copy_solve(AditWorkingCopy *copy, int index, double share)
{
    const AditWorkingCopyStep *step = &copy->steps[index];
    const AditStep *source = pinned_source(step);
    if (source->kind->runs_trials)
        return false;
    g_auto(AditAttempt) attempt;
    adit_attempt_open(&attempt, copy->drawing, 0, source);
    attempt.task.scope.values = copy->values;
    attempt.task.scope.names = &copy->names;
    for (guint i = 0; i < source->argument_count; i++) {
        const AditFormula *formula =
            i < step->source->argument_count ? step->formulas[i] : source->arguments[i].formula;
        attempt.inputs[i].type = NULL;
        if (formula && !adit_formula_evaluate(formula, &attempt.task.scope, &attempt.inputs[i], NULL))
            return false;
    }
    for (const GSList *link = step->pins; link; link = link->next)
        apply_pin(copy, index, link->data, attempt.inputs, share);
    if (share < 1)
        round_counts(source, attempt.inputs);
    /* The kind sees the step's own formulas, and those name steps by their ids in the drawing. */
    attempt.task.scope.values = adit_drawing_scope(copy->drawing).values;
    attempt.task.scope.names = adit_drawing_names(copy->drawing);
    return adit_attempt_finish(&attempt, &copy->values[index]);
}
