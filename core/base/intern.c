/* The pool of interned texts. GLib's own abandons its table each time that it grows, which comes to two
 * gigabytes for a million texts. */
#include "core/base/intern.h"

#include <glib.h>

enum { BLOCK_BYTES = 16384 };

const char *adit_intern(const char *text)
{
    static GMutex lock;
    static GStringChunk *pool;
    if (!text)
        return NULL;

    g_mutex_lock(&lock);
    if (!pool)
        pool = g_string_chunk_new(BLOCK_BYTES);
    const char *kept = g_string_chunk_insert_const(pool, text);
    g_mutex_unlock(&lock);
    return kept;
}
