/* The paper, in place of the canvas: it pans and zooms, and what stands on it can be dragged. */
#include "ui/sheet/sheet.h"

#include "core/display/painter.h"
#include "core/panels/sheet/placing.h"
#include "core/scene/sheet/paper-items.h"
#include "ui/canvas/tools.h"
#include "ui/widgets/tooltips.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

/* In pixels. */
#define MARGIN 14
#define LEAST_DRAG 4
#define LARGEST_ZOOM 60 /* To the millimetre */

typedef struct {
    AditWindow *window;
    GtkWidget *root, *area, *message;
    AditPage *page;        /* Made when it is needed */
    AditViewport viewport; /* Onto the paper */
    bool roams;            /* The user has panned or zoomed */
    cairo_surface_t *picture;
    AditVector pointer, grip; /* On the paper */
    bool dragging, boxing;
} Preview;

static Preview *preview_of(AditWindow *window)
{
    return g_object_get_data(G_OBJECT(window), "sheet-preview");
}

static void preview_free(gpointer data)
{
    Preview *preview = data;
    g_clear_pointer(&preview->page, adit_page_free);
    g_clear_pointer(&preview->picture, cairo_surface_destroy);
    g_free(preview);
}

static void repaint(Preview *preview)
{
    g_clear_pointer(&preview->picture, cairo_surface_destroy);
    gtk_widget_queue_draw(preview->area);
}

static void refresh(Preview *preview)
{
    g_clear_pointer(&preview->page, adit_page_free);
    if (!gtk_widget_get_visible(preview->root))
        return;
    /* A sheet of details has nothing to drag a box on, so the first one is lent for that. */
    const AditDrawing *drawing = adit_window_drawing(preview->window);
    const AditSheet chosen = adit_sheet_get(drawing);
    preview->page =
        adit_page_new_at(drawing, preview->boxing && chosen.is_blank ? ADIT_FIRST_SHEET : chosen.key);
    const AditSheet *sheet = &preview->page->sheet;
    g_autofree char *warning = adit_page_warning(preview->page),
                    *scale = adit_scale_name(sheet->drafting.scale);
    g_autofree char *summary =
        sheet->is_blank
            ? g_strdup_printf(_("%s. Drag to move; double-click a table to edit it."), sheet->paper->name)
            : g_strdup_printf(_("%s at %s. Drag to move; double-click a table to edit it."),
                              sheet->paper->name, scale);
    const char *message =
        preview->boxing ? _("Drag a box round what the view is to show.") : (warning ? warning : summary);
    g_object_set(preview->message, "label", message, "css-classes",
                 (const char *[]){preview->boxing ? "accent" : (warning ? "warning" : "dim-label"), NULL},
                 NULL);
    repaint(preview);
}

static void trace_box(const Preview *preview, cairo_t *cairo, AditBox box)
{
    const AditVector a = adit_viewport_to_device(&preview->viewport, box.low),
                     b = adit_viewport_to_device(&preview->viewport, box.high);
    cairo_rectangle(cairo, a.x, a.y, b.x - a.x, b.y - a.y);
}

static void paint_picture(Preview *preview, int width, int height)
{
    const AditBox paper = {.high = adit_sheet_size(&preview->page->sheet)};
    const int density = gtk_widget_get_scale_factor(preview->area);
    if (!preview->roams)
        preview->viewport = adit_viewport_fit(paper, width, height, MARGIN);
    preview->picture = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width * density, height * density);
    cairo_surface_set_device_scale(preview->picture, density, density);
    cairo_t *cairo = cairo_create(preview->picture);
    trace_box(preview, cairo, paper);
    cairo_set_source_rgba(cairo, 0, 0, 0, 0.2);
    cairo_stroke_preserve(cairo);
    cairo_set_source_rgb(cairo, 1, 1, 1);
    cairo_fill(cairo);
    const AditVector corner = adit_viewport_to_device(&preview->viewport, (AditVector){0, paper.high.y});
    cairo_translate(cairo, corner.x, corner.y);
    adit_page_paint(preview->page, cairo, preview->viewport.zoom, 0.7 / density);
    cairo_destroy(cairo);
}

/* What a release would make or move, or what a press would take. */
static AditBox find_outline(const Preview *preview)
{
    if (preview->boxing)
        return preview->dragging ? adit_box_from_corners(preview->grip, preview->pointer) : adit_box_empty();
    const AditBox box = adit_page_box_at(preview->page, preview->dragging ? preview->grip : preview->pointer);
    return preview->dragging ? adit_box_place(box, adit_vector_subtract(preview->pointer, preview->grip), 1)
                             : box;
}

