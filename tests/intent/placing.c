/* What is put on a section with a bare click stays on it. */
#include "core/editor/staging/attach.h"
#include "core/intent/breaks.h"
#include "tests/support/desk.h"
#include "tests/support/near.h"

/* Its walls are at ±2300, its floor at 0 and its roof at 3000. */
static const char section[] =
    "S = part(\"section-rectangle\", width: 4600, height: 3000, ballast: 0, annotations: 0)\n";

static void test_parts(void)
{
    static const struct {
        const char *part, *click;
        AditVector at; /* Once the section is 4000 wide and 3400 high */
    } cases[] = {
        {"conveyor", "[1210,190]", {900, 0}},
        {"conveyor", "[-1210,10]", {-900, 0}},
        {"ditch-rectangular", "[-2100,150]", {-1800, 0}},
        {"cable-hanger", "[-2180,2200]", {-2000, 2600}},
        {"pipe", "[1900,900]", {1600, 900}},
        {"pipe", "[1300,2600]", {1000, 3000}},
        {"pipe", "[5000,900]", {5000, 900}},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Desk) desk = desk_new(section);
        g_autofree char *line = g_strdup_printf("thing = part(\"%s\", annotations: 0)", cases[i].part);
        adit_editor_place_part(desk->editor, line);
        desk_do(desk, cases[i].click);
        run_lines(desk->document, "set S.width = 4000\nset S.height = 3400\nset S.lining = 250");
        assert_near(number_of(desk->document, "thing.at.x"), cases[i].at.x);
        assert_near(number_of(desk->document, "thing.at.y"), cases[i].at.y);
        g_assert_cmpfloat(adit_breaks_total(desk->drawing), ==, 0);

        run_lines(desk->document, "delete S cascade");
        assert_near(number_of(desk->document, "thing.at.x"), cases[i].at.x);
    }
}

static void test_section_is_not_its_own_room(void)
{
    g_autoptr(Desk) desk = desk_new("");
    adit_editor_place_part(desk->editor, "S = part(\"section-semicircle\")");
    desk_do(desk, "100,300");
    assert_near(number_of(desk->document, "S.crown.x"), 100);
    assert_near(number_of(desk->document, "S.crown.y"), 300 + 3600);

    /* It is turned itself, and leaves no copy. */
    const guint count = adit_drawing_count(desk->drawing);
    desk_do(desk, "esc [1900,1200] ro 0,0 90");
    assert_near(number_of(desk->document, "S.crown.x"), -3900);
    assert_near(number_of(desk->document, "S.crown.y"), 100);
    g_assert_cmpuint(adit_drawing_count(desk->drawing), ==, count);
}

static void test_hanger_faces_the_roadway(void)
{
    static const char *const clicks[] = {"[2300,2000]", "[2120,630]", "[-2300,2000]"};
    for (gsize i = 0; i < G_N_ELEMENTS(clicks); i++) {
        g_autoptr(Desk) desk = desk_new(section);
        adit_editor_place_part(desk->editor, "hanger = part(\"cable-hanger\", annotations: 0)");
        desk_do(desk, clicks[i]);
        assert_near(number_of(desk->document, "abs(hanger.at.x)"), 2300);
        assert_near(number_of(desk->document, "abs(hanger.cable.center.x)"), 2300 - 12 - 25);
    }
}

static void test_wheel_over_the_ditch_warns(void)
{
    g_autoptr(Desk) desk = desk_new("x = 0\nfloor = polyline((-900, -300), (-900, 0), (2000, 0))\n"
                                    "car = part(\"mine-car\", at: (x, 0), annotations: 0)\nset x = -200");
    g_assert_cmpfloat(adit_breaks_total(desk->drawing), ==, 0);
    run_lines(desk->document, "set x = -800");
    g_assert_cmpfloat(adit_breaks_total(desk->drawing), >, 0);
    run_lines(desk->document, "set x = 300");
    g_assert_cmpfloat(adit_breaks_total(desk->drawing), ==, 0);
}

