/* What an AutoCAD user's fingers do unasked. */
#include "core/scene/owner.h"
#include "tests/support/desk.h"
#include "tests/support/near.h"

#define VALUE(formula) number_of(desk->document, formula)

static const char corner[] = "floor = segment((0, 0), (4000, 0))\nwall = segment((4000, 0), (4000, 3000))";
static const char crossed_ring[] = "ring = circle((0, 0), 1000)\nbeam = segment((-2000, 0), (2000, 0))";

static void test_space_is_enter_after_a_whole_answer(void)
{
    static const char *const whole[] = {"",         "3600", "0,1600",       "@400,-50.5",
                                        "@3600<90", "<30",  "１８００，０", "u"};
    static const char *const unfinished[] = {"width", "1800,", "@", "-", "width / 2", "(3600"};
    g_autoptr(Desk) desk = desk_new("");
    desk_do(desk, "L 0,0");
    for (guint i = 0; i < G_N_ELEMENTS(whole); i++)
        g_assert_true(adit_editor_is_whole(desk->editor, whole[i]));
    for (guint i = 0; i < G_N_ELEMENTS(unfinished); i++)
        g_assert_false(adit_editor_is_whole(desk->editor, unfinished[i]));
    desk_do(desk, "esc T 0,0");
    g_assert_false(adit_editor_is_whole(desk->editor, "20"));
}

static void test_ortho_lets_an_arc_bend(void)
{
    g_autoptr(Desk) desk = desk_new("");
    adit_editor_set_aid(desk->editor, ADIT_AID_ORTHO, true);
    desk_do(desk, "A 4000,0 [2000,1500] 0,0");
    g_assert_cmpfloat_with_epsilon(VALUE("A1.middle.y"), 1500, DESK_REACH);
}

static void test_circle_by_diameter(void)
{
    g_autoptr(Desk) desk = desk_new(corner);
    desk_do(desk, "C 0,5000 d 800 C 0,7000 d duct=600 C 2p [0,0] [4000,0]");
    run_lines(desk->document, "set duct = 1000\nset floor.end = (5000, 0)");
    assert_near(VALUE("C1.radius"), 400);
    assert_near(VALUE("D1.value"), 800);
    assert_near(VALUE("C2.radius"), 500);
    assert_near(VALUE("C3.radius"), 2500);
    assert_near(VALUE("C3.center.x"), 2500);
}

static void test_fillet_with_and_without_its_radius(void)
{
    g_autoptr(Desk) desk = desk_new(corner);
    desk_do(desk, "F r 600 [3000,0] [4000,1000]");
    assert_near(VALUE("fillet1.radius"), 600);
    desk_do(desk, "undo F [3000,0] [4000,1000]");
    g_assert_cmpuint(desk_count_printed(desk, ADIT_TRAIT_ARC), ==, 1);
}

static void test_trim_after_enter_for_all_edges(void)
{
    g_autoptr(Desk) desk = desk_new(crossed_ring);
    desk_do(desk, "TR ; [707,-707] ;");
    assert_near(VALUE("trim1.length"), 1000 * G_PI);
    g_assert_null(adit_editor_tool(desk->editor));
}

static void test_what_is_cut_away_is_not_cut_again(void)
{
    g_autoptr(Desk) desk = desk_new(crossed_ring);
    desk->tolerant = true;
    desk_do(desk, "TR [707,-707] [-707,-707]");
    g_assert_cmpuint(desk_count_printed(desk, ADIT_TRAIT_ARC), ==, 1);
    g_assert_nonnull(strstr(desk->refusal, "never prints"));
}

static void test_missing_command_says_what_to_do(void)
{
    g_autoptr(Desk) desk = desk_new("");
    desk_do(desk, "LENGTHEN");
    g_assert_nonnull(strstr(desk->remark, "double-click its dimension"));
    desk_do(desk, "s=5");
    assert_near(VALUE("s"), 5);
    desk_do(desk, "3600");
    g_assert_nonnull(strstr(desk->remark, "Pick a tool"));
}