static void draw(GtkDrawingArea *area, cairo_t *cairo, int width, int height, gpointer data)
{
    Preview *preview = data;
    if (!preview->picture)
        paint_picture(preview, width, height);
    cairo_set_source_surface(cairo, preview->picture, 0, 0);
    cairo_paint(cairo);
    const AditBox outline = find_outline(preview);
    if (adit_box_is_empty(outline))
        return;
    trace_box(preview, cairo, adit_box_grow(outline, 1));
    cairo_set_source_rgba(cairo, 0.21, 0.52, 0.89, preview->dragging ? 0.9 : 0.4);
    cairo_stroke(cairo);
}

static void on_motion(GtkEventController *motion, double x, double y, Preview *preview)
{
    preview->pointer = adit_viewport_to_model(&preview->viewport, (AditVector){x, y});
    gtk_widget_queue_draw(preview->area);
}

static void on_leave(Preview *preview)
{
    if (!preview->dragging)
        on_motion(NULL, -1e6, -1e6, preview);
}

static gboolean on_scroll(GtkEventController *scroll, double dx, double dy, Preview *preview)
{
    AditViewport *viewport = &preview->viewport;
    const AditBox paper = {.high = adit_sheet_size(&preview->page->sheet)};
    const double whole = adit_viewport_fit(paper, viewport->width, viewport->height, MARGIN).zoom;
    const double zoom = MIN(viewport->zoom * pow(1.25, -dy), LARGEST_ZOOM);
    viewport->origin = adit_vector_advance(
        preview->pointer, adit_vector_subtract(viewport->origin, preview->pointer), viewport->zoom / zoom);
    viewport->zoom = zoom;
    preview->roams = zoom > whole;
    repaint(preview);
    return GDK_EVENT_STOP;
}

static void on_drag_begin(GtkGestureDrag *drag, double x, double y, Preview *preview)
{
    preview->grip = adit_viewport_to_model(&preview->viewport, (AditVector){x, y});
    adit_window_focus_canvas(preview->window);
}

static void on_drag(GtkGestureDrag *drag, double dx, double dy, Preview *preview)
{
    double x = 0, y = 0;
    gtk_gesture_drag_get_start_point(drag, &x, &y);
    on_motion(NULL, x + dx, y + dy, preview);
    if (gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(drag)) == GDK_BUTTON_PRIMARY) {
        preview->dragging |= hypot(dx, dy) > LEAST_DRAG;
        return;
    }
    preview->viewport.origin =
        adit_vector_add(preview->viewport.origin, adit_vector_subtract(preview->grip, preview->pointer));
    preview->pointer = preview->grip;
    preview->roams = true;
    repaint(preview);
}

static void drop(gpointer data)
{
    Preview *preview = data;
    if (!preview->dragging || !preview->page)
        return;
    const bool boxing = preview->boxing;
    preview->dragging = preview->boxing = false;
    g_autofree char *line = boxing
                                ? adit_page_view_line(preview->page, adit_window_scene(preview->window),
                                                      adit_box_from_corners(preview->grip, preview->pointer))
                                : adit_page_move_line(preview->page, adit_window_drawing(preview->window),
                                                      preview->grip, preview->pointer);
    if (line && boxing)
        adit_sheet_rearrange(preview->window, line);
    else if (line)
        adit_window_run(preview->window, "%s", line);
    if (boxing)
        refresh(preview);
    gtk_widget_queue_draw(preview->area);
}

static void on_drag_end(GtkGestureDrag *drag, double dx, double dy, Preview *preview)
{
    adit_window_soon(preview->window, preview->area, drop, preview);
}

static void on_click(GtkGestureSingle *click, int count, double x, double y, Preview *preview)
{
    if (count != 2)
        return;
    const AditVector at = adit_viewport_to_model(&preview->viewport, (AditVector){x, y});
    const AditSheetItem *item = adit_page_sheet_item_at(preview->page, at);
    const AditId drawn = adit_sheet_pick_drawn(adit_window_drawing(preview->window), &preview->page->sheet,
                                               at, LEAST_DRAG / preview->viewport.zoom);
    if (gtk_gesture_single_get_current_button(click) == GDK_BUTTON_MIDDLE) {
        preview->roams = false;
        repaint(preview);
    } else if (item && item->table) {
        adit_sheet_item_edit(preview->window, item->id);
    } else if (drawn) {
        adit_window_select(preview->window, &drawn, 1);
        adit_window_show_panel(preview->window, "inspector");
    } else if (item) {
        adit_window_show_panel(preview->window, "sheet");
    }
}

static void on_resize(Preview *preview)
{
    preview->roams = false;
    repaint(preview);
}

