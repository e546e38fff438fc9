/* The system's part, on Windows. */
#include "core/base/system.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#include <stdlib.h>

enum { LONGEST_PATH = 32768, REPLACING_TRIES = 10, MILLISECONDS_BETWEEN_TRIES = 50 };

/* A lock keeps readers from the bytes that it covers, so it covers one far past any file's end. */
#define LOCKED_PLACE (&(OVERLAPPED){.OffsetHigh = 0x7fffffff})

static UINT console_code_page;

static wchar_t *widen(const char *text)
{
    return g_utf8_to_utf16(text, -1, NULL, NULL, NULL);
}

static void restore_console(void)
{
    SetConsoleOutputCP(console_code_page);
}

void adit_system_start(void)
{
    /* FreeType measures the fonts that come with Adit as it does on Linux, so a sheet is laid out alike. */
    g_setenv("PANGOCAIRO_BACKEND", "fc", TRUE);
    /* The canvas is painted by Cairo in any case, and a remote desktop or an old driver has no OpenGL. */
    g_setenv("GSK_RENDERER", "cairo", FALSE);
    /* Or GLib would start a message bus that nothing uses, and that outlives Adit. */
    g_setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", FALSE);

    /* What is printed is UTF-8 with plain line ends, as on Linux. */
    _setmode(STDOUT_FILENO, _O_BINARY);
    _setmode(STDERR_FILENO, _O_BINARY);
    console_code_page = GetConsoleOutputCP();
    if (console_code_page && SetConsoleOutputCP(CP_UTF8))
        atexit(restore_console);
}

GStrv adit_system_arguments(char **given)
{
    return g_win32_get_command_line();
}

void adit_system_prefer_language(const char *language)
{
    g_setenv("LANGUAGE", language, TRUE);
}

/* The C library has no category for messages. */
void adit_system_stop_translating(void)
{
    adit_system_prefer_language("C");
}

/* A thread has no locale of its own here. The program's numbers are plain from the start, and there are no
 * input modules to change that. */
void adit_system_call_with_plain_numbers(void (*call)(gpointer data), gpointer data)
{
    call(data);
}

bool adit_system_has_memory(gsize bytes)
{
    MEMORYSTATUSEX status = {.dwLength = sizeof status};
    return !GlobalMemoryStatusEx(&status) || status.ullAvailPageFile >= bytes;
}

char *adit_system_own_program(void)
{
    g_autofree wchar_t *path = g_new0(wchar_t, LONGEST_PATH);
    return GetModuleFileNameW(NULL, path, LONGEST_PATH) ? g_utf16_to_utf8(path, -1, NULL, NULL, NULL) : NULL;
}

/* Where several versions are installed side by side, the last by name is the newest. */
static char *find_below(const char *folder, const char *name, int depth)
{
    g_autofree char *path = g_strconcat(folder, G_DIR_SEPARATOR_S, name, ".exe", NULL);
    if (g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return g_steal_pointer(&path);
    g_autoptr(GDir) entries = depth > 0 ? g_dir_open(folder, 0, NULL) : NULL;
    char *last = NULL;
    for (const char *entry; entries && (entry = g_dir_read_name(entries));) {
        g_autofree char *inner = g_build_filename(folder, entry, NULL);
        g_autofree char *found = find_below(inner, name, depth - 1);
        if (g_strcmp0(found, last) > 0) {
            g_free(last);
            last = g_steal_pointer(&found);
        }
    }
    return last;
}

/* Installers leave the search path alone, and use Program Files\MAKER\PRODUCT. */
char *adit_system_find_program(const char *name)
{
    char *found = g_find_program_in_path(name);
    const char *programs = g_getenv("ProgramFiles");
    return found || !programs || g_path_is_absolute(name) ? found : find_below(programs, name, 2);
}

bool adit_system_show_file(const char *path)
{
    enum { LAST_FAILURE = 32 };
    g_autofree wchar_t *wide = widen(path);
    return (INT_PTR)ShellExecuteW(NULL, NULL, wide, NULL, NULL, SW_SHOWNORMAL) > LAST_FAILURE;
}

/* At the system's nine points, the small labels are too small for Chinese. The title bar's menu can swallow
 * the button's release, and then no click is heeded again. */
const char *const *adit_system_toolkit_settings(void)
{
    static const char *const settings[] = {"gtk-font-name", "Segoe UI,DejaVu Sans 10",
                                           "gtk-titlebar-right-click", "none", NULL};
    return settings;
}

const char *adit_system_signs_not_in_names(void)
{
    return "/\\:*?\"<>|";
}

FILE *adit_system_create(char *pattern, int mode)
{
    const int descriptor = g_mkstemp_full(pattern, O_WRONLY | O_BINARY | O_NOINHERIT, mode);
    return descriptor < 0 ? NULL : _fdopen(descriptor, "wb");
}

bool adit_system_flush(FILE *file)
{
    return fflush(file) == 0 && _commit(_fileno(file)) == 0;
}

/* The caller has written in the folder, and the old file is not read-only, so a refusal means that it is
 * open.
 */
static int explain_failed_move(void)
{
    switch (GetLastError()) {
    case ERROR_ACCESS_DENIED:
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
    case ERROR_USER_MAPPED_FILE:
        return EBUSY;
    case ERROR_DISK_FULL:
        return ENOSPC;
    case ERROR_INVALID_NAME:
    case ERROR_INVALID_PARAMETER:
        return EINVAL;
    default:
        return EIO;
    }
}

/* Permissions come from the folder. A virus scanner holds each new file for a moment, hence the tries. */
int adit_system_replace(const char *path, const char *target, const GStatBuf *old)
{
    g_autofree wchar_t *from = widen(path), *to = widen(target);
    for (int tries = 1; !MoveFileExW(from, to, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH); tries++) {
        const int failure = explain_failed_move();
        if (failure != EBUSY || tries == REPLACING_TRIES)
            return failure;
        Sleep(MILLISECONDS_BETWEEN_TRIES);
    }
    return 0;
}

void adit_system_lock(FILE *file)
{
    LockFileEx((HANDLE)_get_osfhandle(_fileno(file)), LOCKFILE_EXCLUSIVE_LOCK, 0, 1, 0, LOCKED_PLACE);
}

bool adit_system_is_abandoned(const char *path)
{
    g_autofree wchar_t *wide = widen(path);
    HANDLE file = CreateFileW(wide, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                              NULL, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, NULL);
    if (file == INVALID_HANDLE_VALUE)
        return false;
    const bool is_unlocked = LockFileEx(file, LOCKFILE_FAIL_IMMEDIATELY, 0, 1, 0, LOCKED_PLACE);
    CloseHandle(file);
    return is_unlocked;
}
