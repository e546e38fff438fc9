/* The error domain of bad input. */
#include "core/formula/error.h"

#include "core/base/memory.h"

#include <gio/gio.h>

G_DEFINE_QUARK(adit_error, adit_error)

bool adit_refuse(GError **error, AditErrorCode code, const char *format, ...)
{
    if (error) {
        va_list arguments;
        va_start(arguments, format);
        g_propagate_error(error, g_error_new_valist(ADIT_ERROR, (int)code, format, arguments));
        va_end(arguments);
    }
    return false;
}

static _Thread_local int *progress_of_thread;

void adit_watch_progress(int *thousandths)
{
    progress_of_thread = thousandths;
}

void adit_report_progress(double share)
{
    if (progress_of_thread)
        g_atomic_int_set(progress_of_thread, share > 0 ? (int)(1000 * MIN(share, 1)) : 0);
}

bool adit_check_cancelled(GError **error)
{
    return !g_cancellable_set_error_if_cancelled(g_cancellable_get_current(), error) &&
           adit_memory_check(error);
}
