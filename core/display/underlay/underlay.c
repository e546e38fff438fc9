/* What an underlay holds, where that lies, and the same as display items. */
#include "core/display/underlay/underlay.h"

enum { SMALLEST_HALVING = 256 }; /* Pixels */

static const double frame_margin = 0.02; /* Of the longer side */

static cairo_surface_t *halve(cairo_surface_t *whole)
{
    const int width = cairo_image_surface_get_width(whole), height = cairo_image_surface_get_height(whole);
    const int half_width = (width + 1) / 2, half_height = (height + 1) / 2;
    cairo_surface_t *half =
        cairo_image_surface_create(cairo_image_surface_get_format(whole), half_width, half_height);
    cairo_t *cairo = cairo_create(half);
    cairo_scale(cairo, (double)half_width / width, (double)half_height / height);
    cairo_set_source_surface(cairo, whole, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cairo), CAIRO_FILTER_BILINEAR);
    cairo_pattern_set_extend(cairo_get_source(cairo), CAIRO_EXTEND_PAD);
    cairo_paint(cairo);
    cairo_destroy(cairo);
    return half;
}

static void read_scan(AditUnderlayContent *content)
{
    g_autoptr(GBytes) file = adit_picture_file_from_text(content->text);
    content->picture = adit_picture_decode(file, ADIT_SCAN_PIXEL_LIMIT, NULL);
    if (!content->picture)
        return;
    const AditVector size = content->picture->size;
    cairo_surface_t *pixels = cairo_surface_reference(content->picture->pixels);
    /* A PDF then holds the file as it is, and not its pixels. */
    if (g_str_equal(content->picture->media_type, CAIRO_MIME_TYPE_JPEG)) {
        GBytes *jpeg = g_bytes_ref(content->picture->file);
        cairo_surface_set_mime_data(pixels, CAIRO_MIME_TYPE_JPEG, g_bytes_get_data(jpeg, NULL),
                                    (gulong)g_bytes_get_size(jpeg), (cairo_destroy_func_t)g_bytes_unref,
                                    jpeg);
    }
    content->bounds = (AditBox){.high = size};
    content->halvings = g_ptr_array_new_with_free_func((GDestroyNotify)cairo_surface_destroy);
    g_ptr_array_add(content->halvings, pixels);
    for (int side = (int)MAX(size.x, size.y); side > SMALLEST_HALVING; side /= 2)
        g_ptr_array_add(content->halvings, pixels = halve(pixels));
}

AditUnderlayContent *adit_underlay_content_new(const char *interned_text)
{
    AditUnderlayContent content = {interned_text};
    if (g_str_has_prefix(interned_text, "data:"))
        read_scan(&content);
    else
        content.linework = adit_linework_unpack(interned_text);
    if (content.linework)
        content.bounds = content.linework->bounds;
    return content.linework || content.picture ? g_atomic_rc_box_dup(sizeof content, &content) : NULL;
}

AditUnderlayContent *adit_underlay_content_ref(const AditUnderlayContent *content)
{
    return g_atomic_rc_box_acquire((gpointer)content);
}

static void content_clear(gpointer block)
{
    AditUnderlayContent *content = block;
    g_clear_pointer(&content->linework, adit_linework_free);
    g_clear_pointer(&content->halvings, g_ptr_array_unref);
    g_clear_pointer(&content->picture, adit_picture_unref);
}

static void content_unref(AditUnderlayContent *content)
{
    g_atomic_rc_box_release_full(content, content_clear);
}

void adit_underlay_clear(gpointer underlay)
{
    content_unref(((AditUnderlay *)underlay)->content);
}

/* Where it lies. */

AditCurve adit_underlay_curve(const AditUnderlay *underlay, const AditStroke *stroke)
{
    return adit_stroke_curve(&(AditStroke){adit_underlay_place(underlay, stroke->start),
                                           adit_underlay_place(underlay, stroke->other), stroke->sweep});
}

AditBox adit_underlay_own_box(const AditUnderlay *underlay, AditBox box)
{
    const AditTransform back = adit_transform_invert(&underlay->placement);
    AditVector corners[4];
    AditBox own = adit_box_empty();
    adit_box_corners(box, corners);
    for (gsize i = 0; i < G_N_ELEMENTS(corners); i++)
        own = adit_box_include(
            own, adit_vector_scale(adit_transform_point(&back, corners[i]), 1 / underlay->scale));
    return own;
}

