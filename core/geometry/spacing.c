/* Divides paths, and fills regions by dividing their rows or rings. */
#include "core/geometry/spacing.h"

#include "core/geometry/curve-set.h"
#include "core/geometry/distance.h"
#include "core/geometry/offset/offset.h"

/* A length that is five spacings but for rounding takes five gaps, and not six. */
static double count_gaps(double length, double spacing)
{
    return fmax(ceil((length - ADIT_JOINT_TOLERANCE) / spacing), 0);
}

bool adit_row_plan(const AditPath *path, double count, double spacing, double margin, AditRow *row)
{
    const double span = path->length - 2 * margin;
    const bool goes_round = path->closed && margin == 0;
    if (isnan(count))
        count = count_gaps(span, spacing) + !goes_round;
    else if (!isnan(spacing)) {
        const double taken = fmax(count - 1, 0) * spacing;
        *row = (AditRow){count, (path->length - taken) / 2, spacing, taken + 2 * margin};
        return row->needs <= path->length + (goes_round ? -ADIT_JOINT_TOLERANCE : ADIT_JOINT_TOLERANCE);
    }
    const double gaps = count - !goes_round;
    *row = (AditRow){count, gaps > 0 ? margin : path->length / 2, gaps > 0 ? span / gaps : 0, 2 * margin};
    return gaps > 0 ? span > 0 : span >= -ADIT_JOINT_TOLERANCE;
}

AditPathWalk adit_path_walk(const AditCurve *curves, guint count)
{
    return (AditPathWalk){curves, &curves[count - 1]};
}

AditVector adit_path_walk_to(AditPathWalk *walk, double distance, AditVector *heading)
{
    while (walk->curve < walk->last &&
           distance - walk->passed > adit_curve_length(walk->curve) + adit_curve_tolerance(walk->curve))
        walk->passed += adit_curve_length(walk->curve++);
    const AditCurve *curve = walk->curve, *next = curve + 1;
    const AditVector at = adit_curve_point_at(curve, distance - walk->passed);
    *heading = adit_curve_tangent(curve, at);
    if (curve < walk->last && adit_vector_coincide(at, curve->end))
        *heading = adit_vector_rotate(*heading,
                                      adit_vector_turn(*heading, adit_curve_tangent(next, next->start)) / 2);
    return at;
}

/* A turn of fewer degrees is no corner, and a corner that is nearer than this share of a spacing to the last
 * is passed over. */
static const double least_corner = 25, least_stretch = 0.45;

static double find_lowest(const AditPath *path)
{
    AditVector lowest = path->curves->start;
    for (const AditCurve *curve = path->curves; curve < path->curves + path->count; curve++) {
        const AditVector below = {curve->center.x, curve->center.y - curve->radius};
        const AditVector low = adit_curve_is_circular(curve) && adit_curve_covers(curve, below)
                                   ? below
                                   : adit_curve_middle(curve);
        lowest = low.y < lowest.y + ADIT_JOINT_TOLERANCE ? low : lowest;
    }
    return adit_path_locate(path, lowest);
}

/* With the two ends; those of a closed path are one corner, a whole length apart. */
static GArray *find_corners(const AditPath *path, double spacing)
{
    GArray *corners = g_array_new(false, false, sizeof(double));
    double passed = 0, last = -INFINITY;
    for (guint i = 0; i < path->count; i++) {
        const double along = passed;
        passed += adit_curve_length(&path->curves[i]);
        const AditCurve *before = &path->curves[(i + path->count - 1) % path->count],
                        *after = &path->curves[i];
        const double turn = adit_vector_turn(adit_curve_tangent(before, before->end),
                                             adit_curve_tangent(after, after->start));
        if ((fabs(turn) >= least_corner || (i == 0 && !path->closed)) &&
            along - last >= least_stretch * spacing)
            g_array_append_vals(corners, &(double){last = along}, 1);
    }
    if (corners->len == 0)
        g_array_append_vals(corners, &(double){last = find_lowest(path)}, 1);
    const double end = path->length + (path->closed ? g_array_index(corners, double, 0) : 0);
    if (corners->len > 1 && end - last < least_stretch * spacing)
        g_array_set_size(corners, corners->len - 1);
    return g_array_append_val(corners, end);
}

