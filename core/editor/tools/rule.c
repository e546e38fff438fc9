/* The tool that states a design rule: a clearance between two picks, or any comparison. */
#include "core/base/intern.h"
#include "core/editor/features.h"
#include "core/editor/runs.h"

#include <glib/gi18n-lib.h>

enum { BODY, OUTLINE, HEIGHT };
enum { MOST_FEATURES = 256 };

static AditAsk ask_rule(const AditRound *round)
{
    if (adit_round_in_mode(round, "formula"))
        return (AditAsk){ADIT_ANSWER_TEXT, N_("Rule, such as walkway >= 800")};
    if (round->count == BODY)
        return (AditAsk){ADIT_ANSWER_SHAPE, N_("What must keep clear"), ADIT_TRAIT_POINT | ADIT_TRAIT_RUN};
    if (round->count == OUTLINE)
        return (AditAsk){ADIT_ANSWER_SHAPE, N_("Wall that it must clear"), ADIT_TRAIT_RUN};
    if (round->count == HEIGHT && adit_round_in_mode(round, "walkway"))
        return (AditAsk){ADIT_ANSWER_NUMBER, N_("Measure up to this height (y)"), .fallback = "1800",
                         .memory = "walkway height"};
    if (adit_round_in_mode(round, "walkway"))
        return (AditAsk){ADIT_ANSWER_NUMBER, N_("Least width"), .fallback = "800", .memory = "walkway width"};
    return (AditAsk){ADIT_ANSWER_NUMBER, N_("Least clearance"), .fallback = "300", .memory = "clearance"};
}

/* A click on one wall means the path that it is part of, inside a part too. */
static const char *whole_outline(const AditRound *round, const AditAnswer *pick)
{
    const AditValue picked = adit_reference_value(round->drawing, pick->reference);
    if (!adit_value_is(&picked, ADIT_TRAIT_CURVE))
        return pick->reference;
    const AditVector middle = adit_curve_middle(&picked.curve);
    g_autoptr(GArray) near = adit_features_near(round->scene, adit_box_around(middle, 1), MOST_FEATURES);
    for (guint i = 0; i < near->len; i++) {
        const AditFeature *feature = &g_array_index(near, AditFeature, i);
        if (feature->id == pick->id && adit_value_is(&feature->value, ADIT_TRAIT_PATH) &&
            adit_value_distance(&feature->value, middle) <= ADIT_JOINT_TOLERANCE)
            return feature->reference;
    }
    return adit_whole_run(round, pick);
}

/* The fitting that a clicked piece belongs to, or NULL: the innermost group that has an envelope, else the
 * outermost. A group that holds the wall too is the scene, not the fitting. */
static const char *find_fitting(const AditRound *round, const char *piece, const char *wall)
{
    const char *fitting = NULL;
    g_autofree char *group = g_strdup(piece);
    wall = adit_piece_owner(wall) ? adit_piece_owner(wall) : wall;
    for (char *dot; (dot = strrchr(group, '.'));) {
        *dot = '\0';
        if (g_str_has_prefix(wall, adit_text_printf("%s.", group)))
            break;
        fitting = adit_intern(group);
        if (adit_reference_value(round->drawing, adit_text_printf("%s.envelope", group)).type)
            break;
    }
    return fitting;
}

static AditBox bounds_of(const AditRound *round, const char *reference)
{
    const AditValue value = adit_reference_value(round->drawing, reference);
    return adit_value_bounds(&value);
}

/* What a click on a body stands for. One on a wheel means the vehicle; `extra` gets a piece that its envelope
 * leaves out, such as a pantograph. A piece whose name was typed is meant as it is. */
