/* Trim, Extend and Explode. Every guide and every curve that prints is an edge, and the original stays as
 * construction. */
#include "core/editor/snap/pickable.h"
#include "core/editor/staging/cutting.h"
#include "core/editor/staging/runs.h"
#include "core/geometry/crossings.h"

#include <glib/gi18n-lib.h>

enum { EDGE_LIMIT = 20000, SHORT_PATH = ADIT_ROOT_LIMIT / 2 };

/* Where an edge meets the picked curve. */
typedef struct {
    double along; /* Infinite where there is none */
    AditVector at;
    AditReference edge;
} Cut;

static AditAsk ask_trim(const AditToolSession *session)
{
    return (AditAsk){ADIT_ANSWER_SHAPE, N_("Click the part to cut away"), ADIT_TRAIT_RUN, .habit = ""};
}

static AditAsk ask_extend(const AditToolSession *session)
{
    return (AditAsk){ADIT_ANSWER_SHAPE, N_("Click near the end to extend"),
                     ADIT_TRAIT_SEGMENT | ADIT_TRAIT_ARC, .habit = ""};
}

/* Where the edges cross a path, as an array of Cut. */
static GArray *find_cuts(const AditToolSession *session, const AditAnswer *pick, const AditPath *path)
{
    GArray *cuts = g_array_new(FALSE, FALSE, sizeof(Cut));
    g_autoptr(GArray) near = adit_pickables_near(session->scene, adit_box_grow(path->bounds, 1), EDGE_LIMIT);
    for (guint i = 0; i < near->len; i++) {
        const AditPickable *edge = &g_array_index(near, AditPickable, i);
        AditRun run = {0};
        run.curves = adit_value_curves(&edge->value, &run.count);
        if (run.count == 0 || (edge->faint && !adit_scene_is_endless(session->scene, edge->id)) ||
            adit_reference_equal(edge->reference, pick->reference) || edge->reference.piece)
            continue;
        g_autoptr(GArray) crossings = adit_runs_cross((AditRun){path->curves, path->count}, run);
        for (guint j = 0; j < crossings->len; j++) {
            const AditCrossing *crossing = &g_array_index(crossings, AditCrossing, j);
            g_array_append_vals(cuts, &(Cut){crossing->along, crossing->at, edge->reference}, 1);
        }
    }
    return cuts;
}

/* A crossing with a whole path can slide from piece to piece, but a long one may be crossed too often. */
static const char *name_near(const AditToolSession *session, AditReference reference, AditVector at)
{
    const AditValue value = adit_reference_resolve(session->drawing, reference);
    if (!adit_value_is(&value, ADIT_TRAIT_PATH) || value.path->count <= SHORT_PATH)
        return adit_reference_text(reference);
    const AditCurve *piece = adit_curves_nearest(value.path->curves, value.path->count, at);
    return adit_reference_text(adit_reference_piece(reference, (guint)(piece - value.path->curves) + 1));
}

/* An edge that only reaches the curve gives its own end, which holds even if it later falls short. */
static const char *stage_cut(AditToolSession *session, const AditAnswer *pick, const Cut *cut)
{
    static const char *const ends[] = {"start", "end"};
    const AditValue edge = adit_reference_resolve(session->drawing, cut->edge);
    for (guint i = 0; edge.type && i < G_N_ELEMENTS(ends); i++) {
        const AditValue end = adit_value_property(&edge, ends[i]);
        if (end.type && adit_path_ends_meet(end.point, cut->at))
            return adit_reference_text(adit_reference_property(cut->edge, ends[i]));
    }
    return adit_stage_helper(session, "point_intersect(%s, %s, near: %s)",
                             name_near(session, adit_cut_source(session, pick->reference), cut->at),
                             name_near(session, cut->edge, cut->at), adit_text_point(cut->at));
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
            nearest[after] = (Cut){distance, cut.at, cut.edge};
    }
}

static void find_nearest_cuts(const AditToolSession *session, const AditAnswer *pick, const AditPath *path,
                              Cut nearest[2])
{
    g_autoptr(GArray) cuts = find_cuts(session, pick, path);
    const double click = adit_path_locate(path, pick->spot.at);
    nearest[0] = nearest[1] = (Cut){INFINITY};
    for (guint i = 0; i < cuts->len; i++)
        weigh_cut(path, click, g_array_index(cuts, Cut, i), nearest);
}

static AditOutcome take_trim(AditToolSession *session)
{
    const AditAnswer *pick = session->answers;
    if (!adit_cut_is_allowed(session, pick))
        return ADIT_OUTCOME_AGAIN;
    guint count;
    const AditValue value = adit_reference_resolve(session->drawing, pick->reference);
    const AditCurve *curves = adit_value_curves(&value, &count);
    g_autoptr(AditPath) path = adit_path_new(curves, count);
    Cut cuts[2];
    find_nearest_cuts(session, pick, path, cuts);
    if (path->closed && cuts[0].edge.step && adit_path_ends_meet(cuts[0].at, cuts[1].at))
        adit_session_refuse(session, _("A closed curve must be crossed twice to be trimmed."));

    const char *before = cuts[0].edge.step ? stage_cut(session, pick, &cuts[0]) : NULL;
    const char *after = cuts[1].edge.step ? stage_cut(session, pick, &cuts[1]) : NULL;
    adit_cut_out(session, pick->reference, path->closed, before, after);
    return ADIT_OUTCOME_AGAIN;
}

