/* Bytes on their way to a file. All but the last few wait on the disk, so that any number take no memory. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    GString *text; /* The last bytes. Write by appending to it */
    GArray *parts; /* Those before them */
    bool lacks_disk;
} AditSpool;

AditSpool *adit_spool_new(void);
void adit_spool_free(AditSpool *spool);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditSpool, adit_spool_free)

/* Call it now and then: it empties a long `text` into a temporary file, if one can be written. */
void adit_spool_spill(AditSpool *spool);

/* Moves all of `other` to the end of the spool. */
void adit_spool_take(AditSpool *spool, AditSpool *other);

/* Gives all its bytes to `take`, in order. False, with errno, if that or reading them fails. */
typedef bool (*AditBytesTaker)(const void *bytes, gsize size, gpointer data);
bool adit_spool_pour(const AditSpool *spool, AditBytesTaker take, gpointer data);
