/* Trim and Extend. Every curve that prints is an edge, and the original stays as construction. */
#include "core/editor/features.h"
#include "core/editor/runs.h"
#include "core/geometry/intersect.h"

#include <glib/gi18n-lib.h>

enum { EDGE_LIMIT = 20000 };

/* Where an edge meets the picked curve. */
typedef struct {
    double along; /* Infinite where there is none */
    AditVector at;
    const char *piece, *edge;
} Cut;

static AditAsk ask_trim(const AditRound *round)
{
    return (AditAsk){ADIT_ANSWER_SHAPE, N_("Click the part to cut away"), ADIT_TRAIT_RUN};
}

static AditAsk ask_extend(const AditRound *round)
{
    return (AditAsk){ADIT_ANSWER_SHAPE, N_("Click near the end to extend"), ADIT_TRAIT_SEGMENT | ADIT_TRAIT_ARC};
}

static bool is_own_step(AditRound *round, const AditAnswer *pick)
{
    if (!adit_drawing_find(round->drawing, pick->reference))
        adit_round_refuse(round, _("“%s” belongs to a part or a path. Explode that first."), pick->reference);
    return !round->error;
}

static bool is_edge(const AditFeature *feature, const AditAnswer *pick)
{
    return adit_value_is(&feature->value, ADIT_TRAIT_CURVE) && !feature->faint && feature->id != pick->id;
}

/* An edge that only reaches the curve gives its own end, which holds even if it later falls short. */
static const char *stage_cut(AditRound *round, const Cut *cut)
{
    const AditValue edge = adit_reference_value(round->drawing, cut->edge);
    if (!adit_value_is(&edge, ADIT_TRAIT_CIRCLE) && adit_path_ends_meet(edge.curve.start, cut->at))
        return adit_text_printf("%s.start", cut->edge);
    if (!adit_value_is(&edge, ADIT_TRAIT_CIRCLE) && adit_path_ends_meet(edge.curve.end, cut->at))
        return adit_text_printf("%s.end", cut->edge);
    return adit_stage_helper(round, "point_intersect(%s, %s, near: %s)", cut->piece, cut->edge, adit_text_point(cut->at));
}

/* Keeps the nearest cut before the click and the nearest after it, by their distances from it. */
static void weigh_cut(const AditPath *path, double click, Cut cut, Cut nearest[2])
{
    const double slack = 1e-3;
    if (!path->closed && (cut.along < slack || cut.along > path->length - slack))
        return;
    for (guint after = 0; after < 2; after++) {
        double distance = after ? cut.along - click : click - cut.along;
        distance += distance < 0 && path->closed ? path->length : 0;
        if (distance >= 0 && distance < nearest[after].along)
            nearest[after] = (Cut){distance, cut.at, cut.piece, cut.edge};
    }
}

static void find_cuts(const AditRound *round, const AditAnswer *pick, const AditPath *path, Cut nearest[2])
{
    g_autoptr(GArray) near = adit_features_near(round->scene, adit_box_grow(path->bounds, 1), EDGE_LIMIT);
    const double click = adit_path_locate(path, pick->spot.at);
    nearest[0] = nearest[1] = (Cut){INFINITY};
    for (guint i = 0; i < near->len; i++) {
        const AditFeature *edge = &g_array_index(near, AditFeature, i);
        for (guint j = 0; j < path->count && is_edge(edge, pick); j++) {
            AditVector points[2];
            for (guint k = adit_curve_intersect(&path->curves[j], &edge->value.curve, points); k-- > 0;) {
                const char *piece = pick->traits & ADIT_TRAIT_PATH ? adit_text_printf("piece(%s, %u)", pick->reference, j + 1) : pick->reference;
                weigh_cut(path, click, (Cut){adit_path_locate(path, points[k]), points[k], piece, edge->reference}, nearest);
            }
        }
    }
}

static const char *stage_piece(AditRound *round, const char *name, const char *from, const char *to)
{
    const char *piece = adit_stage(round, "trim(%s, %s, %s)", name, from ? from : adit_text_printf("%s.start", name),
                                   to ? to : adit_text_printf("%s.end", name));
    adit_stage_inherit(round, piece, name);
    return piece;
}

