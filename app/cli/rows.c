/* --table and --variants: each row starts from the same drawing, and each output gathers from all rows. */
#include "app/cli/rows.h"

#include "core/formula/error.h"

#include <glib/gi18n.h>

static AditVariants *find_variants(const AditDrawing *drawing, const char *path, GError **error)
{
    g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(AditVariants) variants =
        path ? adit_variants_read(drawing, path, remarks, error) : adit_variants_load(drawing);
    bool sets_something = false;
    for (guint column = 0; variants && column < variants->targets->len; column++) {
        AditTarget target;
        if (!adit_target_find(drawing, variants->targets->pdata[column], &target))
            continue;
        sets_something = true;
        if (target.has_formula && path)
            complain(_("A column replaces the formula of %s."),
                     (const char *)variants->targets->pdata[column]);
    }
    for (guint i = 0; i < remarks->len; i++)
        complain("%s: %s", path, (const char *)remarks->pdata[i]);
    if (sets_something)
        return g_steal_pointer(&variants);
    if (variants)
        adit_refuse(error, ADIT_ERROR_NAME, "%s",
                    path ? _("No column names a dimension or a text of the drawing.")
                         : _("The drawing has no variants."));
    return NULL;
}

static void free_batch(gpointer batch)
{
    if (batch)
        adit_batch_free(batch);
}

/* One for each action that is an output, at its index. */
static GPtrArray *begin_batches(const AditVariants *variants, const Action *actions, guint count,
                                GError **error)
{
    g_autoptr(GPtrArray) batches = g_ptr_array_new_with_free_func(free_batch);
    g_ptr_array_set_size(batches, (int)count);
    for (guint i = 0; i < count; i++) {
        if (actions[i].type == ACTION_TABLE) {
            adit_refuse(error, ADIT_ERROR_SYNTAX, _("There can be only one table."));
            return NULL;
        }
        if (actions[i].type != ACTION_OUTPUT)
            continue;
        batches->pdata[i] = adit_batch_new(variants, actions[i].value, error);
        if (!batches->pdata[i])
            return NULL;
    }
    return g_steal_pointer(&batches);
}

static Status run_row(AditDocument *document, const Row *row, const Action *actions, guint count)
{
    g_autoptr(GError) error = NULL;
    adit_document_begin(document);
    const Status status = adit_variants_apply(row->variants, row->number, document, &error)
                              ? actions_run(document, actions, count, row)
                              : actions_refuse(row, NULL, error);
    adit_document_cancel(document);
    return status;
}

Status rows_run(AditDocument *document, const char *path, const Action *actions, guint count)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AditVariants) variants = find_variants(adit_document_drawing(document), path, &error);
    g_autoptr(GPtrArray) batches = variants ? begin_batches(variants, actions, count, &error) : NULL;
    if (!batches)
        return actions_refuse(NULL, NULL, error);
    Status status = STATUS_DONE;
    for (guint number = 1; number <= adit_variants_count(variants); number++)
        status = status_worse(status, run_row(document, &(Row){variants, number, batches}, actions, count));
    for (guint i = 0; i < count; i++) {
        g_autoptr(GError) cause = NULL;
        g_autoptr(GPtrArray) failures = g_ptr_array_new_with_free_func(g_free);
        if (batches->pdata[i] && !adit_batch_finish(batches->pdata[i], failures, &cause))
            status = actions_refuse(NULL, NULL, cause);
        for (guint j = 0; j < failures->len; j++) {
            complain("%s", (const char *)failures->pdata[j]);
            status = STATUS_REFUSED;
        }
    }
    return status;
}
