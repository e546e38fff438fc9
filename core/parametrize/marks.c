/* Tells the curves that shape a view from the marks that only stand on it: strokes, radii drawn to the joints
 * of arcs, and holes along a contour. */
#include "core/parametrize/job.h"

/* A segment shorter than this share of the whole is a mark, whichever way it points. */
static const double TINY = 0.04;

enum { FEWEST_HOLES = 3 };

typedef enum { SHAPE, STROKE, SPOKE, HOLE } Role;
typedef enum { LOOSE, TOUCHING, JOINED } Hold;

static Hold hold_of(const AditJob *job, const AditCurve *own, AditVector end)
{
    const double tolerance = job->result->tolerance;
    for (guint i = 0; i < job->dimensions->len; i++) {
        const AditDimensionPlan *plan = &g_array_index(job->dimensions, AditRebuildDimension, i).plan;
        if (fmin(adit_vector_distance(plan->a, end), adit_vector_distance(plan->b, end)) <= tolerance)
            return JOINED;
    }
    Hold hold = LOOSE;
    for (guint i = 0; i < job->curves->len; i++) {
        const AditCurve *curve = &g_array_index(job->curves, AditCurve, i);
        if (curve == own || adit_curve_distance_to(curve, end) > tolerance)
            continue;
        if (fmin(adit_vector_distance(curve->start, end), adit_vector_distance(curve->end, end)) <= tolerance)
            return JOINED;
        hold = TOUCHING;
    }
    return hold;
}

static bool is_square(const AditJob *job, const AditCurve *segment)
{
    return fmin(fabs(segment->direction.x), fabs(segment->direction.y)) * adit_curve_length(segment) <=
           job->result->tolerance;
}

/* A level or upright line that is free at both ends is a centre line, and one held at both is structure. */
static bool is_stroke(const AditJob *job, const AditCurve *curve)
{
    const Hold start = hold_of(job, curve, curve->start), end = hold_of(job, curve, curve->end);
    if (start == JOINED || end == JOINED)
        return false;
    return adit_curve_length(curve) <= TINY * job->size || start != end ||
           (start == LOOSE && !is_square(job, curve));
}

static bool is_near(const AditJob *job, AditVector a, AditVector b)
{
    return adit_vector_distance(a, b) <= job->result->tolerance;
}

static bool is_large_arc(const AditJob *job, const AditCurve *curve)
{
    return curve->radius > TINY * job->size;
}

static bool is_center(const AditJob *job, AditVector point)
{
    for (guint i = 0; i < job->curves->len; i++) {
        const AditCurve *curve = &g_array_index(job->curves, AditCurve, i);
        if (is_large_arc(job, curve) && !adit_curve_is_closed(curve) && is_near(job, curve->center, point))
            return true;
    }
    return false;
}

/* Where two curves meet, besides the one that is asked about. */
static bool is_joint(const AditJob *job, AditVector point)
{
    guint ends = 0;
    for (guint i = 0; i < job->curves->len; i++) {
        const AditCurve *curve = &g_array_index(job->curves, AditCurve, i);
        ends += is_near(job, curve->start, point) || is_near(job, curve->end, point);
    }
    return ends > 2;
}

/* A level line through the centre of an arc, on which no curve ends but at a centre. */
static bool is_springline(const AditJob *job, const AditCurve *line)
{
    bool centred = false;
    for (guint i = 0; i < job->curves->len && fabs(line->direction.x) > 0.5; i++) {
        const AditCurve *curve = &g_array_index(job->curves, AditCurve, i);
        for (int end = 0; end < 2 && curve != line; end++) {
            const AditVector point = end ? curve->end : curve->start;
            if (is_near(job, adit_curve_nearest(line, point), point) && !is_center(job, point))
                return false;
        }
        centred |=
            is_large_arc(job, curve) && is_near(job, adit_curve_nearest(line, curve->center), curve->center);
    }
    return centred;
}

