/* Keeps a drawing in view as its dimensions or the canvas's size change, unless the user had zoomed in on a
 * part of it. */
#include "core/kinds/annotation/sheet-items.h"
#include "ui/shell/window.h"

/* Measuring draws everything, so a large drawing is left alone. */
enum { MOST_MEASURED_CURVES = 10000, SHRINKAGE_TO_REFIT = 2 };

/* Annotations change size with the zoom, so a box that was measured earlier is this much in doubt. */
static const double slack = 0.05;

typedef struct {
    AditWindow *window;
    AditBox drawn;         /* After the last change; empty if that is not known */
    AditViewport viewport; /* As it was last seen */
    guint main_views;
} Follow;

/* Whether the view is of the drawing as a whole, though an edge of that may be cut off. */
static bool overlooks(AditBox view, AditBox drawn)
{
    const AditVector room = adit_box_size(adit_box_grow(view, slack * adit_box_diagonal(view))),
                     size = adit_box_size(drawn);
    return size.x <= room.x && size.y <= room.y &&
           adit_box_contains(view, adit_box_around(adit_box_center(drawn), 0));
}

static void measure(Follow *follow)
{
    AditScene *scene = adit_window_scene(follow->window);
    const AditBox bounds = adit_scene_bounds(scene);
    const bool skips =
        adit_box_is_empty(bounds) || adit_scene_is_crowded(scene, bounds, MOST_MEASURED_CURVES);
    follow->drawn = skips ? adit_box_empty() : adit_scene_measure(scene, ADIT_MEDIUM_SCREEN);
}

/* A pattern is far larger than the place that was clicked for it. It comes with a main view. */
static bool gained_unseen_view(Follow *follow, AditBox seen)
{
    const AditDrawing *drawing = adit_window_drawing(follow->window);
    const guint before = follow->main_views;
    const AditView *last = NULL;
    g_autoptr(GArray) ids = adit_ids_new();
    adit_drawing_collect_facts(drawing, ADIT_FACT_VIEW, ids);
    follow->main_views = 0;
    for (guint i = 0; i < ids->len; i++) {
        const AditView *view = adit_value_main_view(adit_drawing_value(drawing, adit_ids_get(ids, i)));
        follow->main_views += view != NULL;
        last = view ? view : last;
    }
    return last && follow->main_views > before && !adit_box_contains(seen, last->subject);
}

static void on_changed(Follow *follow, const AditChanges *changes)
{
    AditCanvas *canvas = adit_window_canvas(follow->window);
    const AditBox before = follow->drawn, view = adit_viewport_box(adit_canvas_viewport(canvas));
    if (!changes->committed)
        return;

    if (gained_unseen_view(follow, view)) {
        adit_canvas_fit(canvas);
        measure(follow);
        return;
    }
    measure(follow);
    if (adit_box_is_empty(before) || adit_box_is_empty(follow->drawn) ||
        adit_editor_tool(adit_window_editor(follow->window)) || !overlooks(view, before))
        return;
    const AditBox grown = adit_box_grow(before, slack * adit_box_diagonal(before));
    const bool outgrew = !adit_box_contains(view, follow->drawn) && !adit_box_contains(grown, follow->drawn);
    const bool shrank =
        !changes->names && adit_box_diagonal(follow->drawn) * SHRINKAGE_TO_REFIT < adit_box_diagonal(before);
    if (outgrew || shrank) {
        adit_canvas_fit(canvas);
        measure(follow);
    }
}

/* A drawer that opens, or a smaller window, must not cut off a drawing that was all in view. */
static void on_view_changed(AditCanvas *canvas, Follow *follow)
{
    const AditViewport before = follow->viewport, *now = adit_canvas_viewport(canvas);
    follow->viewport = *now;
    if ((now->width >= before.width && now->height >= before.height) || now->zoom != before.zoom)
        return;
    measure(follow);
    if (!adit_box_is_empty(follow->drawn) && adit_box_contains(adit_viewport_box(&before), follow->drawn) &&
        !adit_box_contains(adit_viewport_box(now), follow->drawn))
        adit_canvas_fit(canvas);
}

void adit_component_canvas_follow(AditWindow *window)
{
    Follow *follow = g_new(Follow, 1);
    *follow = (Follow){window};
    gained_unseen_view(follow, adit_box_empty());
    measure(follow);
    g_object_set_data_full(G_OBJECT(window), "follow", follow, g_free);
    g_signal_connect_swapped(window, "changed", G_CALLBACK(on_changed), follow);
    g_signal_connect(adit_window_canvas(window), "view-changed", G_CALLBACK(on_view_changed), follow);
}
