/* Tries other numbers in a drawing and puts it back. */
#include "core/solve/trial.h"

#include "core/base/intern.h"
#include "core/model/store.h"
#include "core/solve/order.h"
#include "core/solve/relations.h"
#include "core/solve/task.h"

typedef struct {
    AditId id;
    AditState state;
    AditValue value;
    char *note;
} Result;

/* A knob's step is stood in for by a copy whose argument is one number, which each run overwrites. The
 * graph is left alone: the copy has no parents that the original lacks. */
typedef struct {
    AditKnob knob;
    AditStep *original;
    int argument; /* In the original, or -1 */
} StandIn;

struct AditTrial {
    AditDrawing *drawing;
    GArray *stand_ins;
    double *numbers;    /* Of the last run, where the relations read them */
    GArray *results;    /* Of the steps to solve, parents first, as they were */
    bool kept_remnants; /* A trial puts every result back itself */
};

static const char *knob_slot(const AditStep *step, AditKnob knob)
{
    return knob.slot ? knob.slot : step->arguments[0].slot;
}

const AditInstruction *adit_knob_coordinate(const AditStep *step, AditKnob knob)
{
    const AditFormula *point = step->arguments[knob.argument].formula;
    if (!point || point->code[point->length - 1].operation != ADIT_OP_PAIR)
        return NULL;
    /* The first number is all of x if the rest is one operand: a number, or a step and its properties. */
    for (gsize i = 2; knob.axis == 'x' && i + 1 < point->length; i++)
        if (point->code[i].operation != ADIT_OP_PROPERTY)
            return NULL;
    const AditInstruction *number = &point->code[knob.axis == 'x' ? 0 : point->length - 2];
    return number->operation == ADIT_OP_NUMBER ? number : NULL;
}

/* Whether two arguments are the same pair of written numbers. */
static bool is_same_point(const AditFormula *a, const AditFormula *b)
{
    if (!b || a->length != 3 || b->length != 3 || b->code[2].operation != ADIT_OP_PAIR)
        return false;
    for (guint i = 0; i < 2; i++)
        if (a->code[i].operation != ADIT_OP_NUMBER || b->code[i].operation != ADIT_OP_NUMBER ||
            a->code[i].number != b->code[i].number)
            return false;
    return true;
}

static void write_coordinate(const AditStep *original, AditStep *copy, AditKnob knob, double number)
{
    const AditFormula *point = original->arguments[knob.argument].formula;
    const ptrdiff_t place = adit_knob_coordinate(original, knob) - point->code;
    for (guint i = 0; i < copy->argument_count; i++)
        if (i == knob.argument || is_same_point(point, original->arguments[i].formula))
            ((AditFormula *)copy->arguments[i].formula)->code[place] =
                (AditInstruction){ADIT_OP_NUMBER, .number = number};
}

AditStep *adit_knob_move(const AditStep *step, AditKnob knob, double number)
{
    AditStep *copy = adit_step_copy(step);
    write_coordinate(step, copy, knob, number);
    return copy;
}

/* It is found among the goals' ancestors, since the seeds' descendants may be the whole drawing. */
static GArray *find_cone_above(const AditDrawing *drawing, const GArray *seeds, const AditId *goals,
                               guint goal_count)
{
    g_autoptr(GArray) sources = adit_relations_moved(drawing, (const AditId *)seeds->data, seeds->len);
    g_autoptr(GHashTable) moved = adit_ids_set((const AditId *)sources->data, sources->len);
    g_autoptr(GArray) ancestors = adit_ancestors(drawing, goals, goal_count);
    GArray *cone = adit_ids_new();
    for (guint i = 0; i < ancestors->len; i++) {
        const AditId id = adit_ids_get(ancestors, i);
        bool moves = g_hash_table_contains(moved, GUINT_TO_POINTER(id));
        for (AditWalk walk = adit_graph_parents(&drawing->graph, id, ADIT_CONSTRAINTS_ALL);
             !moves && adit_walk_next(&walk);)
            moves = g_hash_table_contains(moved, GUINT_TO_POINTER(walk.id));
        if (moves) {
            g_hash_table_add(moved, GUINT_TO_POINTER(id));
            adit_ids_add(cone, id);
        }
    }
    return cone;
}

