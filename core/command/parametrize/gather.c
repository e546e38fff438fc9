/* Finds what parametrize can rebuild: curves that stand on nothing, and that nothing stands on. */
#include "core/command/parametrize/job.h"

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

/* Curves within this share of a view's diagonal belong to it. */
static const double MARGIN = 0.04;

static bool has_parents(const AditDrawing *drawing, AditId id)
{
    AditWalk walk = adit_graph_parents(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
    return adit_walk_next(&walk);
}

static bool is_construction(const AditDrawing *drawing, AditId id)
{
    return g_str_equal(adit_step_layer(adit_drawing_step(drawing, id)), "construction");
}

bool adit_is_adrift(const AditDrawing *drawing, AditId id)
{
    for (AditWalk walk = adit_graph_parents(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
         adit_walk_next(&walk);)
        if (has_parents(drawing, walk.id) || !is_construction(drawing, walk.id))
            return false;
    return true;
}

AditId adit_find_overtyped(const AditDrawing *drawing, AditId dimension)
{
    for (AditWalk walk = adit_graph_children(adit_drawing_graph(drawing), dimension, ADIT_CONSTRAINTS_ALL);
         adit_walk_next(&walk);)
        if (adit_overtyped_disagrees(adit_drawing_value(drawing, walk.id)))
            return walk.id;
    return 0;
}

static void gather_curves(AditJob *job, AditId id)
{
    const AditValue *value = adit_drawing_value(job->drawing, id);
    if (adit_drawing_state(job->drawing, id) != ADIT_STATE_OK || !adit_value_is(value, ADIT_TRAIT_RUN) ||
        has_parents(job->drawing, id) || is_construction(job->drawing, id))
        return;
    guint count;
    const AditCurve *curves = adit_value_curves(value, &count);
    const AditLayer layer =
        adit_layer_get(job->drawing, adit_step_layer(adit_drawing_step(job->drawing, id)));
    if (count > LONGEST_PATH || !layer.visible || layer.locked ||
        adit_drawing_graph(job->drawing)->vertices[id].classes) {
        g_array_append_val(job->result->fixed, id);
        return;
    }
    g_array_append_vals(job->curves, curves, count);
    for (guint i = 0; i < count; i++)
        g_array_append_val(job->sources, id);
}

static void gather_annotation(AditJob *job, AditId id, AditBox area, AditDisplayList *list)
{
    const AditValue *value = adit_drawing_value(job->drawing, id);
    if (adit_drawing_state(job->drawing, id) != ADIT_STATE_OK ||
        !adit_value_is(value, ADIT_TRAIT_ANNOTATION | ADIT_TRAIT_REGION) || !adit_is_adrift(job->drawing, id))
        return;
    if (value->type == &adit_type_region) {
        if (adit_box_overlaps(area, value->region->bounds))
            g_array_append_val(job->regions, id);
        return;
    }
    adit_display_list_reset(list, &(AditDrafting){job->scale, 2.5});
    adit_value_draw(value, list);
    if (!adit_box_overlaps(area, adit_display_list_bounds(list)))
        return;
    if (value->type != &adit_type_dimension) {
        g_array_append_val(value->type == &adit_type_text ? job->riders : job->result->fixed, id);
        return;
    }
    const AditRebuildDimension dimension = {*adit_dimension_plan(value),
                                            adit_find_overtyped(job->drawing, id) != 0};
    g_array_append_val(job->dimensions, dimension);
    g_array_append_val(job->dimension_steps, id);
}

static AditBox find_dimensioned(const AditDrawing *drawing)
{
    AditBox area = adit_box_empty();
    for (AditId id = 1; id < adit_drawing_end(drawing); id++) {
        const AditValue *value = adit_drawing_value(drawing, id);
        if (adit_drawing_state(drawing, id) != ADIT_STATE_OK || value->type != &adit_type_dimension ||
            !adit_is_adrift(drawing, id))
            continue;
        const AditDimensionPlan *plan = adit_dimension_plan(value);
        area = adit_box_include(adit_box_include(area, plan->a),
                                plan->type <= ADIT_DIMENSION_LINEAR ? plan->b : plan->a);
    }
    return area;
}

/* Grows an area over every curve that comes near it, and marks their steps. */
static void flood(const AditJob *job, AditBox area, GHashTable *reached)
{
    for (bool grew = true; grew;) {
        const AditBox near = adit_box_grow(area, MARGIN * adit_vector_length(adit_box_size(area)) + 1);
        const AditBox before = area;
        for (guint i = 0; i < job->curves->len; i++) {
            const AditBox box = adit_curve_bounds(&g_array_index(job->curves, AditCurve, i));
            if (adit_box_overlaps(near, box)) {
                g_hash_table_add(reached, GUINT_TO_POINTER(g_array_index(job->sources, AditId, i)));
                area = adit_box_join(area, box);
            }
        }
        grew = !adit_box_contains(before, area);
    }
}

/* On a whole sheet, the design is what has dimensions. The frame and the tables stay as they are. */
static void keep_to_dimensioned(AditJob *job)
{
    const AditBox area = find_dimensioned(job->drawing);
    g_autoptr(GHashTable) reached = g_hash_table_new(NULL, NULL);
    if (!adit_box_is_empty(area))
        flood(job, area, reached);
    if (g_hash_table_size(reached) == 0)
        return;
    guint kept = 0;
    for (guint i = 0, last = 0; i < job->curves->len; i++) {
        const AditId id = g_array_index(job->sources, AditId, i);
        if (g_hash_table_contains(reached, GUINT_TO_POINTER(id))) {
            g_array_index(job->curves, AditCurve, kept) = g_array_index(job->curves, AditCurve, i);
            g_array_index(job->sources, AditId, kept++) = id;
        } else if (id != last) {
            g_array_append_val(job->result->fixed, id);
        }
        last = id;
    }
    g_array_set_size(job->curves, kept);
    g_array_set_size(job->sources, kept);
}

static bool refuse_count(const AditJob *job, GError **error)
{
    return adit_refuse(
        error, ADIT_ERROR_LIMIT,
        _("%u curves are too many to rebuild at once; the most is %d. Select one section or view first."),
        job->curves->len, ADIT_REBUILD_CURVE_LIMIT);
}

bool adit_job_gather(AditJob *job, const AditParametrizing *options, GError **error)
{
    for (guint i = 0; i < options->count; i++)
        gather_curves(job, options->steps[i]);
    for (AditId id = 1; options->count == 0 && id < adit_drawing_end(job->drawing); id++)
        gather_curves(job, id);
    if (options->count == 0)
        keep_to_dimensioned(job);
    if (job->curves->len == 0)
        return adit_refuse(error, ADIT_ERROR_REFUSED,
                           _("There is no dead geometry to rebuild. Lines, arcs and circles count as dead "
                             "while they use no other step, and no step uses them."));
    if (job->curves->len > MOST_CURVES)
        return refuse_count(job, error);

    const AditCurve *curves = &g_array_index(job->curves, AditCurve, 0);
    job->result->tolerance =
        options->tolerance > 0 ? options->tolerance : adit_rebuild_tolerance(curves, job->curves->len);
    g_autoptr(AditPath) all = adit_path_new(curves, job->curves->len);
    const AditBox area = adit_box_grow(all->bounds, 5 * job->scale);
    job->size = adit_vector_length(adit_box_size(all->bounds));
    g_autoptr(AditDisplayList) list = adit_display_list_new(&(AditDrafting){0});
    for (AditId id = 1; id < adit_drawing_end(job->drawing); id++)
        gather_annotation(job, id, area, list);
    adit_job_set_riders_aside(job);
    return job->curves->len <= ADIT_REBUILD_CURVE_LIMIT || refuse_count(job, error);
}
