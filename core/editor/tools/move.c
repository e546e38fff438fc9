/* Move and Copy. Moving edits the points that the selection is anchored to; copying duplicates its steps. */
#include "core/command/define.h"
#include "core/command/intent/keeping.h"
#include "core/command/intent/lift.h"
#include "core/editor/staging/displace.h"
#include "core/editor/staging/linked.h"
#include "core/editor/staging/runs.h"
#include "core/editor/staging/transfer.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/underlay/underlay.h"
#include "core/solve/order.h"
#include "core/solve/relations/branch/reference-solution.h"
#include "core/solve/root-choice.h"

#include <glib/gi18n-lib.h>

typedef struct {
    AditToolSession *session;
    AditVector shift;
    GHashTable *inside; /* The ids of the steps that move */
} Moving;

static bool is_inside(const Moving *moving, AditId id)
{
    return g_hash_table_contains(moving->inside, GUINT_TO_POINTER(id));
}

static bool is_helper(const AditToolSession *session, AditId id)
{
    return adit_value_is(adit_drawing_value(session->drawing, id), ADIT_TRAIT_GEOMETRY) &&
           !(adit_scene_layer(session->scene, id)->prints && adit_scene_layer(session->scene, id)->visible);
}

static bool is_unplaced(const AditToolSession *session, AditId id)
{
    return g_str_equal(adit_step_layer(adit_drawing_step(session->drawing, id)), ADIT_LAYER_UNPLACED);
}

/* A helper point that was snapped only to curves that are not moving stays there. What stands on the point is
 * shifted from there. */
static bool is_pinned(const AditToolSession *session, AditId id, GHashTable *taken)
{
    const AditStep *step = adit_drawing_step(session->drawing, id);
    if (!is_helper(session, id) ||
        !adit_value_is(adit_value_sample(adit_drawing_value(session->drawing, id)), ADIT_TRAIT_POINT))
        return false;
    guint curves = 0;
    for (guint i = 0; i < step->argument_count; i++) {
        const AditSlot *slot = adit_kind_slot(step->kind, i);
        const AditId named =
            step->arguments[i].formula ? adit_formula_reference(step->arguments[i].formula) : 0;
        if (g_hash_table_contains(taken, GUINT_TO_POINTER(named)))
            return false;
        curves += named && slot && slot->takes & ADIT_TRAIT_RUN;
    }
    return curves > 0;
}

static bool is_run(const AditToolSession *session, AditId id)
{
    return adit_value_is(adit_value_sample(adit_drawing_value(session->drawing, id)), ADIT_TRAIT_RUN);
}

/* Whether a faint curve is what something unchosen was trimmed from, as a floor is once its corners are
 * rounded. */
static bool is_scenery(const AditToolSession *session, AditId id, GHashTable *taken, int depth)
{
    for (AditWalk walk = adit_graph_children(adit_drawing_graph(session->drawing), id, ADIT_CONSTRAINTS_ALL);
         depth > 0 && adit_walk_next(&walk);)
        if (is_run(session, walk.id) && !g_hash_table_contains(taken, GUINT_TO_POINTER(walk.id)) &&
            (!is_helper(session, walk.id) || is_scenery(session, walk.id, taken, depth - 1)))
            return true;
    return false;
}

/* A point that was snapped to scenery does not take it along. */
static bool goes_along(const AditToolSession *session, AditId helper, AditId user, GHashTable *taken)
{
    enum { MOST_TRIMS = 6 };
    return is_helper(session, helper) && !is_unplaced(session, helper) &&
           (!is_run(session, helper) || !is_helper(session, user) || is_run(session, user) ||
            !is_scenery(session, helper, taken, MOST_TRIMS));
}

/* The dimensions of a rotated shape are turned copies, each with the centre written in it. That must move
 * too. */
static void add_turned_notes(const AditToolSession *session, GArray *ids, GHashTable *taken)
{
    g_autoptr(GArray) below = adit_descendants(session->drawing, (const AditId *)ids->data, ids->len);
    for (guint i = 0; i < below->len; i++) {
        const AditId id = adit_ids_get(below, i);
        const AditStep *step = adit_drawing_step(session->drawing, id);
        if (step->kind->role == ADIT_ROLE_CONSTRUCTION && adit_step_argument(step, "center") &&
            adit_value_is(adit_drawing_value(session->drawing, id), ADIT_TRAIT_ANNOTATION) &&
            g_hash_table_add(taken, GUINT_TO_POINTER(id)))
            adit_ids_add(ids, id);
    }
}

