/* Carries out parametrize: deletes the dead curves, adds the rebuild's steps, and drops those not needed. */
#include "core/command/compose.h"
#include "core/command/drive.h"
#include "core/command/parametrize/job.h"
#include "core/formula/error.h"
#include "core/scene/page.h"

#include <glib/gi18n-lib.h>

static GArray *new_ids(void)
{
    return g_array_new(FALSE, FALSE, sizeof(AditId));
}

static void clear_job(AditJob *job)
{
    g_array_unref(job->curves);
    g_array_unref(job->sources);
    g_array_unref(job->dimension_steps);
    g_array_unref(job->regions);
    g_array_unref(job->riders);
    g_array_unref(job->dimensions);
    g_array_unref(job->spare);
    g_clear_pointer(&job->rebuild, adit_rebuild_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditJob, clear_job)

void adit_parametrized_clear(AditParametrized *result)
{
    g_clear_pointer(&result->curves, g_array_unref);
    g_clear_pointer(&result->numbers, g_array_unref);
    g_clear_pointer(&result->fixed, g_array_unref);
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

static void note_move(AditJob *job, const AditCurve *old, AditId id)
{
    for (int i = 0; i <= 4; i++) {
        const AditVector point = adit_curve_point_at(old, adit_curve_length(old) * i / 4);
        job->result->moved =
            fmax(job->result->moved, adit_value_distance(adit_drawing_value(job->drawing, id), point));
    }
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
                                                : "construction",
                                       error);
        if (!id) {
            g_prefix_error(error, "%s ", _("This geometry cannot be rebuilt with that tolerance."));
            return false;
        }
        g_array_append_val(drawn ? job->result->curves : number ? job->result->numbers : job->spare, id);
        if (drawn)
            note_move(job, &g_array_index(job->curves, AditCurve, curve), id);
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
        if (adit_drive(job->document, value, typed, (AditKnob){number}, NULL) &&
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

static bool run_job(AditJob *job, const AditParametrizing *options, GError **error)
{
    g_autofree const char **layers = delete_sources(job);
    job->rebuild = adit_rebuild_new(
        &(AditRebuildInput){&g_array_index(job->curves, AditCurve, 0), job->curves->len,
                            (AditRebuildDimension *)job->dimensions->data, job->dimensions->len,
                            job->result->tolerance, is_taken, job->drawing});
    job->result->findings = job->rebuild->findings;
    if (!add_lines(job, layers, error))
        return false;
    if (job->result->curves->len == 0)
        return adit_refuse(error, ADIT_ERROR_REFUSED, _("Every curve is smaller than the tolerance."));
    if (!adit_job_seat_riders(job, error))
        return false;
    adit_job_reattach(job);
    if (options->to_typed)
        retype_all(job);
    delete_spare(job);
    return true;
}

bool adit_parametrize(AditDocument *document, const AditParametrizing *options, AditParametrized *result,
                      GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(AditScene) scene = adit_scene_new(drawing);
    *result = (AditParametrized){.curves = new_ids(), .numbers = new_ids(), .fixed = new_ids()};
    g_auto(AditJob) job = {
        .document = document,
        .drawing = drawing,
        .result = result,
        .scale = adit_sheet_resolve(drawing, scene).drafting.scale,
        .curves = g_array_new(FALSE, FALSE, sizeof(AditCurve)),
        .sources = new_ids(),
        .dimension_steps = new_ids(),
        .regions = new_ids(),
        .riders = new_ids(),
        .dimensions = g_array_new(FALSE, FALSE, sizeof(AditRebuildDimension)),
        .spare = new_ids(),
    };
    if (!adit_job_gather(&job, options, error))
        return false;
    adit_document_begin(document);
    if (run_job(&job, options, error))
        return adit_document_commit(document, error);
    adit_document_cancel(document);
    return false;
}
