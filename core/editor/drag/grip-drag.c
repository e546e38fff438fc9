/* Which written numbers move a point, found by trying them. */
#include "core/editor/drag/grip-drag.h"

#include "core/editor/snap/snap.h"
#include "core/editor/staging/stage.h"
#include "core/formula/parser.h"
#include "core/kinds/parts/part.h"
#include "core/solve/search/rates.h"

enum { CANDIDATE_LIMIT = 24, ANCHOR_SEARCH_LIMIT = 64 };

static bool is_pair_at(const AditFormula *formula, AditVector at)
{
    const AditInstruction *code = formula ? formula->code : NULL;
    return code && formula->length == 3 && code[0].operation == ADIT_OP_NUMBER &&
           code[1].operation == ADIT_OP_NUMBER && code[2].operation == ADIT_OP_PAIR &&
           adit_vector_coincide((AditVector){code[0].number, code[1].number}, at);
}

/* It follows only references that lie at the grip, since a pair that is there by chance moves something else.
 */
bool adit_grip_drag_find_anchor(const AditDrawing *drawing, const AditGrip *grip, AditAnchor *anchor)
{
    AditId id = grip->id;
    for (guint depth = 0; id && depth < ANCHOR_SEARCH_LIMIT; depth++) {
        const AditStep *step = adit_drawing_step(drawing, id);
        *anchor = (AditAnchor){id};
        for (id = 0; anchor->argument < step->argument_count; anchor->argument++) {
            const AditFormula *formula = step->arguments[anchor->argument].formula;
            if (is_pair_at(formula, grip->at))
                return true;
            g_auto(AditValue) value = {0};
            if (adit_formula_reference(formula) && adit_drawing_evaluate(drawing, formula, &value, NULL) &&
                adit_value_is(&value, ADIT_TRAIT_POINT) && adit_vector_coincide(value.point, grip->at))
                id = adit_formula_reference(formula);
        }
    }
    return false;
}

static AditVector place_with(AditTrial *trial, const AditGrip *grip, double number)
{
    const AditValue value = adit_reference_value(adit_trial_run(trial, &number), grip->reference);
    return adit_value_is(&value, ADIT_TRAIT_POINT) ? value.point : (AditVector){NAN, NAN};
}

/* How the grip moves for each unit of the parameter, from its place at that number. */
static AditVector slope_at(AditTrial *trial, const AditGrip *grip, double number, AditVector place)
{
    const double nudge = 0.01;
    return adit_vector_scale(adit_vector_subtract(place_with(trial, grip, number + nudge), place), 1 / nudge);
}

/* A count or a switch has no values in between, so no grip drags one. */
static bool is_whole(const AditDrawing *drawing, AditParameter parameter)
{
    static const char *const units[] = {"switch", "count", "pieces", NULL};
    const AditStep *step = adit_drawing_step(drawing, parameter.id);
    const AditDrawing *definition = adit_part_definition(drawing, step);
    if (definition && parameter.slot)
        step = adit_drawing_step(definition, adit_drawing_find(definition, parameter.slot));
    const char *unit = step ? adit_step_attribute(step, "unit") : NULL;
    return adit_parameter_flags(drawing, parameter) & ADIT_SLOT_COUNT ||
           (unit && g_strv_contains(units, unit));
}

/* Tilting an upright or level line is seldom meant, so that has to be plainly the best. */
static double score_parameter(const AditDrawing *drawing, const AditFormula *point, AditParameter parameter,
                              AditVector direction)
{
    const AditSlotFlags flags = adit_parameter_flags(drawing, parameter);
    const AditVector rate =
        is_whole(drawing, parameter) ? (AditVector){0, 0} : adit_point_rate(drawing, parameter, point);
    if (!(adit_vector_length(rate) > 1e-2))
        return 0;
    const double alignment = fabs(adit_vector_dot(adit_vector_unit(rate), direction));
    return alignment * (!(flags & ADIT_SLOT_ANGLE)                     ? 1
                        : adit_parameter_is_square(drawing, parameter) ? 0.4
                                                                       : 0.9);
}

static bool find_fellow(const AditDrawing *drawing, AditParameter parameter, AditParameter *fellow)
{
    static const char *const pairs[] = {"x", "y", "dx", "dy"};
    for (guint i = 0; i < G_N_ELEMENTS(pairs); i++) {
        *fellow = (AditParameter){parameter.id, pairs[i ^ 1]};
        if (g_strcmp0(parameter.slot, pairs[i]) == 0)
            return !isnan(adit_parameter_literal(drawing, *fellow));
    }
    return false;
}

