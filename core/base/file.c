/* Whole files in and out, with a size limit on the way in and no half-written file on the way out. */
#include "core/base/file.h"

#include "core/base/encoding.h"
#include "core/base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#ifndef O_BINARY
#define O_BINARY 0
#endif

enum { LINK_LIMIT = 40, READ_CHUNK = 64 * 1024, NEW_FILE_MODE = 0666, PERMISSION_BITS = 0777 };

static gboolean fail_to_read(const char *path, GFileError code, const char *cause, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_FILE_ERROR, code, _("Cannot read “%s”: %s"), name, cause);
    return FALSE;
}

static gboolean fail_to_write(const char *path, GFileError code, const char *cause, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_FILE_ERROR, code, _("Cannot write “%s”: %s"), name, cause);
    return FALSE;
}

static gboolean fail_as_too_large(const char *path, GError **error)
{
    return fail_to_read(path, G_FILE_ERROR_NOMEM, _("It is larger than the limit of 1 GB"), error);
}

/* Counts as it goes, because a pipe has no size and a file can grow. */
static gboolean read_stream(FILE *stream, const char *path, GString *contents, GError **error)
{
    char chunk[READ_CHUNK];
    for (gsize count; (count = fread(chunk, 1, sizeof chunk, stream)) > 0;) {
        if (contents->len + count > ADIT_FILE_SIZE_LIMIT)
            return fail_as_too_large(path, error);
        if (contents->len + count >= contents->allocated_len &&
            !adit_memory_check_for(2 * contents->allocated_len, error))
            return FALSE;
        g_string_append_len(contents, chunk, (gssize)count);
    }
    return !ferror(stream) || fail_to_read(path, g_file_error_from_errno(errno), g_strerror(errno), error);
}

GBytes *adit_file_read(const char *path, GError **error)
{
    GStatBuf status;
    if (g_stat(path, &status) == 0 && status.st_size > ADIT_FILE_SIZE_LIMIT) {
        fail_as_too_large(path, error);
        return NULL;
    }
    FILE *stream = g_fopen(path, "rb");
    if (!stream) {
        fail_to_read(path, g_file_error_from_errno(errno), g_strerror(errno), error);
        return NULL;
    }
    g_autoptr(GString) contents = g_string_new(NULL);
    gboolean is_read = read_stream(stream, path, contents, error);
    fclose(stream);
    return is_read ? g_string_free_to_bytes(g_steal_pointer(&contents)) : NULL;
}

char *adit_file_read_text(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = adit_file_read(path, error);
    if (!bytes || !adit_memory_check_for(2 * g_bytes_get_size(bytes), error))
        return NULL;
    g_autoptr(GError) cause = NULL;
    char *text = adit_encoding_decode(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), NULL, &cause);
    if (!text)
        fail_to_read(path, G_FILE_ERROR_INVAL, cause->message, error);
    return text;
}

/* The file that a chain of links ends at, which need not exist yet. NULL if the links go round. */
static char *follow_links(const char *path)
{
    g_autofree char *current = g_strdup(path);
    for (int depth = 0; depth < LINK_LIMIT; depth++) {
        g_autofree char *target = g_file_read_link(current, NULL);
        if (!target)
            return g_steal_pointer(&current);
        g_autofree char *folder = g_path_get_dirname(current);
        g_free(current);
        current = g_path_is_absolute(target) ? g_strdup(target) : g_build_filename(folder, target, NULL);
    }
    return NULL;
}

static const char *explain_write_error(int number)
{
    switch (g_file_error_from_errno(number)) {
    case G_FILE_ERROR_NOENT:
    case G_FILE_ERROR_NOTDIR:
        return _("Its folder does not exist");
    case G_FILE_ERROR_ACCES:
    case G_FILE_ERROR_PERM:
    case G_FILE_ERROR_ROFS:
        return _("Its folder is read-only, or another program has the file open");
    case G_FILE_ERROR_NOSPC:
        return _("The disk is full");
    default:
        return g_strerror(number);
    }
}

/* The new file was made under the umask and the user's own group. Not every file system keeps either, and
 * the contents are safe by now, so a refusal is no failure. */
static void restore_permissions(const char *path, const GStatBuf *old)
{
#ifdef G_OS_UNIX
    if (chown(path, old->st_uid, old->st_gid) != 0 && chown(path, (uid_t)-1, old->st_gid) != 0)
        g_debug("The group of %s was not kept: %s", path, g_strerror(errno));
#endif
    g_chmod(path, old->st_mode & PERMISSION_BITS);
}

static bool write_bytes(const void *bytes, gsize size, gpointer descriptor)
{
    for (gsize done = 0; done < size;) {
        const gssize count =
            write(*(int *)descriptor, (const char *)bytes + done, MIN(size - done, G_MAXINT));
        if (count < 0 && errno != EINTR)
            return false;
        done += (gsize)MAX(count, 0);
    }
    return true;
}

/* So that the file's new name outlasts a power cut. Not every system can open a folder. */
static void flush_folder(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    const int descriptor = g_open(folder, O_RDONLY, 0);
    if (descriptor < 0)
        return;
    g_fsync(descriptor);
    g_close(descriptor, NULL);
}

/* Writes a file beside the target, which then takes its name. Returns an errno, or 0. */
static int replace(const char *target, const AditSpool *spool, int mode)
{
    g_autofree char *temporary = g_strconcat(target, ".XXXXXX", NULL);
    int descriptor = g_mkstemp_full(temporary, O_RDWR | O_BINARY, mode);
    if (descriptor < 0)
        return errno;
    int failure = adit_spool_pour(spool, write_bytes, &descriptor) && g_fsync(descriptor) == 0 ? 0 : errno;
    if (!g_close(descriptor, NULL) && !failure)
        failure = errno;
    if (!failure && g_rename(temporary, target) != 0)
        failure = errno;
    if (failure)
        g_unlink(temporary);
    else
        flush_folder(target);
    return failure;
}

gboolean adit_file_write_spool(const char *path, const AditSpool *spool, GError **error)
{
    g_autofree char *target = follow_links(path);
    if (!target)
        return fail_to_write(path, G_FILE_ERROR_LOOP, _("Its links lead round in a circle"), error);

    GStatBuf old;
    gboolean exists = g_stat(target, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return fail_to_write(path, G_FILE_ERROR_ISDIR, _("It is a folder or a device, not a file"), error);
    if (exists && g_access(target, W_OK) != 0)
        return fail_to_write(path, G_FILE_ERROR_ACCES, _("It is read-only"), error);

    const int failure = replace(target, spool, exists ? (int)(old.st_mode & PERMISSION_BITS) : NEW_FILE_MODE);
    if (failure)
        return fail_to_write(path, g_file_error_from_errno(failure), explain_write_error(failure), error);
    if (exists)
        restore_permissions(target, &old);
    return TRUE;
}

gboolean adit_file_write(const char *path, const void *data, gsize size, GError **error)
{
    g_autoptr(GArray) no_parts = g_array_new(false, false, 1);
    return adit_file_write_spool(path, &(AditSpool){&(GString){(char *)data, size}, no_parts}, error);
}

gboolean adit_file_make_folder(const char *path, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    return g_mkdir_with_parents(folder, PERMISSION_BITS) == 0 ||
           fail_to_write(folder, g_file_error_from_errno(errno), g_strerror(errno), error);
}

gboolean adit_file_has_extension(const char *path, const char *extension)
{
    gsize length = strlen(path), tail = strlen(extension);
    return length >= tail && g_ascii_strcasecmp(path + length - tail, extension) == 0;
}
