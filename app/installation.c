/* Finds the shipped files and binds the translations. */
#include "app/installation.h"
#include "core/base/system.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

char *adit_shipped_path(const char *installed, const char *built)
{
    g_autofree char *program = adit_system_own_program();
    g_autofree char *folder = program ? g_path_get_dirname(program) : g_strdup(ADIT_PROGRAM_FOLDER);
    g_autofree char *prefix = g_path_get_dirname(folder);
    g_autofree char *build_file = g_build_filename(prefix, "build.ninja", NULL);

    if (g_file_test(build_file, G_FILE_TEST_EXISTS))
        return g_build_filename(prefix, "data", built, NULL);
    return g_build_filename(prefix, "share", installed, NULL);
}

void adit_program_init(void)
{
    adit_system_start();
    g_autofree char *translations = adit_shipped_path("locale", "po");

    setlocale(LC_ALL, "");
    setlocale(LC_NUMERIC, "C");
    bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    /* At its first message GLib turns translation off for good if the default domain has none for the
     * system's language, as on a German system, and the preferred language is not read yet. So that message
     * comes first. */
    g_dgettext(GETTEXT_PACKAGE, "Adit");
    textdomain(GETTEXT_PACKAGE);
}
