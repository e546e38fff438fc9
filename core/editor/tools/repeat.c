/* Mirror, Rotate and Array: copies that stay linked to the selected shapes. */
#include "core/editor/staging/displace.h"
#include "core/editor/staging/linked.h"
#include "core/editor/staging/replacement.h"
#include "core/editor/staging/turn.h"
#include "core/kinds/underlay/underlay.h"

#include <glib/gi18n-lib.h>

static const AditAsk ask_selection = {ADIT_ANSWER_SELECTION, N_("Select the shapes, then press Enter")};

/* Faint helpers are left out unless nothing else is selected, and a mirror's axis always. */
static GArray *choose_shapes(const AditToolSession *session, AditTraits traits, AditId axis)
{
    GArray *shapes = adit_ids_new();
    for (int faint = 0; faint <= 1 && shapes->len == 0; faint++)
        for (guint i = 0; i < session->selection->len; i++) {
            const AditId id = adit_ids_get(session->selection, i);
            if (adit_value_is(adit_drawing_value(session->drawing, id), traits) &&
                faint != adit_scene_layer(session->scene, id)->prints && id != axis)
                adit_ids_add(shapes, id);
        }
    return shapes;
}

/* What becomes of the originals. */
typedef enum { FATE_STAY, FATE_RETIRE, FATE_REPLACED } Fate;

/* `traits` says which of the selected steps are taken. `axis` may be 0. */
static void repeat(AditToolSession *session, AditTraits traits, AditId axis, const char *kind,
                   const char *arguments, Fate fate)
{
    g_autoptr(GArray) shapes = choose_shapes(session, traits, axis);
    if (shapes->len == 0)
        adit_session_refuse(session, _("No shape is selected."));
    if (fate == FATE_REPLACED)
        adit_stage_replacement(session, shapes, kind, arguments);
    else
        adit_linked_stage(session, shapes, kind, arguments,
                          fate == FATE_RETIRE && session->member < 0 ? ADIT_LAYER_CONSTRUCTION : NULL, NULL);
}

static AditAsk ask_mirror(const AditToolSession *session)
{
    if (session->count == 0)
        return ask_selection;
    if (session->count == 1)
        return (AditAsk){ADIT_ANSWER_POINT, N_("The axis, or its first point"), .takes_curve = true};
    return (AditAsk){ADIT_ANSWER_POINT, N_("Second point of the axis"), .base = &session->answers[1]};
}

static AditOutcome take_mirror(AditToolSession *session)
{
    AditAnswer *last = adit_session_last(session);
    const AditValue line = session->count == 2 && last->spot.type == ADIT_SNAP_ON
                               ? adit_reference_resolve(session->drawing, last->spot.a)
                               : (AditValue){0};
    AditReference axis = adit_value_is(&line, ADIT_TRAIT_SEGMENT) ? last->spot.a : (AditReference){0};
    if (!axis.step && session->count < 3)
        return ADIT_OUTCOME_MORE;
    if (!axis.step) {
        axis.step = adit_stage_segment(session, last);
        adit_stage_layer(session, axis.step, ADIT_LAYER_CONSTRUCTION);
    }
    repeat(session, ADIT_TRAIT_SHAPE, adit_reference_id(session->drawing, axis), "mirror",
           adit_reference_text(axis), FATE_STAY);
    return ADIT_OUTCOME_DONE;
}

static AditAsk ask_rotate(const AditToolSession *session)
{
    if (session->count < 2)
        return session->count ? (AditAsk){ADIT_ANSWER_POINT, N_("Centre")} : ask_selection;
    return (AditAsk){ADIT_ANSWER_NUMBER, N_("Angle"), .angular = true, .base = &session->answers[1]};
}

/* Underlays turn by their own slots, and so do parts if nothing else must keep in step with them. Returns
 * whether that was the whole selection. */
static bool turn_in_place(AditToolSession *session, AditVector pivot, const AditSize *turn)
{
    const GArray *selection = session->selection;
    bool all = selection->len > 0;
    for (guint i = 0; i < selection->len; i++) {
        const AditId id = adit_ids_get(selection, i);
        all &= adit_turns_itself(session->drawing, id, pivot) &&
               (adit_size_is_plain(turn) || adit_value_underlay(adit_drawing_value(session->drawing, id)));
    }
    for (guint i = 0; i < selection->len && !session->error; i++)
        if (all || adit_value_underlay(adit_drawing_value(session->drawing, adit_ids_get(selection, i))))
            adit_stage_turn(session, adit_ids_get(selection, i), pivot, turn->value, 1);
    return all;
}

