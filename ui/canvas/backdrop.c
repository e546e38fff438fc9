/* Keeps the canvas's still picture up to date, a patch at a time. */
#include "ui/canvas/backdrop.h"

#include "core/scene/underlays.h"
#include "ui/canvas/grid.h"

enum {
    MOVING_BUDGET =
        3000, /* Microseconds of painting in a frame that pans or zooms, after which the rest waits */
    STILL_BUDGET = 30000,     /* The same once the view stands still */
    GROUND_BUDGET = 6000,     /* The same for underlays, which should not make the mouse wait */
    GROUND_PATCH = 200 * 200, /* Pixels; a patch of underlays with more is halved first */
    PATCH_CURVES = 2000,      /* A patch with more is halved first */
    SMALLEST_PATCH = 24,      /* Pixels; below this halving costs more than it saves */
    STROKE_OVERHANG = 7,      /* Pixels by which a line's width or a point's cross may pass its box */
};

struct AditBackdrop {
    AditScene *scene;
    AditBackdropLook look;
    cairo_surface_t *surface, *spare;
    GArray *stale; /* GdkRectangle, painted last first */
    AditDisplayList *list;
    AditBackdrop *ground; /* The picture of the underlays, while any is shown */
    GArray *underlays;    /* AditUnderlay, in that picture alone */
};

AditBackdrop *adit_backdrop_new(AditScene *scene)
{
    AditBackdrop *backdrop = g_new0(AditBackdrop, 1);
    backdrop->scene = scene;
    backdrop->stale = g_array_new(false, false, sizeof(GdkRectangle));
    backdrop->list = adit_display_list_new(adit_scene_drafting(scene));
    return backdrop;
}

void adit_backdrop_free(AditBackdrop *backdrop)
{
    g_clear_pointer(&backdrop->ground, adit_backdrop_free);
    g_clear_pointer(&backdrop->underlays, g_array_unref);
    cairo_surface_destroy(backdrop->surface);
    cairo_surface_destroy(backdrop->spare);
    g_array_unref(backdrop->stale);
    adit_display_list_free(backdrop->list);
    g_free(backdrop);
}

AditPainter adit_look_painter(const AditBackdropLook *look, cairo_t *cairo)
{
    AditPainter painter = adit_painter_for_screen(cairo, &look->viewport, look->palette);
    painter.pixel = 1.0 / look->scale_factor;
    return painter;
}

static GdkRectangle whole(const AditBackdropLook *look)
{
    return (GdkRectangle){0, 0, (int)look->viewport.width, (int)look->viewport.height};
}

static gint64 area_of(GdkRectangle patch)
{
    return (gint64)patch.width * patch.height;
}

/* Patches that mostly overlap become one, or what lies in both would be drawn twice. */
static void mark_stale(AditBackdrop *backdrop, GdkRectangle patch)
{
    const GdkRectangle all = whole(&backdrop->look);
    if (!gdk_rectangle_intersect(&patch, &all, &patch))
        return;

    for (guint i = backdrop->stale->len; i-- > 0;) {
        const GdkRectangle other = g_array_index(backdrop->stale, GdkRectangle, i);
        GdkRectangle both;
        gdk_rectangle_union(&patch, &other, &both);
        if (area_of(both) < area_of(patch) + area_of(other)) {
            patch = both;
            g_array_remove_index(backdrop->stale, i);
        }
    }
    g_array_append_val(backdrop->stale, patch);
}

void adit_backdrop_invalidate(AditBackdrop *backdrop, AditBox box)
{
    const AditViewport *view = &backdrop->look.viewport;
    if (!backdrop->surface || adit_box_is_empty(box))
        return;

    const AditVector low = adit_viewport_to_device(view, box.low);
    const AditVector high = adit_viewport_to_device(view, box.high);
    const int left = (int)CLAMP(low.x - STROKE_OVERHANG, 0, view->width);
    const int right = (int)CLAMP(high.x + STROKE_OVERHANG, 0, view->width);
    const int top = (int)CLAMP(high.y - STROKE_OVERHANG, 0, view->height);
    const int bottom = (int)CLAMP(low.y + STROKE_OVERHANG, 0, view->height);
    mark_stale(backdrop, (GdkRectangle){left, top, right - left, bottom - top});
}

static cairo_surface_t *new_surface(const AditBackdropLook *look)
{
    const GdkRectangle all = whole(look);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, all.width * look->scale_factor,
                                                          all.height * look->scale_factor);
    cairo_surface_set_device_scale(surface, look->scale_factor, look->scale_factor);
    return surface;
}

