/* Paints an underlay. Hairlines go straight into pixels, which is some fifty times as fast as stroking them
 * with Cairo, and a scan is painted from the copy that is nearest to its size on the device. */
#include "core/display/clip.h"
#include "core/display/underlay/underlay.h"

/* In pixels. */
#define MARGIN 4
#define POINT_ARM 2.5
#define SMALLEST_TEXT 2.5
#define FRAME_DASH 2 /* To a millimetre of its pattern */
#define ARC_TOLERANCE 0.15

#define PRINTED_ARM 0.7       /* In millimetres of paper */
#define VECTOR_TOLERANCE 0.01 /* In device units */

enum { LINES_IN_A_PATH = 64 }; /* Cairo is slower with one long path that crosses itself. */

/* Its device is Cairo's, or the pixels where it has some. */
typedef struct {
    const AditUnderlay *underlay;
    const AditPainter *painter;
    AditViewport viewport;
    AditBox device, area;  /* What is painted, with a margin: on the device, and in the model */
    double tolerance, arm; /* Of the chords of an arc, and of the cross on a marked point */
    guint32 look, colour;
    guint32 *pixels; /* Or NULL */
    int width, height;
    guint traced; /* Lines in Cairo's path */
} Tracer;

/* The strongest stroke over a pixel has it, so that a crowd of them is no darker than one. */
static void plot(const Tracer *tracer, int x, int y, guint32 cover)
{
    if (x < 0 || y < 0 || x >= tracer->width || y >= tracer->height)
        return;
    guint32 *pixel = &tracer->pixels[(gsize)y * tracer->width + x];
    if (cover > *pixel >> 24)
        *pixel = cover << 24 | ((tracer->colour & 0xff00ff) * cover >> 8 & 0xff00ff) |
                 ((tracer->colour & 0xff00) * cover >> 8 & 0xff00);
}

/* For a coordinate within the margin. */
static int pixel_at(double coordinate)
{
    return (int)(coordinate + 2 * MARGIN) - 2 * MARGIN;
}

/* Wu's line: each step along the longer axis is shared between two pixels. Over a plan's many short hairlines
 * adit_raster_stroke() takes twice as long. */
static void plot_line(const Tracer *tracer, AditVector from, AditVector to)
{
    const bool steep = fabs(to.y - from.y) > fabs(to.x - from.x);
    const AditVector a = steep ? (AditVector){from.y, from.x} : from,
                     b = steep ? (AditVector){to.y, to.x} : to;
    const double slope = a.x == b.x ? 0 : (b.y - a.y) / (b.x - a.x);
    const int last = pixel_at(MAX(a.x, b.x));
    for (int along = pixel_at(MIN(a.x, b.x)); along <= last; along++) {
        const double across = a.y + slope * (along + 0.5 - a.x) - 0.5;
        const int near = pixel_at(across);
        const guint32 share = (guint32)(255 * MAX(0, across - near));
        plot(tracer, steep ? near : along, steep ? along : near, 255 - share);
        plot(tracer, steep ? near + 1 : along, steep ? along : near + 1, share);
    }
}

static void stroke_path(Tracer *tracer)
{
    if (tracer->traced > 0)
        cairo_stroke(tracer->painter->cairo);
    tracer->traced = 0;
}

/* Narrows the shares of a line to those at which one of its coordinates is within limits. */
static void clip_axis(double start, double end, double low, double high, double shares[2])
{
    if (start == end)
        return;
    const double a = (low - start) / (end - start), b = (high - start) / (end - start);
    shares[0] = MAX(shares[0], MIN(a, b));
    shares[1] = MIN(shares[1], MAX(a, b));
}

static void trace_line(Tracer *tracer, AditVector from, AditVector to)
{
    const AditBox box = adit_box_from_corners(from, to), device = tracer->device;
    if (!adit_box_overlaps(device, box))
        return;
    if (!adit_box_contains(device, box)) {
        const AditVector run = adit_vector_subtract(to, from);
        double shares[2] = {0, 1};
        clip_axis(from.x, to.x, device.low.x, device.high.x, shares);
        clip_axis(from.y, to.y, device.low.y, device.high.y, shares);
        if (shares[0] > shares[1])
            return;
        to = adit_vector_advance(from, run, shares[1]);
        from = adit_vector_advance(from, run, shares[0]);
    }
    if (tracer->pixels) {
        plot_line(tracer, from, to);
        return;
    }
    cairo_move_to(tracer->painter->cairo, from.x, from.y);
    cairo_line_to(tracer->painter->cairo, to.x, to.y);
    if (++tracer->traced == LINES_IN_A_PATH)
        stroke_path(tracer);
}

