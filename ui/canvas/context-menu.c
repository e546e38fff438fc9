/* The right button on the canvas: Enter inside a tool, and otherwise what can be done to the thing under it.
 * With Shift or Ctrl it offers the snaps. */
#include "ui/canvas/snaps.h"
#include "ui/canvas/tools.h"
#include "ui/shell/editing.h"
#include "ui/widgets/panel.h"

#include <glib/gi18n-lib.h>

static void press_enter(AditWindow *window)
{
    adit_command_line_submit(adit_window_command_line(window));
}

static int find_member(AditWindow *window, AditId id, const AditPointer *pointer)
{
    return adit_scene_pick_member(adit_window_scene(window), id, pointer->at, pointer->reach);
}

static void select_under(AditWindow *window, const AditPointer *pointer)
{
    const GArray *selection = adit_window_selection(window);
    const AditId id = adit_scene_pick(adit_window_scene(window), pointer->at, pointer->reach, ADIT_TRAIT_ANY);
    bool selected = false;

    for (guint i = 0; i < selection->len; i++)
        selected |= adit_ids_get(selection, i) == id;
    if (id && !selected)
        adit_window_select(window, &id, 1);
    else if (id && adit_editor_member(adit_window_editor(window)) >= 0)
        adit_editor_select_member(adit_window_editor(window), id, find_member(window, id, pointer));
}

static void start_tool(GSimpleAction *action, GVariant *name, AditWindow *window)
{
    adit_tools_start(window, g_variant_get_string(name, NULL));
}

static void append_tools(GMenu *menu)
{
    static const char *const names[] = {"move", "copy", "rotate", "scale", "mirror"};
    g_autoptr(GMenu) section = g_menu_new();

    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *action = g_strconcat("win.start-tool::", names[i], NULL);
        /* The clipboard has a Copy too. */
        g_menu_append(
            section, g_str_equal(names[i], "copy") ? _("Copy Selection") : _(adit_tool_find(names[i])->label),
            action);
    }
    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
}

/* The whole list stays selected for the rest of the menu, and this item is about the member under the cursor.
 */
static void append_leave_out(AditWindow *window, GMenu *menu)
{
    const AditId id = adit_panel_subject(window);
    const AditDrawing *drawing = adit_window_drawing(window);
    if (adit_drawing_state(drawing, id) != ADIT_STATE_OK ||
        !adit_value_list(adit_drawing_value(drawing, id)) ||
        adit_editor_member(adit_window_editor(window)) >= 0)
        return;
    const int member = find_member(window, id, adit_canvas_pointer(adit_window_canvas(window)));
    g_autofree char *action = g_strdup_printf("win.leave-out-member(%d)", member);
    if (member >= 0)
        g_menu_append(menu, _("Leave This One Out"), action);
}

static void leave_out(GSimpleAction *action, GVariant *member, AditWindow *window)
{
    adit_editor_select_member(adit_window_editor(window), adit_panel_subject(window),
                              g_variant_get_int32(member));
    adit_editing_leave_out(window);
}

static void fill(AditWindow *window, GMenu *menu)
{
    const AditActions *actions = adit_window_actions(window);

    if (!adit_tools_are_idle(window)) {
        g_menu_append(menu, _("Enter"), "win.enter");
        g_menu_append(menu, _("Cancel"), "win.cancel");
    } else if (adit_window_selection(window)->len == 0) {
        g_menu_append(menu, _("Repeat the Last Tool"), "win.enter");
    } else {
        append_tools(menu);
        append_leave_out(window, menu);
    }
    if (adit_tools_are_idle(window)) {
        adit_actions_append_section(actions, ADIT_MENU_EDIT_SELECTION, false, menu);
        adit_actions_append_section(actions, ADIT_MENU_RELATE_KINDS, false, menu);
        adit_actions_append_section(actions, ADIT_MENU_RELATE_FREEDOM, false, menu);
        adit_actions_append_section(actions, ADIT_MENU_EDIT_CLIPBOARD, false, menu);
    }
    if (adit_window_selection(window)->len == 0) {
        adit_actions_append_section(actions, ADIT_MENU_EDIT_HISTORY, false, menu);
        adit_actions_append_section(actions, ADIT_MENU_VIEW_ZOOM, false, menu);
    }
}

static void show_menu(AditWindow *window, GMenu *menu)
{
    GtkPopoverMenu *popover = g_object_get_data(G_OBJECT(window), "context-menu");
    const AditVector at = adit_canvas_pointer(adit_window_canvas(window))->device;

    gtk_popover_menu_set_menu_model(popover, G_MENU_MODEL(menu));
    gtk_popover_set_pointing_to(GTK_POPOVER(popover), &(GdkRectangle){(int)at.x, (int)at.y, 1, 1});
    gtk_popover_popup(GTK_POPOVER(popover));
}

static void pop_up(AditWindow *window)
{
    g_autoptr(GMenu) menu = g_menu_new();
    fill(window, menu);
    show_menu(window, menu);
}

static gboolean on_pointer(AditWindow *window, const AditPointer *pointer)
{
    if (pointer->phase != ADIT_POINTER_RELEASE || pointer->button != GDK_BUTTON_SECONDARY)
        return GDK_EVENT_PROPAGATE;

    if (pointer->modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) {
        g_autoptr(GMenu) menu = g_menu_new();
        adit_snaps_fill_menu(menu);
        show_menu(window, menu);
        return GDK_EVENT_STOP;
    }

    g_autofree char *preference = adit_settings_text(adit_window_settings(window), "right-click");
    if (adit_tools_are_idle(window))
        select_under(window, pointer);
    if (adit_tools_are_idle(window) || g_str_equal(preference, "menu"))
        pop_up(window);
    else
        press_enter(window);
    return GDK_EVENT_STOP;
}

void adit_component_canvas_context_menu(AditWindow *window)
{
    static const AditAction actions[] = {
        {"enter", N_("Enter"), ADIT_MENU_NONE, press_enter},
        {"cancel", N_("Cancel"), ADIT_MENU_NONE, adit_tools_cancel},
        {"context-menu", N_("Context Menu"), ADIT_MENU_NONE, pop_up, "Menu|<Shift>F10"},
        {0},
    };
    /* Beside the cursor it slides up to fit the screen; below, a long menu would be cut short. */
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER_MENU, "has-arrow", FALSE, "position", GTK_POS_RIGHT,
                                      "valign", GTK_ALIGN_START, NULL);
    g_autoptr(GSimpleAction) starter = g_simple_action_new("start-tool", G_VARIANT_TYPE_STRING);
    g_autoptr(GSimpleAction) leaver = g_simple_action_new("leave-out-member", G_VARIANT_TYPE_INT32);

    g_signal_connect(leaver, "activate", G_CALLBACK(leave_out), window);
    g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(leaver));
    g_signal_connect(starter, "activate", G_CALLBACK(start_tool), window);
    g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(starter));
    gtk_widget_set_parent(popover, GTK_WIDGET(adit_window_canvas(window)));
    g_object_set_data(G_OBJECT(window), "context-menu", popover);
    adit_window_add_actions(window, actions);
    g_signal_connect_swapped(adit_window_canvas(window), "pointer", G_CALLBACK(on_pointer), window);
    g_signal_connect_swapped(adit_window_canvas(window), "destroy", G_CALLBACK(gtk_widget_unparent), popover);
}
