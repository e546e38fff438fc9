/* Copies steps, with the names in their formulas following them. */
#include "core/command/carry.h"

#include "core/kinds/parts/lookup.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/regions/own-patterns.h"
#include "core/kinds/underlay/underlay.h"
#include "core/scene/layer.h"
#include "core/solve/relations/branch/reference-solution.h"
#include "core/solve/relations/relations.h"

const char *const adit_carried_groups[] = {
    "layer", ADIT_PART_GROUP, ADIT_CATALOGUE_GROUP, ADIT_PATTERN_GROUP, ADIT_UNDERLAY_GROUP, NULL};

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

void adit_carry_steps(const AditDrawing *from, const GArray *ids, AditDrawing *to, GArray *made)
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

void adit_carry_out(const AditDrawing *drawing, const AditId *ids, guint count, AditDrawing *copy)
{
    g_autoptr(GArray) needed = adit_influences(drawing, ids, count);
    g_autoptr(GArray) made = adit_ids_new();
    g_autoptr(GHashTable) chosen = adit_ids_set(ids, count);

    for (const char *const *group = adit_carried_groups; *group; group++) {
        g_autoptr(GPtrArray) settings = adit_drawing_settings(drawing, *group);
        for (guint i = 0; i < settings->len; i++)
            adit_drawing_put_setting(copy, adit_setting_copy(settings->pdata[i]));
    }
    adit_carry_steps(drawing, needed, copy, made);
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
}
