/* Passes the mouse and the command line to the editor, and shows its prompt and its overlay. */
#include "ui/canvas/tools.h"

#include "core/editor/typed.h"
#include "core/formula/parser.h"
#include "ui/shell/wording.h"
#include "ui/shell/work.h"

#include <glib/gi18n-lib.h>

/* Microseconds. Painting what has moved takes as long again, and the window the rest of a frame. */
enum { LONGEST_FOLLOWING = 3000 };

bool adit_tools_are_idle(AditWindow *window)
{
    return !adit_editor_tool(adit_window_editor(window));
}

static void redraw(AditWindow *window)
{
    gtk_widget_queue_draw(GTK_WIDGET(adit_window_canvas(window)));
}

void adit_tools_cancel(AditWindow *window)
{
    adit_command_line_set_text(adit_window_command_line(window), "");
    if (adit_editor_is_busy(adit_window_editor(window)))
        adit_editor_escape(adit_window_editor(window));
    adit_window_select(window, NULL, 0);
}

void adit_tools_start(AditWindow *window, const char *name)
{
    adit_window_focus_canvas(window);
    adit_editor_start(adit_window_editor(window), name);
    redraw(window);
}

static void show_prompt(AditWindow *window)
{
    AditCommandLine *line = adit_window_command_line(window);
    const AditPrompt *prompt = adit_editor_prompt(adit_window_editor(window));

    adit_command_line_set_text(line, "");
    adit_command_line_set_prompt(line, adit_window_word(window, prompt->text));
    for (guint i = 0; i < prompt->option_count; i++)
        adit_command_line_add_option(line, prompt->options[i].label, prompt->options[i].word,
                                     prompt->options[i].chosen);
}

static void show_overlay(AditWindow *window, gpointer data, const GError *error)
{
    redraw(window);
}

static void press(const AditWorkpiece *piece, gpointer cursor, GError **error)
{
    adit_editor_press(piece->editor, cursor);
}

static void release(const AditWorkpiece *piece, gpointer cursor, GError **error)
{
    adit_editor_release(piece->editor, cursor);
}

/* A tool's click may have much to solve. One that selects has nothing to cancel. */
static void pass_click(AditWindow *window, const AditCursor *cursor, bool pressed)
{
    static const AditWork pressing = {N_("Solving…"), press, show_overlay, g_free},
                          releasing = {N_("Solving…"), release, show_overlay, g_free};
    if (adit_tools_are_idle(window))
        (pressed ? adit_editor_press : adit_editor_release)(adit_window_editor(window), cursor);
    else
        adit_window_work(window, pressed ? &pressing : &releasing, g_memdup2(cursor, sizeof *cursor));
}

static AditCursor cursor_of(const AditPointer *pointer)
{
    return (AditCursor){pointer->at, pointer->reach, pointer->modifiers & GDK_SHIFT_MASK,
                        pointer->modifiers & GDK_ALT_MASK, pointer->modifiers & GDK_CONTROL_MASK};
}

/* After a press that took long, the button came up over the busy page. */
static void on_uncovered(AditWindow *window)
{
    const AditCursor cursor = cursor_of(adit_canvas_pointer(adit_window_canvas(window)));
    adit_editor_release(adit_window_editor(window), &cursor);
}

static void catch_up(gpointer window)
{
    adit_editor_catch_up(adit_window_editor(window));
    redraw(window);
}

/* Once the drawing has been too slow for a drag, that leads to its end. The first move finds what it changes.
 */
static void pass_move(AditWindow *window, const AditCursor *cursor)
{
    AditEditor *editor = adit_window_editor(window);
    const bool drags = adit_editor_is_dragging(editor);
    const gint64 start = g_get_monotonic_time();
    adit_editor_move(editor, cursor);
    if (drags && g_get_monotonic_time() - start > LONGEST_FOLLOWING)
        adit_editor_let_drag_lead(editor);
    if (drags)
        adit_window_defer(window, ADIT_TURN_FRAME, NULL, catch_up, window);
}

static gboolean on_pointer(AditWindow *window, const AditPointer *pointer)
{
    AditEditor *editor = adit_window_editor(window);
    const AditCursor cursor = cursor_of(pointer);

    if (pointer->phase == ADIT_POINTER_MOVE)
        pass_move(window, &cursor);
    else if (pointer->phase == ADIT_POINTER_LEAVE)
        adit_editor_leave(editor);
    else if (pointer->button == GDK_BUTTON_PRIMARY)
        pass_click(window, &cursor, pointer->phase == ADIT_POINTER_PRESS);
    redraw(window);
    return GDK_EVENT_PROPAGATE;
}

static void draw(AditWindow *window, const AditOverlay *overlay)
{
    adit_editor_draw(adit_window_editor(window), adit_viewport_box(&overlay->painter->viewport),
                     overlay->list);
}