/* `ahead` starts at the end that is extended, and runs on from there. */
static Cut find_boundary(const AditToolSession *session, const AditAnswer *pick, const AditCurve *ahead)
{
    g_autoptr(AditPath) path = adit_path_new(ahead, 1);
    g_autoptr(GArray) cuts = find_cuts(session, pick, path);
    Cut nearest = {INFINITY};
    for (guint i = 0; i < cuts->len; i++) {
        const Cut *cut = &g_array_index(cuts, Cut, i);
        if (cut->along > 1e-3 && cut->along < nearest.along)
            nearest = *cut;
    }
    return nearest;
}

static AditOutcome take_extend(AditToolSession *session)
{
    const AditAnswer *pick = session->answers;
    if (!adit_cut_is_allowed(session, pick))
        return ADIT_OUTCOME_AGAIN;
    AditCurve curve = adit_reference_resolve(session->drawing, pick->reference).curve;
    const double length = adit_curve_length(&curve);
    const bool at_start = adit_curve_locate(&curve, pick->spot.at) < length / 2;
    curve = at_start ? adit_curve_reverse(&curve) : curve;
    const double limit = adit_curve_is_circular(&curve)
                             ? 2 * G_PI * curve.radius - length - 1e-2
                             : adit_box_diagonal(adit_scene_bounds_with_guides(session->scene));

    /* It looks near first, so that a large drawing is not searched for an edge that is close by. */
    Cut cut = {INFINITY};
    for (guint i = 0; i < 4 && !cut.edge.step && limit > 0; i++) {
        const AditCurve ahead = adit_curve_piece(&curve, length, length + limit / pow(16, 3 - i));
        cut = find_boundary(session, pick, &ahead);
    }
    if (!cut.edge.step) {
        adit_session_refuse(session, _("Nothing lies ahead of that end."));
        return ADIT_OUTCOME_AGAIN;
    }
    const char *point = stage_cut(session, pick, &cut);
    const AditSwap swap = {
        adit_reference_id(session->drawing, pick->reference),
        adit_cut_stage_piece(session, pick->reference, at_start ? point : NULL, at_start ? NULL : point)};
    adit_stage_swap_in_paths(session, &swap, 1, NULL);
    adit_cut_retire(session, pick->reference);
    return ADIT_OUTCOME_AGAIN;
}

static AditAsk ask_explode(const AditToolSession *session)
{
    return (AditAsk){ADIT_ANSWER_SELECTION, N_("Select parts or polylines, then press Enter")};
}

/* Each piece stays linked to the path, which is left as construction. */
static void explode_path(AditToolSession *session, AditReference path, guint count)
{
    if (count > EDGE_LIMIT)
        adit_session_refuse(session, _("“%s” has too many pieces to explode."), path.step);
    for (guint i = 0; i < count && !session->error; i++)
        adit_stage_inherit(
            session, adit_stage(session, "same(%s)", adit_reference_text(adit_reference_piece(path, i + 1))),
            path);
    adit_stage_retire(session, path);
}

static AditOutcome take_explode(AditToolSession *session)
{
    g_autoptr(GArray) selection = g_array_copy((GArray *)session->selection);
    bool any = false;
    for (guint i = 0; i < selection->len; i++) {
        const AditId id = adit_ids_get(selection, i);
        const AditStep *step = adit_drawing_step(session->drawing, id);
        const AditValue *value = adit_drawing_value(session->drawing, id);
        const bool is_part = step->kind->role == ADIT_ROLE_INSTANCE;
        const bool is_path =
            adit_value_is(value, ADIT_TRAIT_PATH) && adit_scene_layer(session->scene, id)->prints;
        if (is_part)
            adit_stage(session, "explode %s", step->name);
        else if (is_path)
            explode_path(session, (AditReference){adit_text_copy(step->name)}, value->path->count);
        any |= is_part || is_path;
    }
    if (!any)
        adit_session_refuse(session, _("Nothing that is selected is made of pieces."));
    return ADIT_OUTCOME_DONE;
}

const AditTool adit_tools_trim[] = {
    {"explode", "X", N_("Explode"), N_("Takes a part or a polyline apart, and keeps its formulas."),
     "explode", ADIT_TOOLS_MODIFY, 125, .ask = ask_explode, .take = take_explode},
    {"trim", "TR", N_("Trim"), N_("Cuts a curve back to those that cross it."), "trim", ADIT_TOOLS_MODIFY, 10,
     .ask = ask_trim, .take = take_trim},
    {"extend", "EX", N_("Extend"), N_("Carries a line or an arc on to the next curve."), "extend",
     ADIT_TOOLS_MODIFY, 20, .ask = ask_extend, .take = take_extend},
    {0},
};