/* The arch is clicked roughly, and its height is dimensioned to whatever snaps at the crown. */
static void test_height_stays_on_the_crown(void)
{
    g_autoptr(Desk) desk = desk_new("");
    desk_do(desk, "L -2100,1800 @0,-1800 @4200,0 @0,1800 esc A [2100,1800] [130,3220] [-2100,1800] "
                  "DLI v [-2100,0] [0,3225] [-3500,1000]");
    run_lines(desk->document, "resize D3 = 3226\nresize D2 = 6000\nresize D1 = 2600");
    assert_near(number_of(desk->document, "A1.center.y + A1.radius - L2.start.y"), 3226);
    g_assert_cmpfloat(adit_breaks_total(desk->drawing), ==, 0);
}

static void test_walkway_moves_the_belt(void)
{
    g_autoptr(Desk) desk = desk_new(
        "floor = segment_polar((0, 0), 4400, 0)\ntag floor typed: 4400\nP = point_along(floor, 1400)\n"
        "belt = part(\"conveyor\", P, annotations: 0)\n"
        "A = dimension_horizontal(floor.start, belt.envelope.start)\nkeep A\n"
        "B = dimension_horizontal(piece(belt.envelope, 1).end, floor.end)");
    const double width = number_of(desk->document, "belt.width");
    run_lines(desk->document, "resize B = 1000");
    assert_near(number_of(desk->document, "A.value"), 4400 - 1000 - width);
}

static void test_width_between_parallel_walls(void)
{
    g_autoptr(Desk) desk =
        desk_new("a = segment_polar((0, 0), 9000, 45)\nb = offset(a, 3600, orientation: right)");
    desk_do(desk, "D [1000,1000] [5000,-91] [5000,2000]");
    run_lines(desk->document, "resize D1 = 4200");
    assert_near(number_of(desk->document, "distance(a, b)"), 4200);
}

static void test_dimension_to_the_far_wall_overrides(void)
{
    g_autoptr(Desk) desk = desk_new(section);
    adit_editor_place_part(desk->editor, "pipe = part(\"pipe\", annotations: 0)");
    desk_do(desk, "[1300,1500] DLI h [-2300,0] CEN [1300,1500] [0,-900]");
    run_lines(desk->document, "set S.width = 5000");
    assert_near(number_of(desk->document, "pipe.at.x"), -2500 + 3600);
}

static void test_notes_and_views(void)
{
    g_autoptr(Desk) desk =
        desk_new("floor = segment_polar((0, 0), 4000, 0)\nwall = segment_polar(floor.end, 3000, 90)\n");
    desk_do(desk, "T [4300,2500] Rib ;");
    g_autofree char *middle = adit_attach_box(desk->scene, (AditBox){{3500, 2600}, {4700, 3600}}, 0);
    g_assert_null(adit_attach_box(desk->scene, (AditBox){{500, 2600}, {700, 3600}}, 0));
    g_autofree char *at = adit_formula_to_string(
        adit_step_argument(adit_drawing_step(desk->drawing, adit_drawing_end(desk->drawing) - 1), "at"),
        adit_drawing_names(desk->drawing));
    run_lines(desk->document,
              "middle = point_shift(%s, 0, 0)\nnote = point_shift(%s, 0, 0)\nset floor.length = 6000\nset "
              "wall.length = 3500",
              middle, at);
    assert_near(number_of(desk->document, "distance(middle, (6100, 3600))"), 0);
    assert_near(number_of(desk->document, "distance(note, (6300, 3000))"), 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/placing/parts", test_parts);
    g_test_add_func("/placing/walkway", test_walkway_moves_the_belt);
    g_test_add_func("/placing/width", test_width_between_parallel_walls);
    g_test_add_func("/placing/own-room", test_section_is_not_its_own_room);
    g_test_add_func("/placing/hanger", test_hanger_faces_the_roadway);
    g_test_add_func("/placing/wheel-over-the-ditch", test_wheel_over_the_ditch_warns);
    g_test_add_func("/placing/crown", test_height_stays_on_the_crown);
    g_test_add_func("/placing/far-wall", test_dimension_to_the_far_wall_overrides);
    g_test_add_func("/placing/notes-and-views", test_notes_and_views);
    return g_test_run();
}