static void test_typed_span_follows_the_floor(void)
{
    static const char *const arches[] = {"PL 0,0 @4000<0 @1600<90 a @4000<180 l c",
                                         "PL 0,0 @4000,0 @0,1600 a @-4000,0 l c"};
    for (guint i = 0; i < G_N_ELEMENTS(arches); i++) {
        g_autoptr(Desk) desk = desk_new("");
        desk_do(desk, arches[i]);
        run_lines(desk->document, "set L1.length = 5200");
        assert_near(VALUE("A1.radius"), 2600);
        assert_near(VALUE("L3.angle"), -90);
    }
}

static void test_decimal_comma_in_a_length(void)
{
    static const struct {
        const char *typed;
        AditVector end;
    } cases[] = {{"3,6м", {3600, 0}},  {"3,6m", {3600, 0}},         {"@3,6m<90", {0, 3600}},
                 {"2,5<90", {0, 2.5}}, {"3,6m,1,5m", {3600, 1500}}, {"3m,6m", {3000, 6000}},
                 {"@0,2m", {0, 2000}}, {"300,600", {300, 600}}};
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Desk) desk = desk_new("");
        desk_do(desk, "L 0,0 ~2000,0");
        desk_do(desk, cases[i].typed);
        assert_near(VALUE("L1.end.x"), cases[i].end.x);
        assert_near(VALUE("L1.end.y"), cases[i].end.y);
    }
}

static void test_letter_is_an_option(void)
{
    g_autoptr(Desk) desk = desk_new(corner);
    desk_do(desk, "_circle t [3000,0] [4000,1000] 500 [3500,500]");
    assert_near(VALUE("C1.center.x"), 3500);
    desk->tolerant = true;
    desk_do(desk, "esc ._OFFSET m");
    g_assert_cmpstr(adit_editor_tool(desk->editor)->name, ==, "offset");
    g_assert_nonnull(strstr(desk->refusal, "no option"));
}

static void test_selection_by_word(void)
{
    g_autoptr(Desk) desk = desk_new(corner);
    const GArray *selection = adit_editor_selection(desk->editor);
    desk_do(desk, "J ALL");
    g_assert_cmpuint(selection->len, ==, 2);
    desk_do(desk, "esc L 0,1000 @500,0 esc J l");
    g_assert_cmpuint(selection->len, ==, 1);
    g_assert_cmpuint(adit_ids_get(selection, 0), ==, id_of(desk->document, "L1"));
    desk_do(desk, "esc J p");
    g_assert_cmpuint(selection->len, ==, 1);
    g_assert_cmpuint(adit_ids_get(selection, 0), ==, id_of(desk->document, "L1"));
}

/* Whether the newest rule passes. */
static bool rule_holds(const Desk *desk)
{
    const AditValue *rule = adit_drawing_value(desk->drawing, adit_drawing_end(desk->drawing) - 1);
    return !rule->type->breaks_rule(rule);
}

static void test_wheel_stands_for_the_vehicle(void)
{
    /* The car's side is 1800 - 600 - 1050 / 2 = 675 from the wall, and its wheel 830. */
    g_autoptr(Desk) desk = desk_new("S = part(\"section-semicircle\")\n"
                                    "car = part(\"mine-car\", at: (-600, 360), width: 1050, gauge: 600)");
    desk_do(desk, "rule [-970,520] [-1800,1000] 676");
    g_assert_false(rule_holds(desk));
    assert_source(desk, "rule1", "check(clearance(car.envelope, S.inner) >= 676)");
    desk_do(desk, "rule [-970,520] [-1800,1000] 674");
    g_assert_true(rule_holds(desk));
}

static void test_pantograph_counts_beside_the_envelope(void)
{
    g_autoptr(Desk) desk = desk_new("roof = segment((2000, 2200), (-2000, 2200))\n"
                                    "engine = part(\"locomotive\", wire: 2000, pantograph: 400)");
    desk_do(desk, "rule [380,2000] [1500,2200] 201");
    g_assert_false(rule_holds(desk));
    desk_do(desk, "rule [380,2000] [1500,2200] 199");
    g_assert_true(rule_holds(desk));
}

static void test_rectangle_by_corners_keeps_its_sizes(void)
{
    g_autoptr(Desk) desk = desk_new("");
    desk_do(desk, "REC 100.1,0 3100.3,2000");
    assert_source(desk, "L1", "segment_polar((100.1, 0), 3000.2, 0)");
    run_lines(desk->document, "set L1.length = 4000");
    assert_near(VALUE("L3.length"), 4000);
}

