/* Walks the loop that a gap closes in the feature graph, and says of each link what it does to the gap. */
#include "core/solve/legs.h"

#include "core/solve/features.h"

/* Along x, along y, or straight between its ends: whichever comes nearest to the measured figure. */
static AditVector find_direction(AditVector span, double nominal)
{
    const AditVector choices[] = {{1, 0}, {0, 1}, adit_vector_unit(span)};
    AditVector best = choices[0];
    for (gsize i = 1; i < G_N_ELEMENTS(choices); i++)
        if (fabs(fabs(adit_vector_dot(span, choices[i])) - fabs(nominal)) <
            fabs(fabs(adit_vector_dot(span, best)) - fabs(nominal)) - 1e-9)
            best = choices[i];
    return adit_vector_dot(span, best) * nominal < 0 ? adit_vector_scale(best, -1) : best;
}

/* Whether a formula holds a number step, rather than only naming geometry. */
static bool names_a_number(const AditDrawing *drawing, const AditFormula *formula)
{
    for (gsize i = 0; formula && i < formula->length; i++)
        if (formula->code[i].operation == ADIT_OP_STEP &&
            adit_value_is(adit_drawing_value(drawing, formula->code[i].id), ADIT_TRAIT_NUMBER))
            return true;
    return false;
}

/* The step's named sizes, such as "far_gap + car / 2"; else its own name. */
static const char *describe_link(const AditDrawing *drawing, const AditStep *step)
{
    g_autoptr(GString) label = g_string_new(NULL);
    for (guint i = 0; i < step->argument_count; i++) {
        if (!names_a_number(drawing, step->arguments[i].formula))
            continue;
        g_string_append(label, label->len > 0 ? ", " : "");
        adit_formula_write(step->arguments[i].formula, adit_drawing_names(drawing), label);
    }
    return g_intern_string(label->len > 0 ? label->str : step->name);
}

/* The steps that have a band, or take one from a number that they stand on. */
static GHashTable *find_toleranced(const AditDrawing *drawing, const GArray *ancestors)
{
    GHashTable *toleranced = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < ancestors->len; i++) {
        const AditId id = g_array_index(ancestors, AditId, i);
        bool has_band = adit_step_band(adit_drawing_step(drawing, id), NULL);
        for (AditWalk walk = adit_graph_parents(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
             !has_band && adit_walk_next(&walk);)
            has_band = g_hash_table_contains(toleranced, GUINT_TO_POINTER(walk.id)) &&
                       adit_value_is(adit_drawing_value(drawing, walk.id), ADIT_TRAIT_NUMBER);
        if (has_band)
            g_hash_table_add(toleranced, GUINT_TO_POINTER(id));
    }
    return toleranced;
}

static AditLeg make_leg(const AditDrawing *drawing, const AditFeatureGraph *graph, AditPassage passage)
{
    const AditLink link = adit_link_at(graph, passage.link);
    const AditStep *step = adit_drawing_step(drawing, link.step);
    return (AditLeg){
        .step = link.step,
        .name = step ? g_intern_string(step->name) : "",
        .label = step ? describe_link(drawing, step) : "",
        .from = adit_feature_at(graph, passage.sign > 0 ? link.from : link.to).at,
        .to = adit_feature_at(graph, passage.sign > 0 ? link.to : link.from).at,
    };
}

void adit_legs_trace(AditChain *chain, const AditDrawing *drawing, const AditFormula *formula,
                     const GArray *ancestors)
{
    g_autoptr(AditFeatures) features = adit_features_new(drawing, ancestors);
    const int chord = adit_features_close(features, formula, 0);
    if (chord < 0)
        return;
    const AditFeatureGraph *graph = adit_features_graph(features);
    g_autoptr(GArray) loop = adit_feature_graph_loop(graph, chord);
    g_autoptr(GHashTable) toleranced = find_toleranced(drawing, ancestors);
    const AditLeg gap = make_leg(drawing, graph, (AditPassage){chord, +1});
    chain->direction = find_direction(adit_vector_subtract(gap.to, gap.from), chain->nominal);
    for (guint i = 0; i + 1 < loop->len; i++) {
        AditLeg leg = make_leg(drawing, graph, g_array_index(loop, AditPassage, i));
        const double advance = adit_vector_dot(adit_vector_subtract(leg.to, leg.from), chain->direction);
        leg.sign = fabs(advance) <= adit_vector_tolerance(leg.to) ? 0 : advance > 0 ? 1 : -1;
        leg.is_toleranced = g_hash_table_contains(toleranced, GUINT_TO_POINTER(leg.step));
        g_array_append_val(chain->legs, leg);
    }
}
