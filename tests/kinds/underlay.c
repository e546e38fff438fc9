/* Underlays: what is kept, where it lies, what snaps to it, and what it stays out of. */
#include "core/io/native/script.h"
#include "core/scene/sheet/page.h"
#include "core/scene/underlays.h"
#include "tests/support/desk.h"
#include "tests/support/near.h"
#include "tests/support/scratch.h"

#include <glib/gstdio.h>

#define EAST 512340000.0
#define NORTH 6123450000.0

/* In metres. The first two lines cross at (+4.001, +3.002); the last two are frozen, and never plotted. */
static const char level[] =
    "0 SECTION 2 HEADER 9 $INSUNITS 70 6 0 ENDSEC 0 SECTION 2 TABLES 0 LAYER 2 old 70 1 62 7 "
    "0 LAYER 2 private 70 0 62 7 290 0 0 ENDSEC 0 SECTION 2 ENTITIES "
    "0 LINE 8 0 62 1 10 512340.001 20 6123450.002 11 512356.001 21 6123462.002 "
    "0 LINE 8 0 10 512344.001 20 6123451.002 11 512344.001 21 6123460.002 "
    "0 CIRCLE 8 0 10 512352.123 20 6123453.456 40 2 0 TEXT 8 0 10 512346 20 6123460 40 0.5 1 Shaft "
    "0 LINE 8 old 10 0 20 0 11 1 21 1 0 LINE 8 private 10 512350 20 6123461 11 512352 21 6123461 "
    "0 POINT 8 0 10 512341 20 6123459 0 ENDSEC 0 EOF ";

static char *write_plan(const char *tags)
{
    char *path = scratch_path("level.dxf");
    g_autofree char *text = g_strdelimit(g_strdup(tags), " ", '\n');
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

/* 400 by 200 pixels, whose top left quarter is black. */
static char *write_scan(void)
{
    char *path = scratch_path("scan.png");
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 400, 200);
    cairo_t *cairo = cairo_create(surface);
    cairo_set_source_rgb(cairo, 1, 1, 1);
    cairo_rectangle(cairo, 200, 0, 200, 200);
    cairo_rectangle(cairo, 0, 100, 200, 100);
    cairo_fill(cairo);
    g_assert_cmpint(cairo_surface_write_to_png(surface, path), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
    return path;
}

static Desk *desk_over(char *path, const char *rest)
{
    g_autofree char *line = g_strdup_printf("plan = underlay(\"%s\"%s)", path, rest);
    g_free(path);
    return desk_new(line);
}

static AditVector point_of(const Desk *desk, const char *name)
{
    return adit_reference_value(desk->drawing, name).point;
}

static void test_snaps(void)
{
    static const struct {
        const char *snap;
        AditVector click, wanted;
    } cases[] = {
        {"", {20, -20}, {1, 2}},
        {"", {8020, 5980}, {8001, 6002}},
        {"", {4020, 2990}, {4001, 3002}},
        {"", {12100, 3470}, {12123, 3456}},
        {"", {4030, 8000}, {4001, 8000}},
        {"cen", {12123 + 1200, 3456 + 1610}, {12123, 3456}},
        {"end", {12000, 9000}, {16001, 12002}},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Desk) desk = desk_over(write_plan(level), "");
        g_autofree char *script =
            g_strdup_printf("point %s%s[%.0f,%.0f] esc", cases[i].snap, *cases[i].snap ? " " : "",
                            EAST + cases[i].click.x, NORTH + cases[i].click.y);
        desk_do(desk, script);
        const AditVector found = point_of(desk, "P1");
        assert_within(found.x, EAST + cases[i].wanted.x, 1e-4);
        assert_within(found.y, NORTH + cases[i].wanted.y, 1e-4);
    }
}