static void test_other_typed_span_is_a_dimension(void)
{
    g_autoptr(Desk) desk = desk_new("");
    desk_do(desk, "PL 0,0 @4000<0 @1600<90 a @3000<180 ;");
    AditParameter owner;
    assert_near(VALUE("D3.value"), 3000);
    g_assert_true(adit_dimension_owner(desk->drawing, id_of(desk->document, "D3"), &owner));
}

static void test_part_is_placed_as_one_undo(void)
{
    static const char line[] = "car = part(\"mine-car\")";
    g_autoptr(Desk) desk = desk_new(corner);
    adit_editor_place_part(desk->editor, line);
    desk_do(desk, "~500,500 esc");
    g_assert_cmpuint(adit_drawing_count(desk->drawing), ==, 2);
    adit_editor_place_part(desk->editor, line);
    desk_do(desk, "[2000,0]");
    assert_near(VALUE("car.at.x"), 2000);
    desk_do(desk, "undo");
    g_assert_cmpuint(adit_drawing_count(desk->drawing), ==, 2);
}

/* The lining is open at its feet, and bolts cross it. */
static void test_lining_is_hatched_by_one_click(void)
{
    g_autoptr(Desk) desk = desk_new("width = 4000\nfloor = segment((0, 0), (width, 0))\n"
                                    "inner = polyline((width, 0), (width, 3000), (0, 3000), (0, 0))\n"
                                    "outer = offset(inner, 200, orientation: right)");
    desk_do(desk, "ARP [0,1000] 800 1500 H [-100,1400] esc");
    assert_near(VALUE("R1.area"), 4400 * 3200 - 4000 * 3000);
    run_lines(desk->document, "set width = 5000");
    assert_near(VALUE("R1.area"), 5400 * 3200 - 5000 * 3000);
}

static void test_percent_codes(void)
{
    g_autoptr(Desk) desk = desk_new("");
    desk_do(desk, "T 0,0 %%c20%%P1 45%%d,5% ;");
    assert_source(desk, "T1", "text((0, 0), \"⌀20±1\\n45°,5%\", align: \"top\")");
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/habits/space-is-enter-after-a-whole-answer", test_space_is_enter_after_a_whole_answer);
    g_test_add_func("/habits/ortho-lets-an-arc-bend", test_ortho_lets_an_arc_bend);
    g_test_add_func("/habits/circle-by-diameter", test_circle_by_diameter);
    g_test_add_func("/habits/fillet-with-and-without-its-radius", test_fillet_with_and_without_its_radius);
    g_test_add_func("/habits/trim-after-enter-for-all-edges", test_trim_after_enter_for_all_edges);
    g_test_add_func("/habits/what-is-cut-away-is-not-cut-again", test_what_is_cut_away_is_not_cut_again);
    g_test_add_func("/habits/missing-command-says-what-to-do", test_missing_command_says_what_to_do);
    g_test_add_func("/habits/part-is-placed-as-one-undo", test_part_is_placed_as_one_undo);
    g_test_add_func("/habits/typed-span-follows-the-floor", test_typed_span_follows_the_floor);
    g_test_add_func("/habits/other-typed-span-is-a-dimension", test_other_typed_span_is_a_dimension);
    g_test_add_func("/habits/decimal-comma-in-a-length", test_decimal_comma_in_a_length);
    g_test_add_func("/habits/letter-is-an-option", test_letter_is_an_option);
    g_test_add_func("/habits/selection-by-word", test_selection_by_word);
    g_test_add_func("/habits/wheel-stands-for-the-vehicle", test_wheel_stands_for_the_vehicle);
    g_test_add_func("/habits/pantograph-counts-beside-the-envelope",
                    test_pantograph_counts_beside_the_envelope);
    g_test_add_func("/habits/rectangle-by-corners-keeps-its-sizes",
                    test_rectangle_by_corners_keeps_its_sizes);
    g_test_add_func("/habits/percent-codes", test_percent_codes);
    g_test_add_func("/habits/lining-is-hatched-by-one-click", test_lining_is_hatched_by_one_click);
    return g_test_run();
}
