/* Starts the program, and opens what its command line names. */
#include "ui/shell/application.h"

#include "core/base/system.h"
#include "ui/files/files.h"
#include "ui/files/recovery.h"
#include "ui/widgets/tooltips.h"

#include <glib/gi18n-lib.h>

struct _AditApplication {
    AdwApplication parent;
    AditSettings *settings;
    char *manual;
};

G_DEFINE_FINAL_TYPE(AditApplication, adit_application, ADW_TYPE_APPLICATION)

AditSettings *adit_application_settings(AditApplication *self)
{
    return self->settings;
}

const char *adit_application_manual(AditApplication *self)
{
    return self->manual;
}

void adit_application_apply_style(AditApplication *self)
{
    g_autofree char *style = adit_settings_text(self->settings, "style");
    AdwColorScheme scheme = ADW_COLOR_SCHEME_DEFAULT;
    if (*style)
        scheme = g_str_equal(style, "dark") ? ADW_COLOR_SCHEME_FORCE_DARK : ADW_COLOR_SCHEME_FORCE_LIGHT;
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
}

static int handle_local_options(GApplication *application, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("adit %s\n", ADIT_VERSION);
    return EXIT_SUCCESS;
}

/* Each opens from the window before it, since any question must come up over the frontmost. */
static void open_next(AditWindow *window, AditWindow *shown, gpointer sources)
{
    g_autofree char *source = g_queue_pop_head(sources);
    if (source) {
        adit_files_open(shown ? shown : window, source, open_next, sources);
    } else {
        g_queue_free(sources);
        adit_recovery_offer(shown ? shown : window);
    }
}

static int command_line(GApplication *application, GApplicationCommandLine *line)
{
    g_autofree const char **sources = NULL;
    GQueue *queue = g_queue_new();
    for (const char *const *setting = adit_system_toolkit_settings(); *setting; setting += 2)
        g_object_set(gtk_settings_get_default(), setting[0], setting[1], NULL);
    AditWindow *window = adit_window_new(GTK_APPLICATION(application));

    adit_application_apply_style(ADIT_APPLICATION(application));
    adit_tooltips_widen();
    gtk_window_present(GTK_WINDOW(window));
    g_variant_dict_lookup(g_application_command_line_get_options_dict(line), G_OPTION_REMAINING, "^a&ay",
                          &sources);
    for (const char **source = sources; source && *source; source++)
        g_queue_push_tail(queue, g_strdup(*source));
    open_next(window, NULL, queue);
    return EXIT_SUCCESS;
}

static void adit_application_finalize(GObject *object)
{
    AditApplication *self = ADIT_APPLICATION(object);
    adit_settings_free(self->settings);
    g_free(self->manual);
    G_OBJECT_CLASS(adit_application_parent_class)->finalize(object);
}

static void adit_application_class_init(AditApplicationClass *class)
{
    G_OBJECT_CLASS(class)->finalize = adit_application_finalize;
    G_APPLICATION_CLASS(class)->handle_local_options = handle_local_options;
    G_APPLICATION_CLASS(class)->command_line = command_line;
}

static void adit_application_init(AditApplication *self)
{
    GApplication *application = G_APPLICATION(self);
    self->settings = adit_settings_load();

    g_autofree char *language = adit_settings_text(self->settings, "language");
    if (*language)
        adit_system_prefer_language(language);

    g_application_add_main_option(application, "version", 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_NONE,
                                  _("Show the version"), NULL);
    g_application_add_main_option(application, G_OPTION_REMAINING, 0, G_OPTION_FLAG_NONE,
                                  G_OPTION_ARG_FILENAME_ARRAY, "", "[FILE | library:NAME]…");
}

AditApplication *adit_application_new(const char *manual)
{
    /* GTK would take the user's decimal comma. */
    gtk_disable_setlocale();
    g_set_prgname("adit");
    g_set_application_name("Adit");

    AditApplication *self = g_object_new(ADIT_TYPE_APPLICATION, "application-id", "org.adit.Adit", "flags",
                                         G_APPLICATION_NON_UNIQUE | G_APPLICATION_HANDLES_COMMAND_LINE, NULL);
    self->manual = g_strdup(manual);
    return self;
}
