/* The order of a stretch or a scaling: lift the kept dimensions, map, pursue, put them back, check and tell.
 */
#include "core/command/reshape/reshape.h"

#include "core/command/intent/lift.h"
#include "core/command/reshape/literals.h"
#include "core/command/reshape/pursuit.h"
#include "core/formula/error.h"
#include "core/formula/number.h"
#include "core/kinds/relations/kept.h"
#include "core/kinds/underlay/underlay.h"
#include "core/solve/order.h"
#include "core/solve/relations/relations.h"
#include "core/solve/search/rates.h"

#include <glib/gi18n-lib.h>

#define NOTICEABLE 0.01 /* Millimetres */

enum { MOST_NAMES = 6, PREVIEW_MICROSECONDS = 40000 };

/* A drawn shape that was not chosen, and where it lay. */
typedef struct {
    AditId id;
    AditBox bounds;
} Bystander;

typedef struct {
    AditDocument *document;
    AditDrawing *drawing;
    const AditMapping *mapping;
    GArray *ids;   /* The chosen shapes and the faint helpers that they stand on, in rising order */
    GArray *goals; /* AditGoal */
    GArray *changed;
    GArray *bystanders; /* Bystander */
    gint64 deadline;
    AditRank rank; /* The lowest that was met */
} Reshaping;

static void clear_reshaping(Reshaping *reshaping)
{
    g_array_unref(reshaping->ids);
    g_array_unref(reshaping->goals);
    g_array_unref(reshaping->changed);
    g_clear_pointer(&reshaping->bystanders, g_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reshaping, clear_reshaping)

/* What is laid out on paper has no place in the model, and an unplaced shape has its own frame. */
static bool is_shape(const AditDrawing *drawing, AditId id, AditTraits traits)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    return adit_drawing_state(drawing, id) == ADIT_STATE_OK &&
           adit_value_is(adit_drawing_value(drawing, id), traits) &&
           !adit_step_is(step, ADIT_FACT_ON_PAPER) &&
           !g_str_equal(adit_step_layer(step), ADIT_LAYER_UNPLACED);
}

static bool is_helper(const AditDrawing *drawing, AditId id)
{
    return adit_step_is_construction(adit_drawing_step(drawing, id)) ||
           adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_REGION);
}

static bool is_drawn(const AditDrawing *drawing, AditId id)
{
    return is_shape(drawing, id, ADIT_TRAIT_GEOMETRY) && !is_helper(drawing, id);
}

static bool has_any(AditWalk walk)
{
    return adit_walk_next(&walk);
}

/* The drawn arcs and circles that a window cuts, as an array of AditCurve. */
static GArray *find_hosts(const AditDrawing *drawing, const GArray *ids, AditBox window)
{
    GArray *hosts = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    for (guint i = 0; i < ids->len; i++) {
        guint count = 0;
        const AditCurve *curves =
            is_drawn(drawing, adit_ids_get(ids, i))
                ? adit_value_curves(adit_drawing_value(drawing, adit_ids_get(ids, i)), &count)
                : NULL;
        for (guint j = 0; j < count; j++)
            if (adit_curve_is_circular(&curves[j]) &&
                adit_box_overlaps(window, adit_curve_bounds(&curves[j])) &&
                !adit_box_contains(window, adit_curve_bounds(&curves[j])))
                g_array_append_val(hosts, curves[j]);
    }
    return hosts;
}

GArray *adit_stretch_select(AditScene *scene, AditBox window)
{
    const AditDrawing *drawing = adit_scene_drawing(scene);
    GArray *ids = adit_ids_new();
    adit_scene_select(scene, window, true, ids);
    g_autoptr(GArray) hosts = find_hosts(drawing, ids, window), near = adit_ids_new();
    adit_scene_collect(scene, window, near);
    for (guint i = 0; i < hosts->len; i++)
        adit_scene_collect(scene, adit_curve_bounds(&g_array_index(hosts, AditCurve, i)), near);
    for (guint i = 0; i < near->len; i++) {
        const AditId id = adit_ids_get(near, i);
        if (is_shape(drawing, id, ADIT_TRAIT_ANNOTATION) && !adit_scene_layer(scene, id)->locked)
            adit_ids_add(ids, id);
    }
    adit_ids_sort(ids);
    return ids;
}

static bool is_underlay(const AditDrawing *drawing, AditId id)
{
    return adit_drawing_state(drawing, id) == ADIT_STATE_OK &&
           adit_value_underlay(adit_drawing_value(drawing, id));
}

