/* Writes a drawing in the format that a path's extension names. */
#include "core/base/file.h"
#include "core/base/memory.h"
#include "core/command/commands/template.h"
#include "core/formula/error.h"
#include "core/formula/list.h"
#include "core/io/export/calculation.h"
#include "core/io/export/printout.h"
#include "core/io/export/spreadsheet.h"
#include "core/io/library.h"
#include "core/io/native/script.h"
#include "core/io/native/xml.h"
#include "core/io/open.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/underlay/underlay.h"
#include "core/scene/layer.h"
#include "core/scene/sheet/logo.h"

#include <glib/gi18n-lib.h>

static bool is_beside(const char *folder, const char *source)
{
    g_autofree char *path = g_canonicalize_filename(source, folder);
    return g_file_test(path, G_FILE_TEST_IS_REGULAR);
}

/* A part's path is taken from the drawing's folder, so a drawing saved elsewhere may lose sight of it. */
static void remark_on_parts_left_behind(AditDocument *document, const char *path)
{
    const char *from = adit_document_loader(document)->folder;
    g_autofree char *whole = g_canonicalize_filename(path, NULL), *to = g_path_get_dirname(whole);
    g_autofree char *old = g_canonicalize_filename(from ? from : ".", NULL);
    g_autoptr(GPtrArray) parts = adit_drawing_settings(adit_document_drawing(document), ADIT_PART_GROUP);
    for (guint i = 0; i < parts->len; i++) {
        const AditSetting *part = parts->pdata[i];
        const char *source = adit_setting_text(part, "source", part->key);
        if (is_beside(old, source) && !is_beside(to, source))
            adit_document_set_remark(document, _("To read the part “%s” again, copy its file beside %s."),
                                     source, path);
    }
}

static bool write_xml(AditDocument *document, const char *path, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    adit_xml_write(adit_document_drawing(document), text);
    if (text->len > ADIT_FILE_SIZE_LIMIT)
        return adit_refuse(error, ADIT_ERROR_LIMIT, _("%s: The drawing is too large to be opened again."),
                           path);
    return adit_check_cancelled(error) && adit_file_write(path, text->str, text->len, error);
}

/* A template is an empty drawing that has taken over what this one can pass on. */
static bool write_template(AditDocument *document, const char *path, GError **error)
{
    g_autoptr(AditDocument) template = adit_document_new(NULL);
    adit_document_begin(template);
    adit_template_apply(adit_document_drawing(template), adit_document_drawing(document));
    return adit_document_commit(template, error) && write_xml(template, path, error);
}

/* A script holds no copy of an underlay, and cannot be opened without its file. */
static void remark_on_missing_underlays(AditDocument *document, const char *path)
{
    g_autofree char *whole = g_canonicalize_filename(path, NULL), *folder = g_path_get_dirname(whole);
    g_autoptr(GPtrArray) copies = adit_drawing_settings(adit_document_drawing(document), ADIT_UNDERLAY_GROUP);
    for (guint i = 0; i < copies->len; i++) {
        const char *source = ((const AditSetting *)copies->pdata[i])->key;
        if (!g_str_has_prefix(source, ADIT_LIBRARY_PREFIX) && !is_beside(folder, source))
            adit_document_set_remark(document, _("%s needs the underlay “%s”, and will not find it there."),
                                     path, source);
    }
}

static bool write_script(AditDocument *document, const char *path, GError **error)
{
    remark_on_missing_underlays(document, path);
    g_autoptr(GString) text = g_string_new(NULL);
    adit_script_write(adit_document_drawing(document), text);
    return adit_check_cancelled(error) && adit_file_write(path, text->str, text->len, error);
}

static void remark_on_pictures(AditDocument *document)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(GArray) ids = adit_ids_new();
    g_autoptr(GString) remark = g_string_new(NULL);
    if (adit_logo_exists(drawing))
        g_string_append_printf(remark, " %s",
                               _("A DXF cannot hold a picture, so the logo's place is left empty."));
    adit_drawing_collect_kind(drawing, adit_kind_underlay, ids);
    for (guint i = 0; i < ids->len; i++) {
        const AditId id = adit_ids_get(ids, i);
        const AditUnderlay *underlay =
            adit_value_underlay(adit_value_sample(adit_drawing_value(drawing, id)));
        if (underlay && underlay->content->picture)
            g_string_append_printf(g_string_append_c(remark, ' '),
                                   _("A DXF cannot hold a picture, so the scan “%s” is left out."),
                                   adit_drawing_step(drawing, id)->name);
    }
    if (remark->len > 0)
        adit_document_set_remark(document, "%s", remark->str + 1);
}