static bool is_spoke(const AditJob *job, const AditCurve *curve)
{
    if (is_square(job, curve))
        return adit_curve_length(curve) > TINY * job->size && is_springline(job, curve);
    const bool from_center = is_center(job, curve->start), to_center = is_center(job, curve->end);
    return from_center ? to_center || is_joint(job, curve->end) : to_center && is_joint(job, curve->start);
}

static bool is_small_circle(const AditJob *job, const AditCurve *curve)
{
    return adit_curve_is_closed(curve) && 2 * curve->radius <= TINY * job->size;
}

static bool is_by_arc(const AditJob *job, const AditCurve *hole)
{
    for (guint i = 0; i < job->curves->len; i++) {
        const AditCurve *curve = &g_array_index(job->curves, AditCurve, i);
        if (curve->radius > 4 * TINY * job->size &&
            adit_curve_distance_to(curve, hole->center) <= TINY * job->size)
            return true;
    }
    return false;
}

/* Holes of one size are a pattern on the contour if several of them lie along its arcs. */
static void find_holes(const AditJob *job, Role *roles)
{
    const AditCurve *curves = &g_array_index(job->curves, AditCurve, 0);
    g_autoptr(GArray) radii = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < job->curves->len; i++)
        if (is_small_circle(job, &curves[i]) && is_by_arc(job, &curves[i]))
            g_array_append_val(radii, curves[i].radius);
    for (guint i = 0; i < job->curves->len; i++) {
        guint alike = 0;
        for (guint j = 0; j < radii->len && is_small_circle(job, &curves[i]); j++)
            alike += fabs(g_array_index(radii, double, j) - curves[i].radius) <= job->result->tolerance / 2;
        roles[i] = alike >= FEWEST_HOLES ? HOLE : roles[i];
    }
}

/* A hole that a dimension places is part of the design. */
static void keep_placed_holes(const AditJob *job, Role *roles)
{
    const AditCurve *curves = &g_array_index(job->curves, AditCurve, 0);
    g_autoptr(GArray) others = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    for (guint i = 0; i < job->curves->len; i++)
        g_array_append_vals(others, &curves[i], roles[i] != HOLE);
    for (guint i = 0; i < job->dimensions->len && others->len < job->curves->len; i++) {
        const AditDimensionPlan *plan = &g_array_index(job->dimensions, AditRebuildDimension, i).plan;
        AditTarget with[ADIT_TARGET_COUNT], without[ADIT_TARGET_COUNT];
        if (plan->type > ADIT_DIMENSION_LINEAR ||
            !adit_targets_find(plan, curves, job->curves->len, job->result->tolerance, with))
            continue;
        adit_targets_find(plan, &g_array_index(others, AditCurve, 0), others->len, job->result->tolerance,
                          without);
        for (int end = 0; end < 2; end++)
            if (roles[with[end].curve] == HOLE &&
                (!without[end].sort || without[end].sort == ADIT_TARGET_CURVE))
                roles[with[end].curve] = SHAPE;
    }
}

void adit_job_set_marks_aside(AditJob *job)
{
    g_autofree Role *roles = g_new0(Role, job->curves->len);
    const bool plain = job->order->plain;
    if (!plain) {
        find_holes(job, roles);
        keep_placed_holes(job, roles);
    }
    guint shapes = 0;
    for (guint i = 0; i < job->curves->len; i++) {
        const AditCurve *curve = &g_array_index(job->curves, AditCurve, i);
        const AditType *type = adit_drawing_value(job->drawing, adit_ids_get(job->sources, i))->type;
        if (type == &adit_type_segment)
            roles[i] = !plain && is_spoke(job, curve) ? SPOKE : is_stroke(job, curve) ? STROKE : SHAPE;
        else if (type != &adit_type_circle)
            roles[i] = SHAPE;
        shapes += roles[i] == SHAPE;
    }
    for (guint i = job->curves->len; shapes > 0 && i-- > 0;) {
        if (roles[i] == SHAPE)
            continue;
        g_array_append_val(roles[i] == SPOKE ? job->spokes : job->attached_marks,
                           g_array_index(job->sources, AditId, i));
        g_array_remove_index(job->sources, i);
        g_array_remove_index(job->curves, i);
    }
}
