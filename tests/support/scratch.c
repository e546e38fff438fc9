/* A temporary home for a test program. */
#include "tests/support/scratch.h"

#include "core/base/file.h"

int run_tests_in_scratch(void)
{
    const char *const variables[] = {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"};
    g_autofree char *home = g_dir_make_tmp("adit-XXXXXX", NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(variables); i++)
        g_setenv(variables[i], home, TRUE);
    const int status = g_test_run();
    adit_file_remove_tree(home);
    return status;
}

char *scratch_path(const char *name)
{
    g_autofree char *folder = g_build_filename(g_getenv("XDG_DATA_HOME"), g_test_get_path(), NULL);
    g_mkdir_with_parents(folder, 0700);
    return g_build_filename(folder, name, NULL);
}