static AditVector to_device(const Tracer *tracer, AditVector point)
{
    const AditViewport *viewport = &tracer->viewport;
    return (AditVector){(point.x - viewport->origin.x) * viewport->zoom,
                        (viewport->origin.y - point.y) * viewport->zoom};
}

static void trace_arc(Tracer *tracer, const AditCurve *arc)
{
    const AditBox bounds = adit_curve_bounds(arc);
    if (!adit_box_overlaps(tracer->area, bounds))
        return;
    AditInterval intervals[ADIT_CLIP_MAX_INTERVALS] = {{0, adit_curve_length(arc), true}};
    const guint count =
        adit_box_contains(tracer->area, bounds) ? 1 : adit_curve_clip(arc, tracer->area, intervals);
    const double chord = sqrt(8 * arc->radius * tracer->tolerance / tracer->viewport.zoom);
    for (const AditInterval *interval = intervals; interval < intervals + count; interval++) {
        const double length = interval->to - interval->from;
        const guint chords = interval->inside ? (guint)ceil(length / chord) : 0;
        AditVector from = to_device(tracer, adit_curve_point_at(arc, interval->from));
        for (guint i = 1; i <= chords; i++) {
            const AditVector to =
                to_device(tracer, adit_curve_point_at(arc, interval->from + length * i / chords));
            trace_line(tracer, from, to);
            from = to;
        }
    }
}

static void take_look(Tracer *tracer, guint32 look)
{
    const AditPen pen = adit_underlay_pen(tracer->underlay, look);
    stroke_path(tracer);
    tracer->look = look;
    tracer->colour = adit_palette_colour(tracer->painter->palette, &pen);
    if (!tracer->pixels)
        adit_cairo_set_colour(tracer->painter->cairo, tracer->colour, 1 - tracer->underlay->fade);
}

static bool trace_stroke(const AditStroke *stroke, gpointer data)
{
    Tracer *tracer = data;
    const bool is_point = stroke->start.x == stroke->other.x && stroke->start.y == stroke->other.y;
    if (!tracer->painter->points && stroke->look & ADIT_LOOK_UNPRINTED)
        return true;
    if (stroke->look != tracer->look)
        take_look(tracer, stroke->look);
    const AditVector start = to_device(tracer, adit_underlay_place(tracer->underlay, stroke->start)),
                     other = to_device(tracer, adit_underlay_place(tracer->underlay, stroke->other));
    if (is_point) {
        for (int turn = -1; turn <= 1; turn += 2)
            trace_line(tracer, adit_vector_advance(start, (AditVector){1, turn}, -tracer->arm),
                       adit_vector_advance(start, (AditVector){1, turn}, tracer->arm));
    } else if (stroke->sweep == 0 || adit_vector_distance(start, other) < 4 * tracer->tolerance) {
        trace_line(tracer, start, other);
    } else {
        const AditCurve arc = adit_underlay_curve(tracer->underlay, stroke);
        trace_arc(tracer, &arc);
    }
    return true;
}

static void trace_strokes(Tracer *tracer)
{
    const AditViewport *viewport = &tracer->viewport;
    tracer->device = adit_box_grow((AditBox){.high = {viewport->width, viewport->height}}, MARGIN);
    tracer->area = adit_box_grow(adit_viewport_box(viewport), MARGIN / viewport->zoom);
    take_look(tracer, ADIT_LOOK_PLAIN);
    adit_linework_visit(tracer->underlay->content->linework,
                        adit_underlay_own_box(tracer->underlay, tracer->area), trace_stroke, tracer);
    stroke_path(tracer);
}

static void plot_strokes(const AditUnderlay *underlay, const AditPainter *painter, double paper)
{
    const AditViewport *seen = &painter->viewport;
    const double pixel = painter->pixel;
    Tracer tracer = {underlay,
                     painter,
                     {seen->origin, seen->zoom / pixel, seen->width / pixel, seen->height / pixel},
                     .tolerance = ARC_TOLERANCE,
                     .arm = painter->points ? POINT_ARM : PRINTED_ARM * paper / pixel,
                     .width = (int)ceil(seen->width / pixel),
                     .height = (int)ceil(seen->height / pixel)};
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, tracer.width, tracer.height);
    tracer.pixels = (gpointer)cairo_image_surface_get_data(surface);
    if (tracer.pixels) {
        trace_strokes(&tracer);
        cairo_surface_mark_dirty(surface);
        cairo_scale(painter->cairo, pixel, pixel);
        cairo_set_source_surface(painter->cairo, surface, 0, 0);
        cairo_paint_with_alpha(painter->cairo, 1 - underlay->fade);
    }
    cairo_surface_destroy(surface);
}

