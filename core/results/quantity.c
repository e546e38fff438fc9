/* Dimensional analysis: up through a formula to what it stands on, and where that tells nothing, down to
 * where a number is used. Where there is doubt the answer is "unknown": a bare number misleads nobody, and a
 * wrong unit does. */
#include "core/results/quantity.h"

#include "core/formula/function.h"
#include "core/formula/list.h"
#include "core/formula/number.h"
#include "core/kinds/annotation/dimension.h"
#include "core/kinds/parts/lookup.h"
#include "core/kinds/parts/part.h"

#include <glib/gi18n-lib.h>

/* How many instructions and uses one question may look at, and how deep it may recurse. */
enum { BUDGET = 20000, DEPTH = 48 };

typedef struct {
    AditMeasure measure;
    bool in_conflict; /* It has been given two measures */

    bool is_bare; /* Written with no unit: it takes that of whatever it is added to */
    double number;

    /* Of what has properties. A rule's or a chain's measure is that of its step's formula. */
    AditValue value;
    const AditDrawing *drawing;
    const AditStep *step;
} Term;

typedef struct {
    GHashTable *measures, *uses; /* Step → Term, which is unknown while it is being worked out */
    int budget, depth;
} Inquiry;

static const Term UNKNOWN = {0}, CONFLICT = {.in_conflict = true};

/* A value whose properties must not be guessed from their names. */
static const Term OPAQUE = {.value = {&adit_type_unsolved}};

static Term analyse(Inquiry *inquiry, const AditDrawing *drawing, const AditFormula *formula, Term *terms);
static Term of_step(Inquiry *inquiry, const AditDrawing *drawing, AditId id);
static Term of_uses(Inquiry *inquiry, const AditDrawing *drawing, AditId id);

static Term of_quantity(AditQuantity quantity)
{
    return (Term){.measure = {quantity}};
}

static Term bare(double number)
{
    return (Term){.is_bare = true, .number = number};
}

static bool tells(Term term)
{
    return term.measure.quantity || term.measure.unit || term.in_conflict;
}

/* NAN for what is no power of length. */
static double power_of(Term term)
{
    const AditQuantity quantity = term.measure.quantity;
    return quantity >= ADIT_QUANTITY_RATIO && quantity <= ADIT_QUANTITY_VOLUME
               ? (double)(quantity - ADIT_QUANTITY_RATIO)
               : NAN;
}

static Term of_power(double power)
{
    return power >= 0 && power <= 3 && power == floor(power) ? of_quantity(ADIT_QUANTITY_RATIO + (int)power)
                                                             : UNKNOWN;
}

static Term of_literal(const AditInstruction *literal)
{
    return literal->unit == ADIT_UNIT_NONE ? bare(literal->number)
                                           : of_quantity(adit_unit_quantity(literal->unit));
}

static Term of_unit(const char *unit)
{
    static const struct {
        const char *unit;
        AditQuantity quantity;
    } known[] = {{"ratio", ADIT_QUANTITY_RATIO}, {"switch", ADIT_QUANTITY_RATIO},
                 {"count", ADIT_QUANTITY_RATIO}, {"mm", ADIT_QUANTITY_LENGTH},
                 {"mm²", ADIT_QUANTITY_AREA},    {"mm³", ADIT_QUANTITY_VOLUME},
                 {"°", ADIT_QUANTITY_ANGLE}};
    for (gsize i = 0; unit && i < G_N_ELEMENTS(known); i++)
        if (g_str_equal(known[i].unit, unit))
            return of_quantity(known[i].quantity);
    /* Translators: every word that the library's "pieces" is translated by, with spaces between. */
    g_auto(GStrv) words = unit ? g_strsplit(C_("all words for a count", "pieces"), " ", -1) : NULL;
    const bool counts =
        unit && (g_str_equal(unit, "pieces") || g_strv_contains((const char *const *)words, unit));
    return (Term){.measure = {counts ? ADIT_QUANTITY_RATIO : ADIT_QUANTITY_UNKNOWN, unit}};
}