/* An underlay can be scaled, but has no ends to stretch. */
static GArray *gather(const AditDrawing *drawing, const GArray *chosen, bool scales)
{
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    GArray *ids = adit_ids_new();
    for (guint i = 0; i < chosen->len; i++)
        if ((is_shape(drawing, adit_ids_get(chosen, i), ADIT_TRAIT_SHAPE) ||
             (scales && is_underlay(drawing, adit_ids_get(chosen, i)))) &&
            g_hash_table_add(taken, GUINT_TO_POINTER(adit_ids_get(chosen, i))))
            adit_ids_add(ids, adit_ids_get(chosen, i));
    for (guint i = 0; i < ids->len; i++)
        for (AditWalk walk =
                 adit_graph_parents(adit_drawing_graph(drawing), adit_ids_get(ids, i), ADIT_CONSTRAINTS_ALL);
             adit_walk_next(&walk);)
            if (is_shape(drawing, walk.id, ADIT_TRAIT_GEOMETRY) && is_helper(drawing, walk.id) &&
                g_hash_table_add(taken, GUINT_TO_POINTER(walk.id)))
                adit_ids_add(ids, walk.id);
    adit_ids_sort(ids);
    return ids;
}

/* A helper goes where its users need it. One with none is there for its own sake, unless it is endless. */
static bool stands_alone(const AditDrawing *drawing, AditId id)
{
    return is_shape(drawing, id, ADIT_TRAIT_POINT | ADIT_TRAIT_RUN) &&
           !has_any(adit_graph_children(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL)) &&
           adit_box_diagonal(adit_value_bounds(adit_drawing_value(drawing, id))) < ADIT_ENDLESS / 2;
}

static void set_goals(Reshaping *reshaping, const GArray *above)
{
    const AditDrawing *drawing = reshaping->drawing;
    for (guint i = 0, position; i < above->len; i++) {
        const AditId id = adit_ids_get(above, i);
        const bool is_chosen = adit_ids_find(reshaping->ids, id, &position);
        if ((is_chosen && (stands_alone(drawing, id) || is_underlay(drawing, id))) || is_drawn(drawing, id))
            adit_goals_add(reshaping->goals, drawing, id, reshaping->mapping, !is_chosen);
    }
}

/* A point that is written in a construction, such as its origin or an axis, may lie in a window by chance. */
static bool map_literals(const Reshaping *reshaping)
{
    AditDrawing *drawing = reshaping->drawing;
    const bool scales = adit_mapping_scales(reshaping->mapping);
    g_autoptr(GArray) drawn = adit_ids_new();
    for (guint i = 0; i < reshaping->goals->len; i++)
        adit_ids_add(drawn, g_array_index(reshaping->goals, AditGoal, i).id);
    g_autoptr(GArray) structure = adit_ancestors(drawing, (const AditId *)drawn->data, drawn->len);
    g_autoptr(GArray) hosts = scales ? NULL : find_hosts(drawing, reshaping->ids, reshaping->mapping->window);
    adit_ids_sort(structure);
    adit_ids_sort(drawn);
    bool changed = false;
    for (guint i = 0, position; i < reshaping->ids->len; i++) {
        const AditId id = adit_ids_get(reshaping->ids, i);
        const bool is_marking = !adit_ids_find(structure, id, &position);
        const bool is_dead =
            adit_ids_find(drawn, id, &position) &&
            !has_any(adit_graph_parents(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL));
        if (scales || is_marking || is_dead ||
            adit_drawing_step(drawing, id)->kind->role == ADIT_ROLE_UNKNOWN)
            changed |= adit_literals_map(drawing, id, reshaping->mapping, is_marking ? hosts : NULL);
    }
    return changed;
}

/* The first shape that is not where it should be, or 0. */
static AditId find_miss(const Reshaping *reshaping)
{
    for (guint i = 0; i < reshaping->goals->len; i++) {
        const AditGoal *goal = &g_array_index(reshaping->goals, AditGoal, i);
        if (!adit_goal_is_met(goal, reshaping->drawing, reshaping->rank) ||
            (reshaping->rank < ADIT_RANK_STAYS && !adit_mapping_scales(reshaping->mapping) &&
             adit_goal_is_dragged(goal, reshaping->drawing, reshaping->mapping->shift)))
            return goal->id;
    }
    return 0;
}