static AditOutcome take_trim(AditRound *round)
{
    const AditAnswer *pick = round->answers;
    if (!is_own_step(round, pick))
        return ADIT_OUTCOME_AGAIN;
    guint count;
    const AditValue value = adit_reference_value(round->drawing, pick->reference);
    const AditCurve *curves = adit_value_curves(&value, &count);
    g_autoptr(AditPath) path = adit_path_new(curves, count);
    Cut cuts[2];
    find_cuts(round, pick, path, cuts);
    if (path->closed && cuts[0].edge && adit_path_ends_meet(cuts[0].at, cuts[1].at))
        adit_round_refuse(round, _("A closed curve must be crossed twice to be trimmed."));

    const char *before = cuts[0].edge ? stage_cut(round, &cuts[0]) : NULL;
    const char *after = cuts[1].edge ? stage_cut(round, &cuts[1]) : NULL;
    AditSwap swap = {pick->reference};
    if (path->closed && before)
        stage_piece(round, pick->reference, after, before);
    if (!path->closed && before)
        swap.new = stage_piece(round, pick->reference, NULL, before);
    if (!path->closed && after)
        swap.new = stage_piece(round, pick->reference, after, NULL);
    if (!before != !after)
        adit_stage_swap_in_paths(round, &swap, 1, NULL);
    adit_stage_retire(round, pick->reference);
    return ADIT_OUTCOME_AGAIN;
}

/* `ahead` starts at the end that is extended, and runs on from there. */
static Cut find_boundary(const AditRound *round, const AditAnswer *pick, const AditCurve *ahead)
{
    g_autoptr(GArray) near = adit_features_near(round->scene, adit_box_grow(adit_curve_bounds(ahead), 1), EDGE_LIMIT);
    Cut nearest = {INFINITY};
    for (guint i = 0; i < near->len; i++) {
        const AditFeature *edge = &g_array_index(near, AditFeature, i);
        AditVector points[2];
        for (guint k = is_edge(edge, pick) ? adit_curve_intersect(ahead, &edge->value.curve, points) : 0; k-- > 0;) {
            const double along = adit_curve_locate(ahead, points[k]);
            if (along > 1e-3 && along < nearest.along)
                nearest = (Cut){along, points[k], pick->reference, edge->reference};
        }
    }
    return nearest;
}

static AditOutcome take_extend(AditRound *round)
{
    const AditAnswer *pick = round->answers;
    if (!is_own_step(round, pick))
        return ADIT_OUTCOME_AGAIN;
    AditCurve curve = adit_reference_value(round->drawing, pick->reference).curve;
    const double length = adit_curve_length(&curve);
    const bool at_start = adit_curve_locate(&curve, pick->spot.at) < length / 2;
    curve = at_start ? adit_curve_reverse(&curve) : curve;
    const double limit = adit_curve_is_round(&curve) ? 2 * G_PI * curve.radius - length - 1e-2
                                                     : adit_vector_length(adit_box_size(adit_scene_bounds(round->scene)));

    /* It looks near first, so that a large drawing is not searched for an edge that is close by. */
    Cut cut = {INFINITY};
    for (guint i = 0; i < 4 && !cut.edge && limit > 0; i++) {
        const AditCurve ahead = adit_curve_piece(&curve, length, length + limit / pow(16, 3 - i));
        cut = find_boundary(round, pick, &ahead);
    }
    if (!cut.edge) {
        adit_round_refuse(round, _("Nothing lies ahead of that end."));
        return ADIT_OUTCOME_AGAIN;
    }
    const char *point = stage_cut(round, &cut);
    const AditSwap swap = {pick->reference, stage_piece(round, pick->reference, at_start ? point : NULL, at_start ? NULL : point)};
    adit_stage_swap_in_paths(round, &swap, 1, NULL);
    adit_stage_retire(round, pick->reference);
    return ADIT_OUTCOME_AGAIN;
}

const AditTool adit_tools_trim[] = {
    {"trim", "TR", N_("Trim"), N_("Cuts a curve back to those that cross it."), "trim", ADIT_TOOLS_MODIFY, 10,
     .ask = ask_trim, .take = take_trim},
    {"extend", "EX", N_("Extend"), N_("Carries a line or an arc on to the next curve."), "extend", ADIT_TOOLS_MODIFY, 20,
     .ask = ask_extend, .take = take_extend},
    {0},
};