/* The library's plan has a wall from (18, 4) to (18, 20), which a quarter turn lays level. */
static void test_placed_plan_is_traced(void)
{
    g_autoptr(Desk) desk = desk_new("plan = underlay(\"library:level\", (100, 7), 90, scale: 1 m)");
    desk_do(desk, "l [-3880,18020] [-19890,17990] esc");
    assert_point(point_of(desk, "L1.start"), -3900, 18007);
    assert_point(point_of(desk, "L1.end"), -19900, 18007);
    desk_do(desk, "l -12000,19000 [-12010,22030] esc");
    const AditId last = adit_drawing_end(desk->drawing) - 1;
    assert_point(adit_drawing_value(desk->drawing, last)->curve.end, -12000, 22007);
}

static void test_is_kept_and_read_again(void)
{
    g_autofree char *path = write_plan(level);
    g_autoptr(Desk) desk = desk_over(g_strdup(path), "");
    g_autoptr(GString) script = g_string_new(NULL);
    adit_script_write(desk->drawing, script);
    g_assert_null(strstr(script->str, "content"));

    g_remove(path);
    g_autoptr(AditDocument) again = reopened(desk->document);
    assert_within(number_of(again, "plan.width"), 16000, 1e-4);
    adit_document_set_path(again, path);
    assert_refused(again, "update plan", "level.dxf");
    g_free(write_plan("0 SECTION 2 ENTITIES 0 LINE 10 0 20 0 11 30 21 40 0 ENDSEC 0 EOF "));
    run_lines(again, "update plan");
    assert_near(number_of(again, "plan.width"), 30);
    run_lines(again, "undo\nsecond = underlay(\"%s\", scale: 1)\ndelete plan", path);
    assert_near(number_of(again, "second.height"), 12);
    run_lines(again, "delete second");
    g_assert_null(adit_drawing_setting(adit_document_drawing(again), ADIT_UNDERLAY_GROUP, path));
}

static void test_refusals(void)
{
    g_autoptr(AditDocument) document = document_from("plan = underlay(\"library:level\")");
    assert_refused(document, "move(plan, 1, 1)", "underlay");
    assert_refused(document, "underlay(\"library:level\", scale: 0)", "scale");
    assert_refused(document, "underlay(\"library:level\", fade: 101)", "fade");
    g_autofree char *empty = write_plan("0 SECTION 2 ENTITIES 0 ENDSEC 0 EOF "),
                    *line = g_strdup_printf("underlay(\"%s\")", empty);
    assert_refused(document, line, "nothing");

    const char *text =
        adit_value_underlay(adit_drawing_value(adit_document_drawing(document), 1))->content->text;
    for (gsize length = 0; length + 4 < strlen(text); length += 3) {
        g_autofree char *start = g_strndup(text, length);
        g_assert_null(adit_linework_unpack(start));
    }
}

static void test_stays_out_of_the_way(void)
{
    g_autoptr(Desk) desk = desk_new("plan = underlay(\"library:level\", scale: 1 m)");
    g_assert_cmpfloat(adit_sheet_resolve(desk->drawing, desk->scene).drafting.scale, >=, 40000 / 420.);
    run_lines(desk->document, "ring = circle((20000, 2000), 1000)");
    g_assert_cmpfloat(adit_sheet_resolve(desk->drawing, desk->scene).drafting.scale, <=, 20);

    const GArray *selection = adit_editor_selection(desk->editor);
    desk_do(desk, "[5000,0] [4000,-100] 50000,30000>-5000,-5000");
    g_assert_cmpuint(selection->len, ==, 1);
    g_assert_cmpuint(adit_ids_get(selection, 0), ==, id_of(desk->document, "ring"));
    desk_do(desk, "esc [5000,-800] m 0,0 @30,40");
    assert_point(point_of(desk, "plan.at"), 30, 40);
    desk_do(desk, "esc [5000,-760] ro 1030,40 90");
    assert_point(point_of(desk, "plan.at"), 1030, -960);
    assert_near(number_of(desk->document, "plan.angle"), 90);
}