/* `paper` is the device units in a millimetre of line weight. */
static void paint_strokes(const AditUnderlay *underlay, const AditPainter *painter, double paper)
{
    const double width = adit_pen_width(&underlay->pen) * paper;
    if (painter->points || width <= painter->pixel) {
        plot_strokes(underlay, painter, paper);
        return;
    }
    cairo_set_line_width(painter->cairo, width);
    cairo_set_line_cap(painter->cairo, CAIRO_LINE_CAP_ROUND);
    trace_strokes(&(Tracer){underlay, painter, painter->viewport,
                            .tolerance = MAX(VECTOR_TOLERANCE, ARC_TOLERANCE * painter->pixel),
                            .arm = PRINTED_ARM * paper});
}

/* Cairo's coordinates are short, so only the part that is seen is given to it. */
static void paint_scan(const AditUnderlay *underlay, const AditPainter *painter)
{
    const AditUnderlayContent *content = underlay->content;
    const AditViewport *viewport = &painter->viewport;
    guint level = 0;
    while (level + 1 < content->halvings->len &&
           underlay->scale * viewport->zoom * (2 << level) < painter->pixel)
        level++;
    cairo_surface_t *pixels = content->halvings->pdata[level];
    const AditVector whole = content->picture->size,
                     size = {cairo_image_surface_get_width(pixels), cairo_image_surface_get_height(pixels)},
                     step = {whole.x / size.x, whole.y / size.y};
    const AditBox seen = adit_underlay_own_box(underlay, adit_viewport_box(viewport));
    const double left = MAX(0, floor(seen.low.x / step.x) - 1),
                 right = MIN(size.x, ceil(seen.high.x / step.x) + 1),
                 top = MAX(0, floor(size.y - seen.high.y / step.y) - 1),
                 bottom = MIN(size.y, ceil(size.y - seen.low.y / step.y) + 1);
    const AditVector corner = adit_viewport_to_device(
        viewport, adit_underlay_place(underlay, (AditVector){left * step.x, whole.y - top * step.y}));
    const AditVector axis = adit_vector_scale(underlay->placement.x_axis, underlay->scale * viewport->zoom);
    const double pixel_size = adit_vector_length(axis) * step.x;
    if (left >= right || top >= bottom || pixel_size < 1e-3 || pixel_size > 1e4)
        return;
    cairo_transform(painter->cairo, &(cairo_matrix_t){axis.x * step.x, -axis.y * step.x, axis.y * step.y,
                                                      axis.x * step.y, corner.x, corner.y});
    cairo_rectangle(painter->cairo, 0, 0, right - left, bottom - top);
    cairo_clip(painter->cairo);
    cairo_set_source_surface(painter->cairo, pixels, -left, -top);
    if (painter->pixel > 0)
        cairo_pattern_set_filter(cairo_get_source(painter->cairo), CAIRO_FILTER_BILINEAR);
    cairo_paint_with_alpha(painter->cairo, 1 - underlay->fade);
}

void adit_underlay_paint(const AditUnderlay *underlay, const AditPainter *painter, double scale)
{
    const AditBox area = adit_viewport_box(&painter->viewport);
    if (!adit_box_overlaps(area, adit_underlay_bounds(underlay)))
        return;
    g_autoptr(AditDisplayList) list = adit_display_list_new(&(AditDrafting){scale});
    cairo_save(painter->cairo);
    if (underlay->content->linework) {
        const double least_height = SMALLEST_TEXT * painter->pixel / painter->viewport.zoom;
        paint_strokes(underlay, painter, scale * painter->viewport.zoom);
        adit_underlay_draw_texts(underlay, (AditUnderlayView){area, painter->points, least_height}, list);
    } else {
        paint_scan(underlay, painter);
    }
    cairo_restore(painter->cairo);
    AditPainter faded = *painter;
    faded.fade = underlay->fade;
    adit_painter_paint(&faded, list);
    if (!painter->points)
        return;
    adit_display_list_reset(list, &(AditDrafting){FRAME_DASH / painter->viewport.zoom});
    adit_display_list_set_pen(list, &(AditPen){.ink = ADIT_INK_FAINT, .line = ADIT_LINE_DASHED});
    adit_underlay_draw_frame(underlay, list);
    adit_painter_paint(painter, list);
}
