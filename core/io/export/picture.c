/* PDF and PNG, through Cairo. */
#include "core/io/export/picture.h"

#include "core/base/file.h"
#include "core/base/memory.h"
#include "core/formula/error.h"

#include <cairo-pdf.h>
#include <glib/gi18n-lib.h>
#include <string.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#else
#define __lsan_disable()
#define __lsan_enable()
#endif

enum { PNG_HEADER = 33 }; /* Bytes */

static cairo_status_t gather(void *spool, const unsigned char *data, unsigned int length)
{
    g_string_append_len(((AditSpool *)spool)->text, (const char *)data, length);
    adit_spool_spill(spool);
    return CAIRO_STATUS_SUCCESS;
}

static bool write_gathered(cairo_status_t status, const AditSpool *bytes, const char *path, GError **error)
{
    if (status != CAIRO_STATUS_SUCCESS)
        return adit_refuse(error, ADIT_ERROR_FILE, _("“%s” could not be drawn: %s."), path,
                           cairo_status_to_string(status));
    return adit_check_cancelled(error) && adit_file_write_spool(path, bytes, error);
}

AditPdf adit_pdf_begin(AditVector paper, const char *title)
{
    AditPdf pdf = {.bytes = adit_spool_new()};
    const AditVector size = adit_vector_scale(paper, ADIT_POINTS_PER_MILLIMETRE);
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(gather, pdf.bytes, size.x, size.y);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Adit " ADIT_VERSION);
    /* A fixed date, as in workbooks, so that the same drawing always gives the same bytes. */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "2000-01-01T00:00:00Z");
    if (title)
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    pdf.cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    return pdf;
}

void adit_pdf_clear(AditPdf *pdf)
{
    g_clear_pointer(&pdf->cairo, cairo_destroy);
    g_clear_pointer(&pdf->bytes, adit_spool_free);
}

bool adit_pdf_finish(AditPdf *pdf, const char *path, GError **error)
{
    g_autoptr(AditSpool) bytes = g_steal_pointer(&pdf->bytes);
    cairo_surface_t *surface = cairo_get_target(pdf->cairo);
    const cairo_status_t drawn = cairo_status(pdf->cairo);
    /* Cairo 1.16 loses under a kilobyte each time that it embeds a font with PostScript outlines. */
    __lsan_disable();
    cairo_surface_finish(surface);
    __lsan_enable();
    const cairo_status_t status = drawn ? drawn : cairo_surface_status(surface);
    adit_pdf_clear(pdf);
    return write_gathered(status, bytes, path, error);
}

bool adit_page_add_to_pdf(const AditPage *page, const AditPdf *pdf, GError **error)
{
    const AditVector size = adit_vector_scale(adit_sheet_size(&page->sheet), ADIT_POINTS_PER_MILLIMETRE);
    cairo_pdf_surface_set_size(cairo_get_target(pdf->cairo), size.x, size.y);
    adit_page_paint(page, pdf->cairo, ADIT_POINTS_PER_MILLIMETRE, 0);
    if (!adit_check_cancelled(error))
        return false;
    cairo_show_page(pdf->cairo);
    return true;
}

int adit_pdf_bookmark(const AditPdf *pdf, int parent, const char *name, int page)
{
    g_autofree char *link = g_strdup_printf("page=%d", page);
    return cairo_pdf_surface_add_outline(cairo_get_target(pdf->cairo), parent, name, link, 0);
}

static guint32 crc32_of(const guint8 *data, gsize size)
{
    guint32 crc = G_MAXUINT32;
    for (gsize i = 0; i < size; i++) {
        crc ^= data[i];
        for (guint bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
    }
    return ~crc;
}

static void record_resolution(GString *png, double pixels_per_millimetre)
{
    enum { CHUNK = 21 };
    guint8 chunk[CHUNK] = {0, 0, 0, 9, 'p', 'H', 'Y', 's', [16] = 1};
    const guint32 per_metre = GUINT32_TO_BE((guint32)lround(1000 * pixels_per_millimetre));
    memcpy(chunk + 8, &per_metre, 4);
    memcpy(chunk + 12, &per_metre, 4);
    const guint32 crc = GUINT32_TO_BE(crc32_of(chunk + 4, 13));
    memcpy(chunk + 17, &crc, 4);
    g_string_insert_len(png, PNG_HEADER, (const char *)chunk, CHUNK);
}

typedef struct {
    AditSpool *spool;
    double zoom; /* Pixels to the millimetre */
    bool has_resolution;
} Png;

/* Cairo writes no pHYs chunk, without which a picture has no size on paper. It follows the header. */
static cairo_status_t gather_png(void *closure, const unsigned char *data, unsigned int length)
{
    Png *png = closure;
    if (!png->has_resolution && png->spool->text->len >= PNG_HEADER) {
        record_resolution(png->spool->text, png->zoom);
        png->has_resolution = true;
    }
    return gather(png->spool, data, length);
}

bool adit_page_check_png(const AditPage *page, GError **error)
{
    const AditVector size = adit_vector_scale(adit_sheet_size(&page->sheet), page->sheet.resolution / 25.4);
    return round(MAX(size.x, size.y)) <= ADIT_PNG_SIDE_LIMIT ||
           adit_refuse(error, ADIT_ERROR_LIMIT,
                       _("A PNG has at most %d pixels on a side: %s can take up to %d dpi."),
                       ADIT_PNG_SIDE_LIMIT, page->sheet.paper->name,
                       (int)(ADIT_PNG_SIDE_LIMIT * 25.4 / page->sheet.paper->length));
}

bool adit_page_write_png(const AditPage *page, const char *path, GError **error)
{
    g_autoptr(AditSpool) spool = adit_spool_new();
    Png png = {spool, page->sheet.resolution / 25.4};
    const AditVector size = adit_vector_scale(adit_sheet_size(&page->sheet), png.zoom);
    if (!adit_page_check_png(page, error) || !adit_memory_check_for((gsize)(4 * size.x * size.y), error))
        return false;
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)lround(size.x), (int)lround(size.y));
    cairo_t *cairo = cairo_create(surface);
    cairo_set_source_rgb(cairo, 1, 1, 1);
    cairo_paint(cairo);
    adit_page_paint(page, cairo, png.zoom, 1);
    const cairo_status_t status = cairo_status(cairo)
                                      ? cairo_status(cairo)
                                      : cairo_surface_write_to_png_stream(surface, gather_png, &png);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
    return write_gathered(status, spool, path, error);
}
