/* The error domain of bad input. */
#include "core/formula/error.h"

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

bool adit_check_cancelled(GError **error)
{
    return !g_cancellable_set_error_if_cancelled(g_cancellable_get_current(), error);
}
