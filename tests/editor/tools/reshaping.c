/* Stretch, Scale and Polygon: seeded shapes against mathematics, and the tools by simulated clicks. */
#include "core/io/library.h"
#include "core/kinds/parts/part.h"
#include "tests/support/desk.h"
#include "tests/support/near.h"

#define VALUE(formula) number_of(desk->document, formula)

/* As an import leaves a section: nothing is tied to anything. */
static const char IMPORTED[] =
    "floor = segment((-2000, 0), (2000, 0))\nright = segment((2000, 0), (2000, 1500))\n"
    "left = segment((-2000, 0), (-2000, 1500))\narch = arc_sweep((0, 1500), (2000, 1500), 180)\n"
    "pipe = circle((1500, 2000), 200)\nnote = text((1200, 800), \"Pipe\", model_height: 150)\n"
    "W = dimension_horizontal((-2000, 0), (2000, 0), -10)\n"
    "stub = arc((0, 1500), (-1200, 3100), (-1600, 2700))\nR = dimension_radius(stub, 5, angle: 135)\n"
    "edge = polyline((-2000, 0), (2000, 0), (2000, 1500), tan(22.5), (0, 3500), tan(22.5), (-2000, 1500), "
    "(-2000, 0))\n"
    "face = region(edge, near: (0, 100))\nH = hatch(face, \"lines\")\n"
    "rim = polyline((1700, 2000), 1, (1300, 2000), 1, (1700, 2000))\nbore = region(rim)\nhatch(bore, "
    "\"steel\")\n"
    "style stub edge rim layer: construction\nsheet A3 1:50";

static AditVector random_point(GRand *random, AditVector origin)
{
    return (AditVector){origin.x + g_rand_int_range(random, -3000, 3000) + 0.5,
                        origin.y + g_rand_int_range(random, -3000, 3000) + 0.5};
}

static const AditCurve *curve_of(AditDocument *document, const char *name, guint index)
{
    guint count;
    return adit_value_curves(adit_drawing_value(adit_document_drawing(document), id_of(document, name)),
                             &count) +
           index;
}

static void assert_at(AditVector found, AditVector wanted)
{
    assert_within(adit_vector_distance(found, wanted), 0, 1e-3);
}

/* Each shape runs from a to b: written out, bulged, and by lengths and angles. */
static AditDocument *draw_between(AditVector a, AditVector b, double sagitta)
{
    const double chord = adit_vector_distance(a, b), angle = adit_vector_angle(adit_vector_subtract(b, a));
    const AditCurve arc = adit_curve_from_bulge(a, b, 2 * sagitta / chord);
    AditDocument *document = document_from("");
    run_lines(document, "line = segment((%.17g, %.17g), (%.17g, %.17g))", a.x, a.y, b.x, b.y);
    run_lines(document, "bend = arc_sweep((%.17g, %.17g), (%.17g, %.17g), %.17g)", arc.center.x, arc.center.y,
              a.x, a.y, arc.sweep);
    run_lines(document, "run = polyline((%.17g, %.17g), %.17g, (%.17g, %.17g))", a.x, a.y,
              2 * sagitta / chord, b.x, b.y);
    run_lines(document, "O = point(%.17g, %.17g)\nstyle O layer: construction\nreach = %.17g", a.x, a.y,
              chord);
    run_lines(document, "built = segment_polar(O, reach, %.17g)\nbow = arc_rise(O, built.end, %.17g)", angle,
              -sagitta);
    run_lines(document, "D = dimension((%.17g, %.17g), (%.17g, %.17g))", a.x, a.y, b.x, b.y);
    return document;
}

static void assert_between(AditDocument *document, AditVector a, AditVector b, double sagitta)
{
    const char *const names[] = {"line", "built", "bend", "run", "bow"};
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        const AditCurve *curve = curve_of(document, names[i], 0);
        assert_at(curve->start, a);
        assert_at(curve->end, b);
        assert_within(adit_vector_distance(adit_curve_middle(curve), adit_vector_middle(a, b)),
                      i < 2 ? 0 : sagitta, 1e-3);
    }
    assert_within(number_of(document, "D.value"), adit_vector_distance(a, b), 1e-3);
}