static GtkWidget *area_new(Preview *preview)
{
    GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "vexpand", TRUE, NULL);
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll = gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    GtkEventController *drag = g_object_new(GTK_TYPE_GESTURE_DRAG, "button", 0, NULL),
                       *click = g_object_new(GTK_TYPE_GESTURE_CLICK, "button", 0, NULL);
    adit_widget_set_name(area, _("Preview of the Sheet"));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, preview, NULL);
    g_signal_connect_swapped(area, "resize", G_CALLBACK(on_resize), preview);
    g_signal_connect(motion, "motion", G_CALLBACK(on_motion), preview);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), preview);
    g_signal_connect(scroll, "scroll", G_CALLBACK(on_scroll), preview);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), preview);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag), preview);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_drag_end), preview);
    g_signal_connect(click, "pressed", G_CALLBACK(on_click), preview);
    GtkEventController *const controllers[] = {motion, scroll, drag, click};
    for (guint i = 0; i < G_N_ELEMENTS(controllers); i++)
        gtk_widget_add_controller(area, controllers[i]);
    return area;
}

static void hide(AditWindow *window)
{
    adit_sheet_preview_show(window, false);
}

/* Tools work on the drawing, so starting one goes back to it. */
static void on_prompted(AditWindow *window)
{
    if (adit_sheet_preview_is_shown(window) && !adit_tools_are_idle(window))
        hide(window);
}

static gboolean on_key_pressed(AditWindow *window, guint key)
{
    if (key != GDK_KEY_Escape || !adit_sheet_preview_is_shown(window) ||
        !adit_command_line_is_empty(adit_window_command_line(window)))
        return GDK_EVENT_PROPAGATE;
    adit_sheet_preview_show(window, preview_of(window)->boxing);
    return GDK_EVENT_STOP;
}

static GtkWidget *bar_new(Preview *preview)
{
    GtkWidget *bar = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8),
              *back = gtk_button_new_with_label(_("Back to Drawing"));
    preview->message = adit_label_new("", NULL);
    gtk_widget_set_hexpand(preview->message, TRUE);
    adit_tooltip_when_cut(preview->message, preview->message);
    g_signal_connect_swapped(back, "clicked", G_CALLBACK(hide), preview->window);
    gtk_box_append(GTK_BOX(bar), back);
    gtk_box_append(GTK_BOX(bar), preview->message);
    gtk_box_append(GTK_BOX(bar),
                   g_object_new(GTK_TYPE_BUTTON, "label", _("Print…"), "action-name", "win.print", NULL));
    gtk_box_append(GTK_BOX(bar), g_object_new(GTK_TYPE_BUTTON, "label", _("Export PDF…"), "action-name",
                                              "win.export-pdf", NULL));
    gtk_widget_add_css_class(gtk_widget_get_last_child(bar), "suggested-action");
    return bar;
}

void adit_sheet_preview_attach(AditWindow *window)
{
    Preview *preview = g_new(Preview, 1);
    *preview = (Preview){window, gtk_box_new(GTK_ORIENTATION_VERTICAL, 0), .pointer = {-1e6, -1e6}};
    preview->area = area_new(preview);
    gtk_box_append(GTK_BOX(preview->root), preview->area);
    gtk_box_append(GTK_BOX(preview->root), adit_sheet_tabs_new(window));
    gtk_box_append(GTK_BOX(preview->root), bar_new(preview));
    gtk_widget_add_css_class(preview->root, "sheet-preview");
    gtk_widget_set_visible(preview->root, FALSE);
    g_object_set_data_full(G_OBJECT(window), "sheet-preview", preview, preview_free);
    g_signal_connect_swapped(window, "changed", G_CALLBACK(refresh), preview);
    g_signal_connect(window, "prompted", G_CALLBACK(on_prompted), NULL);
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), window);
    gtk_widget_add_controller(GTK_WIDGET(adit_window_command_line(window)), keys);
    adit_window_add_widget(window, ADIT_PLACE_CANVAS, preview->root);
    /* Just over the canvas, so that notices and suggestions stay on top. */
    gtk_widget_insert_after(preview->root, gtk_widget_get_parent(preview->root),
                            GTK_WIDGET(adit_window_canvas(window)));
}

bool adit_sheet_preview_is_shown(AditWindow *window)
{
    return gtk_widget_get_visible(preview_of(window)->root);
}

void adit_sheet_preview_show(AditWindow *window, bool shown)
{
    Preview *preview = preview_of(window);
    if (shown && !adit_tools_are_idle(window))
        adit_tools_cancel(window);
    preview->boxing = false;
    gtk_widget_set_visible(preview->root, shown);
    refresh(preview);
    adit_actions_refresh(adit_window_actions(window));
    if (!shown)
        adit_window_focus_canvas(window);
}

void adit_sheet_preview_ask_for_view(AditWindow *window)
{
    adit_sheet_preview_show(window, true);
    adit_window_focus_canvas(window);
    preview_of(window)->boxing = true;
    refresh(preview_of(window));
}
