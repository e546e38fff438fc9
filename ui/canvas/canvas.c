/* The canvas widget: its view, its frames and its mouse. */
#include "ui/canvas/canvas.h"

#include "core/scene/ghost-texts.h"
#include "core/scene/sites.h"
#include "core/scene/underlays.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

enum { PICK_PIXELS = 8, FIT_MARGIN = 40, TOUCHPAD_PIXELS_PER_NOTCH = 30 };

static const double zoom_per_notch = 1.25, least_zoom = 1e-10, most_zoom = 1e3;

/* What an empty drawing shows: room for a roadway section that stands on the origin. */
static const AditBox first_view = {{-3000, -800}, {3000, 4200}};

typedef struct {
    AditVector device;
    guint32 time;
    guint button;
    int clicks;
} Press;

struct _AditCanvas {
    GtkWidget parent;
    AditScene *scene;
    AditBackdrop *backdrop;
    AditDisplayList *overlay;
    AditViewport viewport;
    AditPointer pointer;
    Press press;
    AditVector panned; /* How far the present drag has moved the picture */
    double pinched;    /* And how far the present pinch has zoomed it */
    bool grid;
    bool fitted; /* The user has not moved the view since it was fitted, so a new size fits it again */
    guint next_frame;
};

G_DEFINE_FINAL_TYPE(AditCanvas, adit_canvas, GTK_TYPE_WIDGET)

const AditViewport *adit_canvas_viewport(AditCanvas *self)
{
    return &self->viewport;
}

const AditPointer *adit_canvas_pointer(AditCanvas *self)
{
    return &self->pointer;
}

static void send_pointer(AditCanvas *self, AditPointer pointer)
{
    gboolean handled;
    pointer.at = adit_viewport_to_model(&self->viewport, pointer.device);
    pointer.reach = PICK_PIXELS / self->viewport.zoom;
    self->pointer = pointer;
    /* GTK tells a widget that it has just unmapped that the mouse has left. */
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        g_signal_emit_by_name(self, "pointer", &pointer, &handled);
}

