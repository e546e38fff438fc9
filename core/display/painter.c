/* Display items as Cairo calls. Cairo's coordinates are 24.8 fixed point, so everything is moved to the
 * device and clipped in doubles first. */
#include "core/display/painter.h"

#include "core/display/annotation/board.h"
#include "core/display/annotation/text-room.h"
#include "core/display/clip.h"
#include "core/display/picture.h"
#include "core/display/raster.h"

#include <pango/pangocairo.h>

/* In pixels. */
#define CLIP_MARGIN 32
#define POINT_ARM 3
#define SMALLEST_TEXT 2.5
#define LARGEST_GLYPH 400
#define SMALLEST_PATTERN 2
#define SCREEN_WEIGHT_ZOOM 4
#define WIDEST_LINE 1e5

enum { MOST_STROKES_JOINED = 200 };

typedef struct {
    const AditPainter *painter;
    cairo_t *cairo;
    double scale;
    double paper; /* Device units to a paper millimetre */
    AditBox area; /* What is seen, and a margin in which the ends of cut strokes hide */
    double width; /* Of the current pen */
    const AditDisplayList *list;
    GArray *rooms;     /* Of the list's texts, once a hatch has needed them */
    AditRaster raster; /* Of a screen */
    guint32 colour;    /* Of the current pen */

    /* A PDF spends time and a kilobyte on each path, so in vector output plain strokes of one pen share one.
     */
    bool joins;
    guint waiting; /* The strokes in Cairo's path */
} Brush;

AditPainter adit_painter_for_screen(cairo_t *cairo, const AditViewport *viewport, AditPalette palette)
{
    return (AditPainter){cairo,         *viewport, palette, .pixel = 1, .weight_zoom = SCREEN_WEIGHT_ZOOM,
                         .points = true};
}

void adit_cairo_set_colour(cairo_t *cairo, guint32 colour, double opacity)
{
    cairo_set_source_rgba(cairo, (colour >> 16) / 255., (colour >> 8 & 0xff) / 255., (colour & 0xff) / 255.,
                          opacity);
}

void adit_painter_clear(const AditPainter *painter)
{
    cairo_save(painter->cairo);
    adit_cairo_set_colour(painter->cairo, adit_palette_background(painter->palette), 1);
    cairo_paint(painter->cairo);
    cairo_restore(painter->cairo);
}

static guint32 find_colour(const AditPainter *painter, const AditPen *pen)
{
    return adit_palette_colour(painter->palette, painter->ink ? &(AditPen){.ink = painter->ink} : pen);
}

static void flush_strokes(Brush *brush)
{
    if (brush->waiting > 0)
        cairo_stroke(brush->cairo);
    brush->waiting = 0;
}

static void end_stroke(Brush *brush)
{
    if (++brush->waiting < MOST_STROKES_JOINED && brush->joins)
        cairo_new_sub_path(brush->cairo);
    else
        flush_strokes(brush);
}

static void take_ink(const Brush *brush, const AditPen *pen, double opacity)
{
    adit_cairo_set_colour(brush->cairo, find_colour(brush->painter, pen),
                          opacity * (1 - brush->painter->fade));
}

static void take_width(Brush *brush, const AditPen *pen)
{
    const AditPainter *painter = brush->painter;
    const double width =
        adit_pen_width(pen) * (painter->weight_zoom > 0 ? painter->weight_zoom : brush->paper);
    brush->width =
        MAX(pen->width > 0 ? fmin(pen->width * painter->viewport.zoom, WIDEST_LINE) : width, painter->pixel) +
        painter->extra_width;
    brush->colour = find_colour(painter, pen);
}