static void test_seeded_shapes(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(21);
    for (int round = 0; round < 200; round++) {
        const AditVector origin = {round % 4 ? 0 : 512340000, round % 4 ? 0 : 6123450000};
        AditVector ends[] = {random_point(random, origin), random_point(random, origin)};
        const AditVector shift = {g_rand_int_range(random, 1, 900), g_rand_int_range(random, -900, 900)};
        const double sagitta = g_rand_int_range(random, 100, 2500),
                     factor = exp(g_rand_double_range(random, -2, 2));
        g_autoptr(AditDocument) document = draw_between(ends[0], ends[1], sagitta);
        g_autofree char *before = saved_text(document);

        AditVector *moved = &ends[round % 3 % 2];
        run_lines(document, "stretch from (%.17g, %.17g) to (%.17g, %.17g) by (%g, %g)", moved->x - 0.4,
                  moved->y - 0.4, moved->x + 0.4, moved->y + 0.4, shift.x, shift.y);
        *moved = adit_vector_add(*moved, shift);
        assert_between(document, ends[0], ends[1], sagitta);

        const AditVector base = random_point(random, origin);
        run_lines(document, "scale by %.17g about (%.17g, %.17g)", factor, base.x, base.y);
        for (int i = 0; i < 2; i++)
            ends[i] =
                (AditVector){base.x + factor * (ends[i].x - base.x), base.y + factor * (ends[i].y - base.y)};
        assert_between(document, ends[0], ends[1], factor * sagitta);

        run_lines(document, "undo\nundo");
        g_autofree char *after = saved_text(document);
        g_assert_cmpstr(after, ==, before);
    }
}

static void test_imported_section_widens(void)
{
    const char *const scripts[] = {
        "S [3000,4000] [1000,-900] [0,0] @600,0", "S c 3000,4000>1000,-900 ; 600,0 ;",
        "stretch [1000,-900] [3000,4000] d 600,0", "S [3000,4000] [1000,-900] [0,0] ~900,0 600"};
    const double radius = (2300. * 2300 + 2000 * 2000) / (2 * 2000);
    for (guint i = 0; i < G_N_ELEMENTS(scripts); i++) {
        g_autoptr(Desk) desk = desk_new(IMPORTED);
        desk_do(desk, scripts[i]);
        assert_near(VALUE("W.value"), 4600);
        assert_near(VALUE("right.end.x"), 2600);
        assert_near(VALUE("left.end.x"), -2000);
        assert_near(VALUE("arch.middle.y"), 3500);
        assert_near(VALUE("R.value"), radius);
        assert_near(VALUE("pipe.center.x"), 2100);
        assert_within(VALUE("face.area"),
                      4600 * 1500 + radius * radius * asin(2300 / radius) - 2300 * (radius - 2000), 1e-2);
        assert_source(desk, "note", "text((1800, 800), \"Pipe\", model_height: 150)");
        g_assert_null(desk->remark);
    }
}

static void test_circle_goes_with_its_centre(void)
{
    g_autoptr(Desk) desk = desk_new(IMPORTED);
    run_lines(desk->document, "stretch from (1400, 1900) to (1750, 2100) by (0, -500)");
    assert_near(VALUE("pipe.center.y"), 1500);
    assert_source(desk, "rim", "polyline((1700, 1500), 1, (1300, 1500), 1, (1700, 1500))");
    assert_refused(desk->document, "stretch from (1600, 1400) to (1750, 1600) by (50, 0)", "Nothing moved");
}

