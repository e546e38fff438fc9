/* Finds the surface of the rock, sector by sector. */
#include "core/geometry/survey/rock.h"

#include "core/base/sort.h"
#include "core/geometry/survey/deviation.h"

enum { SECTORS = 120, NEIGHBOURS = 4, SUPPORT_SHARE = 8, MOST_SUPPORT = 3 };

/* In millimetres: the empty depth that parts two surfaces, and how far a sector may stand from its
 * neighbours.
 */
static const double parting = 60, tallest_spike = 150;

/* The least step between neighbours that is the edge of a thing. */
static const double least_step = 200;

static const double least_corner = 45; /* Degrees */

typedef struct {
    guint sector;
    double radius;
    AditVector point;
} Ray;

typedef struct {
    AditVector point;
    double offset;
    const Ray *rays; /* Those that it is the mean of */
    guint count;
} Surface;

/* By sector, and within one from the outside inwards. */
static int compare_rays(const void *a, const void *b)
{
    const Ray *first = a, *second = b;
    if (first->sector != second->sector)
        return first->sector < second->sector ? -1 : 1;
    return (first->radius < second->radius) - (first->radius > second->radius);
}

static Ray *sort_rays(const AditVector *points, guint count, AditVector middle)
{
    Ray *rays = g_new(Ray, count + 1);
    for (guint i = 0; i < count; i++) {
        const AditVector out = adit_vector_subtract(points[i], middle);
        rays[i] = (Ray){(guint)((atan2(out.y, out.x) / G_PI + 1) / 2 * SECTORS) % SECTORS,
                        sqrt(adit_vector_dot(out, out)), points[i]};
    }
    adit_sort(rays, count, sizeof *rays, compare_rays);
    return rays;
}

/* A lone return from behind the wall is noise, wherever there are points enough to tell. */
static Surface find_outermost(const Ray *rays, guint count, const AditRegion *outline)
{
    const guint support = CLAMP(count / SUPPORT_SHARE, 1, MOST_SUPPORT);
    guint first = 0, end = 1;
    for (; end < count; end++) {
        if (rays[end - 1].radius - rays[end].radius <= parting)
            continue;
        if (end - first >= support)
            break;
        first = end;
    }
    /* A pipe that touches the wall is not parted from it, so only the outer skin counts. */
    const double skin = rays[first + (end - first) / 4].radius - tallest_spike;
    Surface surface = {.rays = &rays[first]};
    for (guint i = first; i < end && rays[i].radius >= skin; i++, surface.count++)
        surface.point = adit_vector_add(surface.point, rays[i].point);
    surface.point = adit_vector_scale(surface.point, 1.0 / surface.count);
    surface.offset = adit_shot_measure(outline, surface.point).offset;
    return surface;
}

/* Of `length` surfaces from `first`, going round. */
static double find_median(const Surface *surfaces, guint count, guint first, guint length)
{
    double offsets[SECTORS];
    for (guint i = 0; i < length; i++)
        offsets[i] = surfaces[(first + i) % count].offset;
    adit_sort(offsets, length, sizeof *offsets, adit_compare_doubles);
    return offsets[length / 2];
}

/* This and the other droppers return how many are left. */
static guint drop_marked(Surface *surfaces, guint count, const bool *marks)
{
    guint kept = 0;
    for (guint i = 0; i < count; i++)
        if (!marks[i])
            surfaces[kept++] = surfaces[i];
    return kept;
}

/* A machine can hide nearly half of the rock, so the usual offset is sought again
 * once the most of it is gone. */
static guint drop_hidden(Surface *surfaces, guint count)
{
    for (int pass = 0; pass < 2 && count > 0; pass++) {
        const double deepest = fmin(find_median(surfaces, count, 0, count), 0) - ADIT_DEEPEST_ROCK;
        bool is_hidden[SECTORS];
        for (guint i = 0; i < count; i++)
            is_hidden[i] = surfaces[i].offset < deepest;
        count = drop_marked(surfaces, count, is_hidden);
    }
    return count;
}

/* A thing that hangs clear of the rock begins and ends with a step, where rock would slope. Returns how many
 * sectors it covers from `first` on, if one begins there. */
static guint measure_hanging(const Surface *surfaces, guint count, guint first, double usual)
{
    guint length = 0;
    while (length < count / 4 && surfaces[(first + length) % count].offset < usual - tallest_spike)
        length++;
    const double before = surfaces[(first + count - 1) % count].offset - surfaces[first].offset,
                 after = surfaces[(first + length) % count].offset -
                         surfaces[(first + length + count - 1) % count].offset;
    return before > least_step && after > least_step ? length : 0;
}

static guint drop_hanging(Surface *surfaces, guint count)
{
    const double usual = count > 0 ? find_median(surfaces, count, 0, count) : 0;
    bool hangs[SECTORS] = {0};
    for (guint first = 0; first < count; first++)
        for (guint i = measure_hanging(surfaces, count, first, usual); i-- > 0;)
            hangs[(first + i) % count] = true;
    return drop_marked(surfaces, count, hangs);
}

static guint drop_spikes(Surface *surfaces, guint count)
{
    const guint reach = MIN(NEIGHBOURS, count / 12);
    bool is_spike[SECTORS];
    for (guint i = 0; i < count; i++)
        is_spike[i] = fabs(surfaces[i].offset -
                           find_median(surfaces, count, i + count - reach, 2 * reach + 1)) > tallest_spike;
    return drop_marked(surfaces, count, is_spike);
}

/* A mean would cut a corner off, so the sector that reaches farthest into it gives its farthest point. */
static void reach_corner(Surface *surfaces, guint count, const AditCurve *before, const AditCurve *after)
{
    const AditVector in = adit_curve_tangent(before, before->end),
                     on = adit_curve_tangent(after, after->start), out = adit_vector_subtract(in, on);
    Surface *best = NULL;
    AditVector farthest = {0};
    for (guint i = 0; i < count && adit_vector_turn(in, on) > least_corner; i++)
        for (const Ray *ray = surfaces[i].rays; ray < surfaces[i].rays + surfaces[i].count; ray++)
            if (!best || adit_vector_dot(ray->point, out) > adit_vector_dot(farthest, out)) {
                best = &surfaces[i];
                farthest = ray->point;
            }
    if (best)
        best->point = farthest;
}

guint adit_rock_find(const AditVector *points, guint count, const AditRegion *outline, GArray *rock)
{
    g_autofree Ray *rays = sort_rays(points, count, outline->centroid);
    Surface surfaces[SECTORS];
    guint found = 0, rejected = count;
    for (guint first = 0, end = 1; end <= count; end++) {
        if (end < count && rays[end].sector == rays[first].sector)
            continue;
        surfaces[found++] = find_outermost(&rays[first], end - first, outline);
        first = end;
    }
    found = drop_spikes(surfaces, drop_hanging(surfaces, drop_hidden(surfaces, found)));
    for (guint i = 0; i < outline->count; i++)
        reach_corner(surfaces, found, &outline->curves[i], &outline->curves[(i + 1) % outline->count]);
    for (guint i = 0; i < found; i++) {
        g_array_append_val(rock, surfaces[i].point);
        rejected -= surfaces[i].count;
    }
    return rejected;
}
