/* Decides which views to rebuild, rebuilds each by itself, and adds up what was done. */
#include "core/parametrize/job.h"

#include "core/formula/error.h"
#include "core/scene/sheet/page.h"

#include <glib/gi18n-lib.h>

static void clear_excuse(gpointer excuse)
{
    g_free(((AditExcuse *)excuse)->sentence);
}

AditParametrized adit_parametrized_new(void)
{
    GArray *excuses = g_array_new(FALSE, FALSE, sizeof(AditExcuse));
    g_array_set_clear_func(excuses, clear_excuse);
    return (AditParametrized){
        .curves = adit_ids_new(), .numbers = adit_ids_new(), .fixed = adit_ids_new(), .excuses = excuses};
}

void adit_parametrized_clear(AditParametrized *result)
{
    g_clear_pointer(&result->curves, g_array_unref);
    g_clear_pointer(&result->numbers, g_array_unref);
    g_clear_pointer(&result->fixed, g_array_unref);
    g_clear_pointer(&result->excuses, g_array_unref);
}

static const char *find_excuse(const AditParametrized *result, AditId dimension)
{
    for (guint i = 0; i < result->excuses->len; i++)
        if (g_array_index(result->excuses, AditExcuse, i).dimension == dimension)
            return g_array_index(result->excuses, AditExcuse, i).sentence;
    return NULL;
}

void adit_parametrized_excuse(AditParametrized *result, AditId dimension, bool tied, const char *format, ...)
{
    if (find_excuse(result, dimension))
        return;
    va_list arguments;
    va_start(arguments, format);
    const AditExcuse excuse = {dimension, tied, g_strdup_vprintf(format, arguments)};
    va_end(arguments);
    g_array_append_val(result->excuses, excuse);
}

void adit_parametrized_excuse_aimless(AditParametrized *result, const AditDrawing *drawing, AditId dimension)
{
    adit_parametrized_excuse(result, dimension, false,
                             _("%s is tied to nothing, since it points at no curve that can be rebuilt."),
                             adit_drawing_step(drawing, dimension)->name);
}

static void add_findings(AditFindings *sum, const AditFindings *part, bool first)
{
    sum->welds += part->welds;
    sum->square += part->square;
    sum->tangents += part->tangents;
    sum->equal += part->equal;
    sum->offsets += part->offsets;
    sum->loose += part->loose;
    sum->symmetric = part->symmetric && (first || sum->symmetric);
}

static void add_result(AditParametrized *sum, const AditParametrized *part)
{
    add_findings(&sum->findings, &part->findings, sum->views++ == 0);
    g_array_append_vals(sum->curves, part->curves->data, part->curves->len);
    g_array_append_vals(sum->numbers, part->numbers->data, part->numbers->len);
    g_array_append_vals(sum->fixed, part->fixed->data, part->fixed->len);
    for (guint i = 0; i < part->excuses->len; i++) {
        const AditExcuse *excuse = &g_array_index(part->excuses, AditExcuse, i);
        adit_parametrized_excuse(sum, excuse->dimension, excuse->tied, "%s", excuse->sentence);
    }
    sum->driving += part->driving;
    sum->riding += part->riding;
    sum->retyped += part->retyped;
    sum->moved = fmax(sum->moved, part->moved);
}

static bool rebuild_view(const AditOrder *order, const GArray *steps, AditParametrized *sum, GError **error)
{
    g_auto(AditParametrized) part = {0};
    const bool done = adit_rebuild_view(order, steps, &part, error);
    sum->tolerance = fmax(sum->tolerance, part.tolerance);
    if (done)
        add_result(sum, &part);
    return done;
}

/* A view with too many curves is rebuilt without its details. */
static bool rebuild_found(const AditOrder *order, const GArray *view, AditParametrized *sum, GError **error)
{
    g_autoptr(GError) refusal = NULL;
    if (rebuild_view(order, view, sum, &refusal))
        return true;
    if (refusal->code != ADIT_ERROR_LIMIT) {
        g_propagate_error(error, g_steal_pointer(&refusal));
        return false;
    }
    g_autoptr(GArray) outline = adit_ids_new();
    for (guint i = 0; i < view->len; i++) {
        const AditId id = adit_ids_get(view, i);
        g_array_append_val(
            g_hash_table_contains(order->views.details, GUINT_TO_POINTER(id)) ? sum->fixed : outline, id);
    }
    return rebuild_view(order, outline, sum, error);
}

/* A view that cannot be rebuilt stops no other, and its dimensions say why. */
static bool rebuild_views(const AditOrder *order, const GPtrArray *views, AditParametrized *result,
                          GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(order->document);
    g_autoptr(GError) last = NULL;
    for (guint i = 0; i < views->len; i++) {
        g_clear_error(&last);
        if (rebuild_found(order, views->pdata[i], result, &last))
            continue;
        for (AditId id = 1; id < adit_drawing_end(drawing); id++)
            if (adit_views_lookup(&order->views, id) == views->pdata[i] &&
                adit_is_dead_dimension(drawing, id))
                adit_parametrized_excuse(result, id, false, _("The view of %s stays as it is. %s"),
                                         adit_drawing_step(drawing, id)->name, last->message);
    }
    if (result->views == 0)
        g_propagate_error(error, g_steal_pointer(&last));
    return result->views > 0;
}