GArray *adit_path_divide_at_corners(const AditPath *path, double spacing, guint most)
{
    GArray *distances = g_array_new(false, false, sizeof(double));
    g_autoptr(GArray) corners = find_corners(path, spacing);
    for (guint i = 1; i < corners->len; i++) {
        const double from = g_array_index(corners, double, i - 1),
                     span = g_array_index(corners, double, i) - from;
        const double gaps = count_gaps(span, spacing);
        for (guint gap = 0; gap < gaps && distances->len <= most; gap++)
            g_array_append_vals(distances, &(double){fmod(from + gap * span / gaps, path->length)}, 1);
    }
    if (!path->closed)
        g_array_append_vals(distances, &path->length, 1);
    g_array_sort(distances, adit_compare_doubles);
    return distances;
}

typedef struct {
    const AditRegion *region;
    const AditFilling *filling;
    AditCurveSet edge, avoided;
    GArray *points;
    double depth; /* From the edge, of the rows or the ring in hand */
    double tried; /* Counts those that were left out too, which bounds the work */
} Filler;

static bool is_deep_enough(const Filler *filler, AditVector point)
{
    const double depth =
        adit_curve_set_distance(&filler->edge, point, filler->depth + 2 * ADIT_JOINT_TOLERANCE);
    return depth >= filler->depth - ADIT_JOINT_TOLERANCE &&
           (depth <= ADIT_JOINT_TOLERANCE || adit_curve_set_winding(&filler->edge, point) != 0);
}

static void offer(Filler *filler, AditVector point)
{
    const double clear = filler->filling->clear;
    if (is_deep_enough(filler, point) && adit_curve_set_distance(&filler->avoided, point, clear) >= clear)
        g_array_append_val(filler->points, point);
}

static void divide(Filler *filler, const AditPath *path)
{
    AditRow row = {1};
    adit_row_plan(path, NAN, filler->filling->spacing, 0, &row);
    /* Two points that would all but touch are one, in the middle. */
    if (path->length < filler->filling->spacing / 2)
        row = (AditRow){1, path->length / 2};
    filler->tried += row.count;
    AditPathWalk walk = adit_path_walk(path->curves, path->count);
    for (guint i = 0; i < row.count && filler->tried <= filler->filling->most; i++)
        offer(filler, adit_path_walk_to(&walk, row.first + i * row.gap, &(AditVector){0}));
}

/* All that lies just the margin from one curve of the edge: its two parallels, and a circle round its start.
 */
static GArray *find_margin_lines(const AditRegion *region, double margin)
{
    GArray *lines = g_array_new(false, false, sizeof(AditCurve));
    for (const AditCurve *curve = region->curves; curve < region->curves + region->count; curve++) {
        AditCurve line = adit_curve_circle(curve->start, margin);
        if (margin > ADIT_JOINT_TOLERANCE)
            g_array_append_val(lines, line);
        for (int side = -1; side <= 1; side += 2)
            if (adit_curve_offset(curve, side * margin, &line))
                g_array_append_val(lines, line);
    }
    return lines;
}

/* Appends the stretches of a line that are deep enough to an array of AditCurve. */
static void find_stretches(const Filler *filler, const AditCurveSet *knives, AditCurve line,
                           GArray *stretches)
{
    g_autoptr(GArray) pieces = adit_curve_set_cut(knives, &line, 1);
    bool goes_on = false;
    for (guint i = 0; i < pieces->len; i++) {
        const AditCurve *piece = &g_array_index(pieces, AditCurve, i);
        const bool is_in = is_deep_enough(filler, adit_curve_middle(piece));
        AditCurve *last = goes_on ? &g_array_index(stretches, AditCurve, stretches->len - 1) : NULL;
        if (is_in && last)
            *last = adit_curve_segment(last->start, piece->end);
        else if (is_in)
            g_array_append_val(stretches, *piece);
        else if (!last && i + 1 < pieces->len && is_deep_enough(filler, piece->end) &&
                 !is_deep_enough(filler, adit_curve_middle(piece + 1)))
            g_array_append_vals(stretches, (AditCurve[]){adit_curve_segment(piece->end, piece->end)},
                                1); /* It grazes a crown */
        goes_on = is_in;
    }
}

