/* Decoding a picture, and placing it. */
#include "core/display/picture.h"
#include "core/base/memory.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n-lib.h>
#include <string.h>

enum { LONGEST_SIDE = 32767 }; /* Of a Cairo surface */

typedef struct {
    const char *signature, *name, *media_type;
} Format;

/* Only these decoders are ever given a file, whatever others are installed. */
static const Format *find_format(GBytes *file)
{
    static const Format formats[] = {{"\x89PNG", "png", "image/png"}, {"\xff\xd8\xff", "jpeg", "image/jpeg"}};
    for (const Format *format = formats; format < formats + G_N_ELEMENTS(formats); format++) {
        const gsize length = strlen(format->signature);
        if (g_bytes_get_size(file) > length &&
            memcmp(g_bytes_get_data(file, NULL), format->signature, length) == 0)
            return format;
    }
    return NULL;
}

typedef struct {
    guint most_pixels;
    int width, height;
    bool is_too_large;
} Header;

/* A size of nothing stops the decoder before it takes any memory. */
static void check_size(GdkPixbufLoader *loader, int width, int height, Header *header)
{
    header->width = width;
    header->height = height;
    header->is_too_large = (double)width * height > header->most_pixels || MAX(width, height) > LONGEST_SIDE;
    /* Decoded, turned upright and converted, it is held three times over. */
    if (header->is_too_large || !adit_memory_check_for((gsize)width * height * 3 * 4, NULL))
        gdk_pixbuf_loader_set_size(loader, 0, 0);
}

/* The decoders take a file that is cut short, and leave the rest of the picture blank. */
static bool is_whole(GBytes *file, const Format *format)
{
    gsize size = 0;
    const guint8 *data = g_bytes_get_data(file, &size);
    const bool is_png = g_str_equal(format->name, "png");
    for (gsize i = size - 1; i-- > 2;) {
        if (is_png ? memcmp(&data[i - 2], "IEND", 4) == 0 : data[i] == 0xff && data[i + 1] == 0xd9)
            return true;
        if (!is_png && data[i] == 0xff && data[i + 1] == 0xda) /* A scan begins, which has had no end. */
            return false;
    }
    return false;
}

static GdkPixbuf *decode(GBytes *file, const Format *format, guint most_pixels, GError **error)
{
    g_autoptr(GdkPixbufLoader) loader = gdk_pixbuf_loader_new_with_type(format->name, error);
    if (!loader)
        return NULL;
    Header header = {most_pixels};
    g_signal_connect(loader, "size-prepared", G_CALLBACK(check_size), &header);
    const bool written = gdk_pixbuf_loader_write_bytes(loader, file, NULL);
    const bool closed = gdk_pixbuf_loader_close(loader, NULL);
    GdkPixbuf *decoded = written && closed ? gdk_pixbuf_loader_get_pixbuf(loader) : NULL;
    if (!adit_memory_check(error))
        return NULL;
    if (header.is_too_large)
        g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_FAILED,
                    _("The picture is too large, at %d × %d pixels. Save it with under %u million."),
                    header.width, header.height, most_pixels / 1000000);
    else if (!decoded || !is_whole(file, format))
        g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_FAILED, _("The picture is damaged."));
    else
        return g_object_ref(decoded);
    return NULL;
}

static cairo_surface_t *convert(const GdkPixbuf *decoded)
{
    const int width = gdk_pixbuf_get_width(decoded), height = gdk_pixbuf_get_height(decoded);
    const bool has_alpha = gdk_pixbuf_get_has_alpha(decoded);
    cairo_surface_t *surface =
        cairo_image_surface_create(has_alpha ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, width, height);
    guint32 *out = (gpointer)cairo_image_surface_get_data(surface);
    for (int y = 0; out && y < height; y++) {
        const guint8 *in = gdk_pixbuf_read_pixels(decoded) + (gsize)y * gdk_pixbuf_get_rowstride(decoded);
        for (int x = 0; x < width; x++, in += has_alpha ? 4 : 3) {
            const guint32 alpha = has_alpha ? in[3] : 255;
            *out++ = alpha << 24 | in[0] * alpha / 255 << 16 | in[1] * alpha / 255 << 8 | in[2] * alpha / 255;
        }
    }
    cairo_surface_mark_dirty(surface);
    return surface;
}

