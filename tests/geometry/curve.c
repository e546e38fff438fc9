/* Curves, their crossings and the regions they bound, against school geometry. */
#include "core/geometry/intersect.h"
#include "core/geometry/region.h"
#include "tests/support/near.h"

static void quarter_turns_are_exact(void)
{
    g_assert_cmpfloat(adit_vector_from_angle(90).x, ==, 0);
    g_assert_cmpfloat(adit_vector_from_angle(-180).y, ==, 0);
    g_assert_cmpfloat(adit_vector_from_angle(990).y, ==, -1);
    assert_point(adit_vector_from_angle(150), -sqrt(3) / 2, 0.5);
}

static void a_clockwise_arc_is_measured_along_its_travel(void)
{
    const AditCurve arc = adit_curve_arc((AditVector){0, 0}, (AditVector){-100, 0}, -270);
    assert_point(arc.end, 0, -100);
    assert_near(adit_curve_locate(&arc, (AditVector){0, 500}), 50 * G_PI);
    assert_point(adit_curve_tangent(&arc, arc.start), 0, 1);
    assert_point(adit_curve_nearest(&arc, (AditVector){-90, -10}), -100, 0);
    assert_near(adit_curve_side(&arc, (AditVector){130, 0}), 30);
    assert_point(adit_curve_bounds(&arc).high, 100, 100);
}

static void a_touch_at_survey_coordinates_is_one_point(void)
{
    const AditVector center = {39480000123.4, 4100000567.8};
    const AditCurve circle = adit_curve_circle(center, 2000);
    const AditVector spoke = adit_vector_from_angle(37);
    const AditVector touch = adit_vector_advance(center, spoke, 2000);
    const AditCurve line = adit_curve_segment_along(touch, adit_vector_left(spoke), 500);
    AditVector points[2];
    g_assert_cmpuint(adit_curve_intersect(&line, &circle, points), ==, 1);
    assert_point(points[0], touch.x, touch.y);
}

static void circles_cross_left_then_right(void)
{
    const AditCurve a = adit_curve_circle((AditVector){0, 0}, 5);
    const AditCurve b = adit_curve_circle((AditVector){6, 0}, 5);
    AditVector points[2];
    g_assert_cmpuint(adit_curve_intersect_whole(&a, &b, points), ==, 2);
    assert_point(points[0], 3, 4);
    assert_point(points[1], 3, -4);
}

static void a_half_disc_has_its_textbook_centroid(void)
{
    const AditVector left = {-300, 0};
    const AditVector right = {300, 0};
    const AditCurve curves[] = {adit_curve_from_bulge(right, left, 1), adit_curve_segment(left, right)};
    g_autoptr(AditRegion) region = adit_region_new(curves, (guint[]){2}, 1);
    assert_near(region->area, G_PI * 300 * 300 / 2);
    assert_point(region->centroid, 0, 400 / G_PI);

    const AditTransform flip = adit_transform_reflection(left, (AditVector){1, 0});
    g_autoptr(AditRegion) image = adit_region_transform(region, &flip);
    assert_point(image->centroid, 0, -400 / G_PI);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/curve/quarter-turns", quarter_turns_are_exact);
    g_test_add_func("/curve/clockwise-arc", a_clockwise_arc_is_measured_along_its_travel);
    g_test_add_func("/curve/survey-touch", a_touch_at_survey_coordinates_is_one_point);
    g_test_add_func("/curve/circles-cross", circles_cross_left_then_right);
    g_test_add_func("/curve/half-disc", a_half_disc_has_its_textbook_centroid);
    return g_test_run();
}
