/* The application. Each start is a process of its own, so a crash in one drawing spares the others. */
#pragma once

#include "core/base/settings.h"

#include <adwaita.h>

#define ADIT_TYPE_APPLICATION (adit_application_get_type())
G_DECLARE_FINAL_TYPE(AditApplication, adit_application, ADIT, APPLICATION, AdwApplication)

/* Call it before anything is translated: it applies the language that the user prefers. `manual` is the
 * folder of the manual's HTML pages. */
AditApplication *adit_application_new(const char *manual);

AditSettings *adit_application_settings(AditApplication *self);
const char *adit_application_manual(AditApplication *self);

/* Light or dark, as the settings say. */
void adit_application_apply_style(AditApplication *self);