static const char *whole_body(const AditRound *round, const AditAnswer *pick, const char *wall,
                              const char **extra)
{
    const char *owner = adit_piece_owner(pick->reference), *piece = owner ? owner : pick->reference;
    const char *fitting = pick->id ? find_fitting(round, piece, wall) : NULL;
    if (!fitting)
        return whole_outline(round, pick);
    const char *envelope = adit_text_printf("%s.envelope", fitting);
    const AditValue value = adit_reference_value(round->drawing, envelope);
    if (!adit_value_is(&value, ADIT_TRAIT_GEOMETRY))
        return fitting;
    const AditBox middle = adit_box_around(adit_box_center(bounds_of(round, piece)), ADIT_JOINT_TOLERANCE);
    *extra = adit_box_overlaps(bounds_of(round, envelope), middle) ? NULL : piece;
    return envelope;
}

/* A vehicle stands on the floor, so that is no part of a wall unless it is what was clicked. */
static const char *leave_out_floor(AditRound *round, const char *outline, AditVector click)
{
    const char *walls = adit_stage_walls(round, outline);
    if (walls == outline || round->error)
        return outline;
    const AditValue whole = adit_reference_value(round->drawing, outline),
                    rest = adit_reference_value(round->drawing, walls);
    if (rest.path->closed || adit_value_distance(&rest, click) > adit_value_distance(&whole, click)) {
        adit_stage(round, "delete %s", walls);
        return outline;
    }
    return walls;
}

/* The inside of a straight wall is its left, so one that was drawn the other way is turned round. */
static const char *stage_wall(AditRound *round, const AditAnswer *pick, AditVector inside)
{
    const char *wall = whole_outline(round, pick);
    const AditValue value = adit_reference_value(round->drawing, wall);
    if (adit_value_is(&value, ADIT_TRAIT_SEGMENT) && adit_curve_side(&value.curve, inside) < 0)
        return adit_stage_helper(round, "segment(%s.end, %s.start)", wall, wall);
    return leave_out_floor(round, wall, pick->spot.at);
}

static AditOutcome take_rule(AditRound *round)
{
    AditAnswer *answers = round->answers;
    if (adit_round_in_mode(round, "formula")) {
        adit_stage(round, "check(%s)", answers[0].text);
        return ADIT_OUTCOME_DONE;
    }
    const bool limited = adit_round_in_mode(round, "walkway");
    if (round->count <= (guint)HEIGHT + limited)
        return ADIT_OUTCOME_MORE;
    const char *extra = NULL, *body = whole_body(round, &answers[BODY], answers[OUTLINE].reference, &extra);
    const char *wall = stage_wall(round, &answers[OUTLINE], answers[BODY].spot.at);
    const char *height =
        limited ? adit_text_printf(", %s", adit_stage_size(round, &answers[HEIGHT].size)) : "";
    const char *least = adit_stage_size(round, &adit_round_last(round)->size);
    const char *measure = adit_text_printf("clearance(%s, %s%s)", body, wall, height);
    if (extra && !limited)
        measure = adit_text_printf("min(%s, clearance(%s, %s))", measure, extra, wall);
    const char *rule = adit_stage(round, "check(%s >= %s)", measure, least);
    g_autofree char *owner = g_strndup(body, strcspn(body, "."));
    const char *label = adit_text_printf(limited ? _("Walkway beside %s") : _("Clearance of %s"), owner);
    adit_stage(round, "tag %s label: %s", rule, adit_text_quoted(label));
    const AditStep *outline = adit_drawing_step(round->drawing, adit_drawing_find(round->drawing, wall));
    if (!round->error && outline && g_str_equal(outline->kind->name, "walls"))
        adit_round_say(round, "%s",
                       _("The floor is left out. To keep clear of it too, click it for the wall."));
    return ADIT_OUTCOME_DONE;
}

const AditTool adit_tools_rule[] = {
    {
        .name = "rule",
        .label = N_("Design rule"),
        .help = N_("States a least clearance, or any comparison, and watches it."),
        .icon = "check",
        .group = ADIT_TOOLS_ANALYSE,
        .order = 20,
        .modes =
            (const AditOption[]){
                {"clearance", N_("Clearance")}, {"walkway", N_("Walkway")}, {"formula", N_("Formula")}, {0}},
        .ask = ask_rule,
        .take = take_rule,
    },
    {0},
};