/* Makes the spare surface the picture, with the old one's top left at `corner` and stretched by `ratio`. */
static void carry_pixels(AditBackdrop *backdrop, AditVector corner, double ratio)
{
    cairo_surface_t *old = backdrop->surface;
    cairo_t *cairo = cairo_create(backdrop->spare);
    const AditPainter painter = adit_look_painter(&backdrop->look, cairo);

    adit_painter_clear(&painter);
    /* After a leap the old pixels are no use, and their place may be out of Cairo's range. */
    if (old && ratio > 0.05 && ratio < 20 && adit_vector_length(corner) < 20000) {
        cairo_translate(cairo, corner.x, corner.y);
        cairo_scale(cairo, ratio, ratio);
        cairo_set_source_surface(cairo, old, 0, 0);
        cairo_pattern_set_filter(cairo_get_source(cairo), CAIRO_FILTER_FAST);
        cairo_paint(cairo);
    }
    cairo_destroy(cairo);
    backdrop->surface = backdrop->spare;
    backdrop->spare = old;
}

/* After a pan by whole pixels, only the strips that came into view are new. */
static void shift_stale(AditBackdrop *backdrop, int right, int down)
{
    const GdkRectangle all = whole(&backdrop->look);
    g_autoptr(GArray) old = g_array_copy(backdrop->stale);

    g_array_set_size(backdrop->stale, 0);
    for (guint i = 0; i < old->len; i++) {
        const GdkRectangle *patch = &g_array_index(old, GdkRectangle, i);
        mark_stale(backdrop, (GdkRectangle){patch->x + right, patch->y + down, patch->width, patch->height});
    }
    mark_stale(backdrop, (GdkRectangle){right > 0 ? 0 : all.width + right, 0, abs(right), all.height});
    mark_stale(backdrop, (GdkRectangle){0, down > 0 ? 0 : all.height + down, all.width, abs(down)});
}

/* Returns whether the look has changed. */
static bool follow(AditBackdrop *backdrop, const AditBackdropLook *look)
{
    const AditBackdropLook old = backdrop->look;
    const AditVector corner = adit_viewport_to_device(&look->viewport, old.viewport.origin);
    const AditVector shift = {round(corner.x), round(corner.y)};
    const bool resized = old.viewport.width != look->viewport.width ||
                         old.viewport.height != look->viewport.height ||
                         old.scale_factor != look->scale_factor;
    const bool panned = !resized && old.viewport.zoom == look->viewport.zoom &&
                        old.palette == look->palette && old.grid == look->grid &&
                        adit_vector_distance(corner, shift) < 0.01 && fabs(shift.x) < look->viewport.width &&
                        fabs(shift.y) < look->viewport.height;

    backdrop->look = *look;
    if (panned && shift.x == 0 && shift.y == 0)
        return false;
    if (!backdrop->spare || resized) {
        cairo_surface_destroy(backdrop->spare);
        backdrop->spare = new_surface(look);
    }
    carry_pixels(backdrop, panned ? shift : corner,
                 backdrop->surface ? look->viewport.zoom / old.viewport.zoom : 1);
    if (resized) {
        g_clear_pointer(&backdrop->spare, cairo_surface_destroy);
        g_array_set_size(backdrop->stale, 0);
    }
    if (panned)
        shift_stale(backdrop, (int)shift.x, (int)shift.y);
    else
        mark_stale(backdrop, whole(look));
    return true;
}

static AditViewport patch_viewport(const AditBackdrop *backdrop, GdkRectangle patch)
{
    const AditViewport *view = &backdrop->look.viewport;
    return (AditViewport){adit_viewport_to_model(view, (AditVector){patch.x, patch.y}), view->zoom,
                          patch.width, patch.height};
}

static AditBox patch_reach(const AditBackdrop *backdrop, GdkRectangle patch)
{
    const AditViewport view = patch_viewport(backdrop, patch);
    return adit_box_grow(adit_viewport_box(&view), STROKE_OVERHANG / view.zoom);
}

static bool is_crowded(const AditBackdrop *backdrop, GdkRectangle patch)
{
    if (backdrop->underlays)
        return patch.width * patch.height > GROUND_PATCH;
    return MAX(patch.width, patch.height) >= 2 * SMALLEST_PATCH &&
           adit_scene_is_crowded(backdrop->scene, patch_reach(backdrop, patch), PATCH_CURVES);
}

static void halve(AditBackdrop *backdrop, GdkRectangle patch)
{
    GdkRectangle halves[2] = {patch, patch};
    if (patch.width > patch.height) {
        halves[1].width /= 2;
        halves[0].x += halves[1].width;
        halves[0].width -= halves[1].width;
    } else {
        halves[1].height /= 2;
        halves[0].y += halves[1].height;
        halves[0].height -= halves[1].height;
    }
    g_array_append_vals(backdrop->stale, halves, 2);
}

