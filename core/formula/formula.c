/* Makes, inspects and rewrites compiled formulas. */
#include "core/formula/formula.h"

#include "core/base/intern.h"
#include "core/formula/function.h"

AditFormula *adit_formula_new(const AditInstruction *code, gsize length)
{
    AditFormula *formula = g_malloc(sizeof *formula + length * sizeof *code);
    formula->length = length;
    memcpy(formula->code, code, length * sizeof *code);
    return formula;
}

AditFormula *adit_formula_new_number(double number)
{
    /* Adding zero turns -0 into 0, which is what a person would write. */
    return adit_formula_new(&(AditInstruction){ADIT_OP_NUMBER, .number = number + 0.0}, 1);
}

AditFormula *adit_formula_new_point(AditVector point)
{
    const AditInstruction code[] = {
        {ADIT_OP_NUMBER, .number = point.x + 0.0},
        {ADIT_OP_NUMBER, .number = point.y + 0.0},
        {ADIT_OP_PAIR},
    };
    return adit_formula_new(code, G_N_ELEMENTS(code));
}

AditFormula *adit_formula_new_string(const char *string)
{
    return adit_formula_new(&(AditInstruction){ADIT_OP_STRING, .text = adit_intern(string)}, 1);
}

AditFormula *adit_formula_new_reference(AditId id, const char *property)
{
    const AditInstruction code[] = {
        {ADIT_OP_STEP, .id = id},
        {ADIT_OP_PROPERTY, .text = adit_intern(property)},
    };
    return adit_formula_new(code, property ? 2 : 1);
}

AditFormula *adit_formula_new_literal(const AditValue *value)
{
    if (adit_value_is(value, ADIT_TRAIT_NUMBER) && isfinite(value->number))
        return adit_formula_new_number(value->number);
    if (adit_value_is(value, ADIT_TRAIT_POINT) && isfinite(value->point.x + value->point.y))
        return adit_formula_new_point(value->point);
    return adit_value_is(value, ADIT_TRAIT_STRING) ? adit_formula_new_string(value->string) : NULL;
}

gsize adit_formula_size(const AditFormula *formula)
{
    return sizeof *formula + formula->length * sizeof *formula->code;
}

bool adit_formula_is_number(const AditFormula *formula, double *number)
{
    const bool is_number = formula && formula->length == 1 && formula->code[0].operation == ADIT_OP_NUMBER;
    if (is_number && number)
        *number = formula->code[0].number;
    return is_number;
}

AditId adit_formula_lone_step(const AditFormula *formula)
{
    return formula && formula->length == 1 ? adit_formula_reference(formula) : 0;
}

const char *adit_formula_lone_string(const AditFormula *formula)
{
    return formula && formula->length == 1 && formula->code[0].operation == ADIT_OP_STRING
               ? formula->code[0].text
               : NULL;
}

bool adit_formula_is_figure(const AditFormula *formula, double *number)
{
    if (!formula || formula->length == 1)
        return adit_formula_is_number(formula, number);
    g_auto(AditScope) scope = {0};
    AditValue value;
    const bool is_figure = adit_formula_is_constant(formula) &&
                           adit_formula_evaluate(formula, &scope, &value, NULL) &&
                           value.type == &adit_type_number;
    if (is_figure && number)
        *number = value.number;
    return is_figure;
}

bool adit_formula_chooses(const AditFormula *formula)
{
    for (gsize i = 0; i < formula->length; i++)
        if (formula->code[i].operation == ADIT_OP_CALL && formula->code[i].function->chooses)
            return true;
    return false;
}

bool adit_formula_is_constant(const AditFormula *formula)
{
    for (gsize i = 0; i < formula->length; i++)
        if (formula->code[i].operation == ADIT_OP_STEP)
            return false;
    return true;
}

/* How many instructions the step at `start` and its properties take. */
static gsize reference_length(const AditFormula *formula, gsize start)
{
    gsize end = start + 1;
    while (end < formula->length && formula->code[end].operation == ADIT_OP_PROPERTY)
        end++;
    return end - start;
}

AditId adit_formula_reference(const AditFormula *formula)
{
    const bool is_reference = formula && formula->code[0].operation == ADIT_OP_STEP &&
                              reference_length(formula, 0) == formula->length;
    return is_reference ? formula->code[0].id : 0;
}

AditFormula *adit_formula_substitute(const AditFormula *formula, AditSubstitute substitute, gpointer data)
{
    g_autoptr(GArray) code = g_array_new(FALSE, FALSE, sizeof(AditInstruction));
    for (gsize i = 0; i < formula->length;) {
        gsize used = reference_length(formula, i);
        g_autoptr(AditFormula) replacement =
            formula->code[i].operation == ADIT_OP_STEP ? substitute(&formula->code[i], &used, data) : NULL;
        if (replacement)
            g_array_append_vals(code, replacement->code, (guint)replacement->length);
        else
            g_array_append_vals(code, &formula->code[i], 1);
        i += replacement ? used : 1;
    }
    return adit_formula_new((const AditInstruction *)code->data, code->len);
}

guint adit_instruction_operands(const AditInstruction *code)
{
    switch (code->operation) {
    case ADIT_OP_NUMBER:
    case ADIT_OP_PI:
    case ADIT_OP_VALUE:
    case ADIT_OP_STRING:
    case ADIT_OP_STEP:
        return 0;
    case ADIT_OP_PROPERTY:
    case ADIT_OP_APPEND:
    case ADIT_OP_NEGATE:
        return 1;
    default:
        return code->operation == ADIT_OP_CALL ? code->count : 2;
    }
}

bool adit_instruction_is_alike(const AditInstruction *a, const AditInstruction *b)
{
    if (a->operation != b->operation || a->count != b->count)
        return false;
    switch (a->operation) {
    case ADIT_OP_STEP:
        return a->id == b->id;
    case ADIT_OP_VALUE:
        return a->value == b->value;
    case ADIT_OP_CALL:
        return a->function == b->function;
    case ADIT_OP_STRING:
    case ADIT_OP_PROPERTY:
    case ADIT_OP_APPEND:
        return a->text == b->text;
    default:
        return true;
    }
}

static bool is_same_instruction(const AditInstruction *a, const AditInstruction *b)
{
    if (a->operation == ADIT_OP_VALUE && b->operation == ADIT_OP_VALUE)
        return adit_value_is_same_shape(a->value, b->value);
    return adit_instruction_is_alike(a, b) &&
           (a->operation != ADIT_OP_NUMBER ||
            (a->unit == b->unit && a->number == b->number && !signbit(a->number) == !signbit(b->number)));
}

bool adit_formula_is_same(const AditFormula *a, const AditFormula *b)
{
    if (!a || !b || a->length != b->length)
        return a == b;
    for (gsize i = 0; i < a->length; i++)
        if (!is_same_instruction(&a->code[i], &b->code[i]))
            return false;
    return true;
}