/* Terms that are added or compared are alike, so either one tells. */
static Term alike(Term a, Term b)
{
    if (a.is_bare && b.is_bare)
        return fabs(a.number) > fabs(b.number) ? a : b;
    if (!tells(a) || !tells(b))
        return tells(a) || b.is_bare ? a : b;
    const bool agree = a.measure.quantity == b.measure.quantity && a.measure.unit == b.measure.unit;
    return agree ? a : CONFLICT;
}

/* A bare factor is a pure number, as in `width / 2`. But one such as 1000 may as well change the unit or
 * be a length, so nothing is said of the product. Nor is it of a named unit, which 60 would change. */
static Term scale(Term term, double factor)
{
    const bool is_doubtful = fabs(factor) >= 100 || (factor != 0 && fabs(factor) <= 1e-3);
    return is_doubtful || term.measure.quantity == ADIT_QUANTITY_RATIO ? UNKNOWN
                                                                       : of_quantity(term.measure.quantity);
}

/* `sign` is -1 to divide. */
static Term multiply(Term a, Term b, int sign)
{
    if (a.is_bare && b.is_bare)
        return bare(sign > 0 ? a.number * b.number : a.number / b.number);
    if (a.is_bare || b.is_bare)
        return b.is_bare ? scale(a, b.number) : sign > 0 ? scale(b, a.number) : UNKNOWN;
    const bool a_turns = a.measure.quantity == ADIT_QUANTITY_ANGLE,
               b_turns = b.measure.quantity == ADIT_QUANTITY_ANGLE;
    if ((a_turns && power_of(b) == 0) || (b_turns && power_of(a) == 0 && sign > 0))
        return of_quantity(ADIT_QUANTITY_ANGLE);
    return of_power(a_turns && b_turns && sign < 0 ? 0 : power_of(a) + sign * power_of(b));
}

static Term raise_to(Term base, double exponent)
{
    return base.is_bare ? bare(pow(base.number, exponent)) : of_power(power_of(base) * exponent);
}

/* With no value at hand, the owner is a point or a curve that the formula itself has made. */
static AditQuantity declared(const AditType *type, const char *name)
{
    if (!type)
        return MAX(declared(&adit_type_point, name),
                   MAX(declared(&adit_type_segment, name), declared(&adit_type_arc, name)));
    for (const AditProperty *property = type->properties; property && property->name; property++)
        if (g_str_equal(property->name, name))
            return property->quantity;
    return ADIT_QUANTITY_UNKNOWN;
}

static bool are_one_sort(const AditValue *a, const AditValue *b)
{
    return a->type == b->type && a->type != &adit_type_row &&
           (a->type != &adit_type_part || adit_part_steps(a) == adit_part_steps(b)) &&
           (a->type != &adit_type_dimension || adit_dimension_plan(a)->type == adit_dimension_plan(b)->type);
}

/* Any member of a list, or copy in an array. Of members that differ in sort, nothing can be said. */
static Term of_member(Term term)
{
    const AditList *list = adit_value_list(&term.value);
    const AditTransform *places;
    guint count;
    if (term.value.type && term.value.type->copies)
        return (Term){.value = *term.value.type->copies(&term.value, &places, &count)};
    for (guint i = 1; list && i < list->count; i++)
        if (!are_one_sort(list->members, &list->members[i]))
            return OPAQUE;
    term.value = *adit_value_sample(&term.value);
    return term;
}