static void fill_rows(Filler *filler)
{
    const AditFilling *filling = filler->filling;
    const AditBox box = filler->region->bounds;
    const double bottom = box.low.y + filler->depth, height = adit_box_size(box).y - 2 * filler->depth;
    const double gaps =
        filling->in_rings && height < filling->pitch / 2 ? 0 : count_gaps(height, filling->pitch);
    g_autoptr(GArray) lines = find_margin_lines(filler->region, filler->depth);
    g_auto(AditCurveSet) knives = adit_curve_set((const AditCurve *)lines->data, lines->len);
    filler->tried += gaps > filling->most ? gaps : 0;
    for (guint row = 0; row <= gaps && filler->tried <= filling->most; row++) {
        const double y = bottom + (gaps > 0 ? row * height / gaps : height / 2);
        g_autoptr(GArray) stretches = g_array_new(false, false, sizeof(AditCurve));
        find_stretches(filler, &knives,
                       adit_curve_segment((AditVector){box.low.x - 1, y}, (AditVector){box.high.x + 1, y}),
                       stretches);
        for (guint i = 0; i < stretches->len; i++) {
            g_autoptr(AditPath) stretch = adit_path_new(&g_array_index(stretches, AditCurve, i), 1);
            divide(filler, stretch);
        }
    }
}

static void divide_ring(Filler *filler, const AditPath *ring)
{
    g_autoptr(GArray) distances =
        adit_path_divide_at_corners(ring, filler->filling->spacing, filler->filling->most);
    AditPathWalk walk = adit_path_walk(ring->curves, ring->count);
    filler->tried += distances->len;
    for (guint i = 0; i < distances->len && filler->tried <= filler->filling->most; i++)
        offer(filler, adit_path_walk_to(&walk, g_array_index(distances, double, i), &(AditVector){0}));
}

static AditPath *find_ring(const AditPath *loop, double depth)
{
    g_autoptr(AditPath) ring = depth > 0 ? adit_path_offset(loop, depth) : adit_path_ref(loop);
    return ring && ring->closed ? g_steal_pointer(&ring) : NULL;
}

/* Returns whether it has left a core: where a ring would part at a neck, or be so thin that its sides met. */
static bool fill_rings(Filler *filler, const AditPath *loop)
{
    const AditFilling *filling = filler->filling;
    const AditVector size = adit_box_size(loop->bounds);
    if (fmin(size.x, size.y) / 2 / filling->pitch > filling->most)
        filler->tried = INFINITY;
    for (guint count = 0; filler->tried <= filling->most; count++) {
        filler->depth = filling->margin + count * filling->pitch;
        g_autoptr(AditPath) ring = find_ring(loop, filler->depth),
                            within = ring ? find_ring(loop, filler->depth + filling->pitch / 4) : NULL;
        if (!within)
            return true;
        divide_ring(filler, ring);
    }
    return false;
}

GArray *adit_region_fill(const AditRegion *region, const AditFilling *filling)
{
    g_autoptr(GArray) points = g_array_new(false, false, sizeof(AditVector));
    g_auto(AditCurveSet) edge = adit_curve_set(region->curves, region->count),
                         avoided =
                             adit_curve_set((const AditCurve *)filling->avoided->data, filling->avoided->len);
    Filler filler = {region, filling, edge, avoided, points, filling->margin};
    if (!filling->in_rings && region->count > 0)
        fill_rows(&filler);
    for (guint i = 0, start = 0; filling->in_rings && i < region->loop_count;
         start = region->loop_ends[i++]) {
        g_autoptr(AditPath) loop = adit_path_new(region->curves + start, region->loop_ends[i] - start);
        if (adit_curves_area(loop->curves, loop->count) <= 0 || !fill_rings(&filler, loop))
            continue;
        g_autoptr(AditRegion) piece = adit_region_new(loop->curves, &loop->count, 1);
        filler.region = region->loop_count - region->holes > 1 ? piece : region;
        fill_rows(&filler);
        filler.region = region;
    }
    return filler.tried <= filling->most ? g_steal_pointer(&points) : NULL;
}
