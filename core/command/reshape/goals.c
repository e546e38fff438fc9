/* Landmarks: the start, the middle and the end of each curve of a shape. */
#include "core/command/reshape/goals.h"

#include "core/kinds/parts/part.h"
#include "core/kinds/underlay/underlay.h"
#include "core/solve/relations/relations.h"

#define MET_WITHIN 1e-3

static void clear_goal(gpointer goal)
{
    g_array_unref(((AditGoal *)goal)->landmarks);
}

GArray *adit_goals_new(void)
{
    GArray *goals = g_array_new(FALSE, FALSE, sizeof(AditGoal));
    g_array_set_clear_func(goals, clear_goal);
    return goals;
}

static GArray *list_curves(const AditGoal *goal, const AditDrawing *drawing)
{
    GArray *curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    const AditValue *value = adit_drawing_value(drawing, goal->id);
    if (adit_drawing_state(drawing, goal->id) != ADIT_STATE_OK)
        return curves;
    const AditUnderlay *underlay = adit_value_underlay(value);
    if (underlay) {
        const AditCurve diagonal =
            adit_curve_segment(adit_underlay_place(underlay, underlay->content->bounds.low),
                               adit_underlay_place(underlay, underlay->content->bounds.high));
        return g_array_append_val(curves, diagonal);
    }
    const AditValue origin = goal->by_origin ? adit_value_point(adit_part_placement(value)->to) : *value;
    adit_value_collect_curves(&origin, curves);
    return curves;
}

static AditVector landmark_of(const AditCurve *curve, guint index)
{
    return index % 3 == 0 ? curve->start : index % 3 == 1 ? adit_curve_middle(curve) : curve->end;
}

static bool moves(const AditLandmark *landmark)
{
    return !adit_vector_coincide(landmark->from, landmark->to);
}

static void rank_for_stretch(GArray *landmarks, bool is_group)
{
    AditLandmark *all = (AditLandmark *)landmarks->data;
    guint moved = 0;
    for (guint i = 0; i < landmarks->len; i++)
        moved += moves(&all[i]);
    const bool crosses = moved > 0 && moved < landmarks->len;
    for (guint i = 0; i < landmarks->len; i++) {
        if (is_group && moved < landmarks->len)
            all[i].rank = ADIT_RANK_TOLD;
        else if (i % 3 == 1 && moves(&all[i - 1]) != moves(&all[i + 1]))
            all[i].rank = ADIT_RANK_BULGES;
        else
            all[i].rank = !moves(&all[i]) ? ADIT_RANK_STAYS : crosses ? ADIT_RANK_LEADS : ADIT_RANK_MOVES;
    }
}

void adit_goals_add(GArray *goals, const AditDrawing *drawing, AditId id, const AditMapping *mapping,
                    bool bystander)
{
    const AditValue *value = adit_drawing_value(drawing, id);
    const bool stretches = !adit_mapping_scales(mapping);
    const AditGoal goal = {id, stretches && value->type == &adit_type_part,
                           g_array_new(FALSE, FALSE, sizeof(AditLandmark))};
    g_autoptr(GArray) curves = list_curves(&goal, drawing);
    for (guint i = 0; i < curves->len; i++) {
        const AditCurve *curve = &g_array_index(curves, AditCurve, i);
        const AditCurve image = bystander ? *curve : adit_mapping_curve(mapping, curve);
        for (guint j = 0; j < 3; j++)
            g_array_append_vals(goal.landmarks,
                                &(AditLandmark){landmark_of(curve, j), landmark_of(&image, j)}, 1);
    }
    if (stretches)
        rank_for_stretch(goal.landmarks, !goal.by_origin && adit_value_is(value, ADIT_TRAIT_GROUP));
    g_array_append_val(goals, goal);
}

static guint leader_of(guint *leaders, guint place)
{
    while (leaders[place] != place)
        place = leaders[place] = leaders[leaders[place]];
    return place;
}

GPtrArray *adit_goals_group(const GArray *goals, const AditDrawing *drawing)
{
    g_autoptr(GArray) ids = adit_ids_new();
    for (guint i = 0; i < goals->len; i++)
        adit_ids_add(ids, g_array_index(goals, AditGoal, i).id);
    g_autoptr(GArray) above = adit_influences(drawing, (const AditId *)ids->data, ids->len);
    adit_ids_sort(above);
    g_autofree guint *leaders = g_new0(guint, above->len);
    for (guint i = 0; i < above->len; i++)
        leaders[i] = i;
    for (guint i = 0, place; i < above->len; i++)
        for (AditWalk walk = adit_graph_parents(adit_drawing_graph(drawing), adit_ids_get(above, i),
                                                ADIT_CONSTRAINTS_ALL);
             adit_walk_next(&walk);)
            if (adit_ids_find(above, walk.id, &place)) {
                const guint leader = leader_of(leaders, place);
                leaders[leader_of(leaders, i)] = leader;
            }
    GPtrArray *groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autofree GArray **by_leader = g_new0(GArray *, above->len);
    for (guint i = 0, place = 0; i < goals->len; i++) {
        adit_ids_find(above, adit_ids_get(ids, i), &place);
        GArray **group = &by_leader[leader_of(leaders, place)];
        if (!*group)
            g_ptr_array_add(groups, *group = g_array_new(FALSE, FALSE, sizeof(AditGoal)));
        g_array_append_val(*group, g_array_index(goals, AditGoal, i));
    }
    return groups;
}

void adit_goal_measure(const AditGoal *goal, const AditDrawing *drawing, AditRank rank, GArray *misses)
{
    g_autoptr(GArray) curves = list_curves(goal, drawing);
    for (guint i = 0; i < goal->landmarks->len; i++) {
        const AditLandmark *landmark = &g_array_index(goal->landmarks, AditLandmark, i);
        if (landmark->rank > rank)
            continue;
        const AditVector miss =
            3 * curves->len == goal->landmarks->len
                ? adit_vector_subtract(landmark->to, landmark_of(&g_array_index(curves, AditCurve, i / 3), i))
                : (AditVector){NAN, NAN};
        g_array_append_vals(misses, (double[]){miss.x, miss.y}, 2);
    }
}

bool adit_goal_is_met(const AditGoal *goal, const AditDrawing *drawing, AditRank rank)
{
    g_autoptr(GArray) misses = g_array_new(FALSE, FALSE, sizeof(double));
    adit_goal_measure(goal, drawing, rank, misses);
    for (guint i = 0; i < misses->len; i++)
        if (!(fabs(g_array_index(misses, double, i)) <= MET_WITHIN))
            return false;
    return true;
}

bool adit_goal_is_dragged(const AditGoal *goal, const AditDrawing *drawing, AditVector shift)
{
    g_autoptr(GArray) curves = list_curves(goal, drawing);
    bool crosses = false;
    for (guint i = 0; i < goal->landmarks->len; i++) {
        const AditLandmark *landmark = &g_array_index(goal->landmarks, AditLandmark, i);
        crosses |= landmark->rank == ADIT_RANK_LEADS;
        if (i / 3 >= curves->len ||
            adit_vector_distance(landmark_of(&g_array_index(curves, AditCurve, i / 3), i),
                                 adit_vector_add(landmark->from, shift)) > MET_WITHIN)
            return false;
    }
    return crosses;
}
