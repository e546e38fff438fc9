/* The system's part, on Linux and its kin. */
#include "core/base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <string.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { PERMISSION_BITS = 0777 };

/* A process starts here as Adit needs it. */
void adit_system_start(void)
{
}

GStrv adit_system_arguments(char **given)
{
    return g_strdupv(given);
}

/* Gettext ignores LANGUAGE in the locale named C, and since glibc 2.39 in C.UTF-8 too, which may be all that
 * a system has. It goes by the name alone, so the same locale is loaded under a name with a country in it. */
void adit_system_prefer_language(const char *language)
{
    const char *locale = setlocale(LC_MESSAGES, NULL);
    g_setenv("LANGUAGE", language, true);
    if (locale && (g_str_equal(locale, "C") || g_str_has_prefix(locale, "C.")))
        (void)setlocale(LC_MESSAGES, "C_ZZ.UTF-8");
}

void adit_system_stop_translating(void)
{
    (void)setlocale(LC_MESSAGES, "C");
}

void adit_system_call_with_plain_numbers(void (*call)(gpointer data), gpointer data)
{
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0), before = uselocale(plain);
    call(data);
    uselocale(before);
    freelocale(plain);
}

/* A figure that the kernel gives in kilobytes. */
static guint64 find_bytes(const char *report, const char *name, guint64 fallback)
{
    const char *line = report ? strstr(report, name) : NULL;
    return line ? 1024 * g_ascii_strtoull(line + strlen(name), NULL, 10) : fallback;
}

/* What has been freed, and still counts as the program's. */
static guint64 count_freed(void)
{
#ifdef __GLIBC__
    return mallinfo2().fordblks;
#else
    return 0;
#endif
}

/* An array that doubles takes its new addresses at once, so a limit on those needs a share to spare. */
static guint64 find_left_within_limit(void)
{
    struct rlimit limit;
    g_autofree char *own = NULL;
    if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY ||
        !g_file_get_contents("/proc/self/status", &own, NULL, NULL))
        return G_MAXUINT64;
    const guint64 taken = find_bytes(own, "VmSize:", 0) + find_bytes(own, "RssAnon:", 0) / 2;
    return limit.rlim_cur - MIN(taken, limit.rlim_cur);
}

/* Linux grants what it does not have, and ends the program later, so it is no use to try a block. */
bool adit_system_has_memory(gsize bytes)
{
    g_autofree char *machine = NULL;
    g_file_get_contents("/proc/meminfo", &machine, NULL, NULL);
    const guint64 left = MIN(find_left_within_limit(), find_bytes(machine, "MemAvailable:", G_MAXINT64) +
                                                           find_bytes(machine, "SwapFree:", 0));
    return left >= bytes || left + count_freed() / 2 >= bytes;
}

char *adit_system_own_program(void)
{
    return g_file_read_link("/proc/self/exe", NULL);
}

char *adit_system_find_program(const char *name)
{
    return g_find_program_in_path(name);
}

/* The toolkit knows the desktop and its portals. */
bool adit_system_show_file(const char *path)
{
    return false;
}

const char *const *adit_system_toolkit_settings(void)
{
    static const char *const none[] = {NULL};
    return none;
}

const char *adit_system_signs_not_in_names(void)
{
    return "/";
}

FILE *adit_system_create(char *pattern, int mode)
{
    const int descriptor = g_mkstemp_full(pattern, O_WRONLY | O_CLOEXEC, mode);
    return descriptor < 0 ? NULL : fdopen(descriptor, "wb");
}

bool adit_system_flush(FILE *file)
{
    return fflush(file) == 0 && g_fsync(fileno(file)) == 0;
}

/* The new file was made under the umask and the user's own group. Not every file system keeps either, and
 * the contents are safe by now, so a refusal is no failure. */
static void restore_permissions(const char *path, const GStatBuf *old)
{
    if (chown(path, old->st_uid, old->st_gid) != 0 && chown(path, (uid_t)-1, old->st_gid) != 0)
        g_debug("The group of %s was not kept: %s", path, g_strerror(errno));
    chmod(path, old->st_mode & PERMISSION_BITS);
}

/* So that the file's new name outlasts a power cut. */
static void flush_folder(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    const int descriptor = open(folder, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return;
    g_fsync(descriptor);
    close(descriptor);
}

int adit_system_replace(const char *path, const char *target, const GStatBuf *old)
{
    if (rename(path, target) != 0)
        return errno;
    flush_folder(target);
    if (old)
        restore_permissions(target, old);
    return 0;
}

void adit_system_lock(FILE *file)
{
    flock(fileno(file), LOCK_EX);
}

bool adit_system_is_abandoned(const char *path)
{
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    const bool is_unlocked = flock(descriptor, LOCK_SH | LOCK_NB) == 0;
    close(descriptor);
    return is_unlocked;
}
