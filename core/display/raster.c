/* A pixel is covered by as much as its middle lies within half a pixel of the line's edge, or inside it. */
#include "core/display/raster.h"

static AditVector to_pixels(const AditRaster *raster, AditVector point)
{
    return adit_vector_advance(raster->origin, point, raster->scale);
}

static AditBox find_clip(const AditRaster *raster, cairo_t *cairo)
{
    cairo_surface_t *surface = cairo_get_group_target(cairo);
    cairo_rectangle_list_t *list = cairo_copy_clip_rectangle_list(cairo);
    AditBox clip = adit_box_empty();
    if (list->status == CAIRO_STATUS_SUCCESS && list->num_rectangles == 1) {
        const cairo_rectangle_t *only = list->rectangles;
        const AditVector low = to_pixels(raster, (AditVector){only->x, only->y}),
                         high =
                             to_pixels(raster, (AditVector){only->x + only->width, only->y + only->height});
        clip = (AditBox){{MAX(0, round(low.x)), MAX(0, round(low.y))},
                         {MIN(round(high.x), cairo_image_surface_get_width(surface)),
                          MIN(round(high.y), cairo_image_surface_get_height(surface))}};
    }
    cairo_rectangle_list_destroy(list);
    return clip;
}

AditRaster adit_raster_open(cairo_t *cairo)
{
    cairo_surface_t *surface = cairo_get_group_target(cairo);
    if (cairo_surface_get_type(surface) != CAIRO_SURFACE_TYPE_IMAGE ||
        (cairo_image_surface_get_format(surface) != CAIRO_FORMAT_ARGB32 &&
         cairo_image_surface_get_format(surface) != CAIRO_FORMAT_RGB24))
        return (AditRaster){0};
    cairo_matrix_t matrix;
    AditVector scale, offset;
    cairo_get_matrix(cairo, &matrix);
    cairo_surface_get_device_scale(surface, &scale.x, &scale.y);
    cairo_surface_get_device_offset(surface, &offset.x, &offset.y);
    if (matrix.xy != 0 || matrix.yx != 0 || matrix.xx != matrix.yy || matrix.xx <= 0 || scale.x != scale.y)
        return (AditRaster){0};
    AditRaster raster = {.stride = cairo_image_surface_get_stride(surface) / (int)sizeof(guint32),
                         .origin = adit_vector_advance(offset, (AditVector){matrix.x0, matrix.y0}, scale.x),
                         .scale = scale.x * matrix.xx};
    raster.clip = find_clip(&raster, cairo);
    cairo_surface_flush(surface);
    raster.pixels = adit_box_is_empty(raster.clip) ? NULL : (gpointer)cairo_image_surface_get_data(surface);
    return raster;
}

void adit_raster_close(const AditRaster *raster, cairo_t *cairo)
{
    if (raster->pixels)
        cairo_surface_mark_dirty(cairo_get_group_target(cairo));
}

/* In pixels. */
typedef struct {
    const AditRaster *raster;
    AditCurve curve;
    double reach; /* From the curve to where the cover ends */
    guint32 colour;
} Stroke;

/* Two channels at a time. */
static inline void blend(const Stroke *stroke, guint32 *pixel, double distance)
{
    if (distance >= stroke->reach)
        return;
    const guint32 cover = (guint32)(256 * MIN(1, stroke->reach - distance)), rest = 256 - cover;
    const guint32 even = (stroke->colour & 0xff00ff) * cover + (*pixel & 0xff00ff) * rest,
                  odd = (stroke->colour >> 8 & 0xff00ff) * cover + (*pixel >> 8 & 0xff00ff) * rest;
    *pixel = (even >> 8 & 0xff00ff) | (odd & 0xff00ff00);
}

/* The pixels whose middles lie from one coordinate to another. */
typedef struct {
    int first, end;
} Span;

static inline Span span_within(double from, double to, double low, double high)
{
    return (Span){(int)(CLAMP(from, low, high) + 0.5), (int)(CLAMP(to, low, high) + 0.5)};
}

