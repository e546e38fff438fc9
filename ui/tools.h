/* The drawing tools, as the rest of the window sees them. */
#pragma once

#include "ui/window.h"

/* Whether no tool is running. */
bool adit_tools_are_idle(AditWindow *window);

/* Ends any tool, and clears the selection. */
void adit_tools_cancel(AditWindow *window);