static void test_scan_is_scaled_by_two_picks(void)
{
    g_autoptr(Desk) desk = desk_over(write_scan(), "");
    g_assert_nonnull(adit_drawing_note(desk->drawing, 1));
    desk_do(desk, "calibrate [13,21] [313,21] 4200");
    g_assert_null(adit_drawing_note(desk->drawing, 1));
    assert_near(number_of(desk->document, "plan.width"), 400 * 14);
    assert_point(point_of(desk, "plan.at"), 13 - 13 * 14, 21 - 21 * 14);
    desk_do(desk, "undo calibrate level [0,0] [240,70] 500");
    assert_near(number_of(desk->document, "plan.scale"), 2);
    assert_near(number_of(desk->document, "tan(plan.angle)"), -7 / 24.);
    desk_do(desk, "point [117,253] esc");
    assert_within(adit_vector_distance(point_of(desk, "P1"), (AditVector){117, 253}), 0, 4);
}

/* The least green of the pixels round a point, with 16 m across the picture. */
static guint green_near(const Desk *desk, AditVector point, bool is_screen)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 3, 3);
    cairo_t *cairo = cairo_create(surface);
    const AditPainter painter = {cairo,
                                 {{point.x - 15, point.y + 15}, 0.1, 3, 3},
                                 ADIT_PALETTE_PAPER,
                                 .pixel = 1,
                                 .points = is_screen};
    g_autoptr(GArray) underlays = adit_scene_underlays(desk->scene, ADIT_MEDIUM_PAPER);
    adit_painter_clear(&painter);
    for (guint i = 0; i < underlays->len; i++)
        adit_underlay_paint(&g_array_index(underlays, AditUnderlay, i), &painter, 200);
    cairo_surface_flush(surface);
    const guint32 *pixels = (gpointer)cairo_image_surface_get_data(surface);
    guint least = 255;
    for (guint i = 0; i < 9; i++)
        least = MIN(least, pixels[i] >> 8 & 0xff);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
    return least;
}

static void test_ink(void)
{
    g_autoptr(Desk) plan = desk_over(write_plan(level), "");
    g_autoptr(Desk) scan = desk_over(write_scan(), ", angle: 90, scale: 2");
    for (int is_screen = 0; is_screen <= 1; is_screen++) {
        assert_within(green_near(plan, (AditVector){EAST + 4001, NORTH + 8000}, is_screen), 127, 3);
        assert_within(green_near(plan, (AditVector){EAST + 13323, NORTH + 5056}, is_screen), 127, 40);
        assert_near(green_near(plan, (AditVector){EAST + 4100, NORTH + 8000}, is_screen), 255);
        assert_within(green_near(plan, (AditVector){EAST + 11000, NORTH + 11000}, is_screen),
                      is_screen ? 127 : 255, 3);
        g_assert_cmpuint(green_near(plan, (AditVector){EAST + 1000, NORTH + 9000}, is_screen), <, 200);
        assert_within(green_near(scan, (AditVector){-300, 200}, is_screen), 127, 3);
        assert_near(green_near(scan, (AditVector){-100, 200}, is_screen), 255);
        assert_near(green_near(scan, (AditVector){-300, 600}, is_screen), 255);
    }
    run_lines(plan->document, "layer underlay prints: 0");
    assert_near(green_near(plan, (AditVector){EAST + 4001, NORTH + 8000}, false), 255);
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/underlay/snaps", test_snaps);
    g_test_add_func("/underlay/placed", test_placed_plan_is_traced);
    g_test_add_func("/underlay/kept", test_is_kept_and_read_again);
    g_test_add_func("/underlay/refusals", test_refusals);
    g_test_add_func("/underlay/out-of-the-way", test_stays_out_of_the_way);
    g_test_add_func("/underlay/scaled", test_scan_is_scaled_by_two_picks);
    g_test_add_func("/underlay/ink", test_ink);
    return run_tests_in_scratch();
}
