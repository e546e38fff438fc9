/* Block: the selection becomes one part where it stands. */
#include "core/editor/staging/stage.h"

#include <glib/gi18n-lib.h>

enum { SELECTION, BASE, NAME, ANSWERS };

static AditAsk ask_block(const AditToolSession *session)
{
    if (session->count == SELECTION)
        return (AditAsk){ADIT_ANSWER_SELECTION, N_("Select the shapes, then press Enter")};
    if (session->count == BASE)
        return (AditAsk){ADIT_ANSWER_POINT, N_("Base point")};
    return (AditAsk){ADIT_ANSWER_TEXT, N_("Name of the block")};
}

static AditOutcome take_block(AditToolSession *session)
{
    if (session->count < ANSWERS || session->previewing)
        return ADIT_OUTCOME_MORE;
    const AditVector base = session->answers[BASE].spot.at;
    g_autoptr(GString) line = g_string_new("block ");
    adit_quoted_write(session->answers[NAME].text, line);
    g_string_append_printf(line, " at (%s, %s)", adit_text_number(base.x), adit_text_number(base.y));
    for (guint i = 0; i < session->selection->len; i++)
        g_string_append_printf(
            line, ", %s", adit_drawing_step(session->drawing, adit_ids_get(session->selection, i))->name);
    adit_stage(session, "%s", line->str);
    return ADIT_OUTCOME_DONE;
}

const AditTool adit_tools_block[] = {
    {"block", "B", N_("Block"), N_("Makes shapes into one part, where they stand."), "part",
     ADIT_TOOLS_MODIFY, 124, .ask = ask_block, .take = take_block},
    {0},
};