static void paint_ground(const AditBackdrop *backdrop, const AditPainter *painter, GdkRectangle patch)
{
    if (backdrop->ground) {
        cairo_set_source_surface(painter->cairo, backdrop->ground->surface, -patch.x, -patch.y);
        cairo_paint(painter->cairo);
        return;
    }
    adit_painter_clear(painter);
    if (backdrop->look.grid)
        adit_grid_paint(painter);
    for (guint i = 0; backdrop->underlays && i < backdrop->underlays->len; i++)
        adit_underlay_paint(&g_array_index(backdrop->underlays, AditUnderlay, i), painter, 1);
}

static void paint_patch(AditBackdrop *backdrop, GdkRectangle patch)
{
    cairo_t *cairo = cairo_create(backdrop->surface);
    AditPainter painter = adit_look_painter(&backdrop->look, cairo);

    gdk_cairo_rectangle(cairo, &patch);
    cairo_clip(cairo);
    cairo_translate(cairo, patch.x, patch.y);
    painter.viewport = patch_viewport(backdrop, patch);
    paint_ground(backdrop, &painter, patch);
    if (!backdrop->underlays) {
        adit_display_list_reset(backdrop->list, adit_scene_drafting(backdrop->scene));
        adit_scene_draw(backdrop->scene, patch_reach(backdrop, patch), ADIT_MEDIUM_SCREEN, backdrop->list);
        adit_painter_paint(&painter, backdrop->list);
    }
    cairo_destroy(cairo);
}

static bool look_alike(const AditUnderlay *a, const AditUnderlay *b)
{
    return a->content == b->content && a->scale == b->scale && a->fade == b->fade &&
           adit_vector_distance(a->placement.to, b->placement.to) == 0 &&
           adit_vector_distance(a->placement.x_axis, b->placement.x_axis) == 0;
}

static void follow_underlays(AditBackdrop *backdrop)
{
    g_autoptr(GArray) shown = adit_scene_underlays(backdrop->scene, ADIT_MEDIUM_SCREEN);
    const GArray *old = backdrop->ground ? backdrop->ground->underlays : NULL;
    bool is_same = shown->len == (old ? old->len : 0);
    for (guint i = 0; old && is_same && i < old->len; i++)
        is_same = look_alike(&g_array_index(shown, AditUnderlay, i), &g_array_index(old, AditUnderlay, i));
    if (is_same)
        return;
    g_clear_pointer(&backdrop->ground, adit_backdrop_free);
    mark_stale(backdrop, whole(&backdrop->look));
    if (shown->len > 0) {
        backdrop->ground = adit_backdrop_new(backdrop->scene);
        backdrop->ground->underlays = g_steal_pointer(&shown);
    }
}

/* What it paints becomes stale in the picture above it, if there is one. */
static void paint_stale(AditBackdrop *backdrop, gint64 budget, AditBackdrop *above)
{
    const gint64 deadline = g_get_monotonic_time() + budget;
    while (backdrop->stale->len > 0 && g_get_monotonic_time() < deadline) {
        const GdkRectangle patch = g_array_index(backdrop->stale, GdkRectangle, backdrop->stale->len - 1);
        g_array_set_size(backdrop->stale, backdrop->stale->len - 1);
        if (is_crowded(backdrop, patch)) {
            halve(backdrop, patch);
            continue;
        }
        paint_patch(backdrop, patch);
        if (above)
            mark_stale(above, patch);
    }
}

cairo_surface_t *adit_backdrop_render(AditBackdrop *backdrop, const AditBackdropLook *look)
{
    const bool zoomed = backdrop->surface && backdrop->look.viewport.zoom != look->viewport.zoom;
    const bool moving = follow(backdrop, look);
    follow_underlays(backdrop);
    if (backdrop->ground)
        follow(backdrop->ground, look);

    /* A crowded view answers a zoom with the stretched picture alone, since another zoom is likely to follow.
     */
    const bool waits = zoomed && (backdrop->ground || is_crowded(backdrop, whole(look)));
    if (!waits && backdrop->ground)
        paint_stale(backdrop->ground, moving ? MOVING_BUDGET : GROUND_BUDGET, backdrop);
    if (!waits)
        paint_stale(backdrop, moving ? MOVING_BUDGET : STILL_BUDGET, NULL);
    return backdrop->surface;
}

bool adit_backdrop_is_finished(const AditBackdrop *backdrop)
{
    return backdrop->stale->len == 0 && (!backdrop->ground || backdrop->ground->stale->len == 0);
}