/* A part's sizes, given or not, are equally near to it, so its definition says which is nearest to a piece.
 */
static void add_sizes_within(const AditDrawing *drawing, const AditGrip *grip, const AditFormula *point,
                             GArray *candidates)
{
    const AditStep *part = adit_drawing_step(drawing, grip->id);
    const AditDrawing *definition = adit_part_definition(drawing, part);
    const bool is_piece = definition && !grip->slot && point && point->length > 2;
    const AditId piece = is_piece ? adit_drawing_find(definition, point->code[1].text) : 0;
    if (!piece)
        return;
    adit_parameters_collect(drawing, grip->id, ADIT_PARAMETERS_OMITTED, candidates);
    g_autoptr(GArray) inner = adit_parameters_near(definition, piece);
    for (guint i = inner->len; i-- > 0;) {
        const char *name = adit_drawing_step(definition, g_array_index(inner, AditParameter, i).id)->name;
        const AditId source = adit_formula_lone_step(adit_step_argument(part, name));
        for (guint j = 0; j < candidates->len; j++) {
            const AditParameter candidate = g_array_index(candidates, AditParameter, j);
            if (candidate.id == source || (candidate.id == grip->id && g_strcmp0(candidate.slot, name) == 0))
                g_array_prepend_val(g_array_remove_index(candidates, j), candidate);
        }
    }
}

guint adit_grip_drag_choose(const AditDrawing *drawing, const AditGrip *grip, AditVector direction,
                            AditParameter parameters[2])
{
    const double lead = 0.15; /* By which a farther parameter must beat a nearer one */
    g_autoptr(AditFormula) point = adit_formula_parse(grip->reference, adit_drawing_names(drawing), NULL);
    g_autoptr(GArray) candidates = adit_parameters_near(drawing, grip->id);
    add_sizes_within(drawing, grip, point, candidates);
    double best = 0;
    for (guint i = 0; point && i < MIN(candidates->len, CANDIDATE_LIMIT) && best + lead < 1; i++) {
        const AditParameter candidate = g_array_index(candidates, AditParameter, i);
        const double score = score_parameter(drawing, point, candidate, adit_vector_unit(direction));
        if (score > best + lead) {
            best = score;
            parameters[0] = candidate;
        }
    }
    return best == 0 ? 0 : 1 + find_fellow(drawing, parameters[0], &parameters[1]);
}

/* Gauss-Newton in one unknown. It ends when the grip has gone where its slope said, as most do at once. */
double adit_grip_drag_solve(const AditDrawing *drawing, const AditGrip *grip, AditParameter parameter,
                            AditVector target, double reach, AditGripState *state)
{
    double number = adit_parameter_literal(drawing, parameter), step = NAN;
    if (isnan(number) && !adit_parameter_read(drawing, parameter, &number, NULL))
        return NAN;
    const bool angular = adit_parameter_flags(drawing, parameter) & ADIT_SLOT_ANGLE;
    g_autoptr(GArray) goals = g_array_append_vals(adit_ids_new(), &grip->id, 1);
    g_autoptr(AditTrial) trial = adit_trial_new(drawing, &parameter, 1, goals);
    AditVector place = adit_reference_value(drawing, grip->reference).point, expected = {NAN, NAN};
    for (guint i = 0; i < 4 && !(adit_vector_distance(place, expected) < reach / 100); i++) {
        if (i > 0 || !(adit_vector_length(state->slope) > 1e-2))
            state->slope = slope_at(trial, grip, number, place);
        const AditVector slope = state->slope;
        const double speed = adit_vector_length(slope), before = number;
        if (!(speed > 1e-2))
            break;
        const double change = adit_vector_dot(slope, adit_vector_subtract(target, place)) / (speed * speed);
        step = adit_session_step(reach / speed);
        number = adit_size_rounded(number + (angular ? CLAMP(change, -45, 45) : change),
                                   angular ? MAX(step, 1) : step)
                     .value;
        expected = adit_vector_advance(place, slope, number - before);
        place = place_with(trial, grip, number);
    }
    if (isnan(step) || isnan(place.x))
        return NAN;
    adit_value_clear(&state->shape);
    state->shape = adit_value_copy(adit_drawing_value(adit_trial_drawing(trial), grip->id));
    return number;
}
