/* Polygon: the number of sides, and then a centre and a radius, or one edge. */
#include "core/kinds/drafting/polygon.h"
#include "core/editor/staging/stage.h"

#include <glib/gi18n-lib.h>

static AditAsk ask_polygon(const AditToolSession *session)
{
    const bool by_edge = adit_session_in_mode(session, "e");
    if (session->count == 0)
        return (AditAsk){ADIT_ANSWER_NUMBER, N_("Number of sides"), .fallback = "4", .memory = "sides"};
    if (session->count == 1)
        return (AditAsk){ADIT_ANSWER_POINT, by_edge ? N_("First end of the edge") : N_("Centre")};
    if (by_edge)
        return (AditAsk){ADIT_ANSWER_POINT, N_("Second end of the edge"), .base = &session->answers[1]};
    /* AutoCAD asks here for I or C, and Enter keeps the present one. */
    return (AditAsk){ADIT_ANSWER_NUMBER, N_("Radius"), .takes_enter = true, .base = &session->answers[1]};
}

/* A radius that is shown with the mouse turns the polygon too. */
static const char *stage_about_centre(AditToolSession *session, const char *count)
{
    AditAnswer *center = &session->answers[1], *radius = &session->answers[2];
    const char *origin = adit_stage_point(session, center);
    const double angle = radius->spot.type == ADIT_SNAP_POLAR
                             ? radius->spot.angle.value
                             : adit_vector_angle(adit_vector_subtract(radius->spot.at, center->spot.at));
    const bool is_shown = !radius->size.typed;
    return adit_stage(session, "polygon(%s, %s, %s%s%s)", origin, count,
                      adit_stage_number(session, radius, false),
                      is_shown ? adit_text_printf(", angle: %s", adit_text_number(angle)) : "",
                      adit_session_in_mode(session, "c") ? ", circumscribed: 1" : "");
}

static AditOutcome take_polygon(AditToolSession *session)
{
    AditAnswer *answers = session->answers;
    const double sides = answers->size.value;
    if (adit_session_last(session)->type == ADIT_ANSWER_ENTER)
        return ADIT_OUTCOME_IGNORED;
    if (sides < 3 || sides > ADIT_POLYGON_LIMIT || sides != floor(sides))
        adit_session_refuse(session, _("A polygon has a whole number of sides, from 3 to %d."),
                            ADIT_POLYGON_LIMIT);
    if (session->count < 3)
        return ADIT_OUTCOME_MORE;
    const char *count = adit_stage_size(session, &answers->size);
    if (adit_session_in_mode(session, "e")) {
        const char *start = adit_stage_point(session, &answers[1]);
        adit_stage_drawn(session, adit_stage(session, "polygon_edge(%s, %s, %s)", start,
                                             adit_stage_point(session, &answers[2]), count));
    } else {
        adit_stage_drawn(session, stage_about_centre(session, count));
    }
    return ADIT_OUTCOME_DONE;
}

const AditTool adit_tools_polygon[] = {
    {"polygon", "POL", N_("Polygon"), N_("Draws a regular polygon, by its centre or on an edge."), "polygon",
     ADIT_TOOLS_DRAW, 35,
     (const AditOption[]){
         {"i", N_("Inscribed")}, {"c", N_("Circumscribed")}, {"e", NC_("option", "Edge")}, {0}},
     .modes_continue = true, .ask = ask_polygon, .take = take_polygon},
    {0},
};
