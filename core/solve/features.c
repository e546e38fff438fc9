/* Finds the features in steps' values, and the links that their constructions put between them. */
#include "core/solve/features.h"

struct AditFeatures {
    const AditDrawing *drawing;
    AditFeatureGraph *graph;
    GHashTable *nodes; /* A step's id → its features, as an array of guint */
};

/* Geometry that a formula names, or a point that it spells out. */
typedef struct {
    AditValue value;
    AditId owner; /* The step that it belongs to; 0 for a point spelled out */
} Mention;

static GArray *nodes_of(const AditFeatures *features, AditId id)
{
    return g_hash_table_lookup(features->nodes, GUINT_TO_POINTER(id));
}

static guint first_node(const GArray *nodes)
{
    return nodes && nodes->len > 0 ? g_array_index(nodes, guint, 0) : ADIT_FEATURE_BASE;
}

static guint nearest_node(const AditFeatures *features, const GArray *nodes, AditVector point)
{
    guint nearest = first_node(nodes);
    for (guint i = 1; nodes && i < nodes->len; i++) {
        const guint node = g_array_index(nodes, guint, i);
        if (adit_vector_distance(adit_feature_at(features->graph, node).at, point) <
            adit_vector_distance(adit_feature_at(features->graph, nearest).at, point))
            nearest = node;
    }
    return nearest;
}

static bool lies_at(const AditFeatures *features, guint node, AditVector point)
{
    return adit_vector_coincide(adit_feature_at(features->graph, node).at, point);
}

/* A point of a step that need not be a feature yet, such as a middle or a tight spot. On a round curve
 * it is placed from the centre. */
static guint node_on(AditFeatures *features, const Mention *mention, AditVector point)
{
    GArray *nodes = nodes_of(features, mention->owner);
    guint node = nearest_node(features, nodes, point);
    if (lies_at(features, node, point))
        return node;
    if (adit_value_is(&mention->value, ADIT_TRAIT_ROUND))
        node = nearest_node(features, nodes, mention->value.curve.center);
    node = adit_feature_graph_place(features->graph, node, point, mention->owner);
    if (nodes)
        g_array_append_val(nodes, node);
    return node;
}

/* `L1.end.x` mentions the point L1.end, and `width` mentions nothing. */
static Mention read_reference(const AditFeatures *features, const AditInstruction *code, gsize length)
{
    Mention mention = {*adit_drawing_value(features->drawing, code->id), code->id};
    for (gsize i = 1; i < length && code[i].operation == ADIT_OP_PROPERTY; i++) {
        const AditValue property = adit_value_property(&mention.value, code[i].text);
        if (adit_value_is(&property, ADIT_TRAIT_GEOMETRY))
            mention.value = property;
        else if (adit_value_is(&mention.value, ADIT_TRAIT_GROUP))
            return (Mention){0};
        else
            break;
    }
    return adit_value_is(&mention.value, ADIT_TRAIT_GEOMETRY) ? mention : (Mention){0};
}

static void collect_mentions(const AditFeatures *features, const AditFormula *formula, GArray *mentions)
{
    if (!formula)
        return;
    const guint before = mentions->len;
    for (gsize i = 0; i < formula->length; i++) {
        if (formula->code[i].operation != ADIT_OP_STEP)
            continue;
        const Mention mention = read_reference(features, &formula->code[i], formula->length - i);
        if (mention.owner)
            g_array_append_val(mentions, mention);
    }
    g_auto(AditScope) scope = adit_drawing_scope(features->drawing);
    Mention pair = {.owner = 0};
    if (mentions->len == before && formula->code[formula->length - 1].operation == ADIT_OP_PAIR &&
        adit_formula_evaluate(formula, &scope, &pair.value, NULL))
        g_array_append_val(mentions, pair);
}

static GArray *mentions_of_step(const AditFeatures *features, const AditStep *step)
{
    GArray *mentions = g_array_new(FALSE, FALSE, sizeof(Mention));
    for (guint i = 0; i < step->argument_count; i++)
        collect_mentions(features, step->arguments[i].formula, mentions);
    return mentions;
}

static guint node_of_point(AditFeatures *features, const Mention *mention, AditId step)
{
    if (mention->owner || lies_at(features, ADIT_FEATURE_BASE, mention->value.point))
        return node_on(features, mention, mention->value.point);
    return adit_feature_graph_place(features->graph, ADIT_FEATURE_BASE, mention->value.point, step);
}

/* The features that a step was given. */
static GArray *find_anchors(AditFeatures *features, AditId id)
{
    GArray *anchors = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) mentions = mentions_of_step(features, adit_drawing_step(features->drawing, id));
    for (guint i = 0; i < mentions->len; i++) {
        const Mention *mention = &g_array_index(mentions, Mention, i);
        const GArray *nodes = nodes_of(features, mention->owner);
        if (adit_value_is(&mention->value, ADIT_TRAIT_POINT)) {
            const guint node = node_of_point(features, mention, id);
            g_array_append_val(anchors, node);
        } else if (nodes) {
            g_array_append_vals(anchors, nodes->data, nodes->len);
        }
    }
    return anchors;
}

