/* Carries steps between drawings. */
#include "core/editor/staging/transfer.h"

#include "core/formula/error.h"
#include "core/io/native/xml.h"
#include "core/kinds/parts/lookup.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/underlay/underlay.h"
#include "core/scene/layer.h"
#include "core/solve/relations/branch/reference-solution.h"
#include "core/solve/relations/relations.h"

#include <glib/gi18n-lib.h>

/* The settings that steps cannot do without. The sheet and the variants stay behind. */
static const char *const carried_groups[] = {"layer", ADIT_PART_GROUP, ADIT_CATALOGUE_GROUP,
                                             ADIT_UNDERLAY_GROUP};

static AditFormula *follow_map(const AditInstruction *reference, gsize *used, gpointer map)
{
    *used = 1;
    return adit_formula_new_reference(
        GPOINTER_TO_UINT(g_hash_table_lookup(map, GUINT_TO_POINTER(reference->id))), NULL);
}

static char *free_name(AditDrawing *drawing, const char *name)
{
    if (!adit_drawing_find(drawing, name))
        return g_strdup(name);
    gsize length = strlen(name);
    while (g_ascii_isdigit(name[length - 1]))
        length--;
    g_autofree char *stem = g_strndup(name, length);
    return adit_drawing_make_name(drawing, stem);
}

/* `ids` holds all that its steps name. Appends the new ids to `made`, in the same order. */
static void carry_steps(const AditDrawing *from, const GArray *ids, AditDrawing *to, GArray *made)
{
    g_autoptr(GHashTable) map = g_hash_table_new(NULL, NULL);

    for (guint i = 0; i < ids->len; i++)
        g_hash_table_insert(map, GUINT_TO_POINTER(adit_ids_get(ids, i)),
                            GUINT_TO_POINTER(adit_drawing_reserve(to)));
    for (guint i = 0; i < ids->len; i++) {
        const AditId id = GPOINTER_TO_UINT(g_hash_table_lookup(map, GUINT_TO_POINTER(adit_ids_get(ids, i))));
        g_autoptr(AditStep) standing = adit_step_standing(from, adit_ids_get(ids, i));
        g_autoptr(AditStep) step = adit_step_substitute(standing, follow_map, map);
        g_autofree char *name = free_name(to, step->name);
        step->name = name;
        adit_drawing_replace(to, id, adit_step_copy(step));
        adit_ids_add(made, id);
    }
}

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
    for (guint group = 0; group < G_N_ELEMENTS(carried_groups); group++) {
        g_autoptr(GPtrArray) settings = adit_drawing_settings(from, carried_groups[group]);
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
    g_autoptr(GArray) needed = adit_influences(drawing, ids, count);
    g_autoptr(GArray) made = adit_ids_new();
    g_autoptr(GHashTable) chosen = adit_ids_set(ids, count);
    g_autoptr(AditDrawing) copy = adit_drawing_new();

    carry_settings(drawing, copy, NULL);
    carry_steps(drawing, needed, copy, made);
    for (guint i = 0; i < needed->len; i++) {
        const AditId id = adit_ids_get(needed, i), image = adit_ids_get(made, i);
        if (!g_hash_table_contains(chosen, GUINT_TO_POINTER(id)) &&
            adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_SHAPE) &&
            adit_layer_get(drawing, adit_step_layer(adit_drawing_step(drawing, id))).visible)
            adit_drawing_replace(
                copy, image,
                adit_step_with_attribute(adit_drawing_step(copy, image), "layer", ADIT_LAYER_CONSTRUCTION));
    }
    adit_part_prune(copy);
    adit_underlay_prune(copy);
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
    carry_steps(copy, ids, drawing, pasted);
    return adit_document_commit(document, error);
}