static GArray *save_results(const AditDrawing *drawing, const GArray *cone)
{
    GArray *results = g_array_sized_new(FALSE, FALSE, sizeof(Result), cone->len);
    for (guint i = 0; i < cone->len; i++) {
        const AditId id = adit_ids_get(cone, i);
        const Result result = {id, adit_drawing_state(drawing, id), adit_value_copy(&drawing->values[id]),
                               g_strdup(adit_drawing_note(drawing, id))};
        g_array_append_val(results, result);
    }
    return results;
}

AditTrial *adit_trial_new(AditDrawing *drawing, const AditKnob *knobs, guint knob_count, const AditId *goals,
                          guint goal_count)
{
    AditTrial *trial = g_new(AditTrial, 1);
    trial->drawing = drawing;
    trial->kept_remnants = drawing->keeps_remnants;
    drawing->keeps_remnants = false;
    trial->numbers = g_new0(double, knob_count);
    trial->stand_ins = g_array_new(FALSE, FALSE, sizeof(StandIn));
    g_autoptr(GArray) seeds = adit_ids_new();
    g_autoptr(AditFormula) number = adit_formula_new_number(0);
    for (const AditKnob *knob = knobs; knob < knobs + knob_count; knob++) {
        AditStep *step = drawing->steps[knob->id];
        const char *slot = adit_intern(knob_slot(step, *knob));
        const StandIn stand_in = {
            {knob->id, slot, knob->axis, knob->argument}, step, adit_step_find_argument(step, slot)};
        g_array_append_val(trial->stand_ins, stand_in);
        drawing->steps[knob->id] =
            knob->axis ? adit_step_copy(step) : adit_step_with_argument(step, slot, number);
        adit_ids_add(seeds, knob->id);
        if (!knob->axis)
            adit_relations_pin(drawing, knob->id, stand_in.argument, &trial->numbers[knob - knobs]);
    }
    g_autoptr(GArray) cone = goal_count ? find_cone_above(drawing, seeds, goals, goal_count)
                                        : adit_influenced(drawing, (const AditId *)seeds->data, seeds->len);
    trial->results = save_results(drawing, cone);
    return trial;
}

void adit_trial_run(AditTrial *trial, const double *numbers)
{
    AditDrawing *drawing = trial->drawing;
    for (guint i = 0; i < trial->stand_ins->len; i++) {
        const StandIn *stand_in = &g_array_index(trial->stand_ins, StandIn, i);
        const AditKnob knob = stand_in->knob;
        if (knob.axis)
            write_coordinate(stand_in->original, drawing->steps[knob.id], knob, numbers[i]);
        else
            ((AditFormula *)adit_step_argument(drawing->steps[knob.id], knob.slot))->code[0].number =
                numbers[i];
        trial->numbers[i] = numbers[i];
        adit_relations_touch(drawing, knob.id);
    }
    for (guint i = 0; i < trial->results->len; i++) {
        const AditId id = g_array_index(trial->results, Result, i).id;
        adit_solve_step(drawing, id, drawing->steps[id]);
    }
}

void adit_trial_free(AditTrial *trial)
{
    AditDrawing *drawing = trial->drawing;
    for (guint i = trial->stand_ins->len; i-- > 0;) {
        const StandIn *stand_in = &g_array_index(trial->stand_ins, StandIn, i);
        g_free(drawing->steps[stand_in->knob.id]);
        drawing->steps[stand_in->knob.id] = stand_in->original;
        adit_relations_unpin(drawing, stand_in->knob.id);
    }
    for (guint i = 0; i < trial->results->len; i++) {
        const Result *result = &g_array_index(trial->results, Result, i);
        adit_drawing_set_result(drawing, result->id, result->state, &result->value, result->note);
    }
    drawing->keeps_remnants = trial->kept_remnants;
    g_array_unref(trial->stand_ins);
    g_array_unref(trial->results);
    g_free(trial->numbers);
    g_free(trial);
}
