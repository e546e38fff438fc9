/* Stretch and Scale. */
#include "core/command/reshape/reshape.h"

#include "core/editor/staging/stage.h"
#include "core/editor/staging/transfer.h"

#include <glib/gi18n-lib.h>

static void reshape(AditToolSession *session, const GArray *ids, const AditMapping *mapping)
{
    if (!session->error &&
        adit_reshape(session->document, ids, mapping, session->previewing, &session->error) &&
        adit_document_remark(session->document))
        adit_session_say(session, "%s", adit_document_remark(session->document));
}

enum { CORNER, OPPOSITE, BASE, GOAL };

static AditAsk ask_stretch(const AditToolSession *session)
{
    static const AditOption displacement[] = {{"d", N_("Displacement")}, {0}};
    if (session->count == CORNER)
        return (AditAsk){ADIT_ANSWER_PLACE, N_("First corner of a window round the ends to move"),
                         .habit = "c"};
    if (session->count == OPPOSITE)
        return (AditAsk){ADIT_ANSWER_PLACE, N_("Opposite corner"), .takes_release = true};
    if (session->count == BASE)
        return (AditAsk){ADIT_ANSWER_POINT, N_("Base point"), .takes_enter = true, .untied = true,
                         .options = displacement};
    if (session->answers[BASE].type == ADIT_ANSWER_OPTION)
        return (AditAsk){ADIT_ANSWER_POINT, N_("Displacement, such as 300,0"), .untied = true};
    return (AditAsk){ADIT_ANSWER_POINT, N_("Where it goes, or how far"), .base = &session->answers[BASE],
                     .takes_enter = session->answers[BASE].spot.x.typed};
}

static AditBox window_of(const AditToolSession *session)
{
    return adit_box_from_corners(session->answers[CORNER].spot.at, session->answers[OPPOSITE].spot.at);
}

/* Enter after a typed base point takes that for the displacement. */
static AditVector find_shift(const AditToolSession *session)
{
    const AditAnswer *base = &session->answers[BASE], *goal = &session->answers[GOAL];
    if (goal->type == ADIT_ANSWER_ENTER)
        return base->spot.at;
    if (base->type == ADIT_ANSWER_OPTION)
        return goal->spot.at;
    const AditVector exact = adit_vector_subtract(goal->spot.at, base->spot.at);
    return (AditVector){nearbyint(exact.x * 1e9) / 1e9, nearbyint(exact.y * 1e9) / 1e9};
}

static AditOutcome take_stretch(AditToolSession *session)
{
    /* In AutoCAD, Enter ends the selection. */
    if (session->count == BASE + 1 && adit_session_last(session)->type == ADIT_ANSWER_ENTER)
        return ADIT_OUTCOME_IGNORED;
    if (session->count <= OPPOSITE || (session->count <= GOAL && session->previewing))
        return ADIT_OUTCOME_MORE;
    g_autoptr(GArray) ids = adit_stretch_select(session->scene, window_of(session));
    if (ids->len == 0) {
        adit_session_say(session, "%s", _("There is nothing to stretch in that window."));
        return ADIT_OUTCOME_AGAIN;
    }
    if (session->count <= GOAL)
        return ADIT_OUTCOME_MORE;
    reshape(session, ids, &(AditMapping){window_of(session), find_shift(session)});
    return ADIT_OUTCOME_DONE;
}

static void draw_window(const AditToolSession *session, AditVector cursor, AditDisplayList *list)
{
    if (session->count == CORNER)
        return;
    adit_display_list_set_pen(
        list, &(AditPen){.ink = ADIT_INK_GOOD, .line = ADIT_LINE_DASHED, .weight = ADIT_WEIGHT_THIN});
    adit_display_list_add_box(list, session->count == OPPOSITE
                                        ? adit_box_from_corners(session->answers[CORNER].spot.at, cursor)
                                        : window_of(session));
}

/* After Reference comes a length, typed or as two points, and then the new one. */
enum { SHAPES, ORIGIN, FACTOR, REFERENCE };

static guint index_of_new_length(const AditToolSession *session)
{
    return REFERENCE + (session->answers[REFERENCE].type == ADIT_ANSWER_NUMBER ? 1 : 2);
}

static AditAsk ask_scale(const AditToolSession *session)
{
    static const AditOption reference[] = {{"r", NC_("option", "Reference")}, {0}};
    if (session->count == SHAPES)
        return (AditAsk){ADIT_ANSWER_SELECTION, N_("Select the shapes, then press Enter")};
    if (session->count == ORIGIN)
        return (AditAsk){ADIT_ANSWER_POINT, N_("Base point")};
    if (session->count == FACTOR)
        return (AditAsk){ADIT_ANSWER_NUMBER, N_("Scale factor"), .options = reference};
    if (session->count == REFERENCE)
        return (AditAsk){ADIT_ANSWER_POINT, N_("Reference length, or its first point"), .takes_number = true};
    if (session->count < index_of_new_length(session))
        return (AditAsk){ADIT_ANSWER_POINT, N_("Second point"), .base = &session->answers[REFERENCE]};
    return (AditAsk){ADIT_ANSWER_NUMBER, N_("New length"), .base = &session->answers[ORIGIN]};
}

static double reference_length(const AditToolSession *session)
{
    const AditAnswer *first = &session->answers[REFERENCE];
    return first->type == ADIT_ANSWER_NUMBER ? first->size.value
                                             : adit_vector_distance(first[0].spot.at, first[1].spot.at);
}

/* With its own named dimensions, as through the clipboard. */
static GArray *copy_selection(AditToolSession *session)
{
    const GArray *selection = session->selection;
    g_autofree char *text =
        adit_transfer_copy(session->drawing, (const AditId *)selection->data, selection->len);
    GArray *pasted = adit_ids_new();
    if (!session->error)
        adit_transfer_paste(session->document, text, pasted, &session->error);
    return pasted;
}

static AditOutcome take_scale(AditToolSession *session)
{
    if (session->count <= FACTOR || adit_session_chose(session, "r"))
        return ADIT_OUTCOME_MORE;
    const bool refers = session->count > REFERENCE;
    if (refers && session->count == index_of_new_length(session) && !(reference_length(session) > 0))
        adit_session_refuse(session, _("The reference length must be more than 0."));
    if (refers && session->count <= index_of_new_length(session))
        return ADIT_OUTCOME_MORE;
    const double factor = adit_session_last(session)->size.value / (refers ? reference_length(session) : 1);
    if (!(factor > 0))
        adit_session_refuse(session, _("The scale factor must be more than 0."));
    else if (session->member >= 0)
        adit_session_refuse(session,
                            _("One member of a list cannot be scaled alone. Select the whole list."));
    g_autoptr(GArray) copies = adit_session_in_mode(session, "c") ? copy_selection(session) : NULL;
    reshape(session, copies ? copies : session->selection,
            &(AditMapping){.factor = factor, .base = session->answers[ORIGIN].spot.at});
    return ADIT_OUTCOME_DONE;
}

const AditTool adit_tools_reshape[] = {
    {"scale", "SC", N_("Scale"), N_("Enlarges or reduces shapes about a point."), "scale", ADIT_TOOLS_MODIFY,
     92, (const AditOption[]){{"o", NC_("option", "Original")}, {"c", N_("Copy")}, {0}},
     .modes_continue = true, .ask = ask_scale, .take = take_scale},
    {"stretch", "S", N_("Stretch"), N_("Moves the ends that lie in a window, and stretches what crosses it."),
     "stretch", ADIT_TOOLS_MODIFY, 94, .ask = ask_stretch, .take = take_stretch, .draw = draw_window},
    {0},
};