static void test_imported_section_scales(void)
{
    const char *const scripts[] = {"SC ALL ; 0,0 1.5", "SC ALL ; 0,0 r 4000 6000",
                                   "SC ALL ; 0,0 r [-2000,0] [2000,0] 6m"};
    for (guint i = 0; i < G_N_ELEMENTS(scripts); i++) {
        g_autoptr(Desk) desk = desk_new(IMPORTED);
        desk_do(desk, scripts[i]);
        assert_near(VALUE("R.value"), 3000);
        assert_near(VALUE("pipe.radius"), 300);
        assert_within(VALUE("face.area"), 6000 * 2250 + G_PI / 2 * 3000 * 3000, 1e-2);
        assert_source(desk, "W", "dimension_horizontal((-3000, 0), (3000, 0), -15)");
        assert_source(desk, "note", "text((1800, 1200), \"Pipe\", model_height: 225)");
    }
    g_autoptr(Desk) desk = desk_new(IMPORTED);
    desk_do(desk, "SC ALL ; -9000,0 c 2");
    assert_near(VALUE("W.value"), 4000);
    assert_near(VALUE("W1.value"), 8000);
    assert_refused(desk->document, "scale by 0 about (0, 0)", "more than 0");
}

static void test_kept_dimensions_take_new_values(void)
{
    g_autoptr(Desk) desk = desk_new("");
    desk_do(desk,
            "REC 0,0 [4000,3000] DLI [0,0] [4000,0] [2000,-600] esc S [5000,4000] [3000,-200] [0,0] @500,0");
    assert_near(VALUE("D1.value"), 4500);
    assert_near(VALUE("L1.start.x"), 0);
    desk_do(desk, "SC ALL ; 0,0 2");
    assert_near(VALUE("D1.value"), 9000);
    run_lines(desk->document, "resize D1 = 5000");
    assert_near(VALUE("L3.length"), 5000);
    assert_near(VALUE("L2.length"), 6000);
}

static void test_drawn_arch_stays_tangent(void)
{
    g_autoptr(Desk) desk = desk_new("");
    desk_do(desk, "PL 0,0 @4000<0 @1600<90 a @4000<180 l c S [5000,4500] [3000,-900] 0,0 @600,0");
    assert_near(VALUE("A1.radius"), 2300);
    assert_near(VALUE("L3.start.x"), 0);
    g_assert_nonnull(strstr(desk->remark, "A1"));
    desk_do(desk, "SC ALL ; 4600,0 0.5");
    assert_near(VALUE("A1.middle.x"), 3450);
    assert_near(VALUE("A1.middle.y"), 1950);
}

static void test_library_section_changes_its_sizes(void)
{
    g_autofree char *script = adit_library_read_script("section-semicircle");
    g_autoptr(Desk) desk = desk_new(script);
    const double wall = VALUE("wall");
    desk_do(desk, "S [4000,6000] [-4000,1200] 0,0 @0,300");
    assert_near(VALUE("wall"), wall + 300);
    assert_near(VALUE("width"), 3600);
    desk_do(desk, "S [4000,6000] [1200,-900] 0,0 @200,0");
    assert_near(VALUE("width"), 4000);
    assert_near(VALUE("wall"), wall + 300);
    g_assert_nonnull(strstr(desk->remark, "width = 4000"));
}

static void test_what_is_held_is_refused(void)
{
    g_autoptr(AditDocument) document =
        document_from("side = 1000\nA = segment_polar((0, 0), side, 0)\nB = segment_polar(A.end, side, 90)\n"
                      "C = segment_polar(B.end, side, 180)\nE = segment(C.end, A.start)");
    assert_refused(document, "stretch from (900, -100) to (1100, 1100) by (300, 0)", "held by side");
    assert_refused(document, "scale B by 2 about (0, 0)", "held by A, side");
    run_lines(document, "scale by 2 about (-100, 0)");
    assert_near(number_of(document, "side"), 2000);
    assert_near(number_of(document, "E.end.x"), 100);

    run_lines(document, "span = 700\nL = segment((0, -900), (700, -900))\nD = dimension(L.start, "
                        "L.end)\nkeep D\nresize D = span");
    assert_refused(document, "stretch from (600, -1000) to (800, -800) by (100, 0)", "span");
}

