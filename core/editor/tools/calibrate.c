/* Scale Underlay: two picks, and the true distance between them. The first pick stays where it is. */
#include "core/editor/staging/turn.h"
#include "core/scene/underlays.h"

#include <glib/gi18n-lib.h>

enum { FIRST, SECOND, DISTANCE };

/* The selected underlay, or else the last that is shown; 0 if there is none. */
static AditId find_subject(const AditToolSession *session)
{
    g_autoptr(GArray) shown = adit_scene_underlays(session->scene, ADIT_MEDIUM_SCREEN);
    for (guint i = 0; i < session->selection->len; i++)
        if (adit_value_underlay(adit_drawing_value(session->drawing, adit_ids_get(session->selection, i))))
            return adit_ids_get(session->selection, i);
    return shown->len > 0 ? g_array_index(shown, AditUnderlay, shown->len - 1).id : 0;
}

/* A click that snaps to nothing would be rounded, so a scan is picked with no snaps at all. */
static AditAsk ask(const AditToolSession *session)
{
    const AditUnderlay *underlay =
        adit_value_underlay(adit_drawing_value(session->drawing, find_subject(session)));
    if (session->count == DISTANCE)
        return (AditAsk){ADIT_ANSWER_NUMBER, N_("True distance, as 4200 or 4.2m")};
    return (AditAsk){underlay && underlay->content->linework ? ADIT_ANSWER_POINT : ADIT_ANSWER_PLACE,
                     session->count == FIRST ? N_("One end of a known distance") : N_("Its other end"),
                     .unlocked = true, .untied = true};
}

static void rescale(AditToolSession *session, AditId id)
{
    const AditVector first = session->answers[FIRST].spot.at,
                     span = adit_vector_subtract(session->answers[SECOND].spot.at, first);
    const double factor = session->answers[DISTANCE].size.value / adit_vector_length(span),
                 turn = adit_session_in_mode(session, "level") ? -remainder(adit_vector_angle(span), 90) : 0;
    adit_stage_turn(session, id, first, turn, factor);
}

static AditOutcome take(AditToolSession *session)
{
    const AditId id = find_subject(session);
    const AditUnderlay *underlay = adit_value_underlay(adit_drawing_value(session->drawing, id));
    const AditAnswer *answers = session->answers;
    if (!underlay)
        adit_session_refuse(session, _("There is no underlay. Choose Insert ▸ Underlay… first."));
    else if (session->count > SECOND && adit_vector_coincide(answers[FIRST].spot.at, answers[SECOND].spot.at))
        adit_session_refuse(session, _("Pick two different points."));
    else if (session->count > DISTANCE && answers[DISTANCE].size.value <= 0)
        adit_session_refuse(session, _("The distance must be more than 0."));
    else if (session->count > DISTANCE && !session->previewing)
        rescale(session, id);
    return session->count > DISTANCE ? ADIT_OUTCOME_DONE : ADIT_OUTCOME_MORE;
}

static void draw(const AditToolSession *session, AditVector cursor, AditDisplayList *list)
{
    if (session->count == FIRST)
        return;
    const AditVector ends[] = {session->answers[FIRST].spot.at,
                               session->count > SECOND ? session->answers[SECOND].spot.at : cursor};
    adit_display_list_set_pen(list, &(AditPen){.ink = ADIT_INK_SELECTED, .weight = ADIT_WEIGHT_MEDIUM});
    adit_display_list_add_segment(list, ends[0], ends[1]);
    adit_display_list_add_point(list, ends[0]);
    adit_display_list_add_point(list, ends[1]);
}

const AditTool adit_tools_calibrate[] = {
    {"calibrate", "CAL", N_("Scale underlay"),
     N_("Scales an underlay by two picks and the true distance between them."), NULL, ADIT_TOOLS_MODIFY, 900,
     (const AditOption[]){{"plain", N_("Scale")}, {"level", N_("Scale and level")}, {0}},
     .modes_continue = true, .ask = ask, .take = take, .draw = draw},
    {0},
};
