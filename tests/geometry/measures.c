/* Distances, clearances, hatch strokes and deviations, against closed forms and dense sampling. */
#include "core/display/annotation/patterns.h"
#include "core/geometry/clearance/clearance.h"
#include "core/geometry/distance.h"
#include "core/geometry/faces/boolean.h"
#include "core/geometry/offset/offset.h"
#include "core/geometry/ruler.h"
#include "core/geometry/survey/deviation.h"
#include "tests/support/figures.h"
#include "tests/support/near.h"

/* Walls 1800 high under a semicircle of radius 1800, from the right foot to the left. */
#define ARCH                                                                                                 \
    LINE(1800, 0, 1800, 1800), adit_curve_arc((AditVector){0, 1800}, (AditVector){1800, 1800}, 180),         \
        LINE(-1800, 1800, -1800, 0)

static AditCurve random_curve(GRand *random)
{
    const AditVector a = {g_rand_double_range(random, -3000, 3000), g_rand_double_range(random, 0, 5000)};
    const AditVector b = {g_rand_double_range(random, -3000, 3000), g_rand_double_range(random, 0, 5000)};
    return adit_curve_from_bulge(a, b, g_rand_boolean(random) ? g_rand_double_range(random, -2, 2) : 0);
}

static double distance_from(const AditCurve *curves, guint count, AditVector point)
{
    return adit_vector_distance(adit_curve_nearest(adit_curves_nearest(curves, count, point), point), point);
}

static AditGap clearance_of(const AditCurve *shape, guint shape_count, const AditCurve *outline, guint count,
                            bool closed, double height)
{
    return adit_clearance(&(AditBody){shape, shape_count}, &(AditBody){outline, count, closed ? count : 0},
                          ADIT_OPEN_INSIDE, height);
}

static void test_against_sampling(void)
{
    enum { SAMPLES = 400 };
    const AditCurve section[] = {ARCH, LINE(-1800, 0, 1800, 0)};
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    for (int trial = 0; trial < 200; trial++) {
        const AditCurve curve = random_curve(random);
        const double step = adit_curve_length(&curve) / SAMPLES;
        double nearest = INFINITY, tightest = INFINITY;
        for (int i = 0; i <= SAMPLES; i++) {
            const AditVector point = adit_curve_point_at(&curve, i * step);
            const bool inside =
                point.y > 1800 ? hypot(point.x, point.y - 1800) < 1800 : fabs(point.x) < 1800 && point.y > 0;
            nearest = fmin(nearest, distance_from(ALL(section), point));
            tightest = fmin(tightest, distance_from(ALL(section), point) * (inside ? 1 : -1));
        }
        const AditGap gap = adit_curves_distance(&curve, 1, ALL(section));
        const AditGap clearance = clearance_of(&curve, 1, ALL(section), true, INFINITY);
        assert_within(gap.distance, nearest - step / 4, step / 4 + 1e-5);
        assert_within(clearance.distance, tightest - step / 4, step / 4 + 1e-5);
        assert_near(adit_vector_distance(clearance.from, clearance.to), fabs(clearance.distance));
    }
}

static void test_open_outline(void)
{
    const AditCurve arch[] = {ARCH};
    const AditCurve backwards[] = {adit_curve_reverse(&arch[2]), adit_curve_reverse(&arch[1]),
                                   adit_curve_reverse(&arch[0])};
    const AditCurve below = LINE(1500, -400, 1500, -400), tall[] = {BOX(0, 0, 1000, 3000)};
    assert_near(clearance_of(&below, 1, ALL(arch), false, INFINITY).distance, 500);
    assert_near(clearance_of(&below, 1, ALL(backwards), false, INFINITY).distance, 500);
    assert_near(clearance_of(ALL(tall), ALL(arch), false, INFINITY).distance, 1800 - hypot(1000, 1200));
    assert_near(clearance_of(ALL(tall), ALL(arch), false, 1600).distance, 800);
    g_assert_true(isinf(clearance_of(ALL(tall), ALL(arch), false, -5).distance));
}

enum { SCALE = 50 };

/* The share of a family's lines that is drawn, over their spacing, is the length of stroke in unit area. */
static double ink_density(const AditHatch *hatch)
{
    double density = 0;
    for (guint i = 0; i < hatch->pattern->count; i++) {
        const AditPatternLines *family = &hatch->pattern->lines[i];
        double drawn = 0, period = 0;
        for (guint j = 0; j < family->dash_count; j++) {
            drawn += fmax(0, family->dashes[j]);
            period += fabs(family->dashes[j]);
        }
        density += (period > 0 ? drawn / period : 1) / family->offset.y / SCALE;
    }
    return density;
}

static void add_length(AditVector start, AditVector end, gpointer length)
{
    *(double *)length += adit_vector_distance(start, end);
}

