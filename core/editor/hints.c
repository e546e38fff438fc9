/* What to do instead of the AutoCAD commands that Adit does without. */
#include "core/editor/hints.h"

#include "core/editor/typed.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *words[7], *hint;
} hints[] = {
    {{"len", "lengthen"},
     N_("To change a size, double-click its dimension, or select the shape and drag a grip.")},
    {{"b", "block", "w", "wblock"},
     N_("Blocks are parts here: use File ▸ Save as Part, and place one with I.")},
    {{"p", "pan"}, N_("To pan, drag with the middle button.")},
    {{"re", "regen", "rea", "redraw"}, N_("The drawing is always up to date.")},
    {{"ed", "ddedit", "textedit"}, N_("To edit a text or a dimension, double-click it.")},
    {{"el", "ellipse", "spl", "spline"},
     N_("Adit draws with lines and arcs. Polyline (PL) joins them smoothly.")},
    {{"pe", "pedit"},
     N_("Join (J) makes curves into a polyline. To reshape one, select it and drag a grip.")},
    {{"al", "align"}, N_("To align shapes, use Move (M) and then Rotate (RO).")},
    {{"oops"}, N_("To bring back what was erased, press Ctrl+Z.")},
    {{"un", "units"}, N_("Lengths are in millimetres. Any number may carry a unit, as in 3.6m.")},
    {{"lts", "ltscale"},
     N_("Text, dimensions and dashes follow the scale, which is set in the Sheet panel.")},
    {{"id"}, N_("The status bar shows where the cursor is. Measure (DI) gives distances.")},
};

const char *adit_hint_find(const char *word)
{
    word = adit_typed_word(word);
    for (guint i = 0; i < G_N_ELEMENTS(hints); i++)
        if (g_strv_contains(hints[i].words, word))
            return _(hints[i].hint);
    return NULL;
}