/* A tool or an option may be called as a step is labelled, and comes first. */
static const char *read_labels(AditWindow *window, const char *text)
{
    const AditPrompt *prompt = adit_editor_prompt(adit_window_editor(window));
    if (prompt->wants_text)
        return adit_window_read(window, ADIT_WORDING_NOTE, text);
    for (guint i = 0; i < prompt->option_count; i++)
        if (g_str_equal(prompt->options[i].word, adit_typed_word(text)))
            return text;
    const char *named = adit_window_read(window, ADIT_WORDING_LINE, text);
    return adit_tools_are_idle(window) && adit_name_is_valid(named) ? text : named;
}

static void on_typed(AditWindow *window, const char *text)
{
    adit_editor_type(adit_window_editor(window), read_labels(window, text));
    redraw(window);
}

/* The editor has given its own reason for a refusal. */
static void submit(const AditWorkpiece *piece, gpointer line, GError **error)
{
    if (!adit_editor_submit(piece->editor, line))
        adit_refuse(error, ADIT_ERROR_REFUSED, "%s", (const char *)line);
}

static void end_submission(AditWindow *window, gpointer line, const GError *error)
{
    AditCommandLine *command_line = adit_window_command_line(window);
    if (error) {
        /* Selected, so that it can be corrected or simply typed over. */
        adit_command_line_set_text(command_line, adit_window_show(window, ADIT_WORDING_LINE, line));
        gtk_editable_select_region(GTK_EDITABLE(adit_command_line_entry(command_line)), 0, -1);
    }
    on_typed(window, adit_command_line_text(command_line));
}

static void on_submitted(AditWindow *window, const char *line)
{
    static const AditWork work = {N_("Solving…"), submit, end_submission, g_free};
    AditEditor *editor = adit_window_editor(window);
    g_autofree char *word = g_strstrip(g_strdup(line));
    const bool backs_up = g_str_equal(adit_typed_word(word), "u") && !adit_editor_prompt(editor)->wants_text;

    const AditAction *action = adit_actions_find_word(adit_window_actions(window), word);

    if (action && (backs_up || adit_tools_are_idle(window)))
        g_action_group_activate_action(G_ACTION_GROUP(window), action->name, NULL);
    else
        adit_window_work(window, &work, g_strdup(read_labels(window, line)));
}

static void step_back(const AditWorkpiece *piece, gpointer data, GError **error)
{
    adit_editor_undo(piece->editor);
}

static void step_forward(const AditWorkpiece *piece, gpointer data, GError **error)
{
    adit_editor_redo(piece->editor);
}

/* Backing up in a tool can take several undos, which must not be stopped half-way. */
static void undo(AditWindow *window)
{
    static const AditWork work = {N_("Solving…"), step_back, show_overlay};
    if (adit_tools_are_idle(window))
        adit_window_work(window, &work, NULL);
    else
        adit_editor_undo(adit_window_editor(window));
    redraw(window);
}

static void redo(AditWindow *window)
{
    static const AditWork work = {N_("Solving…"), step_forward, show_overlay};
    adit_window_work(window, &work, NULL);
}

static bool can_undo(AditWindow *window)
{
    return !adit_tools_are_idle(window) || adit_document_can_undo(adit_window_document(window));
}

static bool can_redo(AditWindow *window)
{
    return adit_document_can_redo(adit_window_document(window));
}

static void toggle_each(AditWindow *window)
{
    adit_editor_toggle_each(adit_window_editor(window));
    redraw(window);
}

void adit_component_canvas_tools(AditWindow *window)
{
    static const AditAction actions[] = {
        {"undo", N_("Undo"), ADIT_MENU_EDIT_HISTORY, undo, "<Control>z", "u", can_undo},
        {"redo", N_("Redo"), ADIT_MENU_EDIT_HISTORY, redo, "<Control>y|<Control><Shift>z", NULL, can_redo},
        {"each", N_("Draw on Each Member of a List"), ADIT_MENU_NONE, toggle_each, "F5"},
        {0},
    };
    const GConnectFlags last = G_CONNECT_SWAPPED | G_CONNECT_AFTER;

    adit_window_add_actions(window, actions);
    g_signal_connect(window, "prompted", G_CALLBACK(show_prompt), NULL);
    g_signal_connect_object(adit_window_canvas(window), "pointer", G_CALLBACK(on_pointer), window, last);
    g_signal_connect_object(adit_window_canvas(window), "map", G_CALLBACK(on_uncovered), window, last);
    g_signal_connect_object(adit_window_canvas(window), "overlay", G_CALLBACK(draw), window, last);
    g_signal_connect_object(adit_window_command_line(window), "submitted", G_CALLBACK(on_submitted), window,
                            last);
    g_signal_connect_object(adit_window_command_line(window), "typed", G_CALLBACK(on_typed), window, last);
    show_prompt(window);
    adit_window_say(
        window, "%s",
        adit_drawing_count(adit_window_drawing(window)) > 0
            ? _("Double-click a dimension to change it. The wheel zooms, and the middle button pans.")
            : _("Pick a tool at the left, or type its alias, such as L, and press Space."));
}
