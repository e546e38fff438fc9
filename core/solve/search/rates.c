/* Finds parameters in the graph, and their rates by trial. */
#include "core/solve/search/rates.h"

#include "core/solve/relations/relations.h"

enum { MOST_NEAR_STEPS = 96, MOST_OWNERS_TRIED = 32 };

/* The classes of constraint by which a step is given a size, as against a place. */
static const guint sizing =
    ADIT_CONSTRAINT_BIT(ADIT_CONSTRAINT_DIMENSION) | ADIT_CONSTRAINT_BIT(ADIT_CONSTRAINT_EQUALITY);

static void collect_slots(const AditStep *step, AditId id, GArray *parameters)
{
    for (guint i = 0; i < step->argument_count; i++) {
        const AditArgument *argument = &step->arguments[i];
        const AditSlot *slot = adit_kind_slot(step->kind, i);
        if (argument->formula && adit_formula_is_figure(argument->formula, NULL) &&
            !(slot && slot->flags & ADIT_SLOT_REPEATS))
            g_array_append_vals(parameters, &(AditParameter){id, argument->slot}, 1);
    }
}

typedef struct {
    const AditStep *step;
    AditId id;
    GArray *parameters;
} Part;

static void collect_omitted(const AditValue *value, const char *name, gpointer data)
{
    const Part *part = data;
    if (!adit_step_argument(part->step, name))
        g_array_append_vals(part->parameters, &(AditParameter){part->id, name}, 1);
}

static void collect_coordinates(const AditStep *step, AditId id, GArray *parameters)
{
    for (guint i = step->argument_count; i-- > 0;)
        for (const char *axis = "xy"; *axis; axis++) {
            const AditParameter parameter = {id, step->arguments[i].slot, *axis, i};
            if (adit_parameter_coordinate(step, parameter))
                g_array_append_val(parameters, parameter);
        }
}

static bool is_named_parameter(const AditStep *step, AditParameterSorts sorts)
{
    const AditFormula *formula = step->arguments[0].formula;
    if (adit_formula_is_constant(formula))
        return (sorts & ADIT_PARAMETERS_NAMED) && adit_formula_is_figure(formula, NULL);
    return (sorts & ADIT_PARAMETERS_DEFAULTS) && adit_step_attribute(step, "range");
}

void adit_parameters_collect(const AditDrawing *drawing, AditId id, AditParameterSorts sorts,
                             GArray *parameters)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const AditValue *value = adit_drawing_value(drawing, id);
    const AditRole role = step->kind->role;
    const bool shapes = role == ADIT_ROLE_CONSTRUCTION || role == ADIT_ROLE_INSTANCE;
    if (role == ADIT_ROLE_NUMBER && is_named_parameter(step, sorts))
        g_array_append_vals(parameters, &(AditParameter){id}, 1);
    if ((sorts & ADIT_PARAMETERS_SLOTS) && (shapes || role == ADIT_ROLE_RELATION))
        collect_slots(step, id, parameters);
    if ((sorts & ADIT_PARAMETERS_OMITTED) && shapes && value->type && value->type->visit_dimensions)
        value->type->visit_dimensions(value, collect_omitted, &(Part){step, id, parameters});
    if ((sorts & ADIT_PARAMETERS_COORDINATES) && shapes)
        collect_coordinates(step, id, parameters);
}

GArray *adit_parameters_above(const AditDrawing *drawing, const AditFormula *formula,
                              AditParameterSorts sorts)
{
    g_autoptr(GArray) named = adit_formula_steps(formula);
    g_autoptr(GArray) above = adit_influences(drawing, (AditId *)named->data, named->len);
    GArray *parameters = adit_parameters_new();
    for (guint i = 0; i < above->len; i++)
        adit_parameters_collect(drawing, adit_ids_get(above, i),
                                sorts & (ADIT_PARAMETERS_NAMED | ADIT_PARAMETERS_DEFAULTS), parameters);
    for (guint i = 0; i < above->len; i++)
        adit_parameters_collect(drawing, adit_ids_get(above, i),
                                sorts & (ADIT_PARAMETERS_SLOTS | ADIT_PARAMETERS_OMITTED), parameters);
    adit_ids_sort(above);
    for (guint i = above->len; i-- > 0;)
        adit_parameters_collect(drawing, adit_ids_get(above, i), sorts & ADIT_PARAMETERS_COORDINATES,
                                parameters);
    return parameters;
}