static AditOutcome take_rotate(AditToolSession *session)
{
    if (session->count < 3)
        return ADIT_OUTCOME_MORE;
    AditAnswer *angle = &session->answers[2];
    if (session->member >= 0 && !adit_session_in_mode(session, "c")) {
        adit_member_turn(session->document, adit_ids_get(session->selection, 0), (guint)session->member,
                         session->answers[1].spot.at, angle->size.value, &session->error);
        return ADIT_OUTCOME_DONE;
    }
    if (!adit_session_in_mode(session, "c") &&
        turn_in_place(session, session->answers[1].spot.at, &angle->size))
        return ADIT_OUTCOME_DONE;
    const char *center = adit_stage_point(session, &session->answers[1]);
    adit_size_share(session, &angle->size, "turn");
    repeat(session, ADIT_TRAIT_SHAPE, 0, "rotate",
           adit_text_printf("%s, %s", center, adit_stage_number(session, angle, true)),
           adit_session_in_mode(session, "c") ? FATE_STAY : FATE_REPLACED);
    return ADIT_OUTCOME_DONE;
}

static AditAsk ask_array(const AditToolSession *session)
{
    if (session->count == 0)
        return ask_selection;
    if (session->count == 1)
        return (AditAsk){ADIT_ANSWER_NUMBER, N_("How many, with the first"), .fallback = "4",
                         .memory = "count"};
    if (session->count == 2)
        return (AditAsk){ADIT_ANSWER_POINT,
                         adit_session_in_mode(session, "po") ? N_("Centre") : N_("Base point")};
    return (AditAsk){ADIT_ANSWER_POINT, N_("Where the next one goes, or the pitch"),
                     .base = &session->answers[2]};
}

static const char *stage_pitch(AditToolSession *session, AditAnswer *to)
{
    AditSpot *spot = &to->spot;
    if (spot->type == ADIT_SNAP_POLAR && fmod(spot->angle.value, 90) == 0) {
        const AditVector way = adit_vector_from_angle(spot->angle.value);
        adit_size_share(session, &spot->length, "pitch");
        const char *pitch =
            adit_text_printf(way.x + way.y < 0 ? "-(%s)" : "%s", adit_stage_size(session, &spot->length));
        return adit_text_printf(way.x != 0 ? "%s, 0" : "0, %s", pitch);
    }
    if (spot->type == ADIT_SNAP_SHIFT) {
        if (spot->x.value != 0)
            adit_size_share(session, &spot->x, "pitch");
        const char *dx = adit_stage_size(session, &spot->x);
        if (spot->y.value != 0)
            adit_size_share(session, &spot->y, "pitch");
        return adit_text_printf("%s, %s", dx, adit_stage_size(session, &spot->y));
    }
    const char *from = adit_stage_point(session, &session->answers[to->base]);
    const char *point = adit_stage_point(session, to);
    return adit_text_printf("%s.x - %s.x, %s.y - %s.y", point, from, point, from);
}

static AditOutcome take_array(AditToolSession *session)
{
    const bool polar = adit_session_in_mode(session, "po");
    if (session->count < (polar ? 3 : 4))
        return ADIT_OUTCOME_MORE;
    adit_size_share(session, &session->answers[1].size, "count");
    const char *count = adit_stage_size(session, &session->answers[1].size);
    const char *rest =
        polar ? adit_stage_point(session, &session->answers[2]) : stage_pitch(session, &session->answers[3]);
    repeat(session, ADIT_TRAIT_GEOMETRY, 0, polar ? "array_polar" : "array",
           adit_text_printf("%s, %s", count, rest), FATE_RETIRE);
    return ADIT_OUTCOME_DONE;
}

const AditTool adit_tools_repeat[] = {
    {"mirror", "MI", N_("Mirror"), N_("Makes a mirror image that follows the original."), "mirror",
     ADIT_TOOLS_MODIFY, 60, .ask = ask_mirror, .take = take_mirror},
    {"rotate", "RO", N_("Rotate"), N_("Turns shapes about a point."), "rotate", ADIT_TOOLS_MODIFY, 90,
     (const AditOption[]){{"t", NC_("option", "Turn")}, {"c", N_("Copy")}, {0}}, .modes_continue = true,
     .ask = ask_rotate, .take = take_rotate},
    {"array", "AR", N_("Array"), N_("Repeats shapes in a row, or round a centre."), "array",
     ADIT_TOOLS_MODIFY, 100,
     (const AditOption[]){{"r", NC_("option", "Row")}, {"po", NC_("option", "Polar")}, {0}},
     .modes_continue = true, .ask = ask_array, .take = take_array},
    {0},
};
