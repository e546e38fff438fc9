/* Times frames, and the plain way of painting that they are compared with. */
#include "tests/window/stopwatch.h"

typedef struct {
    gint64 event, latency;
    double spent_at_event, effort;
} Stopwatch;

static double milliseconds_spent(void)
{
    struct timespec spent;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &spent);
    return (double)spent.tv_sec * 1e3 + (double)spent.tv_nsec / 1e6;
}

static gboolean on_event(Stopwatch *stopwatch, GdkEvent *event)
{
    const GdkEventType type = gdk_event_get_event_type(event);
    if (type == GDK_KEY_PRESS || type == GDK_BUTTON_PRESS || type == GDK_MOTION_NOTIFY ||
        type == GDK_SCROLL) {
        stopwatch->event = g_get_monotonic_time();
        stopwatch->spent_at_event = milliseconds_spent();
    }
    return GDK_EVENT_PROPAGATE;
}

static void on_painted(Stopwatch *stopwatch)
{
    if (stopwatch->event) {
        stopwatch->latency = MAX(stopwatch->latency, g_get_monotonic_time() - stopwatch->event);
        stopwatch->effort = MAX(stopwatch->effort, milliseconds_spent() - stopwatch->spent_at_event);
    }
    stopwatch->event = 0;
}

double stopwatch_latency(AditWindow *window)
{
    Stopwatch *stopwatch = g_object_get_data(G_OBJECT(window), "stopwatch");
    if (!stopwatch) {
        GtkEventController *events = gtk_event_controller_legacy_new();
        stopwatch = g_new0(Stopwatch, 1);
        g_object_set_data_full(G_OBJECT(window), "stopwatch", stopwatch, g_free);
        gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
        gtk_widget_add_controller(GTK_WIDGET(window), events);
        g_signal_connect_swapped(events, "event", G_CALLBACK(on_event), stopwatch);
        g_signal_connect_swapped(gtk_widget_get_frame_clock(GTK_WIDGET(window)), "after-paint",
                                 G_CALLBACK(on_painted), stopwatch);
    }
    const gint64 longest = stopwatch->latency;
    stopwatch->latency = 0;
    return (double)longest / 1000;
}

double stopwatch_effort(AditWindow *window)
{
    Stopwatch *stopwatch = g_object_get_data(G_OBJECT(window), "stopwatch");
    const double most = stopwatch->effort;
    stopwatch->effort = 0;
    return most;
}

static void stroke(cairo_t *cairo, const AditViewport *view, const AditCurve *curve)
{
    const AditVector start = adit_viewport_to_device(view, curve->start),
                     end = adit_viewport_to_device(view, curve->end);
    if (adit_curve_is_circular(curve)) {
        const AditVector center = adit_viewport_to_device(view, curve->center);
        const double from = atan2(start.y - center.y, start.x - center.x);
        (curve->sweep > 0 ? cairo_arc_negative : cairo_arc)(cairo, center.x, center.y,
                                                            curve->radius * view->zoom, from,
                                                            from - curve->sweep * ADIT_RADIANS_PER_DEGREE);
    } else {
        cairo_move_to(cairo, start.x, start.y);
        cairo_line_to(cairo, end.x, end.y);
    }
    cairo_stroke(cairo);
}

double stopwatch_stroke_all(AditWindow *window)
{
    const AditViewport *view = adit_canvas_viewport(adit_window_canvas(window));
    const AditDrawing *drawing = adit_window_drawing(window);
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)view->width, (int)view->height);
    cairo_t *cairo = cairo_create(surface);
    const gint64 start = g_get_monotonic_time();

    cairo_set_line_width(cairo, 1);
    for (AditId id = 1; id < adit_drawing_end(drawing); id++) {
        const AditValue *value = adit_drawing_value(drawing, id);
        if (adit_value_is(value, ADIT_TRAIT_CURVE))
            stroke(cairo, view, &value->curve);
    }
    const gint64 end = g_get_monotonic_time();
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
    return (double)(end - start) / 1000;
}