/* Puts the model's `point` at `device`. */
static void place_view(AditCanvas *self, AditVector point, AditVector device, double zoom)
{
    zoom = CLAMP(zoom, least_zoom, most_zoom);
    self->viewport.zoom = zoom;
    self->viewport.origin = (AditVector){point.x - device.x / zoom, point.y + device.y / zoom};
    self->fitted = false;
    g_signal_emit_by_name(self, "view-changed");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static AditVector middle(AditCanvas *self)
{
    return (AditVector){self->viewport.width / 2, self->viewport.height / 2};
}

static void zoom_about(AditCanvas *self, AditVector device, double factor)
{
    place_view(self, adit_viewport_to_model(&self->viewport, device), device, self->viewport.zoom * factor);
}

void adit_canvas_zoom(AditCanvas *self, double factor)
{
    zoom_about(self, middle(self), factor);
}

void adit_canvas_pan(AditCanvas *self, AditVector pixels)
{
    place_view(self, self->viewport.origin, pixels, self->viewport.zoom);
}

void adit_canvas_show_box(AditCanvas *self, AditBox box)
{
    const AditVector size = adit_box_size(box);
    const AditViewport fit = adit_viewport_fit(box, self->viewport.width, self->viewport.height, FIT_MARGIN);
    place_view(self, adit_box_center(box), middle(self),
               size.x > 0 || size.y > 0 ? fit.zoom : self->viewport.zoom);
}

/* Shows the nearest site, or so many after it. Returns how many there are. */
static guint show_site(AditCanvas *self, guint after)
{
    g_autoptr(GArray) sites = adit_scene_sites(self->scene);
    if (sites->len == 0)
        return 0;
    const guint nearest = adit_sites_nearest(sites, adit_box_center(adit_viewport_box(&self->viewport)));
    const AditBox site = g_array_index(sites, AditBox, (nearest + after) % sites->len);
    adit_canvas_show_box(self, adit_box_grow(site, adit_box_diagonal(site) / 8));
    self->fitted = true;
    return sites->len;
}

guint adit_canvas_fit_next(AditCanvas *self)
{
    const AditBox underlays = adit_scene_underlay_bounds(self->scene, ADIT_MEDIUM_SCREEN);
    const guint sites = show_site(self, self->fitted);
    if (sites == 0 && self->fitted && !adit_box_is_empty(underlays))
        adit_canvas_show_box(self, underlays);
    else if (sites == 0)
        adit_canvas_fit(self);
    return sites;
}

void adit_canvas_fit(AditCanvas *self)
{
    enum { MOST_MEASURED_CURVES = 10000, PASSES = 4 };
    if (show_site(self, 0) > 0)
        return;
    const AditBox bounds = adit_scene_bounds(self->scene);
    const bool measures =
        !adit_box_is_empty(bounds) && !adit_scene_is_crowded(self->scene, bounds, MOST_MEASURED_CURVES);

    const AditBox shown =
        adit_box_is_empty(bounds) ? adit_scene_underlay_bounds(self->scene, ADIT_MEDIUM_SCREEN) : bounds;
    adit_canvas_show_box(self, adit_box_is_empty(shown) ? first_view : shown);

    /* The bounds are loose round annotations, whose size may itself follow the zoom. */
    for (int pass = 0; measures && pass < PASSES; pass++) {
        const AditBox drawn = adit_scene_measure(self->scene, ADIT_MEDIUM_SCREEN);
        if (!adit_box_is_empty(drawn))
            adit_canvas_show_box(self, drawn);
    }
    self->fitted = true;
}

void adit_canvas_invalidate(AditCanvas *self, AditBox box)
{
    self->fitted = false;
    adit_backdrop_invalidate(self->backdrop, box);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

bool adit_canvas_is_finished(AditCanvas *self)
{
    return !gtk_widget_get_mapped(GTK_WIDGET(self)) || adit_backdrop_is_finished(self->backdrop);
}

bool adit_canvas_has_grid(AditCanvas *self)
{
    return self->grid;
}

void adit_canvas_set_grid(AditCanvas *self, bool grid)
{
    self->grid = grid;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean draw_next_frame(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    ADIT_CANVAS(widget)->next_frame = 0;
    gtk_widget_queue_draw(widget);
    return G_SOURCE_REMOVE;
}

static cairo_surface_t *copy_picture(cairo_surface_t *picture, int scale_factor)
{
    static const cairo_user_data_key_t owner;
    const int height = cairo_image_surface_get_height(picture),
              stride = cairo_image_surface_get_stride(picture);
    cairo_surface_flush(picture);
    guchar *pixels = g_memdup2(cairo_image_surface_get_data(picture), (gsize)stride * height);
    cairo_surface_t *copy = cairo_image_surface_create_for_data(
        pixels, CAIRO_FORMAT_ARGB32, cairo_image_surface_get_width(picture), height, stride);
    cairo_surface_set_user_data(copy, &owner, pixels, g_free);
    cairo_surface_set_device_scale(copy, scale_factor, scale_factor);
    return copy;
}

static GdkTexture *turn_into_texture(cairo_surface_t *surface)
{
    const int height = cairo_image_surface_get_height(surface);
    const gsize stride = cairo_image_surface_get_stride(surface);
    cairo_surface_flush(surface);
    g_autoptr(GBytes) pixels =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(surface), stride * height,
                                   (GDestroyNotify)cairo_surface_destroy, surface);
    return gdk_memory_texture_new(cairo_image_surface_get_width(surface), height, GDK_MEMORY_DEFAULT, pixels,
                                  stride);
}

/* A new figure over an old one would be read as neither. */
static void uncover_ghost_texts(AditCanvas *self, const AditPainter *painter)
{
    g_autoptr(AditDisplayList) covering = adit_display_list_new(adit_scene_drafting(self->scene));
    g_autoptr(AditDisplayList) covered = adit_display_list_new(adit_scene_drafting(self->scene));
    adit_ghost_texts_collect(self->scene, self->overlay, covering, covered);
    adit_painter_clear_under_text(painter, covered, 1);
    adit_painter_clear_under_text(painter, covering, 1);
    adit_painter_paint(painter, covering);
}

/* The overlay goes on a copy of the backdrop, so that GTK is given one picture, and lines can be plotted. */
static void adit_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    AditCanvas *self = ADIT_CANVAS(widget);
    const bool dark = adw_style_manager_get_dark(adw_style_manager_get_default());
    const AditBackdropLook look = {self->viewport, dark ? ADIT_PALETTE_DARK : ADIT_PALETTE_LIGHT,
                                   gtk_widget_get_scale_factor(widget), self->grid};
    const graphene_rect_t area =
        GRAPHENE_RECT_INIT(0, 0, (float)look.viewport.width, (float)look.viewport.height);

    cairo_surface_t *frame = copy_picture(adit_backdrop_render(self->backdrop, &look), look.scale_factor);
    if (!adit_backdrop_is_finished(self->backdrop) && !self->next_frame)
        self->next_frame = gtk_widget_add_tick_callback(widget, draw_next_frame, NULL, NULL);

    cairo_t *cairo = cairo_create(frame);
    const AditPainter painter = adit_look_painter(&look, cairo);
    adit_display_list_reset(self->overlay, adit_scene_drafting(self->scene));
    g_signal_emit_by_name(self, "overlay", &(AditOverlay){self->overlay, &painter});
    adit_painter_paint(&painter, self->overlay);
    uncover_ghost_texts(self, &painter);
    g_signal_emit_by_name(self, "painted", &painter);
    cairo_destroy(cairo);
    g_autoptr(GdkTexture) texture = turn_into_texture(frame);
    gtk_snapshot_append_texture(snapshot, texture, &area);
}

static void adit_canvas_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    AditCanvas *self = ADIT_CANVAS(widget);
    for (GtkWidget *menu = gtk_widget_get_first_child(widget); menu; menu = gtk_widget_get_next_sibling(menu))
        gtk_popover_present(GTK_POPOVER(menu));
    if (width == self->viewport.width && height == self->viewport.height)
        return;

    self->viewport.width = width;
    self->viewport.height = height;
    if (self->fitted)
        adit_canvas_fit(self);
    else
        g_signal_emit_by_name(self, "view-changed");
}

