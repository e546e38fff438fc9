/* Finds what parametrize can rebuild: curves that stand on nothing, and that nothing stands on. */
#include "core/parametrize/job.h"

#include "core/formula/error.h"
#include "core/kinds/annotation/dimension.h"
#include "core/kinds/annotation/note.h"
#include "core/kinds/annotation/overtyped.h"
#include "core/scene/layer.h"

#include <glib/gi18n-lib.h>

/* A longer path is a survey or a fitted curve, whose vertices are no dimensions of a design. */
enum { LONGEST_PATH = 48 };

/* With marks, which cost less than the curves that are rebuilt. */
enum { MOST_CURVES = 5 * ADIT_REBUILD_CURVE_LIMIT };

/* Curves within this share of the diagonal of what has dimensions belong to it. */
static const double MARGIN = 0.04;

AditId adit_find_overtyped(const AditDrawing *drawing, AditId dimension)
{
    for (AditWalk walk = adit_graph_children(adit_drawing_graph(drawing), dimension, ADIT_CONSTRAINTS_ALL);
         adit_walk_next(&walk);)
        if (adit_overtyped_disagrees(adit_drawing_value(drawing, walk.id)))
            return walk.id;
    return 0;
}

/* Returns false for a dead run that must stay as it is. */
static bool gather_curves(const AditDrawing *drawing, AditId id, GArray *curves, GArray *sources)
{
    if (!adit_is_dead_run(drawing, id))
        return true;
    guint count;
    const AditCurve *own = adit_value_curves(adit_drawing_value(drawing, id), &count);
    const AditLayer layer = adit_layer_get(drawing, adit_step_layer(adit_drawing_step(drawing, id)));
    if (count > LONGEST_PATH || !layer.visible || layer.locked ||
        adit_drawing_graph(drawing)->vertices[id].classes)
        return false;
    g_array_append_vals(curves, own, count);
    for (guint i = 0; i < count; i++)
        g_array_append_val(sources, id);
    return true;
}

static double choose_tolerance(const GArray *curves, double given)
{
    return given > 0 || curves->len == 0
               ? given
               : adit_rebuild_tolerance(&g_array_index(curves, AditCurve, 0), curves->len);
}

AditViews adit_gather_views(const AditDrawing *drawing, const GArray *steps, double tolerance)
{
    g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve)), sources = adit_ids_new();
    for (guint i = 0; i < steps->len; i++)
        gather_curves(drawing, adit_ids_get(steps, i), curves, sources);
    return adit_views_find(drawing, curves, sources, choose_tolerance(curves, tolerance));
}

static AditBox find_dimensioned(const AditDrawing *drawing)
{
    AditBox area = adit_box_empty();
    for (AditId id = 1; id < adit_drawing_end(drawing); id++) {
        const AditValue *value = adit_drawing_value(drawing, id);
        if (!adit_is_dead_dimension(drawing, id))
            continue;
        const AditDimensionPlan *plan = adit_dimension_plan(value);
        area = adit_box_include(adit_box_include(area, plan->a),
                                plan->type <= ADIT_DIMENSION_LINEAR ? plan->b : plan->a);
    }
    return area;
}

/* Grows an area over every curve that comes near it, and marks their steps. */
static void flood(const GArray *curves, const GArray *sources, AditBox area, GHashTable *reached)
{
    for (bool grew = true; grew;) {
        const AditBox near = adit_box_grow(area, MARGIN * adit_box_diagonal(area) + 1);
        const AditBox before = area;
        for (guint i = 0; i < curves->len; i++) {
            const AditBox box = adit_curve_bounds(&g_array_index(curves, AditCurve, i));
            if (adit_box_overlaps(near, box)) {
                g_hash_table_add(reached, GUINT_TO_POINTER(g_array_index(sources, AditId, i)));
                area = adit_box_join(area, box);
            }
        }
        grew = !adit_box_contains(before, area);
    }
}

GArray *adit_gather_dimensioned(const AditDrawing *drawing, const GArray *steps)
{
    g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve)), sources = adit_ids_new();
    for (guint i = 0; i < steps->len; i++)
        gather_curves(drawing, adit_ids_get(steps, i), curves, sources);
    const AditBox area = find_dimensioned(drawing);
    g_autoptr(GHashTable) reached = g_hash_table_new(NULL, NULL);
    if (!adit_box_is_empty(area))
        flood(curves, sources, area, reached);
    GArray *found = adit_ids_new();
    for (guint i = 0; i < steps->len; i++)
        if (g_hash_table_size(reached) == 0 ||
            g_hash_table_contains(reached, GUINT_TO_POINTER(adit_ids_get(steps, i))))
            g_array_append_val(found, g_array_index(steps, AditId, i));
    return found;
}

