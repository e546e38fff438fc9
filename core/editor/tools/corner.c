/* Fillet and Chamfer: round or cut a corner, and trim its two sides to what is made. */
#include "core/editor/features.h"
#include "core/editor/runs.h"
#include "core/solve/task.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const char *kind, *habit;
    AditTraits sides;
    const char *size, *first, *second; /* Prompts */
} Style;

static const Style fillet = {"fillet",          "r", ADIT_TRAIT_CURVE, N_("Radius"), N_("First curve"),
                             N_("Second curve")};
static const Style chamfer = {
    "chamfer", "d", ADIT_TRAIT_SEGMENT, N_("Distance from the corner"), N_("First line"), N_("Second line")};

typedef struct {
    const char *reference;
    AditVector click;
} Side;

static AditAsk ask_corner(const AditRound *round, const Style *style)
{
    if (round->count == 0)
        return (AditAsk){ADIT_ANSWER_NUMBER, style->size, .fallback = "500", .memory = style->kind,
                         .habit = style->habit};
    return (AditAsk){ADIT_ANSWER_SHAPE, round->count == 1 ? style->first : style->second, style->sides};
}

/* The root that touches each side nearest to where that was clicked. */
static const char *choose_root(const AditRound *round, const char *name, const Side sides[2])
{
    const AditId id = adit_drawing_find(round->drawing, name);
    g_auto(AditAttempt) attempt;
    adit_attempt_solve(&attempt, round->drawing, id, adit_drawing_step(round->drawing, id));
    const AditRoot *best = attempt.task.roots;
    double least = INFINITY;
    for (const AditRoot *root = best; root < attempt.task.roots + attempt.task.root_count; root++) {
        const double miss = adit_vector_distance(root->value.curve.start, sides[0].click) +
                            adit_vector_distance(root->value.curve.end, sides[1].click);
        best = miss < least ? root : best;
        least = MIN(least, miss);
    }
    return best->orientation;
}

static const char *stage_joint(AditRound *round, const Style *style, const Side sides[2], const char *size)
{
    const char *opening =
        adit_text_printf("%s(%s, %s, %s", style->kind, sides[0].reference, sides[1].reference, size);
    AditRound trial = *round;
    trial.previewing = true;
    adit_document_begin_preview(round->document);
    const char *tried = adit_stage(&trial, "%s)", opening);
    const char *word = trial.error ? "" : choose_root(round, tried, sides);
    adit_document_cancel(round->document);
    round->error = trial.error;
    return adit_stage(round, "%s, orientation: %s)", opening, word);
}

/* Keeps the part of a side that lies in the direction `away` from a point. Whole circles, and curves that
 * belong to something else, are left as they are. */
static const char *cut_side(AditRound *round, const Side *side, const char *point, AditVector away)
{
    const char *name = side->reference;
    const AditValue value = adit_reference_value(round->drawing, name);
    if (round->error || adit_round_in_mode(round, "n") || !adit_can_retire(round->drawing, name) ||
        adit_value_is(&value, ADIT_TRAIT_CIRCLE))
        return name;
    const AditVector at = adit_reference_value(round->drawing, point).point;
    const bool keeps_end = adit_vector_dot(adit_curve_tangent(&value.curve, at), away) > 0;
    const double along = adit_curve_locate(&value.curve, at);
    if (keeps_end ? along > adit_curve_length(&value.curve) + 1e-3 : along < -1e-3)
        adit_round_refuse(round, _("That is too large: nothing of “%s” would be left."), name);
    const char *piece = keeps_end ? adit_stage(round, "trim(%s, %s, %s.end)", name, point, name)
                                  : adit_stage(round, "trim(%s, %s.start, %s)", name, name, point);
    adit_stage_layer(round, piece, adit_reference_layer(round->drawing, name));
    adit_stage_layer(round, name, "construction");
    return piece;
}

static void make_sharp_corner(AditRound *round, const Side sides[2])
{
    const char *point =
        adit_stage_helper(round, "point_intersect(%s, %s, near: %s)", sides[0].reference, sides[1].reference,
                          adit_text_point(adit_vector_middle(sides[0].click, sides[1].click)));
    const AditVector at = adit_reference_value(round->drawing, point).point;
    AditSwap swaps[2];
    for (guint i = 0; i < 2; i++)
        swaps[i] = (AditSwap){sides[i].reference,
                              cut_side(round, &sides[i], point, adit_vector_subtract(sides[i].click, at))};
    adit_stage_swap_in_paths(round, swaps, 2, NULL);
}

/* The stretch of a path between two points, or "" where they meet. */
static const char *stage_stretch(AditRound *round, const char *path, const char *from, const char *to)
{
    if (round->error || adit_path_ends_meet(adit_reference_value(round->drawing, from).point,
                                            adit_reference_value(round->drawing, to).point))
        return "";
    return adit_text_printf(", %s", adit_stage_helper(round, "trim(%s, %s, %s)", path, from, to));
}

/* Where both sides are pieces of one path, such as a lining, a new path runs through the joint. */
static void splice_path(AditRound *round, const char *name, const char *joint, const Side sides[2])
{
    const AditCurve curve = adit_reference_value(round->drawing, joint).curve;
    const AditCurve first = adit_reference_value(round->drawing, sides[0].reference).curve;
    const AditCurve second = adit_reference_value(round->drawing, sides[1].reference).curve;
    if (!adit_curve_covers(&first, curve.start) || !adit_curve_covers(&second, curve.end))
        adit_round_refuse(round, _("That is too large for this corner of “%s”."), name);
    const bool forwards =
        adit_vector_dot(adit_curve_tangent(&first, curve.start), adit_curve_tangent(&curve, curve.start)) > 0;
    const char *entry = adit_text_printf(forwards ? "%s.start" : "%s.end", joint);
    const char *exit = adit_text_printf(forwards ? "%s.end" : "%s.start", joint);
    const bool closed = adit_reference_value(round->drawing, name).path->closed;
    const char *before =
        stage_stretch(round, name, closed ? exit : adit_text_printf("%s.start", name), entry);
    const char *after = closed ? "" : stage_stretch(round, name, exit, adit_text_printf("%s.end", name));
    adit_stage_layer(round, joint, "construction");
    const char *path =
        adit_stage(round, "path(%s)", adit_text_printf("%s, %s%s", before, joint, after) + strlen(", "));
    adit_stage_inherit(round, path, name);
    adit_stage_retire(round, name);
}