/* Meets as many ranks as it can. Returns a shape that will not go, or 0. */
static AditId pursue(Reshaping *reshaping, GError **error)
{
    reshaping->rank = ADIT_RANK_BULGES;
    while (!adit_pursue(reshaping->drawing, reshaping->goals, reshaping->rank, reshaping->deadline,
                        reshaping->changed) &&
           reshaping->rank > ADIT_RANK_LEADS && !adit_mapping_scales(reshaping->mapping))
        reshaping->rank--;
    return adit_document_solve(reshaping->document, error) ? find_miss(reshaping) : 0;
}

static void list_name(GPtrArray *names, const char *name)
{
    if (names->len <= MOST_NAMES)
        g_ptr_array_add(names, g_strdup(names->len < MOST_NAMES ? name : "…"));
}

static char *join_names(GPtrArray *names)
{
    g_ptr_array_add(names, NULL);
    return g_strjoinv(", ", (char **)names->pdata);
}

/* Dimensions that are kept at a formula, named dimensions, and shapes that were not chosen. */
static bool refuse_held(const Reshaping *reshaping, AditId held, GError **error)
{
    const AditDrawing *drawing = reshaping->drawing;
    g_autoptr(GArray) above = adit_influences(drawing, &held, 1);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = above->len, position; i-- > 0;) {
        const AditId id = adit_ids_get(above, i);
        const AditStep *step = adit_drawing_step(drawing, id);
        if (step->kind == adit_kind_kept &&
            !adit_formula_is_constant(step->arguments[ADIT_KEPT_VALUE].formula))
            list_name(names, adit_drawing_step(drawing, adit_keeper_subject(step))->name);
        else if (step->kind->role == ADIT_ROLE_NUMBER ||
                 (step->kind->role == ADIT_ROLE_RELATION && step->kind != adit_kind_kept) ||
                 (is_drawn(drawing, id) && !adit_ids_find(reshaping->ids, id, &position)))
            list_name(names, step->name);
    }
    const char *name = adit_drawing_step(drawing, held)->name;
    if (names->len == 0)
        return adit_refuse(
            error, ADIT_ERROR_REFUSED,
            _("“%s” cannot take that shape, because of how it is built. The Inspector shows its sizes."),
            name);
    g_autofree char *list = join_names(names);
    return adit_refuse(error, ADIT_ERROR_REFUSED,
                       _("“%s” cannot take that shape. It is held by %s. To change a size, double-click its "
                         "dimension."),
                       name, list);
}

static void add_remark(const Reshaping *reshaping, const char *format, GPtrArray *names)
{
    if (names->len == 0)
        return;
    const char *earlier = adit_document_remark(reshaping->document);
    g_autofree char *list = join_names(names), *remark = g_strdup_printf(format, list);
    adit_document_set_remark(reshaping->document, "%s%s%s", earlier ? earlier : "", earlier ? "\n" : "",
                             remark);
}

static GArray *note_bystanders(const Reshaping *reshaping, const GArray *below)
{
    GArray *bystanders = g_array_new(FALSE, FALSE, sizeof(Bystander));
    for (guint i = 0; i < below->len; i++) {
        const AditId id = adit_ids_get(below, i);
        if (is_drawn(reshaping->drawing, id) && !adit_ids_find(reshaping->ids, id, NULL))
            g_array_append_vals(
                bystanders, &(Bystander){id, adit_value_bounds(adit_drawing_value(reshaping->drawing, id))},
                1);
    }
    return bystanders;
}

static void tell_of_bystanders(const Reshaping *reshaping)
{
    g_autoptr(GPtrArray) moved = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < reshaping->bystanders->len; i++) {
        const Bystander *before = &g_array_index(reshaping->bystanders, Bystander, i);
        const AditBox now = adit_value_bounds(adit_drawing_value(reshaping->drawing, before->id));
        if (adit_vector_distance(now.low, before->bounds.low) +
                adit_vector_distance(now.high, before->bounds.high) >
            NOTICEABLE)
            list_name(moved, adit_drawing_step(reshaping->drawing, before->id)->name);
    }
    add_remark(reshaping, _("These were not chosen, but are built on what changed and have moved too: %s."),
               moved);
}

