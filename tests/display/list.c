/* The display list: picking, repeats, hatches, and what the painter makes of it. */
#include "core/display/painter.h"
#include "tests/support/near.h"

#define SIDE 100

static const AditDrafting full_size = {1, 2.5};
static const AditPattern ruled = {.count = 1, .lines = &(const AditPatternLines){45, .offset = {0, 1}}};
static const AditPattern dashed = {.count = 1,
                                   .lines = &(const AditPatternLines){0, {0, 0}, {1, -1}, 2, {3, -1}}};

static AditRegion *ring_new(AditVector center, double outer, double inner)
{
    const AditCurve hole = adit_curve_circle(center, inner);
    return adit_region_new((AditCurve[]){adit_curve_circle(center, outer), adit_curve_reverse(&hole)},
                           (guint[]){1, 2}, 2);
}

static void test_picking(void)
{
    g_autoptr(AditDisplayList) list = adit_display_list_new(&(AditDrafting){50, 2.5});
    g_assert_true(isinf(adit_display_list_distance(list, (AditVector){0, 0}, 5)));
    g_autoptr(AditRegion) ring = ring_new((AditVector){0, 0}, 1000, 400);
    adit_display_list_add_fill(list, ring, 1);
    adit_display_list_add_text(list,
                               &(AditText){"净宽", {5000, 0}, 2.5, 90, ADIT_ALIGN_MIDDLE, ADIT_ALIGN_START});
    assert_near(adit_display_list_distance(list, (AditVector){700, 0}, 5), 5);
    assert_near(adit_display_list_distance(list, (AditVector){0, 0}, 0), 400);
    assert_near(adit_display_list_distance(list, (AditVector){4900, 100}, 5), 0);
    assert_near(adit_display_list_distance(list, (AditVector){5030, 0}, 5), 30);
    g_assert_false(adit_display_list_touches(list, adit_box_around((AditVector){0, 0}, 280)));
    g_assert_true(adit_display_list_touches(list, adit_box_around((AditVector){0, 0}, 290)));
    g_assert_true(adit_display_list_touches(list, adit_box_around((AditVector){4950, 0}, 1)));
}

static void test_nested_repeats(void)
{
    g_autoptr(AditDisplayList) list = adit_display_list_new(&full_size);
    const AditTransform turns[] = {adit_transform_identity(),
                                   adit_transform_rotation((AditVector){0, 0}, 90)};
    const AditTransform shifts[] = {adit_transform_shift((AditVector){10, 0}),
                                    adit_transform_shift((AditVector){30, 0})};
    const guint outer = adit_display_list_begin_repeat(list, turns, 2, NULL),
                inner = adit_display_list_begin_repeat(list, shifts, 2, NULL);
    adit_display_list_add_segment(list, (AditVector){0, 0}, (AditVector){5, 0});
    adit_display_list_end_group(list, inner);
    adit_display_list_end_group(list, outer);
    assert_point(adit_display_list_bounds(list).high, 35, 35);
    assert_near(adit_display_list_distance(list, (AditVector){0, 26}, 0), 4);
    assert_near(adit_display_list_distance(list, (AditVector){0, 0}, 0), 10);
}

static void add_length(AditVector start, AditVector end, gpointer total)
{
    *(double *)total += adit_vector_distance(start, end);
}

/* Lines a unit apart have, in all, the length of the area that they cover. */
static void test_hatch_covers_area(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (guint i = 0; i < 60; i++) {
        /* Whole numbers, so that lines often pass through vertices and touch arcs. */
        const AditVector center = {g_rand_int_range(random, -9, 9),
                                   g_rand_int_range(random, -9, 9) + (i & 2 ? 4e10 : 0)};
        const double sweep = 45 * g_rand_int_range(random, 2, 8);
        const AditCurve arc =
            adit_curve_arc(center, adit_vector_advance(center, adit_vector_from_angle(45 * i), 200), sweep);
        const AditCurve sector[] = {arc, adit_curve_segment(arc.end, center),
                                    adit_curve_segment(center, arc.start)};
        g_autoptr(AditRegion) region =
            i % 3 ? adit_region_new(sector, &(guint){3}, 1) : ring_new(center, 200, 100);
        const double area = G_PI * (i % 3 ? 200 * 200 * sweep / 360 : 200 * 200 - 100 * 100);
        double total = 0;
        g_assert_true(adit_hatch_strokes(&(AditHatch){region, i & 1 ? &ruled : &dashed, 45 * (i % 5), 1}, 1,
                                         region->bounds, add_length, &total));
        assert_within(total / area, i & 1 ? 1 : 0.75, 0.01);
    }
}