static void test_hatch(void)
{
    const AditCurve pipe = CIRCLE(0, 2000, 500);
    const AditCurve loops[] = {ARCH, LINE(-1800, 0, 1800, 0), adit_curve_reverse(&pipe)};
    g_autoptr(AditRegion) region = adit_region_from_loops(ALL(loops));
    for (const AditPattern *pattern = adit_patterns(); pattern->name; pattern++) {
        const AditHatch hatch = {region, pattern, -45, 1};
        double length = 0;
        g_assert_true(adit_hatch_strokes(&hatch, SCALE, region->bounds, add_length, &length));
        assert_within(length, region->area * ink_density(&hatch), length * 0.04);
    }
}

static void test_rock_edge(void)
{
    const AditCurve shaft = CIRCLE(0, 0, 2000);
    for (int side = -1; side <= 1; side += 2) {
        g_autoptr(AditDisplayList) list = adit_display_list_new(&(AditDrafting){SCALE});
        adit_rock_edge_draw(&shaft, 1, side, list);
        guint count;
        const AditItem *items = adit_display_list_items(list, &count);
        g_assert_cmpuint(count, >, 100);
        for (guint i = 0; i < count; i++) {
            assert_near(adit_vector_length(items[i].curve.start), 2000);
            g_assert_cmpfloat(side * (adit_vector_length(items[i].curve.end) - 2000), >, 0);
        }
    }
}

static void test_corners(void)
{
    const AditCurve box[] = {BOX(0, 0, 4000, 3000)};
    const AditVector moved[] = {{-100, -100}, {4100, 3100}, {4100, -100}, {-100, 3100}};
    const AditVector walls[] = {{-100, 0}, {4100, 0}, {4100, 3000}, {-100, 3000}};
    const AditVector all_out[] = {{2000, 3100}, {-100, 900}, {1000, -100}, {4100, 2000}};
    const AditVector all_in[] = {{2000, 2900}, {100, 900}, {1000, 100}, {3900, 2000}};
    g_autoptr(AditRegion) design = adit_region_from_loops(ALL(box));
    g_autoptr(AditDeviation) at_corners = adit_deviation_new(ALL(moved), design, NULL, &(bool){0});
    g_autoptr(AditDeviation) at_walls = adit_deviation_new(ALL(walls), design, NULL, &(bool){0});
    g_autoptr(AditDeviation) mitred = adit_deviation_new(ALL(all_out), design, NULL, &(bool){0});
    g_autoptr(AditDeviation) tight = adit_deviation_new(ALL(all_in), design, NULL, &(bool){0});
    assert_near(at_corners->over->area, 4200 * 3200 - 12e6);
    assert_near(at_walls->over->area, 200 * 3000);
    assert_near(mitred->over->area, 4200 * 3200 - 12e6);
    assert_near(tight->under->area, 12e6 - 3800 * 2800);
    assert_near(tight->over->area, 0);
    assert_near(tight->most, -100);
}

static void test_ditch(void)
{
    const AditCurve road[] = {BOX(0, 0, 4000, 3000)}, channel[] = {BOX(3000, -400, 3400, 0)};
    const AditVector points[] = {{0, -50}, {3200, -430}, {3100, -300}, {4000, -50}, {4000, 3000}, {0, 3000}};
    g_autoptr(AditRegion) design = adit_region_from_loops(ALL(road));
    g_autoptr(AditRegion) ditch = adit_region_from_loops(ALL(channel));
    g_autoptr(AditDeviation) deviation = adit_deviation_new(ALL(points), design, ditch, &(bool){0});
    g_assert_cmpuint(deviation->count, ==, 4);
    assert_near(deviation->over->area, 50 * 3600);
    g_assert_null(adit_deviation_new(ALL(points), design, design, &(bool){0}));
}

/* The area between radius R and R + d, where d runs linearly from a to b over an angle and is positive. */
static double spiral_area(double radius, double angle, double a, double b)
{
    if (a * b < 0)
        return spiral_area(radius, angle * fmax(a, b) / fabs(a - b), 0, fmax(a, b));
    return a + b > 0 ? angle * (radius * (a + b) / 2 + (a * a + a * b + b * b) / 6) : 0;
}