static Term of_property(Inquiry *inquiry, const Term *whole, const char *name)
{
    const bool is_of_each = adit_value_list(&whole->value) && !declared(whole->value.type, name);
    const Term member = is_of_each ? of_member(*whole) : *whole, *owner = &member;
    const AditValue *value = &owner->value;
    const AditType *type = value->type ? value->type : owner->step ? owner->step->kind->result : NULL;
    const AditQuantity quantity = declared(type, name);
    if (value->type == &adit_type_row)
        return of_unit(adit_row_unit(value, name));
    if (value->type == &adit_type_part && !quantity && adit_drawing_find(adit_part_steps(value), name))
        return of_step(inquiry, adit_part_steps(value), adit_drawing_find(adit_part_steps(value), name));
    if (type == &adit_type_dimension &&
        (!value->type || adit_dimension_plan(value)->type == ADIT_DIMENSION_ANGLE))
        return value->type ? of_quantity(ADIT_QUANTITY_ANGLE) : UNKNOWN;
    if (quantity == ADIT_QUANTITY_ALIKE)
        return owner->step ? analyse(inquiry, owner->drawing, owner->step->arguments[0].formula, NULL)
                           : UNKNOWN;
    return (Term){.measure = {quantity}, .value = value->type ? adit_value_property(value, name) : *value};
}

/* The first operand that a function's result is like: the test of `if` is not. */
static guint first_alike(const AditFunction *function)
{
    return function->takes[0] != function->takes[1];
}

static bool joins(const AditFunction *function)
{
    return function->takes[0] & ADIT_TRAIT_LIST && !function->is_keyed;
}

/* Unlike the terms of a sum, the members of a list need not be alike, so each has to tell. */
static Term of_joined(const Term *operands, guint count)
{
    Term first = of_member(operands[0]);
    for (guint i = 1; i < count; i++) {
        const Term next = of_member(operands[i]);
        if (next.measure.quantity != first.measure.quantity || next.measure.unit != first.measure.unit ||
            (!tells(first) && !are_one_sort(&first.value, &next.value)))
            return OPAQUE;
        first.step = NULL;
    }
    return first.is_bare ? UNKNOWN : first;
}

static Term of_call(const AditFunction *function, const Term *operands, guint count)
{
    if (function->quantity == ADIT_QUANTITY_ROOT)
        return raise_to(operands[0], 0.5);
    if (function->quantity != ADIT_QUANTITY_ALIKE)
        return of_quantity(function->quantity);
    if (joins(function))
        return of_joined(operands, count);
    if (function->is_keyed)
        return operands[0].is_bare ? UNKNOWN : of_member(operands[0]);
    Term term = operands[count - 1];
    for (guint i = first_alike(function); i + 1 < count; i++)
        term = alike(term, operands[i]);
    return term;
}

static Term apply(Inquiry *inquiry, const AditDrawing *drawing, const AditInstruction *instruction,
                  const Term *operands)
{
    switch (instruction->operation) {
    case ADIT_OP_NUMBER:
        return of_literal(instruction);
    case ADIT_OP_PI:
        return bare(G_PI);
    case ADIT_OP_STEP:
        return of_step(inquiry, drawing, instruction->id);
    case ADIT_OP_PROPERTY:
        return of_property(inquiry, operands, instruction->text);
    case ADIT_OP_CALL:
        return of_call(instruction->function, operands, instruction->count);
    case ADIT_OP_NEGATE:
        return operands[0].is_bare ? bare(-operands[0].number) : operands[0];
    case ADIT_OP_MULTIPLY:
    case ADIT_OP_DIVIDE:
        return multiply(operands[0], operands[1], instruction->operation == ADIT_OP_MULTIPLY ? 1 : -1);
    case ADIT_OP_POWER:
        return operands[1].is_bare ? raise_to(operands[0], operands[1].number) : UNKNOWN;
    case ADIT_OP_STRING:
    case ADIT_OP_APPEND:
    case ADIT_OP_FIELD:
    case ADIT_OP_PAIR:
        return UNKNOWN;
    default:
        return alike(operands[0], operands[1]);
    }
}

static bool is_comparison(const AditInstruction *instruction)
{
    return instruction->operation >= ADIT_OP_LESS;
}

/* `terms`, unless it is NULL, takes what each instruction leaves. A comparison within a formula is a 1 or a
 * 0, and one that ends it is like its sides. */