static void gather_dimension(AditJob *job, AditId id, bool remote)
{
    const AditParametrizing *options = job->order->options;
    AditRebuildDimension dimension = {*adit_dimension_plan(adit_drawing_value(job->drawing, id)),
                                      adit_find_overtyped(job->drawing, id) != 0, .remote = remote};
    for (guint i = 0; job->order->by_dimensions && i < options->count; i++)
        dimension.chosen |= options->steps[i] == id;
    g_array_append_val(job->dimensions, dimension);
    g_array_append_val(job->dimension_steps, id);
}

static bool has_curve_of(const AditJob *job, const GArray *view)
{
    for (guint i = 0; i < job->sources->len; i++)
        if (adit_views_lookup(&job->order->views, adit_ids_get(job->sources, i)) == view)
            return true;
    return false;
}

/* A frame round the view is no mark on it. */
static void gather_block(AditJob *job, AditId id, AditBox area)
{
    const AditValue *value = adit_drawing_value(job->drawing, id);
    const AditBox bounds = adit_box_include(adit_value_bounds(value), adit_value_property(value, "at").point);
    if (adit_box_overlaps(area,
                          adit_box_is_empty(adit_value_bounds(value)) ? bounds : adit_value_bounds(value)) &&
        !adit_box_contains(adit_value_bounds(value), adit_box_grow(area, -5 * job->order->scale)))
        g_array_append_val(job->attached_marks, id);
}

/* A dimension goes with the view that it points at, however far off it stands. */
static void gather_annotation(AditJob *job, AditId id, AditBox area, AditDisplayList *list)
{
    const AditValue *value = adit_drawing_value(job->drawing, id);
    if (adit_is_dead_block(job->drawing, id)) {
        gather_block(job, id, area);
        return;
    }
    if (adit_drawing_state(job->drawing, id) != ADIT_STATE_OK ||
        !adit_value_is(value, ADIT_TRAIT_ANNOTATION | ADIT_TRAIT_REGION) || !adit_is_adrift(job->drawing, id))
        return;
    if (value->type == &adit_type_region) {
        if (adit_box_overlaps(area, value->region->bounds))
            g_array_append_val(job->regions, id);
        return;
    }
    const GArray *view = adit_views_lookup(&job->order->views, id);
    adit_display_list_reset(list, &(AditDrafting){job->order->scale, 2.5});
    adit_value_draw(value, list);
    const bool near = adit_box_overlaps(area, adit_display_list_bounds(list));
    if (!(near && (!view || job->order->plain)) && !(view && has_curve_of(job, view)))
        return;
    if (value->type == &adit_type_dimension)
        gather_dimension(job, id, !near);
    else
        g_array_append_val(value->type == &adit_type_text || value->type == &adit_type_arrow
                               ? job->attached_marks
                               : job->result->fixed,
                           id);
}

static bool refuse_count(const AditJob *job, GError **error)
{
    return adit_refuse(
        error, ADIT_ERROR_LIMIT,
        _("%u curves are too many to rebuild at once; the most is %d. Select the outline first."),
        job->curves->len, ADIT_REBUILD_CURVE_LIMIT);
}

bool adit_job_gather(AditJob *job, const GArray *steps, GError **error)
{
    for (guint i = 0; i < steps->len; i++)
        if (!gather_curves(job->drawing, adit_ids_get(steps, i), job->curves, job->sources))
            g_array_append_val(job->result->fixed, g_array_index(steps, AditId, i));
    if (job->curves->len == 0)
        return adit_refuse(error, ADIT_ERROR_REFUSED,
                           _("There is no dead geometry to rebuild. Lines, arcs and circles count as dead "
                             "while they use no other step, and no step uses them."));
    if (job->curves->len > MOST_CURVES)
        return refuse_count(job, error);

    job->result->tolerance = choose_tolerance(job->curves, job->order->options->tolerance);
    g_autoptr(AditPath) all = adit_path_new(&g_array_index(job->curves, AditCurve, 0), job->curves->len);
    const AditBox area = adit_box_grow(all->bounds, 5 * job->order->scale);
    job->size = adit_box_diagonal(all->bounds);
    g_autoptr(AditDisplayList) list = adit_display_list_new(&(AditDrafting){0});
    for (AditId id = 1; id < adit_drawing_end(job->drawing); id++)
        gather_annotation(job, id, area, list);
    adit_job_set_marks_aside(job);
    return job->curves->len <= ADIT_REBUILD_CURVE_LIMIT || refuse_count(job, error);
}
