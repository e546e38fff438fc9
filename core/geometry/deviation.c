/* Draws the outline as dug by offsetting the design, then takes the difference of the two both ways. */
#include "core/geometry/deviation.h"

#include "core/geometry/boolean.h"
#include "core/geometry/distance.h"

/* An offset that changes along an arc is a spiral. Arcs through three of its points, each this many degrees
 * long, give its area to about one part in a million. */
static const double SPIRAL_STEP = 4;

/* A point, placed along the design. Off a corner it has one offset from each of the two curves. */
typedef struct {
    guint curve;
    double place;    /* On the curve; 0 for a point off the corner at its start */
    double distance; /* From the start of the outline */
    double before, after;
    AditVector point;
} Knot;

typedef struct {
    const AditRegion *design; /* One loop */
    double *starts;           /* Distance to each curve, and to the end */
    GArray *knots;
    GArray *dug;    /* AditCurve */
    AditVector pen; /* Where that has got to */
} Profile;

static const AditCurve *curve_before(const AditRegion *design, guint curve)
{
    return &design->curves[(curve + design->count - 1) % design->count];
}

static AditVector outward(const AditCurve *curve, AditVector point)
{
    return adit_vector_scale(adit_vector_left(adit_curve_tangent(curve, point)), -1);
}

static AditShot add_knot(Profile *profile, AditVector point)
{
    const AditRegion *design = profile->design;
    const AditCurve *curve = adit_curves_nearest(design->curves, design->count, point);
    const AditVector foot = adit_curve_nearest(curve, point), away = adit_vector_subtract(point, foot);
    Knot knot = {(guint)(curve - design->curves), adit_curve_locate(curve, foot), .point = point};
    if (knot.place >= adit_curve_length(curve) - ADIT_JOINT_TOLERANCE) {
        knot.curve = (knot.curve + 1) % design->count;
        knot.place = 0;
    } else if (knot.place <= ADIT_JOINT_TOLERANCE) {
        knot.place = 0;
    }
    knot.distance = profile->starts[knot.curve] + knot.place;
    knot.after = adit_vector_dot(away, outward(&design->curves[knot.curve], foot));
    knot.before =
        knot.place > 0 ? knot.after : adit_vector_dot(away, outward(curve_before(design, knot.curve), foot));
    g_array_append_val(profile->knots, knot);
    return (AditShot){point, foot, copysign(adit_vector_length(away), knot.before + knot.after)};
}

/* Points off one corner go from the curve before it round to the curve after. */
static int compare_knots(const void *a, const void *b)
{
    const Knot *first = a, *second = b;
    if (first->distance != second->distance)
        return first->distance < second->distance ? -1 : 1;
    const double lead = fabs(first->before * second->after) - fabs(second->before * first->after);
    return (lead < 0) - (lead > 0);
}

/* The offset at a distance that lies between knot `next` and the one before it, counting round the loop. */
static double interpolate(const Profile *profile, guint next, double distance)
{
    const guint count = profile->knots->len;
    const double length = profile->starts[profile->design->count];
    const Knot *from = &g_array_index(profile->knots, Knot, (next + count - 1) % count);
    const Knot *to = &g_array_index(profile->knots, Knot, next % count);
    const double start = from->distance - (next == 0 ? length : 0);
    const double end = to->distance + (next == count ? length : 0);
    return end > start ? from->after + (to->before - from->after) * (distance - start) / (end - start)
                       : from->after;
}

static AditVector offset_point(const Profile *profile, guint index, double place, guint next)
{
    const AditCurve *curve = &profile->design->curves[index];
    const AditVector foot = adit_curve_point_at(curve, place);
    return adit_vector_advance(foot, outward(curve, foot),
                               interpolate(profile, next, profile->starts[index] + place));
}

static void draw_to(Profile *profile, AditVector point, double bulge)
{
    if (adit_vector_coincide(profile->pen, point))
        return;
    const AditCurve curve = adit_curve_from_bulge(profile->pen, point, bulge);
    /* A piece that is all but straight would be an arc too large to place. */
    const AditCurve piece = curve.radius > 1e9 ? adit_curve_segment(profile->pen, point) : curve;
    g_array_append_val(profile->dug, piece);
    profile->pen = point;
}

