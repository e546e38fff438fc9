/* The Help menu. */
#include "ui/help/help.h"

#include "core/base/system.h"
#include "ui/help/shortcuts.h"
#include "ui/shell/application.h"
#include "ui/shell/preferences.h"

#include <glib/gi18n-lib.h>

static void show_page(AditWindow *window, const char *page)
{
    AditApplication *application = ADIT_APPLICATION(gtk_window_get_application(GTK_WINDOW(window)));
    g_autoptr(GFile) file = g_file_new_build_filename(adit_application_manual(application), page, NULL);
    g_autofree char *address = g_file_get_uri(file);
    if (!adit_system_show_file(g_file_peek_path(file)))
        gtk_show_uri(GTK_WINDOW(window), address, GDK_CURRENT_TIME);
}

static void show_manual(AditWindow *window)
{
    show_page(window, "index.html");
}

static void show_tutorial(AditWindow *window)
{
    /* Translators: the page of the tutorial in this language. */
    show_page(window, _("tutorial.html"));
}

static void show_about(AditWindow *window)
{
    adw_show_about_window(
        GTK_WINDOW(window), "application-name", "Adit", "application-icon", "org.adit.Adit", "version",
        ADIT_VERSION, "comments",
        _("A drafting program for mining engineers. Its Chinese and Russian texts are model-translated."),
        NULL);
}

void adit_help_attach(AditWindow *window)
{
    static const AditAction actions[] = {
        {"preferences", N_("Preferences"), ADIT_MENU_EDIT_PREFERENCES, adit_preferences_show,
         "<Control>comma", "op options"},
        {"manual", N_("Manual"), ADIT_MENU_HELP, show_manual, "F1", "help"},
        {"tutorial", N_("Tutorial"), ADIT_MENU_HELP, show_tutorial},
        {"shortcuts", N_("Keyboard and Mouse"), ADIT_MENU_HELP, adit_shortcuts_show,
         "<Control>question|<Control>F1"},
        {"about", N_("About Adit"), ADIT_MENU_HELP, show_about},
        {0},
    };
    adit_window_add_actions(window, actions);
}
