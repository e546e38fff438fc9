/* Holds the window's works and previews at their start, so that a test can make any of them long. */
#pragma once

#include <stdbool.h>

/* While it is on, each waits until it is cancelled. */
void brake_set(bool on);
bool brake_is_on(void);
