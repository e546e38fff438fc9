/* Deletes steps. */
#include "core/command/delete.h"

#include "core/command/command.h"
#include "core/command/freeze.h"
#include "core/kinds/parts/part.h"
#include "core/solve/order.h"

#include <glib/gi18n-lib.h>

GArray *adit_dependants(const AditDrawing *drawing, const AditId *ids, guint count)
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
}

bool adit_delete(AditDocument *document, const AditId *ids, guint count, AditDeletion deletion,
                 GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    if (deletion == ADIT_DELETE_CASCADE) {
        g_autoptr(GArray) cone = adit_descendants(drawing, ids, count);
        remove_steps(drawing, (const AditId *)cone->data, cone->len);
        return true;
    }
    g_autoptr(GArray) dependants = adit_dependants(drawing, ids, count);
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
