/* The error domain of bad input. A message is a sentence for the user that names the cause. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define ADIT_ERROR (adit_error_quark())

typedef enum {
    ADIT_ERROR_SYNTAX,
    ADIT_ERROR_NAME,
    ADIT_ERROR_TYPE,
    ADIT_ERROR_REFUSED,  /* Well formed, but the drawing cannot take it */
    ADIT_ERROR_UNSOLVED, /* It needs a step that has no solution */
    ADIT_ERROR_CONFLICT, /* Relations contradict it; adit_relations_conflict says which */
    ADIT_ERROR_FILE,
    ADIT_ERROR_LIMIT,
} AditErrorCode;

GQuark adit_error_quark(void);

/* Sets the error and returns false, so that a refusal is one statement. */
bool adit_refuse(GError **error, AditErrorCode code, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Long work asks this now and then, and before it commits or writes. It refuses, with G_IO_ERROR_CANCELLED,
 * once the thread's current GCancellable is cancelled; and under a watch, once memory is short
 * (core/base/memory.h). */
bool adit_check_cancelled(GError **error);

/* Long work that knows how far it has come says so, from 0 to 1. */
void adit_report_progress(double share);
/* Where this thread's reports go, or NULL. Another thread may read the number with g_atomic_int_get. */
void adit_watch_progress(int *thousandths);
