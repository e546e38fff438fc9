/* Rebuilds one view: deletes the dead curves, adds the rebuild's steps, and drops those not needed. */
#include "core/command/commands/drive.h"
#include "core/command/compose.h"
#include "core/formula/error.h"
#include "core/parametrize/job.h"
#include "core/scene/layer.h"

#include <glib/gi18n-lib.h>

/* A curve shorter than this share of the diagonal is part of a detail. */
static const double DETAIL = 0.1;

static void clear_job(AditJob *job)
{
    g_array_unref(job->curves);
    g_array_unref(job->sources);
    g_array_unref(job->dimension_steps);
    g_array_unref(job->regions);
    g_array_unref(job->attached_marks);
    g_array_unref(job->spokes);
    g_array_unref(job->dimensions);
    g_array_unref(job->unnamed);
    g_array_unref(job->spare);
    g_clear_pointer(&job->rebuild, adit_rebuild_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditJob, clear_job)

bool adit_job_keep_if(AditJob *job, bool sound)
{
    if (sound)
        return adit_document_commit(job->document, NULL);
    adit_document_cancel(job->document);
    return false;
}

static bool is_taken(const char *name, gconstpointer drawing)
{
    return adit_drawing_find(drawing, name) != 0;
}

/* The layer of each curve, before its step goes. */
static const char **delete_sources(AditJob *job)
{
    const char **layers = g_new(const char *, job->sources->len);
    for (guint i = 0; i < job->sources->len; i++)
        layers[i] = adit_step_layer(adit_drawing_step(job->drawing, g_array_index(job->sources, AditId, i)));
    for (guint i = 0; i < job->sources->len; i++)
        if (adit_drawing_step(job->drawing, g_array_index(job->sources, AditId, i)))
            adit_drawing_replace(job->drawing, g_array_index(job->sources, AditId, i), NULL);
    return layers;
}

/* The farthest that places on one curve lie from another. */
static double measure_stray(const AditCurve *from, const AditCurve *to)
{
    double stray = 0;
    for (int i = 0; i <= 8; i++) {
        const AditVector point = adit_curve_point_at(from, adit_curve_length(from) * i / 8);
        stray = fmax(stray, adit_curve_distance_to(to, point));
    }
    return stray;
}

/* Tidying less would change the names of a plain rebuild, so it may shift the strokes of a detail, and says
 * so. */
static bool may_stray(const AditJob *job, const AditCurve *curve)
{
    return job->order->plain && !adit_curve_is_closed(curve) && adit_curve_length(curve) < DETAIL * job->size;
}

static bool check_moves(AditJob *job, GError **error)
{
    AditParametrized *result = job->result;
    bool near = true;
    for (guint i = 0; i < job->curves->len; i++) {
        const AditId id =
            job->rebuild->curves[i] ? adit_drawing_find(job->drawing, job->rebuild->curves[i]) : 0;
        if (!id)
            continue;
        const AditCurve *old = &g_array_index(job->curves, AditCurve, i),
                        *new = &adit_drawing_value(job->drawing, id)->curve;
        const double stray = adit_drawing_state(job->drawing, id) != ADIT_STATE_OK
                                 ? INFINITY
                                 : fmax(measure_stray(old, new), measure_stray(new, old));
        result->moved = fmax(result->moved, stray);
        near &= stray <= result->tolerance || (isfinite(stray) && may_stray(job, old));
    }
    return near ||
           adit_refuse(error, ADIT_ERROR_REFUSED,
                       _("This geometry cannot be rebuilt without moving it by more than the tolerance."));
}

static bool add_lines(AditJob *job, const char *const *layers, GError **error)
{
    for (guint i = 0; i < job->rebuild->lines->len; i++) {
        const AditRebuildLine *line = &g_array_index(job->rebuild->lines, AditRebuildLine, i);
        guint curve = 0;
        while (curve < job->curves->len && job->rebuild->curves[curve] != line->name)
            curve++;
        const bool drawn = curve < job->curves->len, number = g_ascii_isdigit(*line->definition);
        const AditId id = adit_compose(job->document, line->name, line->definition,
                                       drawn    ? layers[curve]
                                       : number ? NULL
                                                : ADIT_LAYER_CONSTRUCTION,
                                       error);
        if (!id) {
            g_prefix_error(error, "%s ", _("This geometry cannot be rebuilt with that tolerance."));
            return false;
        }
        GArray *numbers = line->unnamed ? job->unnamed : job->result->numbers;
        g_array_append_val(drawn ? job->result->curves : number ? numbers : job->spare, id);
    }
    return true;
}

static void delete_spare(AditJob *job)
{
    for (guint i = job->spare->len; i-- > 0;) {
        const AditId id = g_array_index(job->spare, AditId, i);
        if (adit_drawing_step(job->drawing, id) && !adit_drawing_graph(job->drawing)->vertices[id].classes)
            adit_drawing_replace(job->drawing, id, NULL);
    }
}

static bool is_owned(const AditJob *job, AditId number)
{
    for (guint i = 0; i < job->dimensions->len; i++)
        if (!g_strcmp0(g_array_index(job->dimensions, AditRebuildDimension, i).number,
                       adit_drawing_step(job->drawing, number)->name))
            return true;
    return false;
}

/* The dimension's own number gives way, or else one that no other dimension shows. */
static bool retype(AditJob *job, AditId id, const char *own, double typed)
{
    g_autoptr(AditFormula) value = adit_formula_new_reference(id, "value");
    for (guint i = job->result->numbers->len; i-- > 0;) {
        const AditId number = g_array_index(job->result->numbers, AditId, i);
        if (own ? adit_drawing_find(job->drawing, own) != number : is_owned(job, number))
            continue;
        adit_document_begin(job->document);
        if (adit_drive(job->document, value, typed, (AditParameter){number}, NULL) &&
            adit_drawing_is_sound(job->drawing))
            return adit_document_commit(job->document, NULL);
        adit_document_cancel(job->document);
    }
    return false;
}

static void retype_all(AditJob *job)
{
    for (guint i = 0; i < job->dimensions->len; i++) {
        const AditId id = g_array_index(job->dimension_steps, AditId, i);
        const AditId record = adit_find_overtyped(job->drawing, id);
        if (!record)
            continue;
        const double typed = adit_value_property(adit_drawing_value(job->drawing, record), "typed").number;
        if (retype(job, id, g_array_index(job->dimensions, AditRebuildDimension, i).number, typed)) {
            g_array_append_val(job->spare, record);
            job->result->retyped++;
        }
    }
}

/* `care` is the share of the tolerance within which things are taken to meet or to be equal. */
static bool run_job(AditJob *job, double care, GError **error)
{
    g_autofree const char **layers = delete_sources(job);
    job->rebuild = adit_rebuild_new(&(AditRebuildInput){
        &g_array_index(job->curves, AditCurve, 0), job->curves->len,
        (AditRebuildDimension *)job->dimensions->data, job->dimensions->len, care * job->result->tolerance,
        job->order->plain, job->exact, is_taken, job->drawing});
    job->result->findings = job->rebuild->findings;
    if (job->rebuild->misses_width || !add_lines(job, layers, error))
        return false;
    if (job->result->curves->len == 0)
        return adit_refuse(error, ADIT_ERROR_REFUSED, _("Every curve is smaller than the tolerance."));
    if (!adit_job_seat_attached_marks(job, error))
        return false;
    adit_job_reattach_dimensions(job);
    if (!adit_job_take_over(job, error) || !check_moves(job, error))
        return false;
    adit_job_reattach_regions(job);
    if (job->order->options->to_typed)
        retype_all(job);
    delete_spare(job);
    return true;
}

static AditJob new_job(const AditOrder *order, AditParametrized *result, bool exact)
{
    return (AditJob){
        .order = order,
        .document = order->document,
        .drawing = adit_document_drawing(order->document),
        .result = result,
        .exact = exact,
        .curves = g_array_new(FALSE, FALSE, sizeof(AditCurve)),
        .sources = adit_ids_new(),
        .dimension_steps = adit_ids_new(),
        .regions = adit_ids_new(),
        .attached_marks = adit_ids_new(),
        .spokes = adit_ids_new(),
        .dimensions = g_array_new(FALSE, FALSE, sizeof(AditRebuildDimension)),
        .unnamed = adit_ids_new(),
        .spare = adit_ids_new(),
    };
}

/* Tidying can move a curve too far, where constructions magnify it. Each further try tidies less. */
bool adit_rebuild_view(const AditOrder *order, const GArray *steps, AditParametrized *result, GError **error)
{
    static const double cares[] = {1, 1, 0.3, 0.03, 0.001};
    g_autoptr(GError) first = NULL;
    for (gsize i = 0; i < (order->plain ? 1 : G_N_ELEMENTS(cares)); i++) {
        adit_parametrized_clear(result);
        *result = adit_parametrized_new();
        g_auto(AditJob) job = new_job(order, result, i > 0);
        if (!adit_job_gather(&job, steps, error))
            return false;
        adit_document_begin(order->document);
        if (run_job(&job, cares[i], first ? NULL : &first))
            return adit_document_commit(order->document, error);
        adit_document_cancel(order->document);
        if (result->curves->len == 0 && job.rebuild->lines->len == 0)
            break;
    }
    if (first)
        g_propagate_error(error, g_steal_pointer(&first));
    return false;
}
