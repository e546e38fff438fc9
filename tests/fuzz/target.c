/* What the fuzzing targets share: a document that is cut off from files, and what must hold of any drawing.
 */
#include "tests/fuzz/target.h"

#include "core/formula/error.h"
#include "core/io/dxf/write/write.h"
#include "core/io/export/figures.h"
#include "core/io/export/json.h"
#include "core/io/library.h"
#include "core/io/native/script.h"
#include "core/io/native/xml.h"
#include "core/io/tabular/catalogue.h"
#include "core/scene/sheet/page.h"
#include "core/variants/variants.h"

#include <sanitizer/lsan_interface.h>

enum { MOST_DRAWN = 2000 }; /* Curves. More would only be slow */

/* Clang leaves this undefined, so core/display/text.c does not say it. */
#ifndef __SANITIZE_ADDRESS__
const char *__lsan_default_suppressions(void)
{
    return "leak:libfontconfig.so";
}
#endif

static bool is_built_in(const char *name, const char *extension, GError **error)
{
    g_autoptr(GBytes) bytes = adit_library_find_built_in(name, extension);
    return bytes || adit_refuse(error, ADIT_ERROR_FILE, "It is not in the library.");
}

static AditDrawing *read_drawing(const AditLoader *loader, const char *source, GError **error)
{
    if (!is_built_in(source, ".steps", error))
        return NULL;
    g_autofree char *text = adit_library_read_script(source);
    g_autoptr(AditDocument) document = sealed_document();
    g_assert(adit_script_run(document, text, source, NULL));
    adit_document_forget_history(document);
    return adit_drawing_ref(adit_document_drawing(document));
}

static GPtrArray *read_catalogue(const AditLoader *loader, const char *source, GError **error)
{
    return is_built_in(source, ".csv", error) ? adit_catalogue_read(loader, source, error) : NULL;
}

static GArray *read_survey(const AditLoader *loader, const char *source, GError **error)
{
    adit_refuse(error, ADIT_ERROR_FILE, "There are no files.");
    return NULL;
}

AditDocument *sealed_document(void)
{
    AditDocument *document = adit_document_new(NULL);
    adit_document_set_loader(document, &(AditLoader){.read_drawing = read_drawing,
                                                     .read_catalogue = read_catalogue,
                                                     .read_survey = read_survey});
    return document;
}

static void assert_reopens(const AditDrawing *drawing)
{
    g_autoptr(GString) first = g_string_new(NULL), second = g_string_new(NULL);
    g_autoptr(GError) error = NULL;
    adit_xml_write(drawing, first);
    g_autoptr(AditDrawing) again = adit_xml_read(first->str, first->len, "saved", NULL, &error);
    g_assert_no_error(error);
    adit_xml_write(again, second);
    g_assert_cmpstr(first->str, ==, second->str);
}

static void draw(const AditDrawing *drawing)
{
    g_autoptr(AditPage) page = adit_page_new(drawing);
    adit_spool_free(adit_dxf_write(g_array_index(page->panes, AditPane, 0).list, NULL, 0, NULL, NULL));
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 100, 100);
    cairo_t *cairo = cairo_create(surface);
    adit_page_paint(page, cairo, 0.25, 1);
    g_assert_cmpint(cairo_status(cairo), ==, CAIRO_STATUS_SUCCESS);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}

void exercise(AditDocument *document)
{
    AditDrawing *drawing = adit_document_drawing(document);
    assert_reopens(drawing);
    g_autoptr(GString) script = g_string_new(NULL);
    adit_script_write(drawing, script);
    g_autofree char *json = adit_json_write(document);
    g_assert(g_utf8_validate(json, -1, NULL));
    adit_variants_free(adit_variants_load(drawing));
    g_array_unref(adit_figures(drawing));
    if (adit_drawing_weight(drawing) <= MOST_DRAWN)
        draw(drawing);
}
