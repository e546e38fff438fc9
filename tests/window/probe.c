/* The real window, which also answers a test's questions: one line on standard input, one line of JSON back.
 * Each answer waits until every click and key sent so far has been handled and painted. */
#include "app/installation.h"
#include "core/formula/parser.h"
#include "core/io/export/json.h"
#include "tests/window/brake.h"
#include "tests/window/stopwatch.h"
#include "ui/shell/application.h"
#include "ui/shell/previews.h"

#include <gdk/x11/gdkx.h>
#include <json-glib/json-glib.h>
#include <libintl.h>

typedef struct {
    GtkApplication *application;
    GIOChannel *input;
    char *question;
    guint rounds_left;
    guint timeout; /* Stands in for the frame of a window that closes first */
} Probe;

/* Where a widget's top left corner is on the screen, and its size. */
static graphene_rect_t locate(GtkWidget *widget)
{
    GtkNative *native = gtk_widget_get_native(widget);
    GdkSurface *surface = gtk_native_get_surface(native);
    Display *display = GDK_SURFACE_XDISPLAY(surface);
    graphene_rect_t bounds;
    double shadow_x, shadow_y;
    int x, y;
    Window child;

    if (!gtk_widget_compute_bounds(widget, GTK_WIDGET(native), &bounds))
        return GRAPHENE_RECT_INIT(0, 0, 0, 0);
    gtk_native_get_surface_transform(native, &shadow_x, &shadow_y);
    XTranslateCoordinates(display, GDK_SURFACE_XID(surface), DefaultRootWindow(display), 0, 0, &x, &y,
                          &child);
    return *graphene_rect_offset(&bounds, (float)(x + shadow_x), (float)(y + shadow_y));
}

static JsonArray *box_of(GtkWidget *widget)
{
    const graphene_rect_t bounds = locate(widget);
    JsonArray *box = json_array_new();
    json_array_add_double_element(box, bounds.origin.x);
    json_array_add_double_element(box, bounds.origin.y);
    json_array_add_double_element(box, bounds.size.width);
    json_array_add_double_element(box, bounds.size.height);
    return box;
}

static const char *text_of(GtkWidget *widget)
{
    if (GTK_IS_LABEL(widget))
        return gtk_label_get_text(GTK_LABEL(widget));
    if (GTK_IS_INSCRIPTION(widget))
        return gtk_inscription_get_text(GTK_INSCRIPTION(widget));
    return GTK_IS_EDITABLE(widget) ? gtk_editable_get_text(GTK_EDITABLE(widget)) : NULL;
}

/* The accessible name. Newer versions of GTK do not copy a button's label there, but refer to it. */
static char *name_of(GtkWidget *widget)
{
    char *label = NULL;
    /* GTK has no getter for the name, but a check that fails tells it. */
    if (gtk_test_accessible_has_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL))
        return gtk_test_accessible_check_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, "?");
    if (GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget))
        g_object_get(widget, "label", &label, NULL);
    return label;
}

static JsonObject *describe(GtkWidget *widget)
{
    g_autofree char *name = name_of(widget);
    JsonObject *object = json_object_new();

    json_object_set_string_member(object, "type", G_OBJECT_TYPE_NAME(widget));
    json_object_set_string_member(object, "name", name ? name : "");
    json_object_set_string_member(object, "text", text_of(widget) ? text_of(widget) : "");
    json_object_set_string_member(
        object, "tooltip", gtk_widget_get_tooltip_text(widget) ? gtk_widget_get_tooltip_text(widget) : "");
    json_object_set_array_member(object, "box", box_of(widget));
    json_object_set_boolean_member(object, "enabled", gtk_widget_is_sensitive(widget));
    json_object_set_boolean_member(object, "checked",
                                   gtk_widget_get_state_flags(widget) & GTK_STATE_FLAG_CHECKED);
    json_object_set_boolean_member(object, "focused", gtk_widget_has_focus(widget));
    json_object_set_boolean_member(object, "in_menu", GTK_IS_POPOVER(gtk_widget_get_native(widget)));
    json_object_set_boolean_member(object, "clipped",
                                   GTK_IS_LABEL(widget) &&
                                       pango_layout_is_ellipsized(gtk_label_get_layout(GTK_LABEL(widget))));
    return object;
}

static void list_widgets(GtkWidget *widget, JsonArray *list)
{
    if (!gtk_widget_get_mapped(widget))
        return;
    json_array_add_object_element(list, describe(widget));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        list_widgets(child, list);
}