static void remark_on_hidden_layers(AditDocument *document)
{
    g_autoptr(GArray) layers = adit_layers(adit_document_drawing(document));
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < layers->len; i++) {
        const AditLayer *layer = &g_array_index(layers, AditLayer, i);
        if (!layer->visible && layer->prints)
            g_string_append(g_string_append(names, names->len ? ", " : ""),
                            adit_layer_label(layer->pen.layer));
    }
    g_autofree char *remark = g_strdup_printf(_("These hidden layers are not in the DXF: %s."), names->str);
    const char *before = adit_document_remark(document);
    if (names->len)
        adit_document_set_remark(document, "%s%s%s", before ? before : "", before ? " " : "", remark);
}

static bool write_dxf(AditDocument *document, const char *path, GError **error)
{
    remark_on_pictures(document);
    remark_on_hidden_layers(document);
    return adit_dxf_export(adit_document_drawing(document), path, error);
}

static bool write_calculation(AditDocument *document, const char *path, GError **error)
{
    return adit_calculation_write(adit_document_drawing(document), path, error);
}

static bool write_printout(AditDocument *document, const char *path, GError **error)
{
    g_autoptr(AditPrintout) printout = adit_printout_new(path, NULL);
    g_autofree char *warning = NULL;
    if (!adit_printout_add(printout, adit_document_drawing(document), NULL, &warning, error))
        return false;
    if (warning)
        adit_document_set_remark(document, "%s", warning);
    adit_printout_close(printout);
    return adit_printout_wait(printout, error);
}

typedef struct {
    const char *extension;
    bool (*write)(AditDocument *document, const char *path, GError **error);
    bool is_source; /* It keeps steps that have no solution */
} Format;

static const Format formats[] = {
    {".adit", write_xml, .is_source = true},
    {".steps", write_script, .is_source = true},
    {".calc.pdf", write_calculation},
    {".pdf", write_printout},
    {".svg", write_printout},
    {".png", write_printout},
    {".csv", adit_spreadsheet_write},
    {".xlsx", adit_spreadsheet_write},
    {".dxf", write_dxf},
    {".adt", write_template},
};

static bool refuse_unsound(const AditDrawing *drawing, const char *path, GError **error)
{
    const AditId id = adit_drawing_first_unsound(drawing);
    g_autofree char *reason = adit_drawing_explain(drawing, id);
    return adit_refuse(error, ADIT_ERROR_UNSOLVED, _("%s was not written, because “%s” has no solution. %s"),
                       path, adit_drawing_step(drawing, id)->name, reason);
}

static bool refuse_extension(const char *path, GError **error)
{
    g_autoptr(GString) extensions = g_string_new(NULL);
    for (guint i = 0; i < G_N_ELEMENTS(formats); i++)
        g_string_append_printf(extensions, i ? " %s" : "%s", formats[i].extension);
    return adit_refuse(error, ADIT_ERROR_FILE, _("%s: The name must end in one of: %s"), path,
                       extensions->str);
}

static const Format *find_format(const char *path, GError **error)
{
    for (const Format *format = formats; format < formats + G_N_ELEMENTS(formats); format++)
        if (adit_file_has_extension(path, format->extension))
            return format;
    refuse_extension(path, error);
    return NULL;
}

bool adit_write_check_name(const char *path, GError **error)
{
    return find_format(path, error) != NULL;
}

bool adit_write_is_page(const char *path)
{
    const Format *format = find_format(path, NULL);
    return format && format->write == write_printout;
}

/* That folder is Adit's to make. Any other that is missing is more likely a slip of typing. */
static bool is_in_own_library(const char *path)
{
    g_autofree char *library = adit_library_user_folder(), *folder = g_path_get_dirname(path);
    g_autofree char *plain_library = g_canonicalize_filename(library, NULL),
                    *plain_folder = g_canonicalize_filename(folder, NULL);
    return g_str_equal(plain_folder, plain_library);
}

bool adit_write(AditDocument *document, const char *path, GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    adit_document_clear_remark(document);
    const Format *format = find_format(path, error);
    if (!format || (is_in_own_library(path) && !adit_file_make_folder(path, error)))
        return false;
    if (!format->is_source && !adit_drawing_is_sound(drawing))
        return refuse_unsound(drawing, path, error);
    if (format->is_source)
        remark_on_parts_left_behind(document, path);
    /* Saving may take the last of the memory, since to refuse it would keep nothing safe. */
    G_GNUC_UNUSED g_auto(AditMemoryWatch) watch = adit_memory_watch(format->is_source ? NULL : path);
    return adit_memory_check(error) && format->write(document, path, error);
}