static Term analyse(Inquiry *inquiry, const AditDrawing *drawing, const AditFormula *formula, Term *terms)
{
    inquiry->budget -= (int)MIN(formula->length, BUDGET);
    if (inquiry->budget < 0 || inquiry->depth >= DEPTH)
        return UNKNOWN;
    g_autofree Term *stack = g_new0(Term, formula->length + 1);
    Term *top = stack;
    inquiry->depth++;
    for (gsize i = 0; i < formula->length; i++, top++) {
        top -= adit_instruction_operands(&formula->code[i]);
        *top = is_comparison(&formula->code[i]) && i + 1 < formula->length
                   ? of_quantity(ADIT_QUANTITY_RATIO)
                   : apply(inquiry, drawing, &formula->code[i], top);
        if (terms)
            terms[i] = *top;
    }
    inquiry->depth--;
    return stack[0];
}

/* What an instruction asks of one operand, when `wanted` is asked of its result. In `holes * 50` either
 * factor might be the length, so that asks nothing. */
static Term ask(const AditInstruction *instruction, Term wanted, const Term *operands, guint index)
{
    const AditFunction *function = instruction->function;
    switch (instruction->operation) {
    case ADIT_OP_PAIR:
        return of_quantity(ADIT_QUANTITY_LENGTH);
    case ADIT_OP_NEGATE:
        return wanted;
    case ADIT_OP_ADD:
    case ADIT_OP_SUBTRACT:
        return alike(wanted, operands[!index]);
    case ADIT_OP_MULTIPLY:
        return operands[!index].is_bare ? UNKNOWN : multiply(wanted, operands[!index], -1);
    case ADIT_OP_DIVIDE:
        return index == 0            ? multiply(wanted, operands[1], 1)
               : operands[0].is_bare ? UNKNOWN
                                     : multiply(operands[0], wanted, -1);
    case ADIT_OP_CALL:
        if (function->quantity != ADIT_QUANTITY_ALIKE || function->takes[0] & ADIT_TRAIT_LIST)
            return of_quantity(index > 0 || !function->is_keyed ? function->operand_quantity
                                                                : ADIT_QUANTITY_UNKNOWN);
        return index < first_alike(function) ? UNKNOWN
                                             : alike(wanted, of_call(function, operands, instruction->count));
    default:
        return is_comparison(instruction) ? operands[!index] : UNKNOWN;
    }
}

/* What a formula asks of the step `id`, wherever it names it. The code is read backwards, from the result. */
static Term asked_by(Inquiry *inquiry, const AditDrawing *drawing, const AditFormula *formula, Term wanted,
                     AditId id)
{
    if (formula->length == 1)
        return inquiry->budget >= 0 && tells(wanted) ? alike(UNKNOWN, wanted) : UNKNOWN;
    g_autofree Term *terms = g_new0(Term, 3 * formula->length);
    g_autofree gsize *starts = g_new(gsize, formula->length);
    Term *wants = terms + formula->length, *operands = wants + formula->length, asked = UNKNOWN;
    analyse(inquiry, drawing, formula, terms);
    for (gsize i = 0; i < formula->length; i++) {
        starts[i] = i;
        for (guint left = adit_instruction_operands(&formula->code[i]); left > 0; left--)
            starts[i] = starts[starts[i] - 1];
    }
    wants[formula->length - 1] = wanted;
    for (gsize i = formula->length; i-- > 0 && inquiry->budget >= 0;) {
        const guint count = adit_instruction_operands(&formula->code[i]);
        if (formula->code[i].operation == ADIT_OP_STEP && formula->code[i].id == id && tells(wants[i]))
            asked = alike(asked, wants[i]);
        for (gsize j = count, end = i; j-- > 0; end = starts[end - 1])
            operands[j] = terms[end - 1];
        for (gsize j = count, end = i; j-- > 0; end = starts[end - 1]) {
            const Term term = ask(&formula->code[i], wants[i], operands, (guint)j);
            wants[end - 1] = term.is_bare || term.in_conflict ? UNKNOWN : term;
        }
    }
    return asked;
}