static GtkWindow *front_window(Probe *probe)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    GtkWindow *front = gtk_application_get_active_window(probe->application);

    for (guint depth = g_list_length(windows); depth > 0; depth--) {
        for (const GList *item = windows; item; item = item->next) {
            if (gtk_window_get_transient_for(item->data) == front && gtk_widget_get_visible(item->data))
                front = item->data;
        }
    }
    return front;
}

static void answer_view(AditWindow *window, JsonObject *answer)
{
    const AditViewport *view = adit_canvas_viewport(adit_window_canvas(window));
    json_object_set_array_member(answer, "box", box_of(GTK_WIDGET(adit_window_canvas(window))));
    json_object_set_double_member(answer, "x", view->origin.x);
    json_object_set_double_member(answer, "y", view->origin.y);
    json_object_set_double_member(answer, "zoom", view->zoom);
    json_object_set_double_member(answer, "scale", adit_scene_drafting(adit_window_scene(window))->scale);
}

static void answer_selection(AditWindow *window, JsonObject *answer)
{
    const GArray *ids = adit_window_selection(window);
    JsonArray *names = json_array_new();
    for (guint i = 0; i < ids->len; i++)
        json_array_add_string_element(
            names, adit_drawing_step(adit_window_drawing(window), g_array_index(ids, AditId, i))->name);
    json_object_set_array_member(answer, "names", names);
}

static void answer_value(const AditDrawing *drawing, const char *text, JsonObject *answer, GError **error)
{
    g_autoptr(AditFormula) formula = adit_formula_parse(text, adit_drawing_names(drawing), error);
    g_auto(AditValue) value = {0};
    if (formula && adit_drawing_evaluate(drawing, formula, &value, error) &&
        adit_value_is(&value, ADIT_TRAIT_NUMBER))
        json_object_set_double_member(answer, "value", value.number);
}

/* Each dimension in view, as its value and where its text is. */
static void answer_labels(AditWindow *window, JsonObject *answer)
{
    AditScene *scene = adit_window_scene(window);
    g_autoptr(AditDisplayList) list = adit_display_list_new(adit_scene_drafting(scene));
    JsonArray *labels = json_array_new();
    guint count;

    adit_scene_draw(scene, adit_viewport_box(adit_canvas_viewport(adit_window_canvas(window))),
                    ADIT_MEDIUM_SCREEN, list);
    const AditItem *items = adit_display_list_items(list, &count);
    for (guint i = 0; i < count; i++) {
        if (items[i].type != ADIT_ITEM_DIMENSION)
            continue;
        JsonArray *label = json_array_new();
        json_array_add_double_element(label, items[i].dimension->value);
        json_array_add_double_element(label, items[i].dimension->label.x);
        json_array_add_double_element(label, items[i].dimension->label.y);
        json_array_add_array_element(labels, label);
    }
    json_object_set_array_member(answer, "labels", labels);
}

static void show_box(AditWindow *window, char *corners)
{
    double numbers[4];
    for (guint i = 0; i < G_N_ELEMENTS(numbers); i++)
        numbers[i] = g_ascii_strtod(corners, &corners);
    adit_canvas_show_box(adit_window_canvas(window),
                         (AditBox){{numbers[0], numbers[1]}, {numbers[2], numbers[3]}});
}

static void answer_about_drawing(AditWindow *window, const char *question, JsonObject *answer, GError **error)
{
    if (g_str_equal(question, "view")) {
        answer_view(window, answer);
    } else if (g_str_equal(question, "selection")) {
        answer_selection(window, answer);
    } else if (g_str_equal(question, "labels")) {
        answer_labels(window, answer);
    } else if (g_str_equal(question, "latency")) {
        json_object_set_double_member(answer, "milliseconds", stopwatch_latency(window));
        json_object_set_double_member(answer, "effort", stopwatch_effort(window));
    } else if (g_str_equal(question, "stroke-all")) {
        json_object_set_double_member(answer, "milliseconds", stopwatch_stroke_all(window));
    } else if (g_str_has_prefix(question, "select ")) {
        const AditId id = adit_drawing_find(adit_window_drawing(window), strchr(question, ' ') + 1);
        adit_window_select(window, &id, 1);
    } else if (g_str_has_prefix(question, "show ")) {
        show_box(window, strchr(question, ' '));
    } else if (g_str_equal(question, "state")) {
        g_autofree char *state = adit_json_write(adit_window_document(window));
        json_object_set_member(answer, "state", json_from_string(state, error));
    } else if (g_str_has_prefix(question, "value ")) {
        answer_value(adit_window_drawing(window), strchr(question, ' '), answer, error);
    } else if (g_str_has_prefix(question, "run ")) {
        adit_document_run(adit_window_document(window), strchr(question, ' '), error);
    }
}