static bool rebuild_chosen(const AditOrder *order, AditParametrized *result, GError **error)
{
    g_autoptr(GPtrArray) views = g_ptr_array_new();
    for (guint i = 0; i < order->options->count; i++) {
        const AditId id = order->options->steps[i];
        const GArray *view = adit_views_lookup(&order->views, id);
        if (!view) {
            adit_parametrized_excuse_aimless(result, adit_document_drawing(order->document), id);
            return adit_refuse(error, ADIT_ERROR_REFUSED, "%s", find_excuse(result, id));
        }
        if (!g_ptr_array_find(views, view, NULL))
            g_ptr_array_add(views, (gpointer)view);
    }
    return rebuild_views(order, views, result, error);
}

/* Lists what stays dead and was `offered` to no rebuild. NULL stands for every step. */
static void list_rest(const AditOrder *order, const GArray *steps, GHashTable *offered,
                      AditParametrized *result)
{
    const AditDrawing *drawing = adit_document_drawing(order->document);
    for (guint i = 0; i < steps->len; i++) {
        const AditId id = adit_ids_get(steps, i);
        if (adit_is_dead_dimension(drawing, id))
            adit_parametrized_excuse_aimless(result, drawing, id);
        else if (offered && adit_is_dead_run(drawing, id) &&
                 !g_hash_table_contains(offered, GUINT_TO_POINTER(id)))
            g_array_append_val(result->fixed, id);
    }
}

/* It fails where it would leave out the main width, move a curve too far or have too many. */
static bool rebuild_plainly(AditOrder order, const GArray *steps, AditParametrized *result)
{
    order.plain = true;
    if (order.options->count > 0)
        return rebuild_view(&order, steps, result, NULL);
    g_autoptr(GArray) chosen = adit_gather_dimensioned(adit_document_drawing(order.document), steps);
    if (!rebuild_view(&order, chosen, result, NULL))
        return false;
    g_autoptr(GHashTable) offered = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < chosen->len; i++)
        g_hash_table_add(offered, GUINT_TO_POINTER(adit_ids_get(chosen, i)));
    list_rest(&order, steps, offered, result);
    return true;
}

static bool rebuild_all(const AditOrder *order, const GArray *steps, AditParametrized *result, GError **error)
{
    const bool whole = order->views.views->len == 0;
    if (!(whole ? rebuild_view(order, steps, result, error)
                : rebuild_views(order, order->views.views, result, error)))
        return false;
    list_rest(order, steps, whole ? NULL : order->views.view_of, result);
    return true;
}

static bool names_only_dimensions(const AditDrawing *drawing, const AditParametrizing *options)
{
    for (guint i = 0; i < options->count; i++)
        if (!adit_is_dead_dimension(drawing, options->steps[i]))
            return false;
    return options->count > 0;
}

static bool carry_out(AditOrder *order, AditParametrized *result, GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(order->document);
    const AditParametrizing *options = order->options;
    g_autoptr(GArray) steps = adit_ids_new();
    for (AditId id = 1; id < adit_drawing_end(drawing); id++)
        g_array_append_val(steps, id);
    order->views = adit_gather_views(drawing, steps, options->tolerance);
    order->by_dimensions = names_only_dimensions(drawing, options);
    if (order->by_dimensions)
        return rebuild_chosen(order, result, error);
    if (options->count > 0)
        g_array_append_vals(g_array_set_size(steps, 0), options->steps, options->count);
    if (!options->by_views && rebuild_plainly(*order, steps, result))
        return true;
    return (options->count > 0 ? rebuild_view : rebuild_all)(order, steps, result, error);
}

bool adit_parametrize(AditDocument *document, const AditParametrizing *options, AditParametrized *result,
                      GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(AditScene) scene = adit_scene_new(drawing);
    g_autoptr(GArray) chosen = g_array_append_vals(adit_ids_new(), options->steps, options->count);
    AditParametrizing exploded = *options;
    AditOrder order = {document, &exploded, adit_sheet_resolve(drawing, scene).drafting.scale};
    g_clear_pointer(&scene, adit_scene_free);
    *result = adit_parametrized_new();
    adit_document_begin(document);
    adit_explode_blocks(document, chosen, result);
    exploded.steps = (const AditId *)chosen->data;
    exploded.count = chosen->len;
    const bool done = carry_out(&order, result, error);
    adit_views_clear(&order.views);
    if (done)
        return adit_document_commit(document, error);
    adit_document_cancel(document);
    return false;
}
