/* The keys that AutoCAD users press without thinking: Space for Enter, Esc, and Tab from length to angle. */
#include "core/command/command.h"
#include "ui/canvas/tools.h"
#include "ui/shell/editing.h"

/* `support = 100` must not open a dialog, so in small letters these wait for Enter. */
static bool could_be_name(const char *text)
{
    static const char *const words[] = {"blast",    "exit",  "grid",      "hold",    "list",   "new",
                                        "notes",    "open",  "overbreak", "support", "survey", "tol",
                                        "underlay", "table", "tie",       "view",    NULL};
    return g_strv_contains(words, text);
}

static bool space_submits(AditWindow *window, const char *text)
{
    return adit_editor_is_whole(adit_window_editor(window), text) ||
           (adit_editing_is_erasing(window) && adit_editor_is_selection_word(text)) ||
           (adit_tools_are_idle(window) && !adit_command_find(text) && !could_be_name(text) &&
            adit_actions_find_word(adit_window_actions(window), text));
}

static gboolean press_space(AditWindow *window)
{
    AditCommandLine *line = adit_window_command_line(window);
    g_autofree char *text = g_strdup(adit_command_line_text(line));
    const bool was_idle = adit_tools_are_idle(window);

    if (!space_submits(window, text))
        return GDK_EVENT_PROPAGATE;
    adit_command_line_submit(line);
    if (was_idle && *text)
        g_object_set_data_full(G_OBJECT(window), "last-alias", g_steal_pointer(&text), g_free);
    return GDK_EVENT_STOP;
}

/* `h = 2000` was not meant to start the hatch tool. */
static gboolean take_back_alias(AditWindow *window, const char *alias)
{
    g_autofree char *text = g_strconcat(alias, " =", NULL);
    adit_tools_cancel(window);
    g_signal_emit_by_name(window, "prompted");
    adit_command_line_set_text(adit_window_command_line(window), text);
    return GDK_EVENT_STOP;
}

static gboolean press_escape(AditWindow *window)
{
    AditCommandLine *line = adit_window_command_line(window);
    if (adit_command_line_is_empty(line) || !adit_tools_are_idle(window))
        adit_editor_escape(adit_window_editor(window));
    adit_command_line_set_text(line, "");
    g_signal_emit_by_name(window, "prompted");
    return GDK_EVENT_STOP;
}

/* The two fields at the cursor are the halves of `length<angle`. */
static gboolean press_tab(AditWindow *window)
{
    GtkEditable *entry = GTK_EDITABLE(adit_command_line_entry(adit_window_command_line(window)));
    const char *text = gtk_editable_get_text(entry), *divide = strchr(text, '<');
    if (adit_tools_are_idle(window) || adit_editor_prompt(adit_window_editor(window))->wants_text ||
        gtk_widget_get_visible(GTK_WIDGET(adit_command_line_suggestions(adit_window_command_line(window)))))
        return GDK_EVENT_PROPAGATE;

    const int middle = divide ? (int)g_utf8_pointer_to_offset(text, divide) : -1;
    if (!divide) {
        g_autofree char *both = g_strconcat(text, "<", NULL);
        adit_command_line_set_text(adit_window_command_line(window), both);
    } else if (gtk_editable_get_position(entry) > middle) {
        gtk_editable_select_region(entry, 0, middle);
    } else {
        gtk_editable_select_region(entry, middle + 1, -1);
    }
    gtk_widget_queue_draw(GTK_WIDGET(adit_window_canvas(window)));
    return GDK_EVENT_STOP;
}

static gboolean on_key_pressed(GtkEventController *keys, guint key, guint code, GdkModifierType state,
                               AditWindow *window)
{
    if (gdk_key_event_is_modifier(gtk_event_controller_get_current_event(keys)) || key == GDK_KEY_Shift_L ||
        key == GDK_KEY_Shift_R || adit_command_line_is_composing(adit_window_command_line(window)) ||
        (state & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
        return GDK_EVENT_PROPAGATE;

    g_autofree char *alias = g_object_steal_data(G_OBJECT(window), "last-alias");
    switch (key) {
    case GDK_KEY_equal:
        return alias && take_back_alias(window, alias);
    case GDK_KEY_space:
        return press_space(window);
    case GDK_KEY_Escape:
        return press_escape(window);
    case GDK_KEY_Tab:
        return press_tab(window);
    default:
        return GDK_EVENT_PROPAGATE;
    }
}

void adit_component_command_line_habits(AditWindow *window)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect(keys, "key-pressed", G_CALLBACK(on_key_pressed), window);
    gtk_widget_add_controller(adit_command_line_entry(adit_window_command_line(window)), keys);
}
