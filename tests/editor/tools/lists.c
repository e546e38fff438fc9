/* The tools for lists: Bolts, Divide, Number and Project, and the dimension of gaps. */
#include "core/editor/resize.h"
#include "core/kinds/annotation/dimension.h"
#include "tests/support/desk.h"
#include "tests/support/near.h"

#define VALUE(formula) number_of(desk->document, formula)

/* Its lines run every way. */
#define ROADWAY                                                                                              \
    "width = 4600\nfloor = segment((0, 0), (width, 0))\nleft = segment((0, 0), (0, 3000))\n"                 \
    "right = segment((width, 0), (width, 3000))\nroof = segment((0, 3000), (width, 3000))\n"

static const AditValue *value_of(const Desk *desk, const char *name)
{
    return adit_drawing_value(desk->drawing, adit_drawing_find(desk->drawing, name));
}

static void assert_reads(const Desk *desk, const char *name, const char *expected)
{
    g_autoptr(GString) all = g_string_new(NULL);
    const AditValue *value = value_of(desk, name);
    const AditDimensionPlan *link = adit_dimension_plan(value);
    for (guint i = 1; link; link = adit_dimension_run_link(value, i++)) {
        g_autofree char *label = adit_dimension_label(link, &(AditDrafting){50});
        g_string_append_printf(all, i > 1 ? " | %s" : "%s", label);
    }
    g_assert_cmpstr(all->str, ==, expected);
}

static bool retype(const Desk *desk, const char *name, const char *text)
{
    g_autoptr(AditResize) resize = adit_resize_new(
        desk->document, desk->scene, adit_drawing_find(desk->drawing, name), (AditVector){0}, INFINITY);
    return adit_resize_apply(resize, desk->document, text, NULL);
}

static void bolts_point_into_the_rock(void)
{
    static const char *const sceneries[] = {
        ROADWAY,
        ROADWAY "delete floor\nlining = polyline((-200, 0), (-200, 3200), (4800, 3200), (4800, 0))",
        "outline = polyline((0, 0), (4600, 0), (4600, 3000), (0, 3000), (0, 0))",
        "outline = polyline((0, 0), (0, 3000), (4600, 3000), (4600, 0), (0, 0))",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(sceneries); i++) {
        g_autoptr(Desk) desk = desk_new(sceneries[i]);
        desk_do(desk, "BOLTS [1000,3000] 6 800 20 2400 BOLTS [0,1000] 3 900 0 1800 [4600,1000]");
        assert_near(VALUE("min(roof_rock_bolts.at.x)"), 300);
        assert_near(VALUE("max(roof_rock_bolts.bar.end.y)"), 5350);
        assert_near(VALUE("min(roof_rock_bolts.bar.end.x)"), 300 - 2350 * sin(20 * ADIT_RADIANS_PER_DEGREE));
        run_lines(desk->document, "set rib_rock_bolt_length = 2050\nbill = materials()");
        assert_near(VALUE("max(rib_rock_bolts.bar.end.x)"), -2000);
        assert_near(VALUE("min(rib_rock_bolts1.bar.end.x)"), 6600);
        assert_near(VALUE("sum(bill.quantity)"), 12);
        assert_reads(desk, "D1", "5 × 800 = 4000");
    }
}

static void no_rib_is_bolted_twice(void)
{
    g_autoptr(Desk) desk = desk_new(ROADWAY "bill = materials()");
    desk->tolerant = true;
    desk_do(desk, "BOLTS [0,1000] 3 900 d [0,2000] ;");
    g_assert_nonnull(desk->refusal);
    assert_near(VALUE("sum(bill.quantity)"), 3);
}

static void a_library_section_is_bolted_and_projected(void)
{
    g_autoptr(Desk) desk = desk_new("S = part(\"section-semicircle\", width: 3600)");
    desk_do(desk, "BOLTS [1800,900] 2 800 d [-1800,900] PROJ ALL ; [0,-3000]");
    run_lines(desk->document, "set rib_rock_bolt_length = 2050");
    assert_near(VALUE("max(rib_rock_bolts1.bar.end.x)"), -3800);
    assert_near(VALUE("distance(L2.start, L3.start)"), 3600);
}

static void a_click_on_a_bolt_dimensions_the_gaps(void)
{
    g_autoptr(Desk) desk = desk_new(ROADWAY);
    desk_do(desk, "BOLTS [1000,3000] 6 800 0 2400");
    desk_do(desk, "D [1100,3600] [2300,6000]");
    assert_reads(desk, "D2", "5 × 800 = 4000");
    assert_near(adit_dimension_plan(value_of(desk, "D2"))->offset, 3000 / 50.);
}