/* Offsets from a tenth of a metre down to rounding, near the origin and at survey coordinates. */
static void test_spirals(void)
{
    enum { POINTS = 9 };
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (int trial = 0; trial < (g_test_thorough() ? 2000 : 20); trial++) {
        const AditCurve shaft = CIRCLE(trial % 2 * 4e10, 0, 2000);
        const double size = 100 * pow(0.2, trial / 2 % 10);
        double offsets[POINTS], over = 0;
        AditVector points[POINTS];
        for (int i = 0; i < POINTS; i++) {
            offsets[i] = g_rand_double_range(random, -size, size);
            points[i] =
                adit_vector_advance(shaft.center, adit_vector_from_angle(10 + 40 * i), 2000 + offsets[i]);
        }
        for (int i = 0; i < POINTS; i++)
            over += spiral_area(2000, 2 * G_PI / POINTS, offsets[i], offsets[(i + 1) % POINTS]);
        g_autoptr(AditRegion) design = adit_region_from_loops(&shaft, 1);
        g_autoptr(AditDeviation) deviation = adit_deviation_new(ALL(points), design, NULL, &(bool){0});
        assert_within(deviation->over->area, over, 2);
        assert_within(deviation->shots[3].offset, offsets[3], 1e-4);
    }
}

/* A closed outline of lines and arcs, round the origin. With whole coordinates, rays meet its joints. */
static AditPath *random_outline(GRand *random, guint count, double roughness, guint turns)
{
    g_autofree AditVector *corners = g_new(AditVector, count);
    g_autofree AditCurve *curves = g_new(AditCurve, count);
    for (guint i = 0; i < count; i++) {
        const AditVector at = adit_vector_scale(adit_vector_from_angle(360. * turns * i / count),
                                                3000 + roughness * g_rand_double(random));
        corners[i] = (AditVector){round(at.x), round(at.y)};
    }
    for (guint i = 0; i < count; i++)
        curves[i] = adit_curve_from_bulge(corners[i], corners[(i + 1) % count],
                                          i % 3 ? 0 : g_rand_double_range(random, -2, 2));
    return adit_path_new(curves, count);
}

static void test_index_against_scanning(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (guint round = 0; round < 6; round++) {
        g_autoptr(AditPath) path = random_outline(random, 600, round * round * 40, 1 + round % 2);
        g_autoptr(AditRuler) ruler = adit_ruler_new(path);
        const AditCurveSet *set = &ruler->pieces;
        for (guint i = 0; i < 150; i++) {
            const AditVector joint = path->curves[4 * i].start;
            const AditVector point = {g_rand_double_range(random, -4500, 4500),
                                      i % 2 ? joint.y : g_rand_double_range(random, -4500, 4500)};
            g_assert_cmpint(adit_curve_set_winding(set, point), ==,
                            adit_curves_winding(path->curves, path->count, point));
            g_assert_cmpfloat(adit_curve_set_distance(set, point, INFINITY), ==,
                              distance_from(path->curves, path->count, point));
            assert_near(adit_ruler_locate(ruler, joint), adit_path_locate(path, joint));
        }
        const AditTransform shift = adit_transform_shift((AditVector){2000, 700});
        g_autoptr(AditPath) moved = adit_path_transform(path, &shift);
        for (guint first = 0; first < 600; first += 100) {
            double least = INFINITY;
            for (guint i = first; i < first + 20; i++)
                least = fmin(least, adit_curves_distance(&moved->curves[i], 1, path->curves, 600).distance);
            g_assert_cmpfloat(adit_curves_distance(&moved->curves[first], 20, path->curves, 600).distance, ==,
                              least);
        }
    }
}

/* Ripples of 2 on a circle: far out, the offset is the circle round their crests. */
static void test_offset_in_stages(void)
{
    enum { COUNT = 3000 };
    g_autofree AditCurve *sides = g_new(AditCurve, COUNT);
    AditVector last = {1002, 0};
    for (guint i = 1; i <= COUNT; i++) {
        const double angle = 360. * (i % COUNT) / COUNT;
        sides[i - 1] =
            adit_curve_segment(last, adit_vector_scale(adit_vector_from_angle(angle),
                                                       1000 + 2 * adit_vector_from_angle(150 * angle).x));
        last = sides[i - 1].end;
    }
    g_autoptr(AditPath) path = adit_path_new(sides, COUNT);
    g_autoptr(AditPath) offset = adit_path_offset(path, -1000);
    g_assert_true(offset && offset->closed);
    for (guint i = 0; i < offset->count; i++)
        assert_within(distance_from(sides, COUNT, adit_curve_middle(&offset->curves[i])), 1000, 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/distance/against-sampling", test_against_sampling);
    g_test_add_func("/distance/open-outline", test_open_outline);
    g_test_add_func("/distance/index-against-scanning", test_index_against_scanning);
    g_test_add_func("/offset/in-stages", test_offset_in_stages);
    g_test_add_func("/hatch/patterns", test_hatch);
    g_test_add_func("/hatch/rock-edge", test_rock_edge);
    g_test_add_func("/deviation/corners", test_corners);
    g_test_add_func("/deviation/ditch", test_ditch);
    g_test_add_func("/deviation/spirals", test_spirals);
    return g_test_run();
}