static void on_motion(GtkEventController *controller, double x, double y, AditCanvas *self)
{
    send_pointer(self, (AditPointer){ADIT_POINTER_MOVE, .device = {x, y},
                                     .modifiers = gtk_event_controller_get_current_event_state(controller)});
}

static void on_leave(GtkEventController *controller, AditCanvas *self)
{
    send_pointer(self, (AditPointer){ADIT_POINTER_LEAVE, .device = self->pointer.device});
}

static void send_button(AditCanvas *self, GtkGestureSingle *gesture, AditPointer pointer)
{
    pointer.button = gtk_gesture_single_get_button(gesture);
    pointer.modifiers = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture));
    send_pointer(self, pointer);
}

/* GTK's own count misses a double click that follows soon after a click elsewhere, or during a slow frame. */
static int count_clicks(AditCanvas *self, GtkGestureSingle *gesture, AditVector device)
{
    const Press last = self->press;
    Press press = {device, gtk_event_controller_get_current_event_time(GTK_EVENT_CONTROLLER(gesture)),
                   gtk_gesture_single_get_button(gesture), 1};
    int time, distance;

    g_object_get(gtk_settings_get_default(), "gtk-double-click-time", &time, "gtk-double-click-distance",
                 &distance, NULL);
    if (press.button == last.button && press.time - last.time <= (guint32)time &&
        adit_vector_distance(device, last.device) <= distance)
        press.clicks = last.clicks % 2 + 1;
    self->press = press;
    return press.clicks;
}

static void on_pressed(GtkGestureSingle *gesture, int presses, double x, double y, AditCanvas *self)
{
    const int clicks = count_clicks(self, gesture, (AditVector){x, y});
    if (gtk_gesture_single_get_button(gesture) != GDK_BUTTON_MIDDLE)
        send_button(self, gesture, (AditPointer){ADIT_POINTER_PRESS, .device = {x, y}, .clicks = clicks});
    else if (clicks == 2)
        adit_canvas_fit(self);
}

static void on_released(GtkGestureSingle *gesture, int presses, double x, double y, AditCanvas *self)
{
    if (gtk_gesture_single_get_button(gesture) != GDK_BUTTON_MIDDLE)
        send_button(self, gesture,
                    (AditPointer){ADIT_POINTER_RELEASE, .device = {x, y}, .clicks = self->press.clicks});
}