static void test_hatch_limit(void)
{
    g_autoptr(AditRegion) ring = ring_new((AditVector){0, 0}, 1e6, 1);
    const AditHatch hatch = {ring, &ruled, 0, 1};
    double total = 0;
    g_assert_false(adit_hatch_strokes(&hatch, 1, ring->bounds, add_length, &total));
    assert_near(total, 0);
    g_assert_true(
        adit_hatch_strokes(&hatch, 1, adit_box_around((AditVector){5e5, 0}, 50), add_length, &total));
}

/* How many pixels of a row are dark, and in `*middle` their mean place. */
static guint paint_row(const AditDisplayList *list, AditVector center, double zoom, guint row, double *middle)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, SIDE, SIDE);
    const AditPainter painter = adit_painter_for_screen(
        cairo_create(surface),
        &(AditViewport){{center.x - SIDE / 2. / zoom, center.y + SIDE / 2. / zoom}, zoom, SIDE, SIDE},
        ADIT_PALETTE_PAPER);
    adit_painter_clear(&painter);
    adit_painter_paint(&painter, list);
    g_assert_cmpint(cairo_status(painter.cairo), ==, CAIRO_STATUS_SUCCESS);
    const guint32 *pixels = (const guint32 *)cairo_image_surface_get_data(surface) + row * SIDE;
    guint dark = 0;
    double sum = 0;
    for (guint x = 0; x < SIDE; x++) {
        const bool is_dark = (pixels[x] & 0xff) < 0x80;
        dark += is_dark;
        sum += is_dark * (x + 0.5);
    }
    *middle = sum / dark;
    cairo_destroy(painter.cairo);
    cairo_surface_destroy(surface);
    return dark;
}

static void test_paint_far_and_close(void)
{
    const AditVector spot = {4e10, 5e9};
    const AditCurve curves[] = {adit_curve_segment(adit_vector_add(spot, (AditVector){-1e7, -1e7}),
                                                   adit_vector_add(spot, (AditVector){1e7, 1e7})),
                                adit_curve_circle(adit_vector_add(spot, (AditVector){-3e6, 4e6}), 5e6)};
    for (guint i = 0; i < 8; i++) {
        g_autoptr(AditDisplayList) list = adit_display_list_new(&full_size);
        adit_display_list_set_weight(list, ADIT_WEIGHT_THICK);
        adit_display_list_add_curve(list, &curves[i & 1]);
        double middle = 0;
        g_assert_cmpuint(paint_row(list, spot, pow(10, i >> 1) / 10, SIDE / 2, &middle), <, 6);
        assert_within(middle, SIDE / 2., 1.5);
    }
}

static void test_paint_fill_from_inside(void)
{
    g_autoptr(AditDisplayList) list = adit_display_list_new(&full_size);
    g_autoptr(AditRegion) ring = ring_new((AditVector){0, 0}, 1e8, 1e7);
    adit_display_list_add_fill(list, ring, 1);
    double middle = 0;
    g_assert_cmpuint(paint_row(list, (AditVector){5e7, 0}, 1, 10, &middle), ==, SIDE);
    g_assert_cmpuint(paint_row(list, (AditVector){0, 0}, 1, 10, &middle), ==, 0);
    g_assert_cmpuint(paint_row(list, (AditVector){1e7, 0}, 1, 10, &middle), ==, SIDE / 2);
    assert_near(middle, 0.75 * SIDE);
}

static void test_paint_text_at_any_zoom(void)
{
    g_autoptr(AditDisplayList) list = adit_display_list_new(&full_size);
    adit_display_list_add_text(list, &(AditText){"I", {0, 0}, 1, 0, ADIT_ALIGN_MIDDLE, ADIT_ALIGN_MIDDLE});
    double middle = 0;
    for (int power = -9; power <= 9; power++)
        paint_row(list, (AditVector){0, 0}, pow(10, power), 0, &middle);
    /* Its capital is as high as it says: 60 pixels, from row 20 to row 80. */
    g_assert_cmpuint(paint_row(list, (AditVector){0, 0}, 60, 18, &middle), ==, 0);
    g_assert_cmpuint(paint_row(list, (AditVector){0, 0}, 60, 21, &middle), >, 0);
    assert_within(middle, SIDE / 2., 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/list/picking", test_picking);
    g_test_add_func("/list/nested-repeats", test_nested_repeats);
    g_test_add_func("/hatch/covers-area", test_hatch_covers_area);
    g_test_add_func("/hatch/limit", test_hatch_limit);
    g_test_add_func("/painter/far-and-close", test_paint_far_and_close);
    g_test_add_func("/painter/fill-from-inside", test_paint_fill_from_inside);
    g_test_add_func("/painter/text-at-any-zoom", test_paint_text_at_any_zoom);
    return g_test_run();
}