/* The chosen shapes and the faint helpers that they are built on, parents first. */
static GArray *gather(const AditToolSession *session, const GArray *chosen)
{
    g_autoptr(GHashTable) taken = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) queue = adit_ids_new();
    for (guint i = 0; i < chosen->len; i++) {
        const AditId id = adit_ids_get(chosen, i);
        const AditValue *value = adit_drawing_value(session->drawing, id);
        if ((adit_value_is(value, ADIT_TRAIT_SHAPE) || adit_value_underlay(value)) &&
            !is_unplaced(session, id) && g_hash_table_add(taken, GUINT_TO_POINTER(id)))
            adit_ids_add(queue, id);
    }
    for (guint i = 0; i < queue->len; i++)
        for (AditWalk walk = adit_graph_parents(adit_drawing_graph(session->drawing), adit_ids_get(queue, i),
                                                ADIT_CONSTRAINTS_ALL);
             adit_walk_next(&walk);)
            if (goes_along(session, walk.id, adit_ids_get(queue, i), taken) &&
                g_hash_table_add(taken, GUINT_TO_POINTER(walk.id)))
                adit_ids_add(queue, walk.id);
    add_turned_notes(session, queue, taken);
    g_autoptr(GArray) ancestors = adit_ancestors(session->drawing, (const AditId *)queue->data, queue->len);
    GArray *ordered = adit_ids_new();
    for (guint i = 0; i < ancestors->len; i++)
        if (g_hash_table_contains(taken, GUINT_TO_POINTER(adit_ids_get(ancestors, i))) &&
            !is_pinned(session, adit_ids_get(ancestors, i), taken))
            adit_ids_add(ordered, adit_ids_get(ancestors, i));
    return ordered;
}