/* A value's own points, in the order in which each is placed from the one before. */
static guint list_points(const AditValue *value, AditVector points[static 3])
{
    guint count = 0;
    if (adit_value_is(value, ADIT_TRAIT_POINT))
        points[count++] = value->point;
    if (adit_value_is(value, ADIT_TRAIT_SEGMENT | ADIT_TRAIT_ARC))
        points[count++] = value->curve.start;
    if (adit_value_is(value, ADIT_TRAIT_ROUND))
        points[count++] = value->curve.center;
    if (adit_value_is(value, ADIT_TRAIT_SEGMENT | ADIT_TRAIT_ARC))
        points[count++] = value->curve.end;
    return count;
}

/* A path, a region or a part has no points of its own, and passes on those that it was given. A point is
 * always placed, even by a displacement that is zero just now: that one may still have a tolerance. */
static GArray *find_features(AditFeatures *features, AditId id)
{
    const AditValue *value = adit_drawing_value(features->drawing, id);
    g_autoptr(GArray) anchors = find_anchors(features, id);
    AditVector points[3];
    const guint count = list_points(value, points);
    if (count == 0)
        return g_steal_pointer(&anchors);

    GArray *nodes = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = 0, previous = first_node(anchors); i < count; i++) {
        guint node = nearest_node(features, anchors, points[i]);
        if (anchors->len == 0 || adit_value_is(value, ADIT_TRAIT_POINT) ||
            !lies_at(features, node, points[i]))
            node = adit_feature_graph_place(features->graph, previous, points[i], id);
        else if (i > 0 && node != previous)
            adit_feature_graph_add_chord(features->graph, previous, node, id);
        g_array_append_val(nodes, node);
        previous = node;
    }
    return nodes;
}

AditFeatures *adit_features_new(const AditDrawing *drawing, const GArray *steps)
{
    AditFeatures *features = g_new(AditFeatures, 1);
    *features = (AditFeatures){drawing, adit_feature_graph_new(),
                               g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref)};
    for (guint i = 0; i < steps->len; i++) {
        const AditId id = g_array_index(steps, AditId, i);
        if (adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_GEOMETRY))
            g_hash_table_insert(features->nodes, GUINT_TO_POINTER(id), find_features(features, id));
    }
    return features;
}

void adit_features_free(AditFeatures *features)
{
    adit_feature_graph_free(features->graph);
    g_hash_table_unref(features->nodes);
    g_free(features);
}

const AditFeatureGraph *adit_features_graph(const AditFeatures *features)
{
    return features->graph;
}

/* Where a shape is measured: at the end of the tight spot that lies on it, if there is one. */
static guint end_on(AditFeatures *features, const Mention *mention, const AditScope *scope, AditId step)
{
    if (adit_value_is(&mention->value, ADIT_TRAIT_POINT))
        return node_of_point(features, mention, step);
    if (!scope->measured)
        return first_node(nodes_of(features, mention->owner));
    const AditGap *spot = &scope->tight_spot;
    const bool is_from =
        adit_value_distance(&mention->value, spot->from) <= adit_value_distance(&mention->value, spot->to);
    return node_on(features, mention, is_from ? spot->from : spot->to);
}

/* Two mentions are the two ends. A lone curve is measured from end to end, and a lone point from the base. */
static int join_mentions(AditFeatures *features, const GArray *mentions, const AditFormula *formula,
                         AditId step)
{
    g_auto(AditScope) scope = adit_drawing_scope(features->drawing);
    AditValue result;
    if (formula)
        adit_formula_evaluate(formula, &scope, &result, NULL);
    const Mention *first = &g_array_index(mentions, Mention, 0);
    guint from = ADIT_FEATURE_BASE, to = end_on(features, first, &scope, step);
    if (mentions->len > 1) {
        from = to;
        to = end_on(features, first + 1, &scope, step);
    } else if (adit_value_is(&first->value, ADIT_TRAIT_CURVE)) {
        const AditCurve *curve = &first->value.curve;
        from = node_on(features, first, adit_curve_is_round(curve) ? curve->center : curve->start);
        to = node_on(features, first, curve->end);
    } else if (!adit_value_is(&first->value, ADIT_TRAIT_POINT)) {
        return -1;
    }
    return from == to ? -1 : (int)adit_feature_graph_add_chord(features->graph, from, to, step);
}

static AditId first_calculated_step(const AditDrawing *drawing, const AditFormula *formula)
{
    for (gsize i = 0; formula && i < formula->length; i++) {
        if (formula->code[i].operation != ADIT_OP_STEP)
            continue;
        AditWalk parents =
            adit_graph_parents(adit_drawing_graph(drawing), formula->code[i].id, ADIT_CONSTRAINTS_ALL);
        if (adit_walk_next(&parents))
            return formula->code[i].id;
    }
    return 0;
}

int adit_features_close(AditFeatures *features, const AditFormula *formula, AditId step)
{
    g_autoptr(GArray) mentions = g_array_new(FALSE, FALSE, sizeof(Mention));
    collect_mentions(features, formula, mentions);
    while (mentions->len == 0) {
        const AditId id = first_calculated_step(features->drawing, formula);
        if (!id || adit_value_is(adit_drawing_value(features->drawing, id), ADIT_TRAIT_GROUP))
            return -1;
        const AditStep *named = adit_drawing_step(features->drawing, id);
        g_array_unref(mentions);
        mentions = mentions_of_step(features, named);
        formula = named->argument_count > 0 ? named->arguments[0].formula : NULL;
    }
    return join_mentions(features, mentions, formula, step);
}
