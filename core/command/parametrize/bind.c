/* Finds the nodes and shapes that the drawing's dimensions measure. */
#include "core/command/parametrize/plan.h"

/* The node on the line through `point` along the unit vector `along` that is nearest, where being off the
 * line counts for much more than being along it. */
static AditNode *find_on_line(const AditSketch *sketch, AditVector point, AditVector along)
{
    const double weight = adit_vector_length(sketch->size) / sketch->tolerance;
    AditNode *nearest = NULL;
    double least = INFINITY;
    ADIT_EACH (AditNode, node, sketch->nodes, sketch->node_count) {
        const double off = fabs(adit_vector_cross(along, adit_vector_subtract(node->at, point)));
        const double cost = weight * off + adit_vector_distance(node->at, point);
        if (off <= sketch->tolerance && cost < least) {
            least = cost;
            nearest = node;
        }
    }
    return nearest;
}

static AditShape *find_segment(const AditSketch *sketch, const AditNode *a, const AditNode *b)
{
    ADIT_EACH (AditShape, shape, sketch->shapes, sketch->shape_count)
        if (!adit_curve_is_round(&shape->curve) &&
            ((shape->ends[0] == a && shape->ends[1] == b) || (shape->ends[0] == b && shape->ends[1] == a)))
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
    binding->shape =
        square || plan->type == ADIT_DIMENSION_LINEAR ? NULL : find_segment(sketch, binding->a, binding->b);
    return true;
}

static bool bind_round(const AditSketch *sketch, AditBinding *binding)
{
    const AditDimensionPlan *plan = &binding->dimension->plan;
    double least = INFINITY;
    ADIT_EACH (AditShape, shape, sketch->shapes, sketch->shape_count) {
        const AditCurve *curve = &shape->curve;
        const bool fits = plan->type == ADIT_DIMENSION_ARC
                              ? adit_curves_match(curve, &plan->curve, sketch->tolerance)
                              : adit_curve_is_round(curve) &&
                                    fabs(adit_curve_side(curve, plan->a)) <= sketch->tolerance &&
                                    adit_vector_distance(curve->center, plan->curve.center) <=
                                        fmax(sketch->tolerance, curve->radius / 100);
        const double distance = adit_vector_distance(adit_curve_nearest(curve, plan->a), plan->a);
        if (fits && distance < least) {
            least = distance;
            binding->shape = shape;
        }
    }
    return binding->shape != NULL;
}

/* The far end of the segment that an angle's side runs along. */
static AditNode *find_side(const AditSketch *sketch, const AditNode *vertex, AditVector point,
                           AditShape **side)
{
    const AditVector way = adit_vector_subtract(point, vertex->at);
    ADIT_EACH (AditShape, shape, sketch->shapes, sketch->shape_count) {
        const AditCurve *curve = &shape->curve;
        if (adit_curve_is_round(curve) || fabs(adit_curve_side(curve, vertex->at)) > sketch->tolerance ||
            fabs(adit_curve_side(curve, point)) > sketch->tolerance)
            continue;
        AditNode *end = shape->ends[adit_vector_dot(curve->direction, way) > 0];
        if (adit_vector_dot(adit_vector_subtract(end->at, vertex->at), adit_vector_unit(way)) >
            sketch->tolerance) {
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

/* The main width comes first. Heights go from the least, so that the links of a chain drive and their sum
 * follows. Other widths come after angles, which keep a shape better when it is widened. */
static int precedence(const AditBinding *binding, const AditBinding *widest)
{
    if (binding->dimension->first || binding->dimension == widest->dimension)
        return !binding->dimension->first;
    return binding->axis == 1 ? 2 : binding->axis == 0 ? 4 : 3;
}

static int compare_bindings(gconstpointer a, gconstpointer b, gpointer widest)
{
    const AditBinding *first = a, *second = b;
    const double excess = first->dimension->plan.value - second->dimension->plan.value;
    const int lead = precedence(first, widest) - precedence(second, widest);
    return lead ? lead : ((excess > 0) - (excess < 0)) * (first->axis == 0 ? -1 : 1);
}

bool adit_binding_reaches_follower(const AditBinding *binding)
{
    for (int end = 0; end < 2 && binding->axis >= 0; end++) {
        const AditUnknown *coordinate = (end ? binding->b : binding->a)->coordinates[binding->axis];
        if (!coordinate->text && coordinate->rank == ADIT_RANK_FOLLOWER)
            return true;
    }
    return false;
}

static AditBinding find_widest(const GArray *bindings)
{
    AditBinding widest = {0};
    for (guint i = 0; i < bindings->len; i++) {
        const AditBinding *binding = &g_array_index(bindings, AditBinding, i);
        if (binding->axis == 0 && !adit_binding_reaches_follower(binding) &&
            (!widest.dimension || binding->dimension->plan.value > widest.dimension->plan.value))
            widest = *binding;
    }
    return widest;
}

void adit_plan_bind(AditPlan *plan)
{
    ADIT_EACH (AditRebuildDimension, dimension, plan->input->dimensions, plan->input->dimension_count) {
        AditBinding binding = {dimension, .axis = -1};
        const AditDimensionType type = dimension->plan.type;
        if ((type <= ADIT_DIMENSION_LINEAR  ? bind_straight
             : type == ADIT_DIMENSION_ANGLE ? bind_angle
                                            : bind_round)(&plan->sketch, &binding))
            g_array_append_val(plan->bindings, binding);
    }
    AditBinding widest = find_widest(plan->bindings);
    g_array_sort_with_data(plan->bindings, compare_bindings, &widest);
}

/* An extension line that starts away from its node keeps its distance from the node nearest along it. */
static const char *write_end(AditPlan *plan, const AditBinding *binding, const AditNode *node,
                             AditVector start)
{
    if (!node || binding->axis < 0 || adit_vector_distance(node->at, start) <= plan->sketch.tolerance)
        return node ? node->name : NULL;
    const int along = !binding->axis;
    const double place = adit_vector_part(start, along);
    const AditNode *nearest = node;
    ADIT_EACH (AditNode, other, plan->sketch.nodes, plan->sketch.node_count)
        if (other->degree > 0 &&
            fabs(adit_vector_part(other->at, along) - place) <
                fabs(adit_vector_part(nearest->at, along) - place) - plan->sketch.tolerance)
            nearest = other;
    const double gap = adit_plan_round(plan, place - adit_vector_part(nearest->at, along));
    const char *parts[2];
    parts[!along] = adit_plan_print(plan, "%s.%c", node->name, "xy"[!along]);
    parts[along] = adit_plan_print(plan, "%s.%c", nearest->name, "xy"[along]);
    if (gap != 0)
        parts[along] = adit_plan_sum(plan, parts[along], gap < 0 ? -1 : 1, adit_plan_number(plan, fabs(gap)));
    return adit_plan_print(plan, "(%s, %s)", parts[0], parts[1]);
}

void adit_plan_report_bindings(AditPlan *plan)
{
    for (guint i = 0; i < plan->bindings->len; i++) {
        const AditBinding *binding = &g_array_index(plan->bindings, AditBinding, i);
        AditRebuildDimension *dimension = binding->dimension;
        dimension->a = write_end(plan, binding, binding->a, dimension->plan.a);
        dimension->b = write_end(plan, binding, binding->b, dimension->plan.b);
        dimension->vertex = binding->vertex ? binding->vertex->name : NULL;
        dimension->curve = binding->a ? NULL : binding->shape->name;
    }
}
