/* Ten times the vertices cost an offset or a clearance at most 15 times the time, up to 100,000. An outline
 * gains vertices in two ways, and both are tried: it is measured more finely, or it is longer. */
#include "core/geometry/clearance/clearance.h"
#include "core/geometry/offset/offset.h"
#include "core/geometry/region.h"

#include <stdio.h>
#include <time.h>

enum { FEWEST = 1000, MOST = 100000, ROUNDS = 3 };
static const double TARGET = 15, RADIUS = 3000;

/* The place of a vertex, from its share of the way along. */
typedef AditVector (*Shape)(double share, guint count);

static AditVector polar(double share, double radius)
{
    return adit_vector_scale(adit_vector_from_angle(360 * share), radius);
}

/* Between -1 and 1, and always the same for one vertex. */
static double jitter(double share, guint count)
{
    return 2 * fmod(fabs(sin(round(share * count) * 12.9898)) * 43758.5453, 1) - 1;
}

static AditVector smooth(double share, guint count)
{
    return polar(share, RADIUS);
}

static AditVector lining(double share, guint count)
{
    return polar(share + 0.3 / count, RADIUS + 300);
}

/* Blasted rock, within 100 of the smooth outline: ever finer shots find ever smaller bumps. */
static AditVector scanned(double share, guint count)
{
    double radius = RADIUS;
    for (guint waves = 8; waves < count / 2; waves = 2 * waves + 1)
        radius += 400. / waves * sin(2 * G_PI * waves * share + waves);
    return polar(share, radius);
}

/* A shot every 500 round a pit, each up to 100 off. */
static AditVector surveyed(double share, guint count)
{
    return polar(share, count * 500 / (2 * G_PI) + 100 * jitter(share, count));
}

static AditVector pit(double share, guint count)
{
    return polar(share, count * 500 / (2 * G_PI));
}

/* The two walls of a slanting drive. */
static AditVector wall(double share, guint count)
{
    return adit_vector_rotate((AditVector){500 * share * count, 100 * jitter(share, count)}, 40);
}

static AditVector far_wall(double share, guint count)
{
    return adit_vector_rotate((AditVector){500 * share * count, 4000 - 10 * share}, 40);
}

static AditPath *trace(Shape shape, guint count)
{
    const bool is_open = shape == wall || shape == far_wall;
    g_autofree AditCurve *sides = g_new(AditCurve, count);
    AditVector last = shape(0, count);
    for (guint i = 1; i <= count; i++) {
        sides[i - 1] = adit_curve_segment(last, shape((double)(is_open ? i : i % count) / count, count));
        last = sides[i - 1].end;
    }
    return adit_path_new(sides, count);
}

typedef struct {
    const char *name;
    Shape shape, outline; /* With no outline, the shape is offset */
    double answer, slack; /* The clearance; or the offset's distance, as area or ends show it */
} Work;

static const Work works[] = {
    {"Offset, smooth", smooth, NULL, 300, 0.01},
    {"Offset, surveyed", surveyed, NULL, -300, 30},
    {"Offset, surveyed wall", wall, NULL, 300, 100},
    {"Offset that swallows bumps, surveyed", surveyed, NULL, -2000, 100},
    {"Offset that swallows bumps, scanned", scanned, NULL, -300, 50},
    {"Clearance, smooth in smooth", smooth, lining, 300, 0.02},
    {"Clearance, smooth past smooth", lining, smooth, -300, 0.02},
    {"Clearance, scanned in smooth", scanned, lining, 250, 50},
    {"Clearance, smooth across scanned", smooth, scanned, -60, 40},
    {"Clearance, surveyed across smooth", surveyed, pit, -100, 1},
    {"Clearance, nearly parallel walls", far_wall, wall, 3895, 6},
};

static AditBody body_of(const AditPath *path)
{
    return (AditBody){path->curves, path->count, path->closed ? path->count : 0};
}

static double mean_radius(const AditPath *path)
{
    return sqrt(adit_curves_area(path->curves, path->count) / G_PI);
}

static double answer(const Work *work, const AditPath *shape, const AditPath *outline)
{
    if (outline) {
        const AditBody inner = body_of(shape), outer = body_of(outline);
        return adit_clearance(&inner, &outer, outline->closed ? ADIT_OPEN_INSIDE : ADIT_OPEN_LEFT, INFINITY)
            .distance;
    }
    g_autoptr(AditPath) offset = adit_path_offset(shape, work->answer);
    if (!offset)
        return NAN;
    return shape->closed ? mean_radius(shape) - mean_radius(offset)
                         : adit_vector_distance(shape->curves->start, offset->curves->start);
}

/* The least processor time, in milliseconds; NaN for a wrong answer. */
static double time_work(const Work *work, guint count)
{
    g_autoptr(AditPath) shape = trace(work->shape, count);
    g_autoptr(AditPath) outline = work->outline ? trace(work->outline, count) : NULL;
    double least = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        const clock_t start = clock();
        const double found = answer(work, shape, outline);
        least = fmin(least, 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC);
        if (!(fabs(found - work->answer) <= work->slack))
            return NAN;
    }
    return least;
}

int main(void)
{
    bool is_met = true;
    for (const Work *work = works; work < works + G_N_ELEMENTS(works); work++) {
        double last = time_work(work, FEWEST);
        printf("%-38s %d: %.1f ms", work->name, FEWEST, last);
        for (guint count = 10 * FEWEST; count <= MOST; count *= 10) {
            const double time = time_work(work, count);
            printf("; %u: %.1f ms (%.1f times)", count, time, time / last);
            is_met &= time / last <= TARGET;
            last = time;
        }
        printf("\n");
    }
    return !is_met;
}
