/* After Chen and McMains (2005): the parallels are joined into one raw loop, which winds once more round each
 * strip that a piece sweeps and each mitre. The offset is the edge of what it winds round anticlockwise. */
#include "core/geometry/offset/buffer.h"

#include "core/geometry/faces/boolean.h"
#include "core/geometry/offset/joint.h"
#include "core/geometry/offset/offset.h"

enum { MOST_CROSSINGS = 200000 };

typedef struct {
    const AditCurve *source;
    AditCurve moved;
    bool has_vanished; /* An arc whose radius is used up: it sweeps only as far as its centre */
    AditJoint joint;   /* At its end */
    bool is_overrun;
} Side;

/* The parallel at one end of a side. For an arc that has vanished, it is the tangent there. */
static AditCurve parallel_at(const Side *side, AditVector moved_end, AditVector end)
{
    return side->has_vanished ? adit_curve_segment_along(moved_end, adit_curve_tangent(side->source, end), 0)
                              : side->moved;
}

static bool is_cut_within(const Side *side, double cut)
{
    return !side->has_vanished && cut <= adit_curve_length(&side->moved);
}

static void join(Side *a, const Side *b, double distance)
{
    const AditCurve first = parallel_at(a, a->moved.end, a->source->end);
    const AditCurve second = parallel_at(b, b->moved.start, b->source->start);
    a->joint = adit_joint_between(a->source, b->source, &first, &second, distance);
    if (a->joint.is_outer)
        return;
    const double cut_a = adit_curve_travel(&first, a->joint.end, first.end);
    const double cut_b = adit_curve_travel(&second, second.start, a->joint.start);
    a->joint.is_met &=
        is_cut_within(a, cut_a) && is_cut_within(b, cut_b) && fmin(cut_a, cut_b) > -fabs(distance) / 100;
}

/* An inner corner is mitred only where that leaves some of both sides. */
static void join_sides(Side *sides, guint count, double distance)
{
    for (guint i = 0; i < count; i++)
        join(&sides[i], &sides[(i + 1) % count], distance);
    for (guint i = 0; i < count; i++) {
        const AditVector start = sides[(i + count - 1) % count].joint.start;
        sides[i].is_overrun =
            sides[i].has_vanished ||
            adit_curve_slid_length(&sides[i].moved, start, sides[i].joint.end) <= ADIT_JOINT_TOLERANCE;
    }
    for (guint i = 0; i < count; i++) {
        AditJoint *joint = &sides[i].joint;
        const Side *next = &sides[(i + 1) % count];
        if (!joint->is_outer && (!joint->is_met || sides[i].is_overrun || next->is_overrun))
            *joint = (AditJoint){.end = sides[i].moved.end, .start = next->moved.start};
    }
}

static void append_lines(GArray *curves, const AditVector *points, guint count)
{
    for (guint i = 1; i < count; i++) {
        const AditCurve line = adit_curve_segment(points[i - 1], points[i]);
        if (adit_curve_length(&line) > 0)
            g_array_append_val(curves, line);
    }
}

/* Sides that do not meet are linked through their corner, along the ends of their strips. */
static void append_side(GArray *curves, const Side *side, AditVector start)
{
    const AditJoint *joint = &side->joint;
    if (side->has_vanished) {
        append_lines(
            curves,
            (AditVector[]){start, side->moved.start, side->source->center, side->moved.end, joint->end}, 5);
    } else {
        const AditCurve curve = adit_curve_slide(&side->moved, start, joint->end);
        g_array_append_val(curves, curve);
    }
    if (joint->is_met)
        g_array_append_vals(curves, joint->links, joint->count);
    else
        append_lines(curves, (AditVector[]){joint->end, side->source->end, joint->start}, 3);
}

static GArray *make_raw_loop(const AditPath *path, double distance)
{
    g_autofree Side *sides = g_new0(Side, path->count);
    guint count = 0;
    for (const AditCurve *source = path->curves; source < path->curves + path->count; source++) {
        if (adit_curve_length(source) <= adit_curve_tolerance(source))
            continue;
        Side *side = &sides[count++];
        side->source = source;
        side->has_vanished = !adit_curve_offset(source, distance, &side->moved);
    }
    join_sides(sides, count, distance);
    GArray *curves = g_array_sized_new(FALSE, FALSE, sizeof(AditCurve), count);
    for (guint i = 0; i < count; i++)
        append_side(curves, &sides[i], sides[(i + count - 1) % count].joint.start);
    return curves;
}

typedef struct {
    const AditPath *raw;
    AditVector point;
} Probe;

static double measure_from_raw(guint32 curve, gpointer data)
{
    const Probe *probe = data;
    return adit_curve_distance_to(&probe->raw->curves[curve], probe->point);
}

/* An edge from the first piece of the raw loop that it keeps, since bolts are counted from a path's start. */
static AditPath *start_like(const AditPath *edge, const AditPath *raw)
{
    g_autoptr(AditIndex) index = adit_curves_index(raw->curves, raw->count);
    guint first = 0;
    guint32 earliest = G_MAXUINT32;
    for (guint i = 0; i < edge->count; i++) {
        Probe probe = {raw, adit_curve_middle(&edge->curves[i])};
        guint32 source = G_MAXUINT32;
        adit_index_nearest(index, (AditBox){probe.point, probe.point}, 1, measure_from_raw, &probe, &source);
        if (source < earliest) {
            earliest = source;
            first = i;
        }
    }
    g_autofree AditCurve *curves = g_new(AditCurve, edge->count);
    for (guint i = 0; i < edge->count; i++)
        curves[i] = edge->curves[(first + i) % edge->count];
    return adit_path_new(curves, edge->count);
}

/* The edge of a raw loop's area, if that is one loop. A raw loop that is all edge is kept as it is. */
static bool trim(const AditPath *raw, bool is_clockwise, AditPath **offset)
{
    g_autoptr(AditPath) forward = is_clockwise ? adit_path_reverse(raw) : adit_path_ref(raw);
    g_autoptr(AditRegion) region = adit_region_from_loops(forward->curves, forward->count);
    if (!region || region->loop_count != 1)
        return region != NULL;
    if (fabs(region->perimeter - raw->length) <= 10 * ADIT_JOINT_TOLERANCE) {
        *offset = adit_path_ref(raw);
        return true;
    }
    g_autoptr(AditPath) edge = adit_path_new(region->curves, region->count);
    g_autoptr(AditPath) directed = is_clockwise ? adit_path_reverse(edge) : adit_path_ref(edge);
    *offset = start_like(directed, raw);
    return true;
}

bool adit_path_buffer(const AditPath *path, double distance, AditPath **offset)
{
    const double area = adit_curves_area(path->curves, path->count);
    /* An outline that only doubles back has no inside, and both its offsets lie round it. */
    const bool is_clockwise = fabs(area) <= ADIT_JOINT_TOLERANCE * path->length ? distance > 0 : area < 0;
    const AditVector size = adit_box_size(path->bounds);
    *offset = NULL;
    /* Past the middle nothing is left, and all the parallels would cross. */
    if (2 * (is_clockwise ? -distance : distance) > fmin(size.x, size.y) + 1)
        return true;
    g_autoptr(GArray) curves = make_raw_loop(path, distance);
    if (curves->len == 0)
        return true;
    g_autoptr(AditPath) raw = adit_path_new((const AditCurve *)curves->data, curves->len);
    return !adit_curves_are_tangled(raw->curves, raw->count, MOST_CROSSINGS) &&
           trim(raw, is_clockwise, offset);
}
