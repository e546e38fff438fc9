/* The preferences file. A key file rather than GSettings, which needs an installed schema. */
#include "core/base/settings.h"

static const char group[] = "Preferences";

struct AditSettings {
    GKeyFile *keys;
    char *path;
};

AditSettings *adit_settings_load(void)
{
    AditSettings *settings = g_new(AditSettings, 1);
    settings->keys = g_key_file_new();
    settings->path = g_build_filename(g_get_user_config_dir(), "adit", "preferences.ini", NULL);
    g_key_file_load_from_file(settings->keys, settings->path, G_KEY_FILE_NONE, NULL);
    return settings;
}

void adit_settings_free(AditSettings *settings)
{
    g_key_file_unref(settings->keys);
    g_free(settings->path);
    g_free(settings);
}

char *adit_settings_text(const AditSettings *settings, const char *key)
{
    char *text = g_key_file_get_string(settings->keys, group, key, NULL);
    return text ? text : g_strdup("");
}

void adit_settings_set_text(AditSettings *settings, const char *key, const char *value)
{
    g_autofree char *folder = g_path_get_dirname(settings->path);
    g_autoptr(GError) error = NULL;

    /* Another running copy may have changed other keys. */
    g_key_file_load_from_file(settings->keys, settings->path, G_KEY_FILE_NONE, NULL);
    g_key_file_set_string(settings->keys, group, key, value);
    g_mkdir_with_parents(folder, 0700);
    if (!g_key_file_save_to_file(settings->keys, settings->path, &error))
        g_message("%s", error->message);
}

bool adit_settings_flag(const AditSettings *settings, const char *key, bool fallback)
{
    g_autofree char *text = adit_settings_text(settings, key);
    return *text ? g_str_equal(text, "true") : fallback;
}

void adit_settings_set_flag(AditSettings *settings, const char *key, bool value)
{
    adit_settings_set_text(settings, key, value ? "true" : "false");
}
