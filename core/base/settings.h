/* The user's preferences, kept in a small file that is written whenever one changes. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct AditSettings AditSettings;

/* A missing or damaged file gives the defaults. */
AditSettings *adit_settings_load(void);
void adit_settings_free(AditSettings *settings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditSettings, adit_settings_free)

bool adit_settings_flag(const AditSettings *settings, const char *key, bool fallback);
void adit_settings_set_flag(AditSettings *settings, const char *key, bool value);

/* "" for a key that was never set. */
char *adit_settings_text(const AditSettings *settings, const char *key);
void adit_settings_set_text(AditSettings *settings, const char *key, const char *value);
