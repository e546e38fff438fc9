/* What only Windows can stage: a file that another program holds open, and where installers put programs. */
#include "core/base/file.h"
#include "core/base/system.h"
#include "tests/support/scratch.h"

#include <windows.h>

/* As Excel and PDF viewers hold theirs: others may read it, and no more. */
static HANDLE hold_open(const char *path)
{
    g_autofree wchar_t *wide = g_utf8_to_utf16(path, -1, NULL, NULL, NULL);
    HANDLE file =
        CreateFileW(wide, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL);
    g_assert_true(file != INVALID_HANDLE_VALUE);
    return file;
}

static void assert_holds(const char *path, const char *expected)
{
    g_autoptr(GBytes) bytes = adit_file_read(path, NULL);
    g_assert_nonnull(bytes);
    g_assert_cmpstr(g_bytes_get_data(bytes, NULL), ==, expected);
}

static void test_saving_over_an_open_file(void)
{
    g_autofree char *folder = scratch_path(""), *path = scratch_path("材料 ведомость.csv");
    g_autoptr(GError) error = NULL;
    g_assert_true(adit_file_write(path, "old\n\x1a", 5, NULL));
    HANDLE held = hold_open(path);
    g_assert_false(adit_file_write(path, "new\n", 4, &error));
    g_assert_true(g_pattern_match_simple("*材料 ведомость.csv*Another program has it open*", error->message));
    assert_holds(path, "old\n\x1a");
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    g_assert_true(g_dir_read_name(files) && !g_dir_read_name(files));

    CloseHandle(held);
    g_assert_true(adit_file_write(path, "new\n", 4, NULL));
    assert_holds(path, "new\n");
}

static void test_read_only_file(void)
{
    g_autofree char *path = scratch_path("signed.adit");
    g_autoptr(GError) error = NULL;
    g_assert_true(adit_file_write(path, "old", 3, NULL) && g_chmod(path, 0444) == 0);
    g_assert_false(adit_file_write(path, "new", 3, &error));
    g_assert_true(g_str_has_suffix(error->message, "It is read-only"));
    assert_holds(path, "old");
    g_chmod(path, 0666);
}

static void test_newest_installed_program_is_found(void)
{
    g_autofree char *programs = scratch_path("");
    g_autofree char *old = scratch_path("ODA\\Converter 24.1\\Converter.exe"),
                    *new = scratch_path("ODA\\Converter 25.4\\Converter.exe");
    g_setenv("ProgramFiles", programs, TRUE);
    g_assert_null(adit_system_find_program("Converter"));
    g_assert_true(adit_file_make_folder(old, NULL) && adit_file_write(old, "", 0, NULL));
    g_assert_true(adit_file_make_folder(new, NULL) && adit_file_write(new, "", 0, NULL));
    g_autofree char *found = adit_system_find_program("Converter");
    g_assert_true(found && g_str_has_suffix(found, "25.4\\Converter.exe"));
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/system/saving-over-an-open-file", test_saving_over_an_open_file);
    g_test_add_func("/system/read-only-file", test_read_only_file);
    g_test_add_func("/system/newest-installed-program-is-found", test_newest_installed_program_is_found);
    return run_tests_in_scratch();
}
