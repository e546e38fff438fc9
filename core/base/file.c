/* Whole files in and out, with a size limit on the way in and no half-written file on the way out. */
#include "core/base/file.h"

#include "core/base/encoding.h"
#include "core/base/memory.h"
#include "core/base/system.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <string.h>

enum { LINK_LIMIT = 40, READ_CHUNK = 64 * 1024, NEW_FILE_MODE = 0666, PERMISSION_BITS = 0777 };
enum { MAY_WRITE = 2 }; /* W_OK, which has this value everywhere but no one header */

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
    const bool exists = g_stat(path, &status) == 0;
    if (exists && status.st_size > ADIT_FILE_SIZE_LIMIT) {
        fail_as_too_large(path, error);
        return NULL;
    }
    FILE *stream = g_fopen(path, "rb");
    if (!stream) {
        const int failure = exists && S_ISDIR(status.st_mode) ? EISDIR : errno;
        fail_to_read(path, g_file_error_from_errno(failure), g_strerror(failure), error);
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
    if (number == EBUSY)
        return _("Another program has it open. Close it there, or choose another name");
    switch (g_file_error_from_errno(number)) {
    case G_FILE_ERROR_NOENT:
    case G_FILE_ERROR_NOTDIR:
        return _("Its folder does not exist");
    case G_FILE_ERROR_ACCES:
    case G_FILE_ERROR_PERM:
    case G_FILE_ERROR_ROFS:
        return _("Its folder is read-only");
    case G_FILE_ERROR_NOSPC:
        return _("The disk is full");
    default:
        return g_strerror(number);
    }
}

static bool write_bytes(const void *bytes, gsize size, gpointer file)
{
    return size == 0 || fwrite(bytes, 1, size, file) == size;
}

/* Writes a file beside the target, which then takes its name. Returns an errno, or 0. */
static int replace(const char *target, const AditSpool *spool, const GStatBuf *old)
{
    g_autofree char *temporary = g_strconcat(target, ".XXXXXX", NULL);
    FILE *file = adit_system_create(temporary, old ? (int)(old->st_mode & PERMISSION_BITS) : NEW_FILE_MODE);
    if (!file)
        return errno;
    int failure = adit_spool_pour(spool, write_bytes, file) && adit_system_flush(file) ? 0 : errno;
    if (fclose(file) != 0 && !failure)
        failure = errno;
    if (!failure)
        failure = adit_system_replace(temporary, target, old);
    if (failure)
        g_unlink(temporary);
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
    if (exists && g_access(target, MAY_WRITE) != 0)
        return fail_to_write(path, G_FILE_ERROR_ACCES, _("It is read-only"), error);

    const int failure = replace(target, spool, exists ? &old : NULL);
    return !failure ||
           fail_to_write(path, g_file_error_from_errno(failure), explain_write_error(failure), error);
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

void adit_file_remove_tree(const char *path)
{
    GDir *folder = g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open(path, 0, NULL);
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *inner = g_build_filename(path, name, NULL);
        adit_file_remove_tree(inner);
    }
    g_clear_pointer(&folder, g_dir_close);
    g_remove(path);
}

gboolean adit_file_has_extension(const char *path, const char *extension)
{
    gsize length = strlen(path), tail = strlen(extension);
    return length >= tail && g_ascii_strcasecmp(path + length - tail, extension) == 0;
}