typedef struct {
    AditId ids[MOST_NEAR_STEPS + 1];
    guint length;
} Queue;

static void enqueue(Queue *queue, AditId id)
{
    guint place = 0;
    queue->ids[queue->length] = id;
    while (queue->ids[place] != id)
        place++;
    queue->length += place == queue->length && queue->length < MOST_NEAR_STEPS;
}

static void enqueue_parents(Queue *queue, const AditDrawing *drawing, AditId id, guint classes)
{
    AditWalk walk = adit_graph_parents(adit_drawing_graph(drawing), id, classes);
    while (queue->length < MOST_NEAR_STEPS && adit_walk_next(&walk))
        enqueue(queue, walk.id);
}

/* What sizes a step is nearer to it than what places it. A free step stands on the relations that settle it.
 */
GArray *adit_parameters_near(const AditDrawing *drawing, AditId id)
{
    Queue queue = {{id}, 1};
    GArray *parameters = adit_parameters_new();
    for (guint i = 0; i < queue.length; i++) {
        const AditId next = queue.ids[i];
        adit_parameters_collect(drawing, next, ADIT_PARAMETERS_NAMED | ADIT_PARAMETERS_SLOTS, parameters);
        enqueue_parents(&queue, drawing, next, sizing);
        enqueue_parents(&queue, drawing, next, ADIT_CONSTRAINTS_ALL & ~sizing);
        AditId relation;
        for (guint n = 0;
             queue.length < MOST_NEAR_STEPS && (relation = adit_relations_settling(drawing, next, n)); n++)
            enqueue(&queue, relation);
    }
    return parameters;
}

static bool are_sound(const AditDrawing *drawing, const GArray *ids)
{
    for (guint i = 0; i < ids->len; i++)
        if (adit_drawing_state(drawing, adit_ids_get(ids, i)) != ADIT_STATE_OK)
            return false;
    return true;
}

AditTrial *adit_nudge(const AditDrawing *drawing, AditParameter parameter, const GArray *goals, double scale,
                      double *nudge)
{
    double number;
    if (goals->len == 0 || !adit_parameter_read(drawing, parameter, &number, NULL))
        return NULL;
    const double least =
        adit_parameter_flags(drawing, parameter) & (ADIT_SLOT_ANGLE | ADIT_SLOT_COUNT) ? 0.05 : 0.5;
    g_autoptr(AditTrial) trial = adit_trial_new(drawing, &parameter, 1, goals);
    for (int side = 1; side >= -1; side -= 2) {
        *nudge = side * MAX(least, 0.01 * MIN(fabs(number), fabs(scale)));
        if (are_sound(adit_trial_run(trial, &(double){number + *nudge}), goals))
            return g_steal_pointer(&trial);
    }
    return NULL;
}

double adit_measure(const AditDrawing *drawing, const AditFormula *measure)
{
    g_auto(AditValue) value = {0};
    return adit_drawing_evaluate(drawing, measure, &value, NULL) && adit_value_is(&value, ADIT_TRAIT_NUMBER)
               ? value.number
               : NAN;
}

typedef struct {
    AditParameter parameter;
    AditTrial *trial; /* NULL if no nudge leaves the goals sound */
    double nudge;
} Nudged;

static void nudged_clear(gpointer nudged)
{
    g_clear_pointer(&((Nudged *)nudged)->trial, adit_trial_free);
}

GArray *adit_nudges_new(void)
{
    GArray *nudges = g_array_new(false, false, sizeof(Nudged));
    g_array_set_clear_func(nudges, nudged_clear);
    return nudges;
}

