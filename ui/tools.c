/* Joins the command line to the document. */
#include "ui/tools.h"

#include <glib/gi18n-lib.h>

static void on_submitted(AditWindow *window, const char *line)
{
    if (*line && !adit_actions_run_word(adit_window_actions(window), line))
        adit_window_run(window, "%s", line);
}

bool adit_tools_are_idle(AditWindow *window)
{
    return !adit_document_in_gesture(adit_window_document(window));
}

void adit_tools_cancel(AditWindow *window)
{
    adit_window_select(window, NULL, 0);
}

static void undo(AditWindow *window)
{
    adit_window_run(window, "undo");
}

static void redo(AditWindow *window)
{
    adit_window_run(window, "redo");
}

static bool can_undo(AditWindow *window)
{
    return adit_document_can_undo(adit_window_document(window));
}

static bool can_redo(AditWindow *window)
{
    return adit_document_can_redo(adit_window_document(window));
}

void adit_feature_tools(AditWindow *window)
{
    static const AditAction actions[] = {
        {"undo", N_("Undo"), ADIT_MENU_EDIT_HISTORY, undo, "<Control>z", .is_enabled = can_undo},
        {"redo", N_("Redo"), ADIT_MENU_EDIT_HISTORY, redo, "<Control>y|<Control><Shift>z",
         .is_enabled = can_redo},
        {0},
    };
    adit_window_add_actions(window, actions);
    adit_command_line_set_prompt(adit_window_command_line(window), _("Command"));
    g_signal_connect_swapped(adit_window_command_line(window), "submitted", G_CALLBACK(on_submitted), window);
}
