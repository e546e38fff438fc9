/* Which number a dimension shows. Nothing is recorded: any dimension that measures a written number owns
 * it, however it was drawn. */
#include "core/scene/owner.h"

#include "core/kinds/annotation/dimension.h"
#include "core/solve/drive.h"
#include "core/solve/relations.h"

enum { SEARCH_LIMIT = 96, CANDIDATE_LIMIT = 32 };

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
    const AditFormula *formula = knob.slot ? adit_step_argument(step, knob.slot) : step->arguments[0].formula;
    double number = NAN;
    if (formula)
        adit_formula_is_figure(formula, &number);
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
        if (adit_formula_is_figure(step->arguments[i].formula, &number) &&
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

double adit_measure_slope(AditDrawing *drawing, AditId id, const AditFormula *measure, double value,
                          AditKnob knob, double number)
{
    g_autoptr(AditTrial) trial = adit_trial_new(drawing, &knob, 1, &id, 1);
    for (int side = 1; side >= -1; side -= 2) {
        const double nudge = side * MAX(0.5, 0.01 * fabs(number));
        g_auto(AditValue) nudged = {0};
        adit_trial_run(trial, &(double){number + nudge});
        if (adit_drawing_evaluate(drawing, measure, &nudged, NULL))
            return (nudged.number - value) / nudge;
    }
    return NAN;
}

bool adit_measure_owner(AditDrawing *drawing, AditId id, const AditFormula *measure, double value,
                        AditKnob *owner)
{
    g_autoptr(GArray) candidates = adit_drive_candidates(drawing, measure);
    for (guint i = 0, tried = 0; i < candidates->len && tried < CANDIDATE_LIMIT; i++) {
        double number;
        *owner = g_array_index(candidates, AditKnob, i);
        if (!adit_knob_read(drawing, *owner, &number, NULL) || !is_as_large(number, value))
            continue;
        if (fabs(adit_measure_slope(drawing, id, measure, value, *owner, number) - copysign(1, number)) <
            1e-4)
            return true;
        tried++;
    }
    return false;
}

bool adit_dimension_owner(AditDrawing *drawing, AditId id, AditKnob *owner)
{
    double value;
    g_autoptr(AditFormula) measure = adit_formula_new_reference(id, "value");
    return adit_dimension_measure(drawing, id, &value) &&
           adit_measure_owner(drawing, id, measure, value, owner) &&
           !isnan(adit_knob_literal(drawing, *owner));
}

typedef struct {
    GString *path;
    AditMeasureVisitor visit;
    gpointer data;
} Tour;

static void visit_links(const AditValue *run, AditPieceVisitor visitor, gpointer data)
{
    for (guint number = 1;; number++) {
        g_autofree char *name = g_strdup_printf("span%u", number);
        const AditValue *link = run->type->member(run, name);
        if (!link)
            return;
        visitor(link, name, data);
    }
}

/* It recurses only as deep as parts nest. */
static void visit_piece(const AditValue *value, const char *name, gpointer data)
{
    Tour *tour = data;
    const gsize length = tour->path->len;
    if (!name || !value->type || (!adit_dimension_plan(value) && !value->type->visit))
        return;

    g_string_append_printf(tour->path, "%s.", name);
    if (value->type == &adit_type_dimension)
        tour->visit(value, g_string_append(tour->path, "value")->str, tour->data);
    else if (value->type == &adit_type_dimension_run)
        visit_links(value, visit_piece, tour);
    else
        value->type->visit(value, visit_piece, tour);
    g_string_truncate(tour->path, length);
}

void adit_visit_dimensions(const AditValue *value, const char *name, AditMeasureVisitor visit, gpointer data)
{
    g_autoptr(GString) path = g_string_new(NULL);
    visit_piece(value, name, &(Tour){path, visit, data});
}
