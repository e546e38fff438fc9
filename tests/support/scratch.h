/* Files for tests. GLib 2.74's own G_TEST_OPTION_ISOLATE_DIRS leaks, which the sanitizers do not forgive. */
#pragma once

#include <glib.h>

/* g_test_run(), with the user's home and data folders in a temporary one that is removed afterwards. */
int run_tests_in_scratch(void);

/* A path in a folder that belongs to the running test alone. */
char *scratch_path(const char *name);
