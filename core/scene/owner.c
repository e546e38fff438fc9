/* Which number a dimension shows. Nothing is recorded: any dimension that measures a written number owns
 * it, however it was drawn. */
#include "core/scene/owner.h"

#include "core/solve/relations.h"

enum { SEARCH_LIMIT = 96, CANDIDATE_LIMIT = 8 };

bool adit_dimension_measure(const AditDrawing *drawing, AditId id, double *value)
{
    const AditValue *dimension = adit_drawing_value(drawing, id);
    if (adit_drawing_state(drawing, id) != ADIT_STATE_OK || !adit_value_is(dimension, ADIT_TRAIT_ANNOTATION))
        return false;
    const AditValue measured = adit_value_property(dimension, "value");
    if (!adit_value_is(&measured, ADIT_TRAIT_NUMBER))
        return false;
    if (value)
        *value = measured.number;
    return true;
}

double adit_knob_literal(const AditDrawing *drawing, AditKnob knob)
{
    const AditStep *step = adit_drawing_step(drawing, knob.id);
    double number = NAN;
    adit_formula_is_number(knob.slot ? adit_step_argument(step, knob.slot) : step->arguments[0].formula,
                           &number);
    return number;
}

static bool is_as_large(double number, double size)
{
    return fabs(fabs(number) - fabs(size)) <= 1e-4;
}

/* A size of NaN takes any. */
static guint add_equal_knobs(const AditStep *step, AditId id, double size, AditKnob *knobs, guint most)
{
    guint count = 0;
    const guint arguments = step->kind->extras ? step->argument_count : step->kind->slot_count;
    for (guint i = 0; i < arguments && count < most && step->kind->role != ADIT_ROLE_UNKNOWN; i++) {
        double number;
        if (adit_formula_is_number(step->arguments[i].formula, &number) &&
            (isnan(size) || is_as_large(number, size)))
            knobs[count++] =
                (AditKnob){id, step->kind->role == ADIT_ROLE_NUMBER ? NULL : step->arguments[i].slot};
    }
    return count;
}

static guint enqueue(AditId id, AditId *queue, guint length)
{
    guint place = 0;
    queue[length] = id;
    while (queue[place] != id)
        place++;
    return length + (place == length);
}

/* A free step stands on the relations that settle it. */
static guint queue_parents(const AditDrawing *drawing, AditId id, AditId *queue, guint length)
{
    AditWalk walk = adit_graph_parents(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
    while (length < SEARCH_LIMIT && adit_walk_next(&walk))
        length = enqueue(walk.id, queue, length);
    AditId relation;
    for (guint n = 0; length < SEARCH_LIMIT && (relation = adit_relations_settling(drawing, id, n)); n++)
        length = enqueue(relation, queue, length);
    return length;
}

guint adit_find_equal_knobs(const AditDrawing *drawing, AditId id, double size, AditKnob *knobs, guint most)
{
    AditId queue[SEARCH_LIMIT];
    guint length = queue_parents(drawing, id, queue, 0);
    guint count = 0;
    for (guint i = 0; i < length && count < most; i++) {
        count += add_equal_knobs(adit_drawing_step(drawing, queue[i]), queue[i], size, knobs + count,
                                 most - count);
        length = queue_parents(drawing, queue[i], queue, length);
    }
    return count;
}

guint adit_find_knobs(const AditDrawing *drawing, AditId id, AditKnob *knobs, guint most)
{
    const guint own = add_equal_knobs(adit_drawing_step(drawing, id), id, NAN, knobs, most);
    return own + adit_find_equal_knobs(drawing, id, NAN, knobs + own, most - own);
}

static bool follows(AditDrawing *drawing, AditId id, AditKnob knob)
{
    const double nudged = adit_knob_literal(drawing, knob) * 0.999;
    g_autoptr(AditTrial) trial = adit_trial_new(drawing, &knob, 1, &id, 1);
    adit_trial_run(trial, &nudged);
    double value;
    return adit_dimension_measure(drawing, id, &value) && is_as_large(nudged, value);
}

bool adit_dimension_owner(AditDrawing *drawing, AditId id, AditKnob *owner)
{
    double value;
    if (!adit_dimension_measure(drawing, id, &value))
        return false;
    AditKnob knobs[CANDIDATE_LIMIT];
    const guint count = adit_find_equal_knobs(drawing, id, value, knobs, CANDIDATE_LIMIT);
    for (guint i = 0; i < count; i++)
        if (follows(drawing, id, knobs[i])) {
            *owner = knobs[i];
            return true;
        }
    return false;
}
