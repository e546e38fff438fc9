/* The error domain of bad input. */
#include "core/formula/error.h"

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