/* The pattern of an array along a path is drawn about the origin, wherever the path is. */
static bool is_pattern(const AditDrawing *drawing, AditId id)
{
    for (AditWalk walk = adit_graph_children(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
         adit_walk_next(&walk);) {
        const AditStep *user = adit_drawing_step(drawing, walk.id);
        if (adit_step_argument(user, "path") &&
            adit_formula_reference(adit_step_argument(user, "shape")) == id)
            return true;
    }
    return false;
}

/* What stands for a point argument once it has moved; NULL where it follows by itself. */
static AditFormula *shift_point(const Moving *moving, const AditFormula *formula, const AditValue *point)
{
    for (gsize i = 0; i < formula->length; i++)
        if (formula->code[i].operation == ADIT_OP_STEP &&
            (is_inside(moving, formula->code[i].id) || is_unplaced(moving->session, formula->code[i].id)))
            return NULL;
    if (adit_formula_is_constant(formula) && !adit_value_list(point))
        return adit_formula_new_point(adit_vector_add(point->point, moving->shift));
    AditToolSession *session = moving->session;
    g_autofree char *text = adit_formula_to_string(formula, adit_drawing_names(session->drawing));
    const char *name =
        adit_stage_helper(session, "point_shift(%s, %s, %s)", text, adit_text_number(moving->shift.x),
                          adit_text_number(moving->shift.y));
    return session->error ? NULL
                          : adit_formula_new_reference(adit_drawing_find(session->drawing, name), NULL);
}

static AditFormula *shift_number(const AditFormula *formula, double shift)
{
    double number;
    if (adit_formula_is_number(formula, &number))
        return adit_formula_new_number(number + shift);
    g_autoptr(GArray) code = g_array_new(FALSE, FALSE, sizeof(AditInstruction));
    g_array_append_vals(code, formula->code, (guint)formula->length);
    g_array_append_vals(code, (AditInstruction[]){{ADIT_OP_NUMBER, .number = shift}, {ADIT_OP_ADD}}, 2);
    return adit_formula_new((const AditInstruction *)code->data, code->len);
}

/* A point such as `(floor.start.x, 900)` follows in one direction only. NULL if it has no typed coordinate.
 */
static AditFormula *shift_coordinates(const Moving *moving, const AditStep *step, guint index)
{
    const AditFormula *formula = step->arguments[index].formula;
    const AditInstruction *x = adit_parameter_coordinate(step,
                                                         (AditParameter){.axis = 'x', .argument = index}),
                          *y = adit_parameter_coordinate(step,
                                                         (AditParameter){.axis = 'y', .argument = index});
    if ((!x && !y) || !adit_step_attribute(step, "typed"))
        return NULL;
    AditFormula *shifted = adit_formula_new(formula->code, (guint)formula->length);
    shifted->code[(x ? x : y) - formula->code].number += x ? moving->shift.x : moving->shift.y;
    return shifted;
}

static AditFormula *shift_argument(const Moving *moving, const AditStep *step, guint index)
{
    const AditSlot *slot = adit_kind_slot(step->kind, index);
    const AditFormula *formula = step->arguments[index].formula;
    if (!slot)
        return NULL;
    if (!formula)
        return g_str_equal(slot->name, "at") &&
                       (step->kind->role == ADIT_ROLE_INSTANCE || step->kind == adit_kind_underlay)
                   ? adit_formula_new_point(moving->shift)
                   : NULL;
    if (g_str_equal(slot->name, "x") || g_str_equal(slot->name, "y"))
        return shift_number(formula, *slot->name == 'x' ? moving->shift.x : moving->shift.y);
    g_auto(AditValue) value = {0};
    const bool is_point = adit_drawing_evaluate(moving->session->drawing, formula, &value, NULL) &&
                          adit_value_is(adit_value_sample(&value), ADIT_TRAIT_POINT);
    AditFormula *shifted = is_point ? shift_point(moving, formula, &value) : NULL;
    return shifted || !is_point ? shifted : shift_coordinates(moving, step, index);
}

static void shift_step(const Moving *moving, AditId id)
{
    AditDrawing *drawing = moving->session->drawing;
    g_autoptr(AditStep) standing = adit_step_standing(drawing, id);
    AditStep shifted = *standing;
    g_autoptr(GPtrArray) formulas = g_ptr_array_new_with_free_func(g_free);
    g_autofree AditArgument *arguments =
        g_memdup2(shifted.arguments, shifted.argument_count * sizeof *arguments);
    for (guint i = 0; i < shifted.argument_count; i++) {
        AditFormula *formula = shift_argument(moving, &shifted, i);
        if (formula) {
            g_ptr_array_add(formulas, formula);
            arguments[i].formula = formula;
        }
    }
    shifted.arguments = arguments;
    if (formulas->len)
        adit_drawing_replace(drawing, id, adit_step_copy(&shifted));
}

/* A point by which to tell that a shape has moved. */
static bool locate(const AditValue *value, AditVector *place)
{
    value = adit_value_sample(value);
    if (value->type != &adit_type_part)
        return adit_value_anchor(value, place);
    *place = adit_part_placement(value)->to;
    return true;
}

/* Returns a step that did not go where it should, because something else holds it; or 0. */
static AditId shift_steps(AditToolSession *session, const GArray *ids, AditVector shift)
{
    g_autoptr(GHashTable) inside = adit_ids_set((const AditId *)ids->data, ids->len);
    g_autofree AditVector *anchors = g_new0(AditVector, ids->len);
    for (guint i = 0; i < ids->len; i++)
        locate(adit_drawing_value(session->drawing, adit_ids_get(ids, i)), &anchors[i]);
    for (guint i = 0; i < ids->len; i++)
        if (!is_pattern(session->drawing, adit_ids_get(ids, i)))
            shift_step(&(Moving){session, shift, inside}, adit_ids_get(ids, i));
    if (session->error || !adit_document_solve(session->document, &session->error))
        return 0;
    for (guint i = 0; i < ids->len; i++) {
        const AditId id = adit_ids_get(ids, i);
        AditVector now;
        if (!is_helper(session, id) && locate(adit_drawing_value(session->drawing, id), &now) &&
            adit_vector_distance(now, adit_vector_add(anchors[i], shift)) > 1e-2)
            return id;
    }
    return 0;
}

static AditAsk ask_move(const AditToolSession *session)
{
    if (session->count == 0)
        return (AditAsk){ADIT_ANSWER_SELECTION, N_("Select the shapes, then press Enter")};
    if (session->count == 1)
        return (AditAsk){ADIT_ANSWER_POINT, N_("Base point")};
    return (AditAsk){ADIT_ANSWER_POINT, N_("Where it goes, or how far"), .base = &session->answers[1]};
}

static AditVector displacement(const AditToolSession *session)
{
    const AditVector exact = adit_vector_subtract(session->answers[2].spot.at, session->answers[1].spot.at);
    return (AditVector){nearbyint(exact.x * 1e9) / 1e9, nearbyint(exact.y * 1e9) / 1e9};
}

/* As shift_steps, but it changes nothing unless all of them go. */
static AditId try_shifting(AditToolSession *session, const GArray *ids)
{
    adit_document_begin(session->document);
    const AditId held = shift_steps(session, ids, displacement(session));
    if (held || session->error)
        adit_document_cancel(session->document);
    else
        adit_document_commit(session->document, &session->error);
    return held;
}

/* A polyline is picked by any of its pieces, and goes whole. */
static GArray *complete_polylines(const AditToolSession *session, const GArray *chosen)
{
    GArray *ids = g_array_copy((GArray *)chosen);
    for (guint i = 0; i < chosen->len; i++) {
        const char *name = adit_drawing_step(session->drawing, adit_ids_get(chosen, i))->name;
        const AditId path =
            adit_reference_id(session->drawing, adit_whole_run(session, (AditReference){name}));
        if (path != adit_ids_get(chosen, i) && is_helper(session, path))
            for (AditWalk walk =
                     adit_graph_parents(adit_drawing_graph(session->drawing), path, ADIT_CONSTRAINTS_ALL);
                 adit_walk_next(&walk);)
                adit_ids_add(ids, walk.id);
    }
    adit_ids_sort(ids);
    return ids;
}

/* Whether moving just these would leave a step, such as the path through them, with no solution. */
static bool would_tear(AditToolSession *session, const GArray *chosen)
{
    g_autoptr(GArray) ids = gather(session, chosen);
    const guint failed = adit_drawing_count_state(session->drawing, ADIT_STATE_FAILED);
    adit_document_begin(session->document);
    shift_steps(session, ids, displacement(session));
    const bool tears = adit_drawing_count_state(session->drawing, ADIT_STATE_FAILED) > failed;
    adit_document_cancel(session->document);
    return tears;
}

/* A drawing that is written in coordinates, as the library's are, has no anchor to edit. It stays where its
 * formulas hold, out of sight, and is shown about a new origin. */
static void move_steps(AditToolSession *session, const GArray *chosen)
{
    g_autoptr(GArray) ids = gather(session, chosen);
    const AditId held = try_shifting(session, ids);
    if (!held)
        return;
    adit_linked_add_followers(session, ids, ADIT_TRAIT_SHAPE);
    if (!adit_linked_is_whole(session, ids)) {
        adit_session_refuse(session, _("“%s” is held by shapes that are not selected. Select those too."),
                            adit_drawing_step(session->drawing, held)->name);
        return;
    }
    const AditVector shift = displacement(session);
    const char *origin =
        adit_stage_helper(session, "point(%s, %s)", adit_text_number(shift.x), adit_text_number(shift.y));
    g_autoptr(GHashTable) images = g_hash_table_new(NULL, NULL);
    adit_linked_stage(session, ids, "place", origin, ADIT_LAYER_UNPLACED, images);
    adit_linked_carry_rules(session, ids, images);
}

/* A kept dimension would pull back what is moved, and tie a copy to its original. */
static AditLift *lift_selection(AditToolSession *session)
{
    g_autoptr(GArray) ids = gather(session, session->selection);
    AditLift *lift = adit_lift(session->document, (const AditId *)ids->data, ids->len);
    adit_document_solve(session->document, &session->error);
    return lift;
}

static void lower(AditToolSession *session, const AditLift *lift)
{
    if (!session->previewing && !session->error)
        adit_lower(session->document, lift, ADIT_LOWER_AS_DRAWN, &session->error);
}

static AditOutcome take_move(AditToolSession *session)
{
    if (session->count < 3)
        return ADIT_OUTCOME_MORE;
    if (session->member >= 0) {
        adit_member_shift(session->document, adit_ids_get(session->selection, 0), (guint)session->member,
                          displacement(session), &session->error);
        return ADIT_OUTCOME_DONE;
    }
    g_autoptr(AditLift) lift = lift_selection(session);
    g_autoptr(GArray) whole = complete_polylines(session, session->selection);
    move_steps(session, whole->len > session->selection->len && would_tear(session, session->selection)
                            ? whole
                            : session->selection);
    lower(session, lift);
    return ADIT_OUTCOME_DONE;
}

/* Named dimensions are not duplicated, so a copy keeps the sizes that its original shares by name. */
static GArray *duplicate(AditToolSession *session, const GArray *ids)
{
    g_autoptr(GHashTable) duplicates = g_hash_table_new(NULL, NULL);
    GArray *made = adit_ids_new();
    for (guint i = 0; i < ids->len && !session->error; i++) {
        const AditId id = adit_ids_get(ids, i);
        g_autoptr(AditStep) standing = adit_step_standing(session->drawing, id);
        g_autoptr(AditStep) step = adit_step_substitute(standing, adit_name_stand_in, duplicates);
        step->name = NULL;
        const AditId copy = adit_restore(session->document, step, &session->error);
        g_hash_table_insert(duplicates, GUINT_TO_POINTER(id), GUINT_TO_POINTER(copy));
        adit_ids_add(made, copy);
    }
    return made;
}

static bool stands_on_unplaced(const AditToolSession *session, const GArray *ids)
{
    for (guint i = 0; i < ids->len; i++)
        for (AditWalk walk = adit_graph_parents(adit_drawing_graph(session->drawing), adit_ids_get(ids, i),
                                                ADIT_CONSTRAINTS_ALL);
             adit_walk_next(&walk);)
            if (is_unplaced(session, walk.id))
                return true;
    return false;
}

/* Returns false, with nothing changed, if the duplicates cannot be moved. */
static bool copy_anchored(AditToolSession *session, const GArray *ids)
{
    if (stands_on_unplaced(session, ids))
        return false;
    adit_document_begin(session->document);
    g_autoptr(GArray) copies = duplicate(session, ids);
    if (!session->error && !shift_steps(session, copies, displacement(session)) && !session->error)
        return adit_document_commit(session->document, &session->error);
    adit_document_cancel(session->document);
    return false;
}

/* With its own named dimensions, as through the clipboard. */
static void copy_whole(AditToolSession *session, const GArray *ids)
{
    g_autofree char *text = adit_transfer_copy(session->drawing, (const AditId *)ids->data, ids->len);
    g_autoptr(GArray) pasted = adit_ids_new();
    if (adit_transfer_paste(session->document, text, pasted, &session->error))
        move_steps(session, pasted);
}

static void copy_linked(AditToolSession *session, const GArray *ids)
{
    const AditVector shift = displacement(session);
    g_autoptr(GArray) shapes = adit_ids_new();
    for (guint i = 0; i < ids->len; i++)
        if (!is_helper(session, adit_ids_get(ids, i)))
            adit_ids_add(shapes, adit_ids_get(ids, i));
    adit_linked_stage(session, shapes, "move",
                      adit_text_printf("%s, %s", adit_text_number(shift.x), adit_text_number(shift.y)), NULL,
                      NULL);
    adit_session_say(session, "%s",
                     _("These hang on shapes that are not selected, so the copy follows them."));
}

static AditOutcome take_copy(AditToolSession *session)
{
    if (session->count < 3)
        return ADIT_OUTCOME_MORE;
    if (session->member >= 0) {
        copy_linked(session, session->selection);
        return ADIT_OUTCOME_AGAIN;
    }
    g_autoptr(AditLift) lift = lift_selection(session);
    g_autoptr(GArray) ids = gather(session, session->selection);
    const AditId first_made = adit_drawing_end(session->drawing);
    if (!copy_anchored(session, ids) && !session->error)
        (adit_linked_is_whole(session, ids) ? copy_whole : copy_linked)(session, ids);
    const AditId end = adit_drawing_end(session->drawing);
    lower(session, lift);
    for (AditId id = first_made; lift && !session->previewing && !session->error && id < end; id++)
        if (adit_drawing_step(session->drawing, id))
            adit_keep_step(session->document, id, NULL);
    return ADIT_OUTCOME_AGAIN;
}

const AditTool adit_tools_move[] = {
    {"move", "M", N_("Move"), N_("Moves shapes, and all that is built on them."), "move", ADIT_TOOLS_MODIFY,
     70, .ask = ask_move, .take = take_move},
    {"copy", "CO CP", N_("Copy"), N_("Makes copies that can be edited by themselves."), "copy",
     ADIT_TOOLS_MODIFY, 80, .kept = 2, .ask = ask_move, .take = take_copy},
    {0},
};