static gboolean on_scroll(GtkEventControllerScroll *controller, double dx, double dy, AditCanvas *self)
{
    const bool wheel = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL;
    zoom_about(self, self->pointer.device,
               pow(zoom_per_notch, wheel ? -dy : -dy / TOUCHPAD_PIXELS_PER_NOTCH));
    send_pointer(self, (AditPointer){ADIT_POINTER_MOVE, .device = self->pointer.device});
    return GDK_EVENT_STOP;
}

static void on_pan_update(AditCanvas *self, double x, double y)
{
    const AditVector panned = {round(x), round(y)};
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "grabbing");
    adit_canvas_pan(self, adit_vector_subtract(panned, self->panned));
    self->panned = panned;
}

static void on_pinch(AditCanvas *self, double scale)
{
    zoom_about(self, self->pointer.device, scale / self->pinched);
    self->pinched = scale;
}

static void end_gestures(AditCanvas *self)
{
    self->panned = (AditVector){0, 0};
    self->pinched = 1;
    gtk_widget_set_cursor_from_name(GTK_WIDGET(self), "crosshair");
}

static gpointer add_controller(AditCanvas *self, gpointer controller)
{
    gtk_widget_add_controller(GTK_WIDGET(self), controller);
    return controller;
}

static void add_controllers(AditCanvas *self)
{
    g_object_connect(add_controller(self, gtk_event_controller_motion_new()), "signal::motion", on_motion,
                     self, "signal::leave", on_leave, self, NULL);
    g_signal_connect(
        add_controller(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL)), "scroll",
        G_CALLBACK(on_scroll), self);
    g_object_connect(
        add_controller(self, g_object_new(GTK_TYPE_GESTURE_DRAG, "button", GDK_BUTTON_MIDDLE, NULL)),
        "swapped-signal::drag-update", on_pan_update, self, "swapped-signal::end", end_gestures, self, NULL);
    g_object_connect(add_controller(self, gtk_gesture_zoom_new()), "swapped-signal::scale-changed", on_pinch,
                     self, "swapped-signal::end", end_gestures, self, NULL);
    for (guint button = GDK_BUTTON_PRIMARY; button <= GDK_BUTTON_SECONDARY; button++)
        g_object_connect(add_controller(self, g_object_new(GTK_TYPE_GESTURE_CLICK, "button", button, NULL)),
                         "signal::pressed", on_pressed, self, "signal::released", on_released, self, NULL);
}

static void adit_canvas_finalize(GObject *object)
{
    AditCanvas *self = ADIT_CANVAS(object);
    adit_backdrop_free(self->backdrop);
    adit_display_list_free(self->overlay);
    G_OBJECT_CLASS(adit_canvas_parent_class)->finalize(object);
}

static void adit_canvas_class_init(AditCanvasClass *class)
{
    G_OBJECT_CLASS(class)->finalize = adit_canvas_finalize;
    GTK_WIDGET_CLASS(class)->snapshot = adit_canvas_snapshot;
    GTK_WIDGET_CLASS(class)->size_allocate = adit_canvas_size_allocate;
    adit_signal_new(class, "overlay", G_TYPE_POINTER);
    adit_signal_new(class, "painted", G_TYPE_POINTER);
    adit_signal_new(class, "view-changed", G_TYPE_NONE);
    g_signal_new("pointer", ADIT_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, g_signal_accumulator_true_handled, NULL,
                 NULL, G_TYPE_BOOLEAN, 1, G_TYPE_POINTER);
}

static void adit_canvas_init(AditCanvas *self)
{
    self->viewport = adit_viewport_fit(first_view, 800, 600, FIT_MARGIN);
    self->pointer.phase = ADIT_POINTER_LEAVE;
    self->fitted = self->grid = true;
    adit_widget_set_name(GTK_WIDGET(self), _("Canvas"));
    add_controllers(self);
    end_gestures(self);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                            G_CALLBACK(gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
}

AditCanvas *adit_canvas_new(AditScene *scene)
{
    AditCanvas *self = g_object_new(ADIT_TYPE_CANVAS, "hexpand", TRUE, "vexpand", TRUE, "width-request", 240,
                                    "height-request", 160, "overflow", GTK_OVERFLOW_HIDDEN, NULL);
    self->scene = scene;
    self->backdrop = adit_backdrop_new(scene);
    self->overlay = adit_display_list_new(adit_scene_drafting(scene));
    return self;
}
