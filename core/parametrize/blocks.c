/* Explodes the blocks that are to be rebuilt: those that were chosen, and those that dimensions measure. */
#include "core/kinds/annotation/dimension.h"
#include "core/kinds/parts/block.h"
#include "core/parametrize/job.h"
#include "core/scene/layer.h"

/* Shares of a dimension's span: within which its end touches a curve, and may stand off from one. */
static const double TOUCHING = 1e-3, STANDING_OFF = 0.15;

bool adit_is_dead_block(const AditDrawing *drawing, AditId id)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    return step && adit_drawing_state(drawing, id) == ADIT_STATE_OK &&
           adit_block_of_value(adit_drawing_value(drawing, id)).is_flat && adit_is_adrift(drawing, id) &&
           adit_layer_get(drawing, adit_step_layer(step)).visible &&
           !adit_layer_get(drawing, adit_step_layer(step)).locked;
}

static bool has_run_within(const AditDrawing *drawing, AditVector point, double reach)
{
    for (AditId id = 1; id < adit_drawing_end(drawing); id++)
        if (adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_RUN) &&
            !adit_step_is_construction(adit_drawing_step(drawing, id)) &&
            adit_value_distance(adit_drawing_value(drawing, id), point) <= reach)
            return true;
    return false;
}

/* A symbol that merely lies near a dimension's end is not what it measures. */
static bool is_measured(const AditDrawing *drawing, AditId block, const GArray *plans)
{
    const AditValue *value = adit_drawing_value(drawing, block);
    const AditBox bounds = adit_value_bounds(value);
    for (guint i = 0; i < plans->len; i++) {
        const AditDimensionPlan *plan = &g_array_index(plans, AditDimensionPlan, i);
        const bool is_straight = plan->type <= ADIT_DIMENSION_LINEAR;
        const double span = is_straight ? adit_vector_distance(plan->a, plan->b) : plan->curve.radius;
        const double reach = span * (adit_box_diagonal(bounds) > 0.9 * span ? STANDING_OFF : TOUCHING);
        for (int end = 0; end <= is_straight; end++) {
            const AditVector point = end ? plan->b : plan->a;
            const double gap = adit_box_overlaps(bounds, adit_box_around(point, reach))
                                   ? adit_value_distance(value, point)
                                   : INFINITY;
            if (gap <= reach && !has_run_within(drawing, point, gap + span * TOUCHING))
                return true;
        }
    }
    return false;
}

static GArray *collect_plans(const AditDrawing *drawing)
{
    GArray *plans = g_array_new(FALSE, FALSE, sizeof(AditDimensionPlan));
    for (AditId id = 1; id < adit_drawing_end(drawing); id++)
        if (adit_is_dead_dimension(drawing, id))
            g_array_append_val(plans, *adit_dimension_plan(adit_drawing_value(drawing, id)));
    return plans;
}

/* The blocks within an exploded one come after it, and so have their turn. */
void adit_explode_blocks(AditDocument *document, GArray *chosen, AditParametrized *result)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(GArray) plans = collect_plans(drawing);
    const bool is_block_alone = chosen->len == 1 && adit_is_dead_block(drawing, adit_ids_get(chosen, 0));
    for (AditId id = 1; id < adit_drawing_end(drawing); id++) {
        if (!adit_is_dead_block(drawing, id))
            continue;
        const AditId first = adit_drawing_end(drawing);
        guint index;
        const bool is_chosen = adit_ids_find(chosen, id, &index);
        if (!((is_block_alone && is_chosen && index == 0) || is_measured(drawing, id, plans)) ||
            !adit_document_runf(document, NULL, "explode %s", adit_drawing_step(drawing, id)->name))
            continue;
        result->exploded++;
        for (AditId made = first; is_chosen && made < adit_drawing_end(drawing); made++)
            adit_ids_add(chosen, made);
    }
    for (guint i = chosen->len; i-- > 0;)
        if (!adit_drawing_step(drawing, adit_ids_get(chosen, i)))
            g_array_remove_index(chosen, i);
}
