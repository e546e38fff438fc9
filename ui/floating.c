/* A card that floats over the canvas. */
#include "ui/floating.h"

enum { RISE = 22, EDGE = 6 }; /* Pixels: from the card's top to its point, and to the canvas's edge */

typedef struct {
    AditWindow *window;
    GtkWidget *widget;
    AditVector at;
} Card;

static gboolean place(GtkWidget *stage, GtkWidget *widget, GdkRectangle *area, const Card *card)
{
    if (widget != card->widget)
        return false;

    const AditViewport *view = adit_canvas_viewport(adit_window_canvas(card->window));
    const AditVector at = adit_viewport_to_device(view, card->at);
    gtk_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &area->width, NULL, NULL);
    gtk_widget_measure(widget, GTK_ORIENTATION_VERTICAL, area->width, NULL, &area->height, NULL, NULL);
    area->x = (int)MAX(EDGE, MIN(at.x - area->width / 2.0, view->width - area->width - EDGE));
    area->y = (int)MAX(EDGE, MIN(at.y - RISE, view->height - area->height - EDGE));
    return true;
}

static void dismiss(const Card *card)
{
    if (gtk_widget_get_focus_child(card->widget))
        adit_window_focus_canvas(card->window);
    gtk_widget_set_visible(card->widget, false);
}

static gboolean on_key_pressed(const Card *card, guint key)
{
    if (key == GDK_KEY_Escape)
        dismiss(card);
    return key == GDK_KEY_Escape;
}

static void on_focus_moved(const Card *card)
{
    GtkWidget *focus = gtk_root_get_focus(GTK_ROOT(card->window));
    if (focus && !gtk_widget_is_ancestor(focus, card->widget))
        gtk_widget_set_visible(card->widget, false);
}

static void follow_view(const Card *card)
{
    if (gtk_widget_get_visible(card->widget))
        gtk_widget_queue_resize(card->widget);
}

GtkBox *adit_floating_new(AditWindow *window)
{
    GtkWidget *widget = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4,
                                     "visible", FALSE, NULL);
    GtkEventController *keys = gtk_event_controller_key_new();
    Card *card = g_new(Card, 1);

    *card = (Card){window, widget};
    g_object_set_data_full(G_OBJECT(widget), "card", card, g_free);
    gtk_widget_add_css_class(widget, "floating");
    gtk_widget_add_controller(widget, keys);
    adit_window_add_widget(window, ADIT_PLACE_CANVAS, widget);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), card);
    g_signal_connect(gtk_widget_get_parent(widget), "get-child-position", G_CALLBACK(place), card);
    g_signal_connect_swapped(adit_window_canvas(window), "view-changed", G_CALLBACK(follow_view), card);
    g_signal_connect_swapped(window, "changed", G_CALLBACK(dismiss), card);
    g_signal_connect_swapped(window, "notify::focus-widget", G_CALLBACK(on_focus_moved), card);
    return GTK_BOX(widget);
}

void adit_floating_show(GtkBox *card, AditVector at, GtkWidget *field)
{
    ((Card *)g_object_get_data(G_OBJECT(card), "card"))->at = at;
    gtk_widget_set_visible(GTK_WIDGET(card), true);
    gtk_widget_grab_focus(field);
}
