/* Deletes steps. */
#include "core/command/commands/delete.h"

#include "core/command/command.h"
#include "core/command/freeze.h"
#include "core/command/intent/lift.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/registry.h"
#include "core/kinds/underlay/underlay.h"
#include "core/scene/layer.h"
#include "core/solve/order.h"

#include <glib/gi18n-lib.h>

/* The steps outside the set that name one in it, as an array of AditId. */
static GArray *list_dependants(const AditDrawing *drawing, const AditId *ids, guint count)
{
    g_autoptr(GHashTable) inside = adit_ids_set(ids, count);
    GArray *dependants = adit_ids_new();
    for (guint i = 0; i < count; i++)
        for (AditWalk walk = adit_graph_children(adit_drawing_graph(drawing), ids[i], ADIT_CONSTRAINTS_ALL);
             adit_walk_next(&walk);)
            if (!g_hash_table_contains(inside, GUINT_TO_POINTER(walk.id)))
                adit_ids_add(dependants, walk.id);
    adit_ids_sort(dependants);
    return dependants;
}

static char *list_names(const AditDrawing *drawing, const AditId *ids, guint count)
{
    const guint shown = 20;
    GString *names = g_string_new(NULL);
    for (guint i = 0; i < count && i <= shown; i++)
        g_string_append_printf(names, i ? ", %s" : "%s",
                               i < shown ? adit_drawing_step(drawing, ids[i])->name : "…");
    return g_string_free(names, FALSE);
}

static void remove_steps(AditDrawing *drawing, const AditId *ids, guint count)
{
    bool had_definition = false;
    for (guint i = count; i-- > 0;) {
        const AditStep *step = adit_drawing_step(drawing, ids[i]);
        if (!step)
            continue;
        had_definition |= step->kind->role == ADIT_ROLE_INSTANCE;
        adit_drawing_replace(drawing, ids[i], NULL);
    }
    if (had_definition)
        adit_part_prune(drawing);
    adit_underlay_prune(drawing);
}

static bool is_attached(const AditDrawing *drawing, AditId id)
{
    return adit_step_attribute(adit_drawing_step(drawing, id), ADIT_ATTACHED) &&
           adit_drawing_value(drawing, id)->type == &adit_type_point;
}

GArray *adit_deletion_descendants(const AditDrawing *drawing, const AditId *ids, guint count)
{
    g_autoptr(GHashTable) seen = adit_ids_set(ids, count);
    GArray *descendants = g_array_append_vals(adit_ids_new(), ids, count);
    for (guint i = 0; i < descendants->len; i++)
        for (AditWalk walk = adit_graph_children(adit_drawing_graph(drawing), adit_ids_get(descendants, i),
                                                 ADIT_CONSTRAINTS_ALL);
             adit_walk_next(&walk);)
            if (!is_attached(drawing, walk.id) && !adit_drawing_step(drawing, walk.id)->kind->unlisted &&
                g_hash_table_add(seen, GUINT_TO_POINTER(walk.id)))
                adit_ids_add(descendants, walk.id);
    adit_ids_sort(descendants);
    return descendants;
}

/* The attached points that stand on what goes become plain ones. */
static void detach(AditDrawing *drawing, const AditId *ids, guint count, AditDeletion deletion)
{
    g_autoptr(GArray) doomed = deletion == ADIT_DELETE_CASCADE
                                   ? adit_deletion_descendants(drawing, ids, count)
                                   : g_array_append_vals(adit_ids_new(), ids, count);
    g_autoptr(GArray) users = list_dependants(drawing, (const AditId *)doomed->data, doomed->len);
    for (guint i = 0; i < users->len; i++) {
        const AditId id = adit_ids_get(users, i);
        if (!is_attached(drawing, id))
            continue;
        const AditVector at = adit_drawing_value(drawing, id)->point;
        g_autoptr(AditFormula) x = adit_formula_new_number(at.x), y = adit_formula_new_number(at.y);
        g_autoptr(AditStep) point = adit_step_new(adit_kind_point, adit_drawing_step(drawing, id)->name,
                                                  (const AditFormula *[]){x, y}, 2);
        adit_drawing_replace(
            drawing, id,
            adit_step_with_attribute(point, "layer", adit_step_layer(adit_drawing_step(drawing, id))));
    }
}

static bool delete_steps(AditDocument *document, const AditId *ids, guint count, AditDeletion deletion,
                         GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    detach(drawing, ids, count, deletion);
    if (deletion == ADIT_DELETE_CASCADE) {
        g_autoptr(GArray) descendants = adit_descendants(drawing, ids, count);
        remove_steps(drawing, (const AditId *)descendants->data, descendants->len);
        return true;
    }
    g_autoptr(GArray) dependants = list_dependants(drawing, ids, count);
    if (dependants->len && deletion == ADIT_DELETE_ALONE) {
        g_autofree char *doomed = list_names(drawing, ids, count);
        g_autofree char *users = list_names(drawing, (const AditId *)dependants->data, dependants->len);
        return adit_refuse(
            error, ADIT_ERROR_REFUSED,
            _("%s is used by %s. Add “cascade” to delete those too, or “freeze” to keep them."), doomed,
            users);
    }
    g_autoptr(GHashTable) doomed = adit_ids_set(ids, count);
    if (!adit_freeze(document, dependants, doomed, error))
        return false;
    remove_steps(drawing, ids, count);
    return true;
}

/* A dimension that goes leaves its number loose, and one that stays may have to take another. */
bool adit_delete(AditDocument *document, const AditId *ids, guint count, AditDeletion deletion,
                 GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < count; i++)
        g_ptr_array_add(names, g_strdup(adit_drawing_step(drawing, ids[i])->name));
    g_autoptr(AditLift) lift = adit_lift(document, ids, count);
    g_autoptr(GArray) left = adit_ids_new();
    for (guint i = 0; i < count; i++) {
        if (adit_drawing_step(drawing, ids[i]))
            adit_ids_add(left, ids[i]);
        else
            adit_lift_drop(lift, names->pdata[i]);
    }
    return (!lift || adit_document_solve(document, error)) &&
           delete_steps(document, (const AditId *)left->data, left->len, deletion, error) &&
           adit_lower(document, lift, ADIT_LOWER_AS_DRAWN, error);
}

static bool run_delete(AditDocument *document, AditParser *parser, GError **error)
{
    g_autoptr(GArray) ids = adit_ids_new();
    AditDeletion deletion = ADIT_DELETE_ALONE;
    do {
        /* Only the last word, after a name, can be an option. */
        const bool may_be_option = ids->len && adit_parser_peek(parser) == ADIT_TOKEN_END;
        if (may_be_option && adit_parser_accept_word(parser, "cascade"))
            deletion = ADIT_DELETE_CASCADE;
        else if (may_be_option && adit_parser_accept_word(parser, "freeze"))
            deletion = ADIT_DELETE_FREEZE;
        else
            adit_ids_add(ids, adit_parser_step(parser, error));
        if (!adit_ids_get(ids, ids->len - 1))
            return false;
    } while (parser->token.type == ADIT_TOKEN_NAME);
    return adit_delete(document, (const AditId *)ids->data, ids->len, deletion, error);
}

const AditCommand adit_commands_delete[] = {
    {"delete", "delete NAME… [cascade | freeze]",
     N_("Deletes steps. Those that depend on them go too with cascade, and stay where they stand with "
        "freeze."),
     run_delete},
    {0},
};