static void draw_span(Profile *profile, guint index, double from, double to, guint next)
{
    const AditCurve *curve = &profile->design->curves[index];
    const AditCurve span = adit_curve_piece(curve, from, to);
    const guint pieces = (guint)fmax(1, ceil(fabs(span.sweep) / SPIRAL_STEP));
    const double step = (to - from) / pieces;
    draw_to(profile, offset_point(profile, index, from, next), 0);
    for (guint i = 0; i < pieces; i++) {
        const AditVector middle = offset_point(profile, index, from + (i + 0.5) * step, next);
        const AditVector end = offset_point(profile, index, from + (i + 1) * step, next);
        const double turn =
            adit_vector_turn(adit_vector_subtract(middle, profile->pen), adit_vector_subtract(end, middle));
        draw_to(profile, end,
                adit_curve_is_round(curve) && fabs(turn) < 90 ? tan(turn * ADIT_RADIANS_PER_DEGREE / 2) : 0);
    }
}

/* Where the offsets of a corner's two curves part, they are mitred. Where they cross, a detour through the
 * corner makes the overlap wind backwards, which drops it from the region. */
static void draw_corner(Profile *profile, guint index, guint next)
{
    const AditCurve *curve = &profile->design->curves[index];
    const AditVector before = outward(curve_before(profile->design, index), curve->start);
    const AditVector after = outward(curve, curve->start);
    const double offset = interpolate(profile, next, profile->starts[index]);
    const double sine = adit_vector_cross(before, after), cosine = adit_vector_dot(before, after);
    if (sine * offset < -ADIT_JOINT_TOLERANCE)
        draw_to(profile, curve->start, 0);
    else if (cosine > -0.9)
        draw_to(profile,
                adit_vector_advance(curve->start, adit_vector_add(before, after), offset / (1 + cosine)), 0);
}

static void draw_outline(Profile *profile)
{
    const AditRegion *design = profile->design;
    const guint last = design->count - 1, count = profile->knots->len;
    const AditVector start = offset_point(profile, last, adit_curve_length(&design->curves[last]), count);
    profile->pen = start;
    for (guint index = 0, next = 0; index < design->count; index++) {
        const Knot *knots = (const Knot *)profile->knots->data;
        double place = 0;
        if (next == count || knots[next].curve != index || knots[next].place > 0)
            draw_corner(profile, index, next);
        for (; next < count && knots[next].curve == index; next++) {
            if (knots[next].place > place)
                draw_span(profile, index, place, knots[next].place, next);
            draw_to(profile, knots[next].point, 0);
            place = knots[next].place;
        }
        draw_span(profile, index, place, adit_curve_length(&design->curves[index]), next);
    }
    draw_to(profile, start, 0);
}

static AditRegion *largest_outline(const AditRegion *region)
{
    guint best = 0, count = 0;
    double largest = 0;
    for (guint loop = 0, first = 0; loop < region->loop_count; first = region->loop_ends[loop++]) {
        const double area = adit_curves_area(&region->curves[first], region->loop_ends[loop] - first);
        if (area > largest) {
            largest = area;
            best = first;
            count = region->loop_ends[loop] - first;
        }
    }
    return adit_region_new(&region->curves[best], &count, count > 0);
}

static double distance_to(const AditRegion *region, AditVector point)
{
    return adit_vector_distance(
        adit_curve_nearest(adit_curves_nearest(region->curves, region->count, point), point), point);
}

/* A point on the lip of a ditch is as near to the floor as to the ditch, and belongs to the floor. */
static bool is_left_out(AditVector point, const AditRegion *design, const AditRegion *except)
{
    if (!except || except->count == 0)
        return false;
    const double distance =
        adit_curves_winding(except->curves, except->count, point) ? 0 : distance_to(except, point);
    return distance < distance_to(design, point) - ADIT_JOINT_TOLERANCE;
}