static inline Span columns_within(const Stroke *stroke, double from, double to)
{
    return span_within(from, to, stroke->raster->clip.low.x, stroke->raster->clip.high.x);
}

static inline double length_of(double x, double y)
{
    return sqrt(x * x + y * y);
}

static void plot_segment_row(const Stroke *stroke, int y, guint32 *row)
{
    const AditVector start = stroke->curve.start, run = adit_vector_subtract(stroke->curve.end, start);
    const double down = y + 0.5 - start.y, square = adit_vector_dot(run, run);
    const double inverse = square > 0 ? 1 / square : 0;
    const double above = run.y == 0 ? 0 : (down - stroke->reach) / run.y,
                 below = run.y == 0 ? 1 : (down + stroke->reach) / run.y;
    const double a = start.x + run.x * CLAMP(above, 0, 1), b = start.x + run.x * CLAMP(below, 0, 1);
    const Span columns = columns_within(stroke, MIN(a, b) - stroke->reach, MAX(a, b) + stroke->reach);
    for (int x = columns.first; x < columns.end; x++) {
        const double across = x + 0.5 - start.x, share = (across * run.x + down * run.y) * inverse;
        const double nearest = CLAMP(share, 0, 1);
        blend(stroke, &row[x], length_of(across - nearest * run.x, down - nearest * run.y));
    }
}

static inline double distance_to_arc(const AditCurve *arc, AditVector point)
{
    const AditVector spoke = adit_vector_subtract(point, arc->center);
    const bool after_start =
                   adit_vector_cross(adit_vector_subtract(arc->start, arc->center), spoke) * arc->sweep >= 0,
               before_end =
                   adit_vector_cross(spoke, adit_vector_subtract(arc->end, arc->center)) * arc->sweep >= 0;
    if (adit_curve_is_closed(arc) ||
        (fabs(arc->sweep) > 180 ? after_start || before_end : after_start && before_end))
        return fabs(length_of(spoke.x, spoke.y) - arc->radius);
    return fmin(length_of(point.x - arc->start.x, point.y - arc->start.y),
                length_of(point.x - arc->end.x, point.y - arc->end.y));
}

/* The row crosses the ring round the arc's circle on the left and on the right. */
static void plot_arc_row(const Stroke *stroke, int y, guint32 *row)
{
    const AditCurve *arc = &stroke->curve;
    const double down = y + 0.5 - arc->center.y;
    const double outer = arc->radius + stroke->reach, inner = MAX(0, arc->radius - stroke->reach);
    const double far = sqrt(fmax(0, (outer - down) * (outer + down))),
                 near = sqrt(fmax(0, (inner - down) * (inner + down)));
    const Span sides[] = {columns_within(stroke, arc->center.x - far, arc->center.x - near),
                          columns_within(stroke, arc->center.x + near, arc->center.x + far)};
    for (gsize side = 0; side < G_N_ELEMENTS(sides); side++)
        for (int x = sides[side].first; x < sides[side].end; x++)
            blend(stroke, &row[x], distance_to_arc(arc, (AditVector){x + 0.5, y + 0.5}));
}

void adit_raster_stroke(const AditRaster *raster, const AditCurve *curve, double width, guint32 colour)
{
    const Stroke stroke = {raster,
                           {to_pixels(raster, curve->start),
                            to_pixels(raster, curve->end),
                            {to_pixels(raster, curve->center)},
                            curve->radius * raster->scale,
                            curve->sweep},
                           (width * raster->scale + 1) / 2,
                           0xff000000 | colour};
    const bool is_arc = adit_curve_is_circular(curve);
    const AditBox bounds = adit_box_grow(is_arc ? adit_curve_bounds(&stroke.curve)
                                                : adit_box_from_corners(stroke.curve.start, stroke.curve.end),
                                         stroke.reach);
    if (!adit_box_overlaps(bounds, raster->clip))
        return;
    const Span rows = span_within(bounds.low.y, bounds.high.y, raster->clip.low.y, raster->clip.high.y);
    for (int y = rows.first; y < rows.end; y++)
        (is_arc ? plot_arc_row : plot_segment_row)(&stroke, y, raster->pixels + (gsize)y * raster->stride);
}