void adit_underlay_frame(const AditUnderlay *underlay, AditVector corners[4])
{
    const AditBox own = underlay->content->bounds;
    const AditVector size = adit_box_size(own);
    adit_box_corners(adit_box_grow(own, frame_margin * MAX(size.x, size.y)), corners);
    for (guint i = 0; i < 4; i++)
        corners[i] = adit_underlay_place(underlay, corners[i]);
}

AditBox adit_underlay_bounds(const AditUnderlay *underlay)
{
    AditVector corners[4];
    adit_underlay_frame(underlay, corners);
    return adit_box_join(adit_box_from_corners(corners[0], corners[2]),
                         adit_box_from_corners(corners[1], corners[3]));
}

/* As display items. */

void adit_underlay_draw_frame(const AditUnderlay *underlay, AditDisplayList *list)
{
    AditVector corners[4];
    adit_underlay_frame(underlay, corners);
    adit_display_list_add_polyline(list, corners, 4, true);
}

AditPen adit_underlay_pen(const AditUnderlay *underlay, guint32 look)
{
    AditPen pen = underlay->pen;
    pen.ink = look & ADIT_LOOK_PLAIN ? ADIT_INK_PLAIN : ADIT_INK_OWN;
    pen.colour = look & 0xffffff;
    pen.line = ADIT_LINE_SOLID;
    return pen;
}

typedef struct {
    const AditUnderlay *underlay;
    AditUnderlayView view;
    AditDisplayList *list;
} Drawing;

static bool take_pen(const Drawing *drawing, guint32 look)
{
    const AditPen pen = adit_underlay_pen(drawing->underlay, look);
    adit_display_list_set_pen(drawing->list, &pen);
    return drawing->view.with_unprinted || !(look & ADIT_LOOK_UNPRINTED);
}

static bool draw_caption(guint32 index, const AditBox *room, gpointer data)
{
    const Drawing *drawing = data;
    const AditUnderlay *underlay = drawing->underlay;
    const AditCaption *caption = &g_array_index(underlay->content->linework->captions, AditCaption, index);
    AditText text = caption->text;
    if (text.height * underlay->scale < drawing->view.least_height || !take_pen(drawing, caption->look))
        return true;
    const double paper = adit_display_list_drafting(drawing->list)->scale;
    text.at = adit_underlay_place(underlay, text.at);
    text.height *= underlay->scale / paper;
    text.angle += adit_vector_angle(underlay->placement.x_axis);
    adit_display_list_add_text(drawing->list, &text);
    return true;
}

void adit_underlay_draw_texts(const AditUnderlay *underlay, AditUnderlayView view, AditDisplayList *list)
{
    adit_index_visit(underlay->content->linework->rooms, adit_underlay_own_box(underlay, view.area),
                     draw_caption, &(Drawing){underlay, view, list});
}

static bool draw_stroke(const AditStroke *stroke, gpointer data)
{
    const Drawing *drawing = data;
    const AditCurve curve = adit_underlay_curve(drawing->underlay, stroke);
    if (!take_pen(drawing, stroke->look))
        return true;
    if (adit_curve_length(&curve) > 0)
        adit_display_list_add_curve(drawing->list, &curve);
    else
        adit_display_list_add_point(drawing->list, curve.start);
    return true;
}

void adit_underlay_draw(const AditUnderlay *underlay, AditBox area, AditDisplayList *list)
{
    const AditUnderlayContent *content = underlay->content;
    if (content->linework) {
        adit_linework_visit(content->linework, adit_underlay_own_box(underlay, area), draw_stroke,
                            &(Drawing){underlay, {area}, list});
        adit_underlay_draw_texts(underlay, (AditUnderlayView){area}, list);
        return;
    }
    const AditVector size = adit_vector_scale(content->picture->size, underlay->scale);
    adit_display_list_set_pen(list, &underlay->pen);
    adit_display_list_add_picture(list, content->picture, underlay->placement.to,
                                  adit_vector_scale(underlay->placement.x_axis, size.x),
                                  adit_vector_scale(underlay->placement.y_axis, size.y));
}
