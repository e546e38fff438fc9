/* Keeps a spool's earlier bytes in temporary files. */
#include "core/base/spool.h"

#include <errno.h>
#include <gio/gio.h>

enum { MOST_HELD = 256 * 1024, READ_CHUNK = 64 * 1024 };

/* It has either `bytes` or a `stream`. */
typedef struct {
    gsize size;
    char *bytes;
    GFileIOStream *stream;
    GFile *file; /* Where the system would not delete it while it is open */
} Part;

static void clear_part(gpointer data)
{
    Part *part = data;
    g_free(part->bytes);
    g_clear_object(&part->stream);
    if (part->file)
        g_file_delete(part->file, NULL, NULL);
    g_clear_object(&part->file);
}

AditSpool *adit_spool_new(void)
{
    AditSpool *spool = g_new(AditSpool, 1);
    *spool = (AditSpool){g_string_new(NULL), g_array_new(false, false, sizeof(Part))};
    g_array_set_clear_func(spool->parts, clear_part);
    return spool;
}

void adit_spool_free(AditSpool *spool)
{
    g_string_free(spool->text, TRUE);
    g_array_unref(spool->parts);
    g_free(spool);
}

/* The last part, which is made a file if it is none. NULL if no file can be made. */
static Part *find_open_part(AditSpool *spool)
{
    if (spool->parts->len == 0 || !g_array_index(spool->parts, Part, spool->parts->len - 1).stream) {
        Part part = {0};
        part.file = g_file_new_tmp("adit-XXXXXX", &part.stream, NULL);
        if (!part.file)
            return NULL;
        if (g_file_delete(part.file, NULL, NULL))
            g_clear_object(&part.file);
        g_array_append_val(spool->parts, part);
    }
    return &g_array_index(spool->parts, Part, spool->parts->len - 1);
}

void adit_spool_spill(AditSpool *spool)
{
    if (spool->text->len < MOST_HELD || spool->lacks_disk)
        return;
    Part *part = find_open_part(spool);
    gsize written = 0;
    spool->lacks_disk =
        !part || !g_output_stream_write_all(g_io_stream_get_output_stream(G_IO_STREAM(part->stream)),
                                            spool->text->str, spool->text->len, &written, NULL, NULL);
    if (part)
        part->size += written;
    g_string_erase(spool->text, 0, (gssize)written);
}

static void seal(AditSpool *spool)
{
    const Part part = {spool->text->len, g_memdup2(spool->text->str, spool->text->len)};
    if (part.size > 0)
        g_array_append_val(spool->parts, part);
    g_string_truncate(spool->text, 0);
}

void adit_spool_take(AditSpool *spool, AditSpool *other)
{
    seal(spool);
    seal(other);
    gsize count;
    g_autofree Part *parts = g_array_steal(other->parts, &count);
    g_array_append_vals(spool->parts, parts, (guint)count);
}

static bool pour_file(const Part *part, AditBytesTaker take, gpointer data)
{
    GInputStream *input = g_io_stream_get_input_stream(G_IO_STREAM(part->stream));
    const bool is_rewound = g_seekable_seek(G_SEEKABLE(part->stream), 0, G_SEEK_SET, NULL, NULL);
    char chunk[READ_CHUNK];
    for (gsize done = 0; done < part->size;) {
        const gssize count = is_rewound ? g_input_stream_read(input, chunk, sizeof chunk, NULL, NULL) : 0;
        errno = EIO;
        if (count <= 0 || !take(chunk, (gsize)count, data))
            return false;
        done += (gsize)count;
    }
    return true;
}

bool adit_spool_pour(const AditSpool *spool, AditBytesTaker take, gpointer data)
{
    for (guint i = 0; i < spool->parts->len; i++) {
        const Part *part = &g_array_index(spool->parts, Part, i);
        if (!(part->stream ? pour_file(part, take, data) : take(part->bytes, part->size, data)))
            return false;
    }
    return take(spool->text->str, spool->text->len, data);
}