AditQuantity adit_slot_quantity(const AditSlot *slot)
{
    if (!slot || slot->takes != ADIT_TRAIT_NUMBER || (slot->flags & ADIT_SLOT_ANY))
        return ADIT_QUANTITY_UNKNOWN;
    if (slot->flags & ADIT_SLOT_COUNT)
        return ADIT_QUANTITY_RATIO;
    return slot->flags & ADIT_SLOT_ANGLE ? ADIT_QUANTITY_ANGLE : ADIT_QUANTITY_LENGTH;
}

static bool is_number(const AditStep *step)
{
    return step->kind->role == ADIT_ROLE_NUMBER ||
           (step->kind->role == ADIT_ROLE_UNKNOWN && step->argument_count == 1);
}

/* What the step `id` asks of one of its arguments. */
static Term of_argument(Inquiry *inquiry, const AditDrawing *drawing, AditId id, guint index)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const AditSlot *slot = adit_kind_slot(step->kind, index);
    const AditDrawing *definition = adit_part_definition(drawing, step);
    if (is_number(step))
        return adit_step_attribute(step, "unit") ? of_unit(adit_step_attribute(step, "unit"))
                                                 : of_uses(inquiry, drawing, id);
    if (!slot)
        return definition
                   ? of_step(inquiry, definition, adit_drawing_find(definition, step->arguments[index].slot))
                   : UNKNOWN;
    if (!(slot->flags & ADIT_SLOT_ANY))
        return of_quantity(adit_slot_quantity(slot));
    Term others = UNKNOWN;
    for (guint i = 0; i < step->kind->slot_count; i++)
        if (i != index && (step->kind->slots[i].flags & ADIT_SLOT_ANY) && step->arguments[i].formula)
            others = alike(others, analyse(inquiry, drawing, step->arguments[i].formula, NULL));
    return others;
}

static bool names_step(const AditFormula *formula, AditId id)
{
    for (gsize i = 0; formula && i < formula->length; i++)
        if (formula->code[i].operation == ADIT_OP_STEP && formula->code[i].id == id)
            return true;
    return false;
}

static Term remember(GHashTable *table, const AditStep *step, Term term)
{
    g_hash_table_insert(table, (gpointer)step, g_memdup2(&term, sizeof term));
    return term;
}

/* What all the slots, sums and comparisons that use a number ask of it. */
static Term of_uses(Inquiry *inquiry, const AditDrawing *drawing, AditId id)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const Term *known = g_hash_table_lookup(inquiry->uses, step);
    if (known || inquiry->depth >= DEPTH)
        return known ? *known : UNKNOWN;
    Term asked = remember(inquiry->uses, step, UNKNOWN);
    inquiry->depth++;
    for (AditWalk walk = adit_graph_children(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
         adit_walk_next(&walk) && inquiry->budget >= 0;) {
        const AditStep *child = adit_drawing_step(drawing, walk.id);
        inquiry->budget -= (int)MIN(child->argument_count, BUDGET);
        for (guint i = 0; i < child->argument_count; i++) {
            if (!names_step(child->arguments[i].formula, id))
                continue;
            const Term wanted = of_argument(inquiry, drawing, walk.id, i);
            asked = alike(asked, asked_by(inquiry, drawing, child->arguments[i].formula,
                                          wanted.in_conflict || wanted.is_bare ? UNKNOWN : wanted, id));
            if (tells(asked))
                remember(inquiry->uses, step, asked);
        }
    }
    inquiry->depth--;
    return remember(inquiry->uses, step, asked);
}

/* What was unknown of one number while another was being worked out may follow from that other, so such
 * answers are dropped, and the question is put again while it teaches anything. */
static gboolean is_untold(gpointer step, gpointer term, gpointer unused)
{
    return !tells(*(Term *)term);
}

