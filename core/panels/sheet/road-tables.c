/* Chooses what a centre line's table is of, and writes the lines that add it. */
#include "core/panels/sheet/road-tables.h"

#include "core/formula/error.h"
#include "core/kinds/survey/centre-line.h"

#include <glib/gi18n-lib.h>

static bool suits(const AditDrawing *drawing, AditId id, AditTablePreset preset)
{
    if (!adit_drawing_step(drawing, id) || adit_drawing_state(drawing, id) != ADIT_STATE_OK)
        return false;
    const AditValue *value = adit_drawing_value(drawing, id);
    if (preset != ADIT_TABLE_OFFSETS)
        return adit_value_road(value) != NULL;
    const AditStretch *stretch = adit_value_stretch(value);
    for (guint i = 0; stretch && i < stretch->left.path->count; i++)
        if (adit_curve_is_circular(&stretch->left.path->curves[i]))
            return true;
    return false;
}

static AditId find_subject(const AditDrawing *drawing, AditTablePreset preset, const GArray *selection)
{
    for (guint i = 0; i < selection->len; i++)
        if (suits(drawing, adit_ids_get(selection, i), preset))
            return adit_ids_get(selection, i);
    for (AditId id = adit_drawing_end(drawing); id-- > 1;)
        if (suits(drawing, id, preset))
            return id;
    return 0;
}

/* Returns its name. */
static char *add_dimension(AditDrawing *drawing, GString *lines, const char *stem, const char *value,
                           const char *label)
{
    char *name = adit_drawing_unused_name(drawing, stem);
    g_string_append_printf(lines, "%s = %s\ntag %s label: ", name, value, name);
    adit_quoted_write(label, lines);
    adit_quoted_write(_("Centre line"), g_string_append(lines, ", group: "));
    g_string_append(lines, g_str_has_suffix(value, " m") ? ", shown: \"m\"\n" : ", unit: \"count\"\n");
    return name;
}

/* Of all the walls on that stretch's centre line. Returns the name of the list. */
static char *add_offsets(AditDrawing *drawing, AditId stretch, GString *lines)
{
    g_autofree char *chords =
        add_dimension(drawing, lines, "chords", "0", _("Chords in a curve, or 0 to go by length"));
    g_autofree char *longest =
        add_dimension(drawing, lines, "longest_chord", "6 m", _("Greatest length of a chord"));
    g_autofree char *step = add_dimension(drawing, lines, "chord_step", "1 m", _("Step along a chord"));
    const AditStep *walls = adit_drawing_step(drawing, stretch);
    g_autofree char *all =
        adit_road_join_stretches(drawing, adit_formula_lone_step(walls->arguments[0].formula));
    char *name = adit_drawing_unused_name(drawing, "offsets");
    g_string_append_printf(lines, "%s = wall_offsets(%s, chords: %s, longest: %s, step: %s)\n", name,
                           all ? all : walls->name, chords, longest, step);
    return name;
}

static char *write_table(AditDocument *document, AditTablePreset preset, const char *needs,
                         const char *subject, GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_auto(GStrv) lines = g_strsplit(needs, "\n", -1);
    for (char **line = lines; *line && **line; line++)
        if (!adit_document_run(document, *line, error))
            return NULL;
    const AditId id = adit_drawing_find(drawing, subject);
    if (adit_drawing_state(drawing, id) != ADIT_STATE_OK) {
        g_autofree char *reason = adit_drawing_explain(drawing, id);
        adit_refuse(error, ADIT_ERROR_TYPE, "%s", reason);
        return NULL;
    }
    g_autoptr(AditTableDraft) draft = adit_table_draft_new(preset, drawing, id);
    return adit_table_draft_line(draft, drawing, NULL, error);
}

char *adit_road_table_lines(AditDocument *document, AditTablePreset preset, const GArray *selection,
                            GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    const AditId id = find_subject(drawing, preset, selection);
    if (!id) {
        adit_refuse(error, ADIT_ERROR_NAME, "%s",
                    preset == ADIT_TABLE_OFFSETS
                        ? _("First put a section over a curve, with Insert ▸ Walls along the Centre Line.")
                        : _("First make a centre line, with Insert ▸ Centre Line."));
        return NULL;
    }
    g_autoptr(GString) needs = g_string_new(NULL);
    g_autofree char *subject = preset == ADIT_TABLE_OFFSETS ? add_offsets(drawing, id, needs)
                                                            : g_strdup(adit_drawing_step(drawing, id)->name);
    adit_document_begin_preview(document);
    g_autofree char *table = write_table(document, preset, needs->str, subject, error);
    adit_document_cancel(document);
    return table ? g_strconcat(needs->str, table, NULL) : NULL;
}