static double find_rate(const AditDrawing *drawing, AditParameter parameter, const AditFormula *measure,
                        GArray *nudges)
{
    const double before = adit_measure(drawing, measure);
    guint i = 0;
    while (i < nudges->len && !adit_parameter_equal(g_array_index(nudges, Nudged, i).parameter, parameter))
        i++;
    if (i == nudges->len) {
        g_autoptr(GArray) goals = adit_formula_steps(measure);
        Nudged nudged = {parameter};
        nudged.trial = adit_nudge(drawing, parameter, goals, before, &nudged.nudge);
        g_array_append_val(nudges, nudged);
    }
    const Nudged *nudged = &g_array_index(nudges, Nudged, i);
    return nudged->trial ? (adit_measure(adit_trial_drawing(nudged->trial), measure) - before) / nudged->nudge
                         : NAN;
}

double adit_rate(const AditDrawing *drawing, AditParameter parameter, const AditFormula *measure)
{
    g_autoptr(GArray) nudges = adit_nudges_new();
    return find_rate(drawing, parameter, measure, nudges);
}

static AditVector locate(const AditDrawing *drawing, const AditFormula *point)
{
    g_auto(AditValue) value = {0};
    return adit_drawing_evaluate(drawing, point, &value, NULL) && adit_value_is(&value, ADIT_TRAIT_POINT)
               ? value.point
               : (AditVector){NAN, NAN};
}

AditVector adit_point_rate(const AditDrawing *drawing, AditParameter parameter, const AditFormula *point)
{
    const AditVector before = locate(drawing, point);
    double nudge;
    g_autoptr(GArray) goals = adit_formula_steps(point);
    g_autoptr(AditTrial) trial = adit_nudge(drawing, parameter, goals, 0, &nudge);
    return trial ? adit_vector_scale(adit_vector_subtract(locate(adit_trial_drawing(trial), point), before),
                                     1 / nudge)
                 : (AditVector){NAN, NAN};
}

static bool is_as_large(double number, double size)
{
    return fabs(fabs(number) - fabs(size)) <= 1e-4;
}

/* The value of a kept dimension is that dimension's alone, though another may repeat it. */
static bool is_anothers(const AditDrawing *drawing, AditParameter parameter, const AditFormula *measure)
{
    const AditStep *step = adit_drawing_step(drawing, parameter.id);
    if (!step->kind->unlisted)
        return false;
    g_autofree char *own = adit_formula_to_string(measure, adit_drawing_names(drawing)),
                    *kept = adit_formula_to_string(step->arguments[0].formula, adit_drawing_names(drawing));
    return !g_str_equal(own, kept);
}

bool adit_measure_owner(const AditDrawing *drawing, const AditFormula *measure, AditParameter *owner)
{
    return adit_measure_owner_sharing(drawing, measure, NULL, owner);
}

bool adit_measure_owner_sharing(const AditDrawing *drawing, const AditFormula *measure, GArray *nudges,
                                AditParameter *owner)
{
    const double value = adit_measure(drawing, measure);
    g_autoptr(GArray) parameters = adit_parameters_above(drawing, measure, ADIT_PARAMETERS_SIZES);
    for (guint i = 0, tried = 0; i < parameters->len && tried < MOST_OWNERS_TRIED; i++) {
        double number;
        *owner = g_array_index(parameters, AditParameter, i);
        if (!adit_parameter_read(drawing, *owner, &number, NULL) || !is_as_large(number, value) ||
            is_anothers(drawing, *owner, measure))
            continue;
        const double rate =
            nudges ? find_rate(drawing, *owner, measure, nudges) : adit_rate(drawing, *owner, measure);
        if (fabs(rate - copysign(1, number)) < 1e-4)
            return true;
        tried++;
    }
    return false;
}

bool adit_guess_owner(const AditDrawing *drawing, AditId id, double size, AditParameter *owner)
{
    g_autoptr(GArray) parameters = adit_parameters_near(drawing, id);
    for (guint i = 0; i < parameters->len; i++) {
        *owner = g_array_index(parameters, AditParameter, i);
        if (is_as_large(adit_parameter_literal(drawing, *owner), size))
            return true;
    }
    return false;
}
