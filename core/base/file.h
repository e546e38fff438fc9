/* Whole files in and out. Errors are in G_FILE_ERROR, and name the file and the cause in plain words. */
#pragma once

#include "core/base/spool.h"

/* The most bytes that an input may hold, packed or unpacked. */
enum { ADIT_FILE_SIZE_LIMIT = 1000 * 1000 * 1000 };

/* The file's bytes, followed by a NUL that the size does not count. A file past the limit is refused unread.
 */
GBytes *adit_file_read(const char *path, GError **error);

/* The file as UTF-8 with "\n" line ends, whichever way it was saved: see adit_encoding_decode(). */
char *adit_file_read_text(const char *path, GError **error);

/* Creates or replaces a file in one step: whatever goes wrong, the old file stays whole. It keeps the old
 * file's permissions, writes through symbolic links, and refuses a read-only file. */
gboolean adit_file_write(const char *path, const void *data, gsize size, GError **error);
gboolean adit_file_write_spool(const char *path, const AditSpool *spool, GError **error);

/* Makes the folder that a file is to go in, and those above it, where they are missing. */
gboolean adit_file_make_folder(const char *path, GError **error);

/* Deletes a folder and all in it. A link is removed, and never followed. */
void adit_file_remove_tree(const char *path);

/* Whether the path ends in an extension such as ".csv", in either case. */
gboolean adit_file_has_extension(const char *path, const char *extension);