static void a_view_goes_beside(void)
{
    g_autoptr(Desk) desk = desk_new(ROADWAY);
    desk_do(desk, "BOLTS [0,1000] 3 900 d ; PROJ ALL ; [6600,1500]");
    assert_near(VALUE("item(item(array1, 1), -1).center.x"), 7000);
    assert_near(VALUE("item(item(array1, 3), 1).center.x"), 9400);
    assert_near(VALUE("item(item(array1, 3), 1).center.y"), 2400);
}

static void bolts_go_round_an_outline(void)
{
    g_autoptr(Desk) desk = desk_new("inner = polyline((0, 0), (0, 3000), (4000, 3000), (4000, 0), (0, 0))\n"
                                    "outer = offset(inner, 200, orientation: left)");
    desk_do(desk, "BOLTS o [0,1000] 0 800 200 0 1500 H [-100,1400] esc");
    assert_near(VALUE("ring_rock_bolts.count"), 13);
    assert_near(VALUE("max(ring_rock_bolts.bar.end.y)"), 4450);
    assert_near(VALUE("min(ring_rock_bolts.at.y)"), 200);
    assert_near(VALUE("R1.area"), 4400 * 3400 - 4000 * 3000);
}

static void bolts_are_remembered_and_refused(void)
{
    g_autoptr(Desk) desk = desk_new(ROADWAY);
    desk->tolerant = true;
    desk_do(desk, "BOLTS 2 [1000,3000] 7 800");
    g_assert_nonnull(strstr(desk->refusal, "4800"));
    desk_do(desk, "700 ; ; undo BOLTS [1000,3000] f d");
    assert_near(VALUE("roof_cable_bolts.count"), 7);
    assert_near(VALUE("max(roof_cable_bolts.bar.end.y)"), 3000 - 6100);
}

static void both_numbers_of_gaps_are_edited(void)
{
    g_autoptr(Desk) desk = desk_new(ROADWAY);
    desk_do(desk, "BOLTS [1000,3000] 6 800 0 2400 BOLTS [0,1000] 0 800 300 0 1800 ;");
    g_assert_true(retype(desk, "D1", "6x700"));
    assert_reads(desk, "D1", "6 × 700 = 4200");
    assert_near(VALUE("roof_rock_bolt_count"), 7);
    g_assert_false(retype(desk, "D1", "6 × 800"));
    g_assert_true(retype(desk, "D1", "600"));
    run_lines(desk->document, "except roof_rock_bolts 3 move_x: 0.4");
    assert_reads(desk, "D1", "600 | 600.4 | 599.6 | 3 × 600 = 1800");

    assert_reads(desk, "D2", "3 × 800 = 2400");
    g_assert_true(retype(desk, "D2", "7 × 800"));
    assert_reads(desk, "D2", "7 × 342.9 = 2400");
}

static void an_arc_is_divided_and_dimensioned(void)
{
    g_autoptr(Desk) desk =
        desk_new("arch = arc_sweep((0, 0), (2000, 0), 180)\nfloor = segment((-2000, 0), (2000, 0))");
    desk_do(desk, "DIV [1000,1732] 5 ME [700,0] d 200 1000 D [1414,1414] g [0,1500]");
    assert_near(VALUE("item(points1, 3).y"), 2000);
    assert_near(VALUE("item(points2, 2).x"), -900);
    assert_reads(desk, "D1", "4 × 1570.8 = ⌒6283");
    g_assert_true(retype(desk, "D1", "2*1000"));
    assert_near(VALUE("item(points1, 1).x"), 2000 * sin(0.5));
}

static void a_plan_follows_and_is_not_counted(void)
{
    g_autoptr(Desk) desk =
        desk_new("width = 4800\nroof = segment((0, 3000), (width, 3000 + width * 7 / 24))");
    desk_do(desk, "BOLTS [2400,3700] 5 1000 0 2050 PROJ ALL ; [2000,-1000]");
    run_lines(desk->document, "bill = materials()");
    assert_near(VALUE("sum(bill.quantity)"), 5);
    assert_reads(desk, "D2", "3 × 800 = 2400");
    assert_reads(desk, "D3", "4 × 960 = 3840");
    assert_near(VALUE("item(item(array1, 1), -1).start.y"), -1400);
    assert_near(VALUE("item(item(array1, 1), -1).end.x"), 480 - 2000 * 7 / 25.);
    g_assert_true(retype(desk, "D3", "5x720"));
    assert_reads(desk, "D1", "5 × 750 = 3750");
    g_assert_true(retype(desk, "D2", "4x1000"));
    assert_near(VALUE("sum(bill.each_metre)"), 6);
    assert_near(VALUE("item(array1, 1).count"), 5);
}

