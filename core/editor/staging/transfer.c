/* Carries steps between drawings. */
#include "core/editor/staging/transfer.h"

#include "core/command/carry.h"
#include "core/formula/error.h"
#include "core/io/native/xml.h"

#include <glib/gi18n-lib.h>

static char *as_text(const AditDrawing *drawing)
{
    GString *text = g_string_new(NULL);
    if (drawing)
        adit_xml_write(drawing, text);
    return g_string_free(text, false);
}

static bool settings_match(const AditSetting *ours, const AditSetting *theirs)
{
    g_autofree char *our_drawing = as_text(ours->drawing), *their_drawing = as_text(theirs->drawing);
    for (guint i = 0; !theirs->drawing && i < theirs->attribute_count; i++) {
        if (g_strcmp0(adit_setting_text(ours, theirs->attributes[i].key, NULL),
                      theirs->attributes[i].value) != 0)
            return false;
    }
    return g_str_equal(our_drawing, their_drawing);
}

/* A layer that is already there keeps its look, but a part or a catalogue row would change sizes unseen. */
static bool carry_settings(const AditDrawing *from, AditDrawing *to, GError **error)
{
    for (guint group = 0; adit_carried_groups[group]; group++) {
        g_autoptr(GPtrArray) settings = adit_drawing_settings(from, adit_carried_groups[group]);
        for (guint i = 0; i < settings->len; i++) {
            const AditSetting *theirs = settings->pdata[i],
                              *ours = adit_drawing_setting(to, theirs->group, theirs->key);
            if (!ours)
                adit_drawing_put_setting(to, adit_setting_copy(theirs));
            else if (!g_str_equal(theirs->group, "layer") && !settings_match(ours, theirs))
                return adit_refuse(error, ADIT_ERROR_REFUSED,
                                   _("The two drawings hold different copies of “%s”. Update both first."),
                                   theirs->key);
        }
    }
    return true;
}

char *adit_transfer_copy(const AditDrawing *drawing, const AditId *ids, guint count)
{
    g_autoptr(AditDrawing) copy = adit_drawing_new();
    adit_carry_out(drawing, ids, count, copy);
    return as_text(copy);
}

bool adit_transfer_paste(AditDocument *document, const char *text, GArray *pasted, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(AditDrawing) copy =
        adit_xml_read(text, strlen(text), _("The clipboard"), &(AditOpening){0}, error);
    g_autoptr(GArray) ids = adit_ids_new();

    if (!copy)
        return false;
    if (adit_drawing_count(drawing) + adit_drawing_count(copy) > ADIT_STEP_LIMIT)
        return adit_refuse(error, ADIT_ERROR_LIMIT, _("A drawing cannot have more than %d steps."),
                           ADIT_STEP_LIMIT);
    for (AditId id = 1; id < adit_drawing_end(copy); id++) {
        if (adit_drawing_step(copy, id))
            adit_ids_add(ids, id);
    }

    adit_document_begin(document);
    if (!carry_settings(copy, drawing, error)) {
        adit_document_cancel(document);
        return false;
    }
    adit_carry_steps(copy, ids, drawing, pasted);
    return adit_document_commit(document, error);
}
