/* Asks the system how much memory is left. */
#include "core/base/memory.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#ifdef __linux__
#include <malloc.h>
#include <sys/resource.h>
#endif

/* The reserve is for what is taken between two looks, and for the fonts. */
enum { RESERVE = 128 << 20, MICROSECONDS_BETWEEN_LOOKS = 10000 };

static _Thread_local struct {
    const char *path;
    gint64 next_look;
    bool is_short;
} watched;

#ifdef __linux__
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
static bool has_room(gsize bytes)
{
    g_autofree char *machine = NULL;
    g_file_get_contents("/proc/meminfo", &machine, NULL, NULL);
    const guint64 left = MIN(find_left_within_limit(), find_bytes(machine, "MemAvailable:", G_MAXINT64) +
                                                           find_bytes(machine, "SwapFree:", 0));
    return left >= bytes + RESERVE || left + count_freed() / 2 >= bytes + RESERVE;
}
#else
static bool has_room(gsize bytes)
{
    g_autofree gpointer block = g_try_malloc(bytes + 2 * (gsize)RESERVE);
    return block != NULL;
}
#endif

AditMemoryWatch adit_memory_watch(const char *path)
{
    const AditMemoryWatch watch = {watched.path};
    watched.path = path;
    return watch;
}

void adit_memory_watch_end(const AditMemoryWatch *watch)
{
    watched.path = watch->outer;
    if (!watched.path) {
        watched.is_short = false;
        watched.next_look = 0;
    }
}

bool adit_memory_check_for(gsize bytes, GError **error)
{
    if (!watched.path)
        return true;
    if (!watched.is_short && (bytes > 0 || g_get_monotonic_time() >= watched.next_look)) {
        watched.is_short = !has_room(bytes);
        watched.next_look = g_get_monotonic_time() + MICROSECONDS_BETWEEN_LOOKS;
    }
    if (!watched.is_short)
        return true;
    g_autofree char *name = g_filename_display_name(watched.path);
    g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_NOMEM,
                _("There is not enough memory for “%s”. Close other programs, and try again."), name);
    return false;
}

bool adit_memory_check(GError **error)
{
    return adit_memory_check_for(0, error);
}
