/* Watches how much memory is left while a file is read or written. */
#include "core/base/memory.h"
#include "core/base/system.h"

#include <glib/gi18n-lib.h>

/* The reserve is for what is taken between two looks, and for the fonts. */
enum { RESERVE = 128 << 20, MICROSECONDS_BETWEEN_LOOKS = 10000 };

static _Thread_local struct {
    const char *path;
    gint64 next_look;
    bool is_short;
} watched;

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
        watched.is_short = !adit_system_has_memory(bytes + RESERVE);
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