static const char *make_corner(AditRound *round, const Style *style, const Side sides[2], const char *size)
{
    if (round->answers->size.value == 0) {
        make_sharp_corner(round, sides);
        return NULL;
    }
    const char *joint = stage_joint(round, style, sides, size);
    if (round->error)
        return NULL;
    const char *owner = adit_piece_owner(sides[0].reference);
    if (owner && !adit_round_in_mode(round, "n") && owner == adit_piece_owner(sides[1].reference) &&
        adit_can_retire(round->drawing, owner)) {
        splice_path(round, owner, joint, sides);
        return joint;
    }
    adit_stage_layer(round, joint, adit_step_layer(adit_drawing_step(round->drawing, round->answers[1].id)));
    const AditCurve curve = adit_reference_value(round->drawing, joint).curve;
    const AditVector backwards = adit_vector_scale(adit_curve_tangent(&curve, curve.start), -1);
    AditSwap swaps[] = {{sides[0].reference}, {sides[1].reference}};
    swaps[0].new = cut_side(round, &sides[0], adit_text_printf("%s.start", joint), backwards);
    swaps[1].new =
        cut_side(round, &sides[1], adit_text_printf("%s.end", joint), adit_curve_tangent(&curve, curve.end));
    if (!adit_round_in_mode(round, "n"))
        adit_stage_swap_in_paths(round, swaps, 2, joint);
    return joint;
}

/* In symmetric mode, the corner on the other side of the axis. A preview's cuts are not in the scene. */
static bool find_other_corner(const AditRound *round, const Style *style, const Side sides[2], Side others[2])
{
    const char *axis = adit_round_axis(round);
    if (!axis || round->previewing || round->error)
        return false;
    const AditCurve line = adit_reference_value(round->drawing, axis).curve;
    const AditTransform reflection = adit_transform_reflection(line.start, line.direction);
    for (guint i = 0; i < 2; i++) {
        const AditVector click = adit_transform_point(&reflection, sides[i].click);
        const AditFeature feature = adit_feature_pick(round->scene, click, round->reach, style->sides);
        others[i] = (Side){feature.reference, click};
        if (!feature.reference || feature.faint)
            return false;
    }
    /* A corner on the axis is its own image. */
    return others[0].reference != others[1].reference &&
           adit_vector_distance(others[0].click, sides[1].click) > 4 * round->reach;
}

/* From the corner that was cut off, outside it, so that it shows the number that was typed. */
static void dimension_chamfer(AditRound *round, const char *joint, const Side sides[2])
{
    const char *corner =
        adit_stage_helper(round, "point_intersect(%s, %s)", sides[0].reference, sides[1].reference);
    if (round->error)
        return;
    const AditCurve cut = adit_reference_value(round->drawing, joint).curve;
    const bool on_left = adit_curve_side(&cut, adit_reference_value(round->drawing, corner).point) > 0;
    adit_stage(round, "dimension(%s.start, %s, %d)", joint, corner, on_left ? 8 : -8);
}

static AditOutcome take_corner(AditRound *round, const Style *style)
{
    AditAnswer *answers = round->answers;
    if (round->count < 3)
        return ADIT_OUTCOME_MORE;
    if (answers[1].reference == answers[2].reference)
        return ADIT_OUTCOME_IGNORED;
    const Side sides[] = {{answers[1].reference, answers[1].spot.at},
                          {answers[2].reference, answers[2].spot.at}};
    Side others[2];
    const bool twice = find_other_corner(round, style, sides, others);
    if (twice)
        adit_size_share(round, &answers->size, "corner");
    const char *size = adit_stage_size(round, &answers->size);
    const char *joint = make_corner(round, style, sides, size);
    if (twice && find_other_corner(round, style, sides, others))
        make_corner(round, style, others, size);
    if (joint && style == &fillet)
        adit_stage(round, "dimension_radius(%s)", joint);
    else if (joint)
        dimension_chamfer(round, joint, sides);
    return ADIT_OUTCOME_DONE;
}

static AditAsk ask_fillet(const AditRound *round)
{
    return ask_corner(round, &fillet);
}

static AditOutcome take_fillet(AditRound *round)
{
    return take_corner(round, &fillet);
}

static AditAsk ask_chamfer(const AditRound *round)
{
    return ask_corner(round, &chamfer);
}

static AditOutcome take_chamfer(AditRound *round)
{
    return take_corner(round, &chamfer);
}

static const AditOption trimming[] = {{"t", N_("Trim")}, {"n", N_("No trim")}, {0}};

const AditTool adit_tools_corner[] = {
    {"fillet", "F", N_("Fillet"), N_("Rounds a corner. A radius of 0 makes a sharp one."), "fillet",
     ADIT_TOOLS_MODIFY, 30, trimming, .modes_continue = true, .ask = ask_fillet, .take = take_fillet},
    {"chamfer", "CHA", N_("Chamfer"), N_("Cuts a corner off straight."), "chamfer", ADIT_TOOLS_MODIFY, 40,
     trimming, .modes_continue = true, .ask = ask_chamfer, .take = take_chamfer},
    {0},
};