static void tell(const Reshaping *reshaping)
{
    const AditDrawing *drawing = reshaping->drawing;
    g_autoptr(GPtrArray) numbers = g_ptr_array_new_with_free_func(g_free),
                         strays = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < reshaping->changed->len; i++) {
        const AditParameter parameter = g_array_index(reshaping->changed, AditParameter, i);
        if (parameter.slot)
            continue;
        g_autoptr(GString) text = g_string_new(adit_drawing_step(drawing, parameter.id)->name);
        adit_number_write_rounded(adit_parameter_literal(drawing, parameter), 3, true,
                                  g_string_append(text, " = "));
        list_name(numbers, text->str);
    }
    for (guint i = 0; i < reshaping->goals->len; i++) {
        const AditGoal *goal = &g_array_index(reshaping->goals, AditGoal, i);
        if (!adit_goal_is_met(goal, drawing, ADIT_RANK_TOLD))
            list_name(strays, adit_drawing_step(drawing, goal->id)->name);
    }
    add_remark(reshaping, _("Dimensions changed, with all that is built on them: %s."), numbers);
    add_remark(reshaping, _("These follow the way they are built, and not the window: %s."), strays);
    tell_of_bystanders(reshaping);
}

static bool refuse_unsound(const Reshaping *reshaping, const GArray *sound, GError **error)
{
    for (guint i = 0; i < sound->len; i++) {
        const AditId id = adit_ids_get(sound, i);
        if (!adit_drawing_step(reshaping->drawing, id) ||
            !adit_state_is_unsound(adit_drawing_state(reshaping->drawing, id)))
            continue;
        g_autofree char *reason = adit_drawing_explain(reshaping->drawing, id);
        return adit_refuse(error, ADIT_ERROR_REFUSED, _("That would leave “%s” with no solution. %s"),
                           adit_drawing_step(reshaping->drawing, id)->name, reason);
    }
    return true;
}

static GArray *list_sound(const AditDrawing *drawing, const GArray *above)
{
    g_autoptr(GArray) below = adit_descendants(drawing, (const AditId *)above->data, above->len);
    GArray *sound = adit_ids_new();
    for (guint i = 0; i < below->len; i++)
        if (adit_drawing_state(drawing, adit_ids_get(below, i)) == ADIT_STATE_OK)
            adit_ids_add(sound, adit_ids_get(below, i));
    return sound;
}

/* Sets `held` where a construction refuses, and else the error. */
static bool carry_out(Reshaping *reshaping, AditId *held, GError **error)
{
    AditDocument *document = reshaping->document;
    g_autoptr(GArray) above =
        adit_ancestors(reshaping->drawing, (const AditId *)reshaping->ids->data, reshaping->ids->len);
    g_autoptr(GArray) sound = list_sound(reshaping->drawing, above);
    reshaping->bystanders = note_bystanders(reshaping, sound);
    set_goals(reshaping, above);
    for (guint i = 0; i < reshaping->ids->len; i++)
        if (!adit_literals_unbind(document, adit_ids_get(reshaping->ids, i), reshaping->mapping, error))
            return false;
    g_autoptr(AditLift) lift = adit_lift(document, (const AditId *)above->data, above->len);
    if (!adit_document_solve(document, error))
        return false;
    const bool mapped = map_literals(reshaping);
    if (!adit_document_solve(document, error))
        return false;
    *held = pursue(reshaping, error);
    if (*error || !refuse_unsound(reshaping, sound, error) || *held ||
        !adit_lower(document, lift, ADIT_LOWER_AS_DRAWN, error))
        return false;
    *held = find_miss(reshaping);
    if (mapped || reshaping->changed->len || *held)
        return !*held;
    reshaping->rank = ADIT_RANK_TOLD;
    *held = find_miss(reshaping);
    return !*held &&
           adit_refuse(error, ADIT_ERROR_REFUSED,
                       adit_mapping_scales(reshaping->mapping)
                           ? _("Nothing changed. Select the shapes too, and use a factor other than 1.")
                           : _("Nothing moved. The window must hold an end, a corner or a centre."));
}

bool adit_reshape(AditDocument *document, const GArray *chosen, const AditMapping *mapping, bool preview,
                  GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    g_auto(Reshaping) reshaping = {document,
                                   drawing,
                                   mapping,
                                   gather(drawing, chosen, adit_mapping_scales(mapping)),
                                   adit_goals_new(),
                                   adit_parameters_new(),
                                   .deadline =
                                       preview ? g_get_monotonic_time() + PREVIEW_MICROSECONDS : G_MAXINT64};
    GError *failure = NULL;
    AditId held = 0;
    adit_document_clear_remark(document);
    adit_document_begin(document);
    adit_document_heed(document, 0);
    if (carry_out(&reshaping, &held, &failure)) {
        tell(&reshaping);
        return adit_document_commit(document, error);
    }
    adit_document_cancel(document);
    adit_document_clear_remark(document);
    if (!failure)
        return adit_check_cancelled(error) && refuse_held(&reshaping, held, error);
    g_propagate_error(error, failure);
    return false;
}
