/* Lines that are plotted straight into an image, against Cairo's own, on seeded curves. */
#include "core/display/raster.h"

enum { SIDE = 64 };

/* A shifted and clipped context on a surface of double density. */
static cairo_t *new_context(void)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 2 * SIDE, 2 * SIDE);
    cairo_surface_set_device_scale(surface, 2, 2);
    cairo_t *cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    cairo_rectangle(cairo, 3, 5, 55, 50);
    cairo_clip(cairo);
    cairo_translate(cairo, 7, -2);
    return cairo;
}

static void stroke_with_cairo(cairo_t *cairo, const AditCurve *curve, double width)
{
    const double from = atan2(curve->start.y - curve->center.y, curve->start.x - curve->center.x);
    cairo_move_to(cairo, curve->start.x, curve->start.y);
    if (adit_curve_is_circular(curve))
        (curve->sweep > 0 ? cairo_arc : cairo_arc_negative)(cairo, curve->center.x, curve->center.y,
                                                            curve->radius, from,
                                                            from + curve->sweep * ADIT_RADIANS_PER_DEGREE);
    else
        cairo_line_to(cairo, curve->end.x, curve->end.y);
    cairo_set_tolerance(cairo, 0.01);
    cairo_set_source_rgb(cairo, 1, 0.2, 0.6);
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_width(cairo, width);
    cairo_stroke(cairo);
    cairo_surface_flush(cairo_get_target(cairo));
}

static AditCurve random_curve(GRand *random, int sort)
{
    AditVector points[2];
    for (int i = 0; i < 2; i++)
        points[i] = (AditVector){g_rand_double_range(random, -20, SIDE + 20),
                                 g_rand_double_range(random, -20, SIDE + 20)};
    points[1].y = sort == 0 ? points[0].y : points[1].y;
    return sort < 2 ? adit_curve_segment(points[0], points[1])
                    : adit_curve_arc(points[0], points[1],
                                     sort == 2 ? 360 : g_rand_double_range(random, -350, 350));
}

static void looks_as_cairo_does(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    guint inked = 0;
    for (int i = 0; i < 200; i++) {
        const AditCurve curve = random_curve(random, i % 5);
        const double width = g_rand_double_range(random, 0.5, 3);
        cairo_t *ours = new_context(), *theirs = new_context();
        const AditRaster raster = adit_raster_open(ours);
        adit_raster_stroke(&raster, &curve, width, 0xff3399);
        adit_raster_close(&raster, ours);
        stroke_with_cairo(theirs, &curve, width);
        const guchar *a = cairo_image_surface_get_data(cairo_get_target(ours)),
                     *b = cairo_image_surface_get_data(cairo_get_target(theirs));
        int worst = 0;
        for (int byte = 0; byte < 4 * 4 * SIDE * SIDE; byte++) {
            worst = MAX(worst, abs(a[byte] - b[byte]));
            inked += b[byte] > 128;
        }
        g_assert_cmpint(worst, <, 256 / 5);
        cairo_destroy(ours);
        cairo_destroy(theirs);
    }
    g_assert_cmpuint(inked, >, 10000);
}

static void a_turned_context_is_left_to_cairo(void)
{
    cairo_t *cairo = new_context();
    cairo_rotate(cairo, 1);
    g_assert_null(adit_raster_open(cairo).pixels);
    cairo_destroy(cairo);
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/raster/cairo", looks_as_cairo_does);
    g_test_add_func("/raster/turned", a_turned_context_is_left_to_cairo);
    return g_test_run();
}