static void test_part_goes_by_its_origin(void)
{
    g_autoptr(Desk) desk = desk_new("P = part(\"pipe\")\nL = segment((0, -900), (0, 0))");
    const AditId id = id_of(desk->document, "P");
    const double size = adit_box_size(adit_value_bounds(adit_drawing_value(desk->drawing, id))).x;
    run_lines(desk->document, "stretch from (-10, -10) to (900, 900) by (300, 0)");
    assert_point(adit_part_placement(adit_drawing_value(desk->drawing, id))->to, 300, 0);
    assert_near(adit_box_size(adit_value_bounds(adit_drawing_value(desk->drawing, id))).x, size);
}

static void test_underlay_scales(void)
{
    g_autoptr(Desk) desk = desk_new("plan = underlay(\"library:level\")");
    const double width = VALUE("plan.width");
    run_lines(desk->document, "scale plan by 3 about (100, 0)");
    assert_near(VALUE("plan.width"), 3 * width);
    assert_near(VALUE("plan.at.x"), -200);
}

static void test_polygons(void)
{
    g_autoptr(AditDocument) document = document_from(
        "n = 3\nin = polygon((5, 7), n, 900)\nout = polygon((5, 7), n, 900, angle: 20, circumscribed: 1)\n"
        "on = polygon_edge((5, 7), (305, 407), n)");
    for (int n = 3; n < 40; n++) {
        run_lines(document, "set n = %d", n);
        assert_near(number_of(document, "in.length"), 2 * n * 900 * sin(G_PI / n));
        assert_near(number_of(document, "out.length"), 2 * n * 900 * tan(G_PI / n));
        assert_near(number_of(document, "on.length"), n * 500);
        assert_near(curve_of(document, "in", 0)->end.y, 7 - 900 * cos(G_PI / n));
        assert_at(adit_curve_middle(curve_of(document, "out", 0)),
                  adit_vector_advance((AditVector){5, 7}, adit_vector_from_angle(20), 900));
        assert_point(curve_of(document, "on", 0)->end, 305, 407);
    }
    assert_refused(document, "polygon((0, 0), 4.5, 100)", "whole number");
    assert_refused(document, "polygon((0, 0), 4, 0)", "no size");
}

static void test_polygon_tool(void)
{
    g_autoptr(Desk) desk = desk_new("");
    desk_do(desk, "POL 6 0,0 c 500 POL ; 3000,0 ; [3000,800] POL 4 e 6000,0 @1000,0");
    assert_source(desk, "polygon1", "polygon((0, 0), 6, 500, circumscribed: 1)");
    assert_source(desk, "polygon2", "polygon((3000, 0), 6, 800, angle: 90)");
    assert_near(VALUE("polygon3.length"), 4000);
    desk_do(desk, "S [-900,-900] [900,900] 0,0 @0,100");
    assert_source(desk, "polygon1", "polygon((0, 100), 6, 500, circumscribed: 1)");
    desk_do(desk, "S [2000,600] [4000,1000] 0,0 @0,100");
    assert_point(curve_of(desk->document, "polygon2", 0)->start, 3000, 900);
    assert_point(curve_of(desk->document, "polygon2", 3)->start, 3000, -800);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reshaping/seeded-shapes", test_seeded_shapes);
    g_test_add_func("/reshaping/imported-section-widens", test_imported_section_widens);
    g_test_add_func("/reshaping/circle-goes-with-its-centre", test_circle_goes_with_its_centre);
    g_test_add_func("/reshaping/imported-section-scales", test_imported_section_scales);
    g_test_add_func("/reshaping/kept-dimensions-take-new-values", test_kept_dimensions_take_new_values);
    g_test_add_func("/reshaping/drawn-arch-stays-tangent", test_drawn_arch_stays_tangent);
    g_test_add_func("/reshaping/library-section-changes-its-sizes", test_library_section_changes_its_sizes);
    g_test_add_func("/reshaping/what-is-held-is-refused", test_what_is_held_is_refused);
    g_test_add_func("/reshaping/part-goes-by-its-origin", test_part_goes_by_its_origin);
    g_test_add_func("/reshaping/underlay-scales", test_underlay_scales);
    g_test_add_func("/reshaping/polygons", test_polygons);
    g_test_add_func("/reshaping/polygon-tool", test_polygon_tool);
    return g_test_run();
}