static void take_pen(Brush *brush, const AditPen *pen, AditLineType line)
{
    const Brush before = *brush;
    take_width(brush, pen);
    brush->joins =
        brush->painter->pixel == 0 && brush->painter->fade == 0 && line == ADIT_LINE_SOLID && pen->width == 0;
    if (!brush->joins || brush->width != before.width || brush->colour != before.colour)
        flush_strokes(brush);
    take_ink(brush, pen, 1);
    cairo_set_line_width(brush->cairo, brush->width);
    cairo_set_line_cap(brush->cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(brush->cairo, pen->width > 0 ? CAIRO_LINE_JOIN_MITER : CAIRO_LINE_JOIN_ROUND);
    cairo_set_dash(brush->cairo, NULL, 0, 0);
}

/* For a stroke that starts `travelled` model millimetres along its line, so that dashes stay put as one pans.
 */
static void take_dashes(const Brush *brush, AditLineType line, double travelled)
{
    const double *lengths = NULL;
    const guint count = adit_line_type_dashes(line, &lengths);
    if (!count)
        return;
    const double zoom = MAX(brush->paper, SMALLEST_PATTERN * brush->painter->pixel);
    double dashes[6], period = 0;
    for (guint i = 0; i < count; i++)
        period += dashes[i] = lengths[i] * zoom;
    cairo_set_line_cap(brush->cairo, CAIRO_LINE_CAP_BUTT);
    cairo_set_dash(brush->cairo, dashes, (int)count, fmod(travelled * brush->painter->viewport.zoom, period));
}

static AditVector to_device(const Brush *brush, AditVector point)
{
    return adit_viewport_to_device(&brush->painter->viewport, point);
}

/* Moves a coordinate to where the current pen covers whole pixels. */
static double crisp(const Brush *brush, double coordinate)
{
    const double pixel = brush->painter->pixel;
    const double half = fmod(round(brush->width / pixel), 2) / 2;
    return (round(coordinate / pixel - half) + half) * pixel;
}

static AditCurve place_segment(const Brush *brush, AditVector start, AditVector end, bool sharpen)
{
    AditVector from = to_device(brush, start), to = to_device(brush, end);
    if (sharpen && fabs(from.x - to.x) < 1e-3)
        from.x = to.x = crisp(brush, from.x);
    if (sharpen && fabs(from.y - to.y) < 1e-3)
        from.y = to.y = crisp(brush, from.y);
    return (AditCurve){from, to};
}

static void trace_segment(const Brush *brush, AditVector start, AditVector end, bool sharpen)
{
    const AditCurve placed = place_segment(brush, start, end, sharpen);
    cairo_line_to(brush->cairo, placed.start.x, placed.start.y);
    cairo_line_to(brush->cairo, placed.end.x, placed.end.y);
}

static void plot_curve(const Brush *brush, const AditCurve *curve)
{
    AditCurve placed = place_segment(brush, curve->start, curve->end, !adit_curve_is_circular(curve));
    if (adit_curve_is_circular(curve)) {
        placed.center = to_device(brush, curve->center);
        placed.radius = curve->radius * brush->painter->viewport.zoom;
        placed.sweep = -curve->sweep;
    }
    adit_raster_stroke(&brush->raster, &placed, brush->width, brush->colour);
}

/* As Béziers built from points of the arc, since its centre may be too far away for Cairo. */
static void trace_arc(const Brush *brush, const AditCurve *arc, double from, double to)
{
    const guint pieces = (guint)MAX(1, ceil((to - from) / arc->radius / (G_PI / 6)));
    const double step = (to - from) / pieces;
    const double handle = 4. / 3 * tan(step / arc->radius / 4) * arc->radius;
    AditVector start = adit_curve_point_at(arc, from);
    const AditVector first = to_device(brush, start);
    cairo_line_to(brush->cairo, first.x, first.y);
    for (guint i = 1; i <= pieces; i++) {
        const AditVector end = adit_curve_point_at(arc, from + i * step);
        const AditVector a =
            to_device(brush, adit_vector_advance(start, adit_curve_tangent(arc, start), handle));
        const AditVector b =
            to_device(brush, adit_vector_advance(end, adit_curve_tangent(arc, end), -handle));
        const AditVector c = to_device(brush, end);
        cairo_curve_to(brush->cairo, a.x, a.y, b.x, b.y, c.x, c.y);
        start = end;
    }
}

static void trace_span(const Brush *brush, const AditCurve *curve, const AditInterval *interval, bool sharpen)
{
    if (adit_curve_is_circular(curve))
        trace_arc(brush, curve, interval->from, interval->to);
    else
        trace_segment(brush, adit_curve_point_at(curve, interval->from),
                      adit_curve_point_at(curve, interval->to), sharpen);
}

/* A wide polyline ends square. A lone wide curve is a piece of one that was rebuilt, and ends round to meet
 * the next with no notch. */
static void stroke_curves(Brush *brush, const AditPen *pen, const AditCurve *curves, guint count,
                          cairo_line_cap_t cap)
{
    const bool sharpen = brush->painter->weight_zoom > 0 && brush->painter->pixel > 0;
    const AditBox area = adit_box_grow(brush->area, pen->width);
    double travelled = 0;
    bool is_whole = true;
    take_pen(brush, pen, pen->line);
    cairo_set_line_cap(brush->cairo, cap);
    for (guint i = 0; i < count; i++) {
        AditInterval intervals[ADIT_CLIP_MAX_INTERVALS] = {{.to = adit_curve_length(&curves[i])}};
        const bool near = adit_box_overlaps(area, adit_curve_bounds(&curves[i]));
        const guint interval_count = near ? adit_curve_clip(&curves[i], area, intervals) : 1;
        for (const AditInterval *interval = intervals; interval < intervals + interval_count; interval++) {
            const bool drawing = cairo_has_current_point(brush->cairo);
            if (interval->inside && !drawing)
                take_dashes(brush, pen->line, travelled + interval->from);
            if (interval->inside)
                trace_span(brush, &curves[i], interval, sharpen);
            else if (drawing)
                end_stroke(brush);
            is_whole &= interval->inside;
        }
        travelled += intervals[interval_count - 1].to;
    }
    /* Square ends would leave a notch at the corner where a wide outline starts. */
    if (pen->width > 0 && is_whole && adit_path_ends_meet(curves[0].start, curves[count - 1].end))
        cairo_close_path(brush->cairo);
    end_stroke(brush);
}

static void paint_curves(Brush *brush, const AditPen *pen, const AditCurve *curves, guint count,
                         cairo_line_cap_t cap)
{
    if (!brush->raster.pixels || pen->width > 0 || pen->line != ADIT_LINE_SOLID) {
        stroke_curves(brush, pen, curves, count, cap);
        return;
    }
    take_width(brush, pen);
    for (guint i = 0; i < count; i++)
        plot_curve(brush, &curves[i]);
}

/* What lies outside the area is pressed onto its edge, which keeps the same points inside. */
static void trace_edge(const Brush *brush, const AditCurve *curve)
{
    const AditBox area = brush->area;
    AditInterval intervals[ADIT_CLIP_MAX_INTERVALS];
    const guint count = adit_curve_clip(curve, area, intervals);
    for (guint i = 0; i < count; i++) {
        if (intervals[i].inside) {
            trace_span(brush, curve, &intervals[i], false);
            continue;
        }
        const AditVector end = adit_curve_point_at(curve, intervals[i].to);
        const AditVector pressed = to_device(brush, (AditVector){CLAMP(end.x, area.low.x, area.high.x),
                                                                 CLAMP(end.y, area.low.y, area.high.y)});
        cairo_line_to(brush->cairo, pressed.x, pressed.y);
    }
}

static void paint_fill(Brush *brush, const AditPen *pen, const AditRegion *region, double opacity)
{
    flush_strokes(brush);
    for (guint loop = 0, i = 0; loop < region->loop_count; loop++) {
        cairo_new_sub_path(brush->cairo);
        for (; i < region->loop_ends[loop]; i++)
            trace_edge(brush, &region->curves[i]);
        cairo_close_path(brush->cairo);
    }
    take_ink(brush, pen, opacity);
    cairo_fill(brush->cairo);
}

/* On pixels, one stroke at a time: Cairo is slower with one long path that crosses itself. */
static void paint_hatch_stroke(AditVector start, AditVector end, gpointer data)
{
    Brush *brush = data;
    if (brush->raster.pixels) {
        const AditCurve placed = place_segment(brush, start, end, false);
        adit_raster_stroke(&brush->raster, &placed, brush->width, brush->colour);
    } else {
        trace_segment(brush, start, end, false);
        end_stroke(brush);
    }
}

static void paint_hatch(Brush *brush, const AditPen *pen, const AditHatch *hatch)
{
    take_pen(brush, pen, ADIT_LINE_SOLID);
    if (!brush->rooms)
        brush->rooms = adit_text_rooms(brush->list, brush->area);
    if (adit_hatch_spacing(hatch, brush->scale) * brush->paper < SMALLEST_PATTERN * brush->painter->pixel ||
        !adit_hatch_strokes_around(hatch, brush->scale, brush->area, brush->rooms, paint_hatch_stroke, brush))
        paint_fill(brush, pen, hatch->region, ADIT_HATCH_TINT);
}

static void paint_line_of_text(const Brush *brush, const AditText *text, const char *line, AditVector anchor)
{
    g_autoptr(PangoLayout) layout = adit_text_layout(text->font, line);
    const double em = text->height * brush->paper / adit_font_capital(text->font);
    int width = 0;
    pango_layout_get_size(layout, &width, NULL);
    cairo_save(brush->cairo);
    cairo_translate(brush->cairo, anchor.x, anchor.y);
    cairo_rotate(brush->cairo, -text->angle * ADIT_RADIANS_PER_DEGREE);
    cairo_transform(brush->cairo, &(cairo_matrix_t){.xx = 1, .xy = -adit_font_shear(text->font), .yy = 1});
    cairo_scale(brush->cairo, adit_font_stretch(text->font) * em / ADIT_TEXT_LAYOUT_EM,
                em / ADIT_TEXT_LAYOUT_EM);
    cairo_move_to(brush->cairo, -pango_units_to_double(width) * adit_align_share(text->across), 0);
    /* Cairo caches glyphs as bitmaps on whole pixels: quick for a canvas, but uneven in a picture of a sheet.
     */
    const AditPainter *painter = brush->painter;
    if (painter->pixel > 0 && (painter->weight_zoom == 0 || em > LARGEST_GLYPH * painter->pixel)) {
        pango_cairo_layout_line_path(brush->cairo, pango_layout_get_line_readonly(layout, 0));
        cairo_fill(brush->cairo);
    } else {
        pango_cairo_show_layout_line(brush->cairo, pango_layout_get_line_readonly(layout, 0));
    }
    cairo_new_path(brush->cairo);
    cairo_restore(brush->cairo);
}

static void paint_text(const Brush *brush, const AditPen *pen, const AditText *text)
{
    const double height = text->height * brush->paper;
    const AditViewport *viewport = &brush->painter->viewport;
    /* Letters many times the size of the device cannot be read, and overflow the font's scaler. */
    if (height > 8 * MAX(viewport->width, viewport->height))
        return;
    if (height <= SMALLEST_TEXT * brush->painter->pixel) {
        AditVector corners[4];
        adit_text_corners(text, brush->scale, corners);
        for (guint i = 0; i < 4; i++)
            trace_segment(brush, corners[i], corners[(i + 1) % 4], false);
        take_ink(brush, pen, 0.35);
        cairo_fill(brush->cairo);
        return;
    }
    g_auto(GStrv) lines = g_strsplit(text->string, "\n", -1);
    take_ink(brush, pen, 1);
    for (guint i = 0; lines[i]; i++)
        paint_line_of_text(brush, text, lines[i],
                           to_device(brush, adit_text_line_anchor(text, brush->scale, i)));
}

static void paint_point(Brush *brush, const AditPen *pen, AditVector point)
{
    const double arm = POINT_ARM * brush->painter->pixel / brush->painter->viewport.zoom;
    take_pen(brush, &(AditPen){.ink = pen->ink, .colour = pen->colour}, ADIT_LINE_SOLID);
    for (int turn = -1; turn <= 1; turn += 2) {
        const AditVector diagonal = {1, turn};
        paint_hatch_stroke(adit_vector_advance(point, diagonal, -arm),
                           adit_vector_advance(point, diagonal, arm), brush);
    }
}

static void paint_picture(const Brush *brush, const AditItem *item)
{
    const cairo_matrix_t matrix = adit_picture_matrix(item, &brush->painter->viewport);
    cairo_matrix_t inverse = matrix;
    if (cairo_matrix_invert(&inverse) != CAIRO_STATUS_SUCCESS)
        return;
    cairo_save(brush->cairo);
    cairo_transform(brush->cairo, &matrix);
    cairo_set_source_surface(brush->cairo, item->picture.source->pixels, 0, 0);
    cairo_paint_with_alpha(brush->cairo, 1 - brush->painter->fade);
    cairo_restore(brush->cairo);
}

static void paint_item(const AditItem *item, gpointer data)
{
    Brush *brush = data;
    if (!adit_box_overlaps(brush->area, adit_item_bounds(item, brush->scale)))
        return;
    switch (item->type) {
    case ADIT_ITEM_CURVE:
        paint_curves(brush, &item->pen, &item->curve, 1, CAIRO_LINE_CAP_ROUND);
        break;
    case ADIT_ITEM_PATH:
        paint_curves(brush, &item->pen, item->path->curves, item->path->count,
                     item->pen.width > 0 ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
        break;
    case ADIT_ITEM_FILL:
        paint_fill(brush, &item->pen, item->fill.region, item->fill.opacity);
        break;
    case ADIT_ITEM_HATCH:
        paint_hatch(brush, &item->pen, &item->hatch);
        break;
    case ADIT_ITEM_TEXT:
        flush_strokes(brush);
        paint_text(brush, &item->pen, &item->text);
        break;
    case ADIT_ITEM_PICTURE:
        flush_strokes(brush);
        paint_picture(brush, item);
        break;
    default:
        if (brush->painter->points)
            paint_point(brush, &item->pen, item->point);
    }
}

void adit_painter_paint(const AditPainter *painter, const AditDisplayList *list)
{
    const double scale = adit_display_list_drafting(list)->scale, zoom = painter->viewport.zoom;
    const double margin = CLIP_MARGIN * (painter->pixel > 0 ? painter->pixel : 1) / zoom;
    Brush brush = {painter,
                   painter->cairo,
                   scale,
                   scale * zoom,
                   adit_box_grow(adit_viewport_box(&painter->viewport), margin),
                   .list = list};
    if (painter->weight_zoom > 0 && painter->pixel > 0 && painter->fade == 0)
        brush.raster = adit_raster_open(brush.cairo);
    cairo_save(brush.cairo);
    cairo_new_path(brush.cairo);
    adit_display_list_visit_with_breaks(list, &brush.area, paint_item, &brush);
    flush_strokes(&brush);
    cairo_restore(brush.cairo);
    adit_raster_close(&brush.raster, brush.cairo);
    g_clear_pointer(&brush.rooms, g_array_unref);
}

void adit_painter_clear_under_text(const AditPainter *painter, const AditDisplayList *list, double margin)
{
    const AditDrafting *drafting = adit_display_list_drafting(list);
    guint count;
    const AditItem *items = adit_display_list_items(list, &count);
    cairo_save(painter->cairo);
    for (const AditItem *item = items; item < items + count; item++) {
        if (item->type != ADIT_ITEM_TEXT)
            continue;
        AditVector corners[4];
        adit_text_corners(&item->text, drafting->scale, corners);
        for (gsize i = 0; i < G_N_ELEMENTS(corners); i++) {
            const AditVector corner = adit_viewport_to_device(&painter->viewport, corners[i]);
            (i == 0 ? cairo_move_to : cairo_line_to)(painter->cairo, corner.x, corner.y);
        }
        cairo_close_path(painter->cairo);
    }
    adit_cairo_set_colour(painter->cairo, adit_palette_background(painter->palette), 1);
    cairo_set_line_width(painter->cairo, 2 * margin * painter->pixel);
    cairo_set_line_join(painter->cairo, CAIRO_LINE_JOIN_ROUND);
    cairo_fill_preserve(painter->cairo);
    cairo_stroke(painter->cairo);
    cairo_restore(painter->cairo);
}