static AditRegion *subtract(const AditRegion *a, const AditRegion *b, const AditRegion *except)
{
    g_autoptr(AditRegion) rest = adit_region_combine(a, b, ADIT_DIFFERENCE);
    return except ? adit_region_combine(rest, except, ADIT_DIFFERENCE) : g_steal_pointer(&rest);
}

static AditDeviation *allocate(guint count)
{
    return g_atomic_rc_box_alloc0(sizeof(AditDeviation) + count * sizeof(AditShot));
}

static AditDeviation *compare(const GArray *points, const AditRegion *design, const AditRegion *except)
{
    g_autofree double *starts = g_new0(double, design->count + 1);
    g_autoptr(GArray) knots = g_array_new(FALSE, FALSE, sizeof(Knot));
    g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    Profile profile = {design, starts, knots, curves};
    for (guint i = 0; i < design->count; i++)
        starts[i + 1] = starts[i] + adit_curve_length(&design->curves[i]);
    AditDeviation *deviation = allocate(points->len);
    *deviation = (AditDeviation){.most = -INFINITY, .least = INFINITY, .count = points->len};
    for (guint i = 0; i < points->len; i++) {
        deviation->shots[i] = add_knot(&profile, g_array_index(points, AditVector, i));
        deviation->most = fmax(deviation->most, deviation->shots[i].offset);
        deviation->least = fmin(deviation->least, deviation->shots[i].offset);
    }
    g_array_sort(knots, compare_knots);
    draw_outline(&profile);
    g_autoptr(AditRegion) dug = adit_region_from_loops((const AditCurve *)curves->data, curves->len);
    deviation->over = subtract(dug, design, except);
    deviation->under = subtract(design, dug, except);
    return deviation;
}

AditDeviation *adit_deviation_new(const AditVector *points, guint count, const AditRegion *design,
                                  const AditRegion *except)
{
    if (design->count == 0)
        return NULL;
    /* Short arcs through three points need more digits than survey coordinates leave. */
    const AditTransform home = adit_transform_shift(adit_vector_scale(design->curves[0].start, -1));
    const AditTransform back = adit_transform_invert(&home);
    g_autoptr(AditRegion) whole = adit_region_transform(design, &home);
    g_autoptr(AditRegion) ditch = except ? adit_region_transform(except, &home) : NULL;
    g_autoptr(AditRegion) rest =
        ditch ? adit_region_combine(whole, ditch, ADIT_DIFFERENCE) : adit_region_ref(whole);
    g_autoptr(AditRegion) outline = largest_outline(rest);
    g_autoptr(GArray) kept = g_array_new(FALSE, FALSE, sizeof(AditVector));
    for (guint i = 0; i < count && outline->count > 0; i++) {
        const AditVector point = adit_transform_point(&home, points[i]);
        if (!is_left_out(point, outline, ditch))
            g_array_append_val(kept, point);
    }
    if (kept->len == 0)
        return NULL;
    g_autoptr(AditDeviation) deviation = compare(kept, outline, ditch);
    return adit_deviation_transform(deviation, &back);
}

static void clear_deviation(gpointer block)
{
    AditDeviation *deviation = block;
    adit_region_unref(deviation->over);
    adit_region_unref(deviation->under);
}

void adit_deviation_unref(AditDeviation *deviation)
{
    g_atomic_rc_box_release_full(deviation, clear_deviation);
}

AditDeviation *adit_deviation_transform(const AditDeviation *deviation, const AditTransform *transform)
{
    AditDeviation *image = allocate(deviation->count);
    *image = *deviation;
    image->over = adit_region_transform(deviation->over, transform);
    image->under = adit_region_transform(deviation->under, transform);
    for (guint i = 0; i < deviation->count; i++) {
        const AditShot *shot = &deviation->shots[i];
        image->shots[i] = (AditShot){adit_transform_point(transform, shot->point),
                                     adit_transform_point(transform, shot->foot), shot->offset};
    }
    return image;
}