static bool is_about_brake(const char *question)
{
    return g_str_equal(question, "hold") || g_str_equal(question, "release");
}

static void answer(Probe *probe)
{
    AditWindow *window = ADIT_WINDOW(gtk_application_get_active_window(probe->application));
    GtkWindow *front = front_window(probe);
    g_autoptr(JsonObject) object = json_object_new();
    g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), object);
    g_autoptr(GError) error = NULL;

    json_object_set_string_member(object, "title", gtk_window_get_title(front));
    json_object_set_boolean_member(object, "active", gtk_window_is_active(front));
    if (g_str_equal(probe->question, "widgets")) {
        json_object_set_array_member(object, "widgets", json_array_new());
        list_widgets(GTK_WIDGET(front), json_object_get_array_member(object, "widgets"));
    } else if (is_about_brake(probe->question)) {
        brake_set(g_str_equal(probe->question, "hold"));
    } else if (adit_window_document(window)) {
        answer_about_drawing(window, probe->question, object, &error);
    }
    if (error)
        json_object_set_string_member(object, "error", error->message);

    g_autofree char *text = json_to_string(root, false);
    puts(text);
    fflush(stdout);
}

static gboolean settle(gpointer data);

static void settle_when_idle(gpointer data)
{
    Probe *probe = data;
    g_clear_handle_id(&probe->timeout, g_source_remove);
    g_idle_add_full(G_PRIORITY_LOW, settle, probe, NULL);
}

static gboolean on_frame(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    if (((Probe *)data)->timeout)
        settle_when_idle(data);
    return G_SOURCE_REMOVE;
}

/* GTK holds mouse moves back until a frame, so one must pass before the last of them has been seen. */
static gboolean settle(gpointer data)
{
    Probe *probe = data;
    GtkWindow *window = gtk_application_get_active_window(probe->application);
    if (!window)
        return G_SOURCE_REMOVE;

    AditCanvas *canvas = adit_window_canvas(ADIT_WINDOW(window));
    const bool needs_document = !g_str_equal(probe->question, "widgets") && !is_about_brake(probe->question);
    gdk_display_sync(gdk_display_get_default());
    if (probe->rounds_left > 0 || (gtk_widget_has_css_class(GTK_WIDGET(window), "busy") && needs_document) ||
        (adit_window_awaits_preview(ADIT_WINDOW(window)) && !brake_is_on()) || g_main_context_pending(NULL) ||
        adit_turns_are_paced(ADIT_WINDOW(window)) || (canvas && !adit_canvas_is_finished(canvas))) {
        probe->rounds_left -= probe->rounds_left > 0;
        gtk_widget_add_tick_callback(GTK_WIDGET(front_window(probe)), on_frame, probe, NULL);
        probe->timeout = g_timeout_add_once(250, settle_when_idle, probe);
    } else {
        answer(probe);
    }
    return G_SOURCE_REMOVE;
}

static gboolean on_question(GIOChannel *input, GIOCondition condition, gpointer data)
{
    Probe *probe = data;
    g_clear_pointer(&probe->question, g_free);
    if (g_io_channel_read_line(input, &probe->question, NULL, NULL, NULL) != G_IO_STATUS_NORMAL) {
        g_application_quit(G_APPLICATION(probe->application));
        return G_SOURCE_REMOVE;
    }
    g_strchomp(probe->question);
    probe->rounds_left = 1;
    settle_when_idle(probe);
    return G_SOURCE_CONTINUE;
}

static void on_startup(GApplication *application, Probe *probe)
{
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink", FALSE, NULL);
    g_io_add_watch(probe->input, G_IO_IN | G_IO_HUP, on_question, probe);
}

int main(int argc, char **argv)
{
    /* With no graphics card, starting OpenGL only costs time. GTK 4.16 renamed the switch. */
    if (gtk_get_minor_version() < 16)
        g_setenv("GDK_DEBUG", "gl-disable", true);
    else
        g_setenv("GDK_DISABLE", "gl,vulkan", true);
    adit_program_init();
    /* The probe lies deeper in the build folder than the program, which finds these by its own place. */
    bindtextdomain(GETTEXT_PACKAGE, TRANSLATIONS);
    g_autofree char *manual = adit_shipped_path("adit/html", "manual/html");
    g_autoptr(AditApplication) application = adit_application_new(manual);
    g_autoptr(GIOChannel) input = g_io_channel_unix_new(STDIN_FILENO);
    Probe probe = {GTK_APPLICATION(application), input};

    g_signal_connect(application, "startup", G_CALLBACK(on_startup), &probe);
    return g_application_run(G_APPLICATION(application), argc, argv);
}