/* The holes are 100 apart, and a label is 125 high and wider than that. */
static void numbers_keep_clear(void)
{
    g_autoptr(Desk) desk =
        desk_new("floor = segment((0, 0), (1900, 0))\nrow = points_along(floor, count: 20)\n"
                 "holes = circle(row, 21)\ntop = move(holes, 0, 400)");
    desk_do(desk, "NUM r [0,21] 10 l [0,421] ;");
    assert_near(VALUE("item(N1.each, 1)"), 29);
    assert_near(VALUE("item(N1.each, 21)"), 30);
    g_autoptr(AditDisplayList) list = adit_display_list_new(adit_scene_drafting(desk->scene));
    adit_scene_arrange(desk->scene, adit_box_around((AditVector){0, 0}, 1e5));
    adit_scene_draw_all(desk->scene, ADIT_MEDIUM_SCREEN, list);
    guint count, texts = 0;
    const AditItem *items = adit_display_list_items(list, &count);
    for (const AditItem *item = items; item < items + count; item++) {
        if (item->type != ADIT_ITEM_TEXT)
            continue;
        texts++;
        AditVector corners[4];
        adit_text_corners(&item->text, 50, corners);
        const AditBox box = adit_box_from_corners(corners[0], corners[2]);
        for (const AditItem *other = items; other < item; other++)
            g_assert_false(other->type == ADIT_ITEM_TEXT &&
                           fabs(other->text.at.x - item->text.at.x) < adit_box_size(box).x &&
                           fabs(other->text.at.y - item->text.at.y) < adit_box_size(box).y);
        for (int hole = 0; hole < 40; hole++)
            g_assert_false(adit_box_overlaps(
                box, adit_box_around((AditVector){hole % 20 * 100, hole < 20 ? 0 : 400}, 14)));
    }
    g_assert_cmpuint(texts, ==, 40);
}

static guint count_lit(const Desk *desk, AditId id, AditBox view)
{
    g_autoptr(AditDisplayList) list = adit_display_list_new(adit_scene_drafting(desk->scene));
    guint count;
    adit_scene_highlight_within(desk->scene, id, view, ADIT_INK_HOVER, list);
    adit_display_list_items(list, &count);
    return count;
}

/* It has more rows than the scene keeps indexes for. */
static void an_array_of_arrays_is_picked_and_lit(void)
{
    g_autoptr(Desk) desk = desk_new("hole = circle((0, 0), 300)\nrow = array(hole, 40, 1000, 0)\n"
                                    "grid = array(row, 100, 0, 1000)");
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    const AditId grid = adit_drawing_find(desk->drawing, "grid");
    for (guint i = 0; i < 2000; i++) {
        const AditVector at = {g_rand_double_range(random, 0, 39000),
                               g_rand_double_range(random, 500, 99000)};
        const double from_rim = fabs(hypot(remainder(at.x, 1000), remainder(at.y, 1000)) - 300);
        g_assert_cmpuint(adit_scene_pick(desk->scene, at, 50, ADIT_TRAIT_SHAPE), ==,
                         from_rim <= 50 ? grid : 0);
    }
    g_assert_cmpuint(count_lit(desk, grid, (AditBox){{4500, 4500}, {14500, 12500}}), ==, 80);
    g_assert_cmpuint(count_lit(desk, grid, (AditBox){{4500, 4500}, {34500, 34500}}), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lists/into-the-rock", bolts_point_into_the_rock);
    g_test_add_func("/lists/once", no_rib_is_bolted_twice);
    g_test_add_func("/lists/library", a_library_section_is_bolted_and_projected);
    g_test_add_func("/lists/click", a_click_on_a_bolt_dimensions_the_gaps);
    g_test_add_func("/lists/beside", a_view_goes_beside);
    g_test_add_func("/lists/outline", bolts_go_round_an_outline);
    g_test_add_func("/lists/remembered", bolts_are_remembered_and_refused);
    g_test_add_func("/lists/gaps", both_numbers_of_gaps_are_edited);
    g_test_add_func("/lists/arc", an_arc_is_divided_and_dimensioned);
    g_test_add_func("/lists/plan", a_plan_follows_and_is_not_counted);
    g_test_add_func("/lists/numbers", numbers_keep_clear);
    g_test_add_func("/lists/nested", an_array_of_arrays_is_picked_and_lit);
    return g_test_run();
}