/* In the format of `file`, which also serves if that fails. */
static GBytes *encode(GdkPixbuf *changed, GBytes *file)
{
    char *data = NULL;
    gsize size = 0;
    const char *name = find_format(file)->name;
    if (changed && gdk_pixbuf_save_to_buffer(changed, &data, &size, name, NULL,
                                             g_str_equal(name, "jpeg") ? "quality" : NULL, "92", NULL))
        return g_bytes_new_take(data, size);
    return g_bytes_ref(file);
}

AditPicture *adit_picture_decode(GBytes *file, guint most_pixels, GError **error)
{
    const Format *format = find_format(file);
    if (!format) {
        g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_FAILED, _("It is not a PNG or JPEG picture."));
        return NULL;
    }
    g_autoptr(GdkPixbuf) decoded = decode(file, format, most_pixels, error);
    if (!decoded)
        return NULL;
    /* A camera notes which way up it was held, and not every reader of SVG heeds that. */
    g_autoptr(GdkPixbuf) upright = gdk_pixbuf_apply_embedded_orientation(decoded);
    AditPicture picture = {upright == decoded ? g_bytes_ref(file) : encode(upright, file),
                           format->media_type,
                           convert(upright),
                           {gdk_pixbuf_get_width(upright), gdk_pixbuf_get_height(upright)}};
    return g_atomic_rc_box_dup(sizeof picture, &picture);
}

GBytes *adit_picture_reduce(const AditPicture *picture, int longest)
{
    const double factor = longest / MAX(picture->size.x, picture->size.y);
    g_autoptr(GdkPixbuf) whole =
        factor < 1 ? decode(picture->file, find_format(picture->file), G_MAXUINT, NULL) : NULL;
    g_autoptr(GdkPixbuf) reduced =
        whole ? gdk_pixbuf_scale_simple(whole, (int)MAX(1, round(picture->size.x * factor)),
                                        (int)MAX(1, round(picture->size.y * factor)), GDK_INTERP_BILINEAR)
              : NULL;
    return encode(reduced, picture->file);
}

AditPicture *adit_picture_ref(const AditPicture *picture)
{
    return g_atomic_rc_box_acquire((gpointer)picture);
}

static void picture_clear(gpointer block)
{
    AditPicture *picture = block;
    g_bytes_unref(picture->file);
    cairo_surface_destroy(picture->pixels);
}

void adit_picture_unref(AditPicture *picture)
{
    g_atomic_rc_box_release_full(picture, picture_clear);
}

char *adit_picture_to_text(const AditPicture *picture)
{
    g_autofree char *digits =
        g_base64_encode(g_bytes_get_data(picture->file, NULL), g_bytes_get_size(picture->file));
    return g_strconcat("data:", picture->media_type, ";base64,", digits, NULL);
}

GBytes *adit_picture_file_from_text(const char *text)
{
    const char *comma = strchr(text, ',');
    gsize size = 0;
    guchar *data = g_base64_decode(comma ? comma + 1 : "", &size);
    return g_bytes_new_take(data, size);
}

cairo_matrix_t adit_picture_matrix(const AditItem *item, const AditViewport *viewport)
{
    const AditCurve *edges = item->picture.outline->curves;
    const AditVector size = item->picture.source->size,
                     corner = adit_viewport_to_device(viewport, edges[3].start),
                     right = adit_vector_subtract(adit_viewport_to_device(viewport, edges[2].start), corner),
                     down = adit_vector_subtract(adit_viewport_to_device(viewport, edges[0].start), corner);
    return (cairo_matrix_t){right.x / size.x, right.y / size.x, down.x / size.y,
                            down.y / size.y,  corner.x,         corner.y};
}

void adit_draw_picture_within(AditDisplayList *list, const AditPicture *picture, AditBox box)
{
    const AditVector room = adit_box_size(box),
                     size = adit_vector_scale(picture->size,
                                              MIN(room.x / picture->size.x, room.y / picture->size.y));
    adit_display_list_add_picture(list, picture, adit_vector_advance(adit_box_center(box), size, -0.5),
                                  (AditVector){size.x, 0}, (AditVector){0, size.y});
}
