/* Follows a dead dimension's extension lines to the ends, extremes and centres of curves. */
#include "core/parametrize/target.h"

typedef struct {
    const AditCurve *curves;
    guint count;
    double tolerance;
} Field;

/* A search along a line. */
typedef struct {
    AditVector from, way;
    AditVector reach;  /* The unit direction in which extremes count, either way; or zero */
    double range;      /* How far from `from` */
    double behind;     /* How much farther a place counts when it lies against `way` */
    double off_weight; /* And how much each millimetre off the line counts */
    const AditVector *shunned;
    double least;
    AditTarget best;
} Sight;

static void consider(const Field *field, Sight *sight, AditTarget target)
{
    const AditVector run = adit_vector_subtract(target.at, sight->from);
    const double off = fabs(adit_vector_cross(sight->way, run)), along = adit_vector_dot(sight->way, run);
    if (off > field->tolerance || fabs(along) > sight->range ||
        (sight->shunned && adit_vector_distance(*sight->shunned, target.at) <= field->tolerance))
        return;
    /* In one place, the sort that is listed first wins. */
    const double cost = sight->off_weight * off + (along < 0 ? -sight->behind * along : along) +
                        field->tolerance * (int)target.sort;
    if (cost < sight->least) {
        sight->least = cost;
        sight->best = target;
    }
}

/* A rebuild drops these. */
static bool is_speck(const Field *field, const AditCurve *curve)
{
    return adit_curve_length(curve) <= 2 * field->tolerance;
}

static AditTarget look(const Field *field, Sight sight)
{
    sight.least = INFINITY;
    for (guint i = 0; i < field->count; i++) {
        const AditCurve *curve = &field->curves[i];
        if (is_speck(field, curve))
            continue;
        for (int end = 0; end < 2 && !adit_curve_is_closed(curve); end++)
            consider(field, &sight, (AditTarget){ADIT_TARGET_END, i, end ? curve->end : curve->start});
        if (!adit_curve_is_circular(curve))
            continue;
        consider(field, &sight, (AditTarget){ADIT_TARGET_CENTER, i, curve->center});
        for (int side = -1; side <= 1 && adit_vector_length(sight.reach) > 0; side += 2) {
            const AditVector extreme = adit_vector_advance(curve->center, sight.reach, side * curve->radius);
            if (adit_curve_covers(curve, extreme))
                consider(field, &sight, (AditTarget){ADIT_TARGET_EXTREME, i, extreme});
        }
    }
    return sight.best;
}

static AditTarget find_under(const Field *field, AditVector point)
{
    for (guint i = 0; i < field->count; i++)
        if (!is_speck(field, &field->curves[i]) &&
            adit_curve_distance_to(&field->curves[i], point) <= field->tolerance)
            return (AditTarget){ADIT_TARGET_CURVE, i, point};
    return (AditTarget){0};
}

static AditTarget find_at(const Field *field, AditVector point)
{
    return look(field, (Sight){point, {1, 0}, .range = field->tolerance, .behind = 1, .off_weight = 1});
}

int adit_dimension_axis(const AditDimensionPlan *plan, double tolerance)
{
    const double x = fabs(plan->direction.x), y = fabs(plan->direction.y);
    return plan->type <= ADIT_DIMENSION_LINEAR && fmin(x, y) * plan->value <= tolerance ? y > x : -1;
}

/* An extension line runs from the dimension's line to its point, and points at what lies beyond. A sloping
 * dimension that starts on a curve means that place. */
static AditTarget find_straight(const Field *field, const AditDimensionPlan *plan, AditVector point)
{
    const AditVector left = adit_vector_left(plan->direction);
    const AditTarget under = find_under(field, point);
    const bool stays = under.sort && adit_dimension_axis(plan, field->tolerance) < 0;
    const AditTarget seen =
        look(field, (Sight){point, adit_vector_scale(left, plan->offset > 0 ? -1 : 1),
                            stays ? (AditVector){0} : plan->direction, stays ? field->tolerance : INFINITY,
                            .behind = under.sort ? 1 : 4, .off_weight = plan->value / field->tolerance / 4});
    return seen.sort ? seen : under;
}

static AditTarget find_side(const Field *field, AditVector vertex, AditVector point)
{
    const AditVector way = adit_vector_unit(adit_vector_subtract(point, vertex));
    const bool square = fmin(fabs(way.x), fabs(way.y)) < 1e-4;
    const AditTarget seen = look(field, (Sight){point, way, square ? way : (AditVector){0}, INFINITY,
                                                .behind = 1, .off_weight = 1, .shunned = &vertex});
    return adit_vector_dot(adit_vector_subtract(seen.at, vertex), way) > 0 ? seen : (AditTarget){0};
}

static AditTarget find_round(const Field *field, const AditDimensionPlan *plan)
{
    const AditVector point = plan->type == ADIT_DIMENSION_ARC ? adit_curve_middle(&plan->curve) : plan->a;
    AditTarget best = {0};
    double least = INFINITY;
    for (guint i = 0; i < field->count; i++) {
        const AditCurve *curve = &field->curves[i];
        if (!adit_curve_is_circular(curve) || fabs(adit_curve_side(curve, point)) > field->tolerance ||
            adit_vector_distance(curve->center, plan->curve.center) >
                fmax(field->tolerance, curve->radius / 100))
            continue;
        const double distance = adit_curve_distance_to(curve, point);
        best = distance < least ? (AditTarget){ADIT_TARGET_CURVE, i, point} : best;
        least = fmin(distance, least);
    }
    return best;
}

bool adit_targets_find(const AditDimensionPlan *plan, const AditCurve *curves, guint count, double tolerance,
                       AditTarget targets[ADIT_TARGET_COUNT])
{
    const Field field = {curves, count, tolerance};
    memset(targets, 0, ADIT_TARGET_COUNT * sizeof *targets);
    if (plan->type <= ADIT_DIMENSION_LINEAR) {
        targets[0] = find_straight(&field, plan, plan->a);
        targets[1] = find_straight(&field, plan, plan->b);
        return targets[0].sort && targets[1].sort;
    }
    if (plan->type != ADIT_DIMENSION_ANGLE) {
        targets[0] = find_round(&field, plan);
        return targets[0].sort;
    }
    targets[0] = find_side(&field, plan->curve.center, plan->a);
    targets[1] = find_side(&field, plan->curve.center, plan->b);
    targets[ADIT_TARGET_VERTEX] = find_at(&field, plan->curve.center);
    return targets[0].sort && targets[1].sort && targets[ADIT_TARGET_VERTEX].sort;
}