static Term of_step(Inquiry *inquiry, const AditDrawing *drawing, AditId id)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    if (!step || !is_number(step) || adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_GROUP))
        return step ? (Term){.value = *adit_drawing_value(drawing, id), .drawing = drawing, .step = step}
                    : UNKNOWN;
    if (adit_step_attribute(step, "unit"))
        return of_unit(adit_step_attribute(step, "unit"));
    const Term *known = g_hash_table_lookup(inquiry->measures, step);
    if (known)
        return *known;
    const AditFormula *formula = step->arguments[0].formula;
    remember(inquiry->measures, step, UNKNOWN);
    Term term = is_comparison(&formula->code[formula->length - 1]) ? of_quantity(ADIT_QUANTITY_RATIO)
                                                                   : analyse(inquiry, drawing, formula, NULL);
    /* However far its formula led, the number in question has its own uses looked at. */
    if (inquiry->depth == 1 && !tells(term)) {
        g_hash_table_foreach_remove(inquiry->uses, is_untold, NULL);
        inquiry->budget = MAX(inquiry->budget, BUDGET / 20);
    }
    if (!tells(term))
        term = of_uses(inquiry, drawing, id);
    return remember(inquiry->measures, step, term);
}

AditMeasure adit_formula_measure(const AditDrawing *drawing, const AditFormula *formula)
{
    g_autoptr(GHashTable) measures = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    g_autoptr(GHashTable) uses = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    Term term = UNKNOWN;
    for (guint learnt = G_MAXUINT, round = 0; round < 4; round++) {
        term = analyse(&(Inquiry){measures, uses, BUDGET}, drawing, formula, NULL);
        g_hash_table_foreach_remove(measures, is_untold, NULL);
        g_hash_table_foreach_remove(uses, is_untold, NULL);
        if (tells(term) || learnt == g_hash_table_size(measures) + g_hash_table_size(uses))
            break;
        learnt = g_hash_table_size(measures) + g_hash_table_size(uses);
    }
    return term.measure;
}

AditMeasure adit_step_measure(const AditDrawing *drawing, const AditStep *step)
{
    if (adit_step_attribute(step, "unit"))
        return of_unit(adit_step_attribute(step, "unit")).measure;
    g_autoptr(AditFormula) reference =
        adit_formula_new_reference(adit_drawing_find(drawing, step->name), NULL);
    return adit_formula_measure(drawing, is_number(step) ? reference : step->arguments[0].formula);
}

const char *adit_measure_unit(AditMeasure measure)
{
    static const char *const units[ADIT_QUANTITY_ANGLE + 1] = {[ADIT_QUANTITY_LENGTH] = N_("mm"),
                                                               [ADIT_QUANTITY_AREA] = N_("mm²"),
                                                               [ADIT_QUANTITY_VOLUME] = N_("mm³"),
                                                               [ADIT_QUANTITY_ANGLE] = "°"};
    return measure.unit ? measure.unit : units[measure.quantity] ? _(units[measure.quantity]) : "";
}

static char *format(const char *form, double number, guint decimals, bool trim)
{
    g_autoptr(GString) figure = g_string_new(NULL);
    adit_number_write_rounded(number, decimals, trim, figure);
    return g_strdup_printf(form, figure->str);
}

char *adit_quantity_format(AditQuantity quantity, double number)
{
    switch (quantity) {
    case ADIT_QUANTITY_LENGTH:
        return format(_("%s m"), number / 1e3, 3, false);
    case ADIT_QUANTITY_AREA:
        return format(_("%s m²"), number / 1e6, 3, false);
    case ADIT_QUANTITY_VOLUME:
        return format(_("%s m³"), number / 1e9, 3, false);
    case ADIT_QUANTITY_ANGLE:
        return format("%s°", number, 3, true);
    default:
        return format("%s", number, fabs(number) < 1000 ? 3 : 1, true);
    }
}

char *adit_measure_format(AditMeasure measure, double number)
{
    g_autofree char *figure = adit_quantity_format(measure.quantity, number);
    return g_strjoin(" ", figure, measure.unit, NULL);
}

char *adit_measure_format_drawn(AditMeasure measure, double number)
{
    return measure.quantity == ADIT_QUANTITY_LENGTH ? format(_("%s mm"), number, 1, true)
                                                    : adit_measure_format(measure, number);
}
