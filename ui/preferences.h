/* The preferences window. */
#pragma once

#include "ui/window.h"

void adit_preferences_show(AditWindow *window);
