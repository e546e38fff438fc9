/* Finds the nodes and shapes that the drawing's dimensions measure. */
#include "core/command/parametrize/plan.h"

/* The nearest node to `point` on the line through it along the unit vector `along`. */
static AditNode *find_on_line(const AditSketch *sketch, AditVector point, AditVector along)
{
    AditNode *nearest = NULL;
    ADIT_EACH(AditNode, node, sketch->nodes, sketch->node_count) {
        if (fabs(adit_vector_cross(along, adit_vector_subtract(node->at, point))) > sketch->tolerance)
            continue;
        if (!nearest || adit_vector_distance(node->at, point) < adit_vector_distance(nearest->at, point))
            nearest = node;
    }
    return nearest;
}

static AditShape *find_segment(const AditSketch *sketch, const AditNode *a, const AditNode *b)
{
    ADIT_EACH(AditShape, shape, sketch->shapes, sketch->shape_count)
        if (!adit_curve_is_round(&shape->curve) && ((shape->ends[0] == a && shape->ends[1] == b) || (shape->ends[0] == b && shape->ends[1] == a)))
            return shape;
    return NULL;
}

/* An extension line may start anywhere along itself, so only where it lies across counts. */
static bool bind_straight(const AditSketch *sketch, AditBinding *binding)
{
    const AditDimensionPlan *plan = &binding->dimension->plan;
    const int axis = fabs(plan->direction.y) > fabs(plan->direction.x);
    const bool square = fabs(adit_vector_part(plan->direction, !axis)) * plan->value <= sketch->tolerance;
    if (plan->type == ADIT_DIMENSION_LINEAR) {
        binding->a = find_on_line(sketch, plan->a, adit_vector_left(plan->direction));
        binding->b = find_on_line(sketch, plan->b, adit_vector_left(plan->direction));
    } else {
        binding->a = adit_sketch_find_node(sketch, plan->a);
        binding->b = adit_sketch_find_node(sketch, plan->b);
    }
    if (!binding->a || !binding->b || binding->a == binding->b)
        return false;
    binding->axis = square ? axis : -1;
    binding->shape = square || plan->type == ADIT_DIMENSION_LINEAR ? NULL : find_segment(sketch, binding->a, binding->b);
    return true;
}

static bool bind_round(const AditSketch *sketch, AditBinding *binding)
{
    const AditDimensionPlan *plan = &binding->dimension->plan;
    double least = INFINITY;
    ADIT_EACH(AditShape, shape, sketch->shapes, sketch->shape_count) {
        const AditCurve *curve = &shape->curve;
        const bool fits = plan->type == ADIT_DIMENSION_ARC
                              ? adit_curves_match(curve, &plan->curve, sketch->tolerance)
                              : adit_curve_is_round(curve) && fabs(adit_curve_side(curve, plan->a)) <= sketch->tolerance &&
                                    adit_vector_distance(curve->center, plan->curve.center) <= fmax(sketch->tolerance, curve->radius / 100);
        const double distance = adit_vector_distance(adit_curve_nearest(curve, plan->a), plan->a);
        if (fits && distance < least) {
            least = distance;
            binding->shape = shape;
        }
    }
    return binding->shape != NULL;
}

/* The far end of the segment that an angle's side runs along. */
static AditNode *find_side(const AditSketch *sketch, const AditNode *vertex, AditVector point, AditShape **side)
{
    const AditVector way = adit_vector_subtract(point, vertex->at);
    ADIT_EACH(AditShape, shape, sketch->shapes, sketch->shape_count) {
        const AditCurve *curve = &shape->curve;
        if (adit_curve_is_round(curve) || fabs(adit_curve_side(curve, vertex->at)) > sketch->tolerance ||
            fabs(adit_curve_side(curve, point)) > sketch->tolerance)
            continue;
        AditNode *end = shape->ends[adit_vector_dot(curve->direction, way) > 0];
        if (adit_vector_dot(adit_vector_subtract(end->at, vertex->at), adit_vector_unit(way)) > sketch->tolerance) {
            *side = shape;
            return end;
        }
    }
    return NULL;
}

static bool bind_angle(const AditSketch *sketch, AditBinding *binding)
{
    const AditDimensionPlan *plan = &binding->dimension->plan;
    binding->vertex = adit_sketch_find_node(sketch, plan->curve.center);
    if (!binding->vertex)
        return false;
    binding->a = find_side(sketch, binding->vertex, plan->a, &binding->sides[0]);
    binding->b = find_side(sketch, binding->vertex, plan->b, &binding->sides[1]);
    return binding->a && binding->b;
}

/* Widths go from the widest, so that the main one drives. Heights go from the least, so that the links of
 * a chain drive and their sum follows. */
static int compare_bindings(gconstpointer a, gconstpointer b)
{
    const AditBinding *first = a, *second = b;
    if (first->dimension->first != second->dimension->first)
        return first->dimension->first ? -1 : 1;
    if (first->axis != second->axis)
        return (guint)first->axis < (guint)second->axis ? -1 : 1;
    const double excess = first->dimension->plan.value - second->dimension->plan.value;
    return ((excess > 0) - (excess < 0)) * (first->axis == 0 ? -1 : 1);
}

void adit_plan_bind(AditPlan *plan)
{
    ADIT_EACH(AditRebuildDimension, dimension, plan->input->dimensions, plan->input->dimension_count) {
        AditBinding binding = {dimension, .axis = -1};
        const AditDimensionType type = dimension->plan.type;
        if ((type <= ADIT_DIMENSION_LINEAR ? bind_straight : type == ADIT_DIMENSION_ANGLE ? bind_angle : bind_round)(&plan->sketch, &binding))
            g_array_append_val(plan->bindings, binding);
    }
    g_array_sort(plan->bindings, compare_bindings);
}

void adit_plan_report_bindings(const AditPlan *plan)
{
    for (guint i = 0; i < plan->bindings->len; i++) {
        const AditBinding *binding = &g_array_index(plan->bindings, AditBinding, i);
        AditRebuildDimension *dimension = binding->dimension;
        dimension->a = binding->a ? binding->a->name : NULL;
        dimension->b = binding->b ? binding->b->name : NULL;
        dimension->vertex = binding->vertex ? binding->vertex->name : NULL;
        dimension->curve = binding->a ? NULL : binding->shape->name;
    }
}
