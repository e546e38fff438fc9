/* Brings a DXF file into a drawing: its unit, its steps and sheets, and a report. */
#include "core/base/memory.h"
#include "core/formula/error.h"
#include "core/formula/number.h"
#include "core/geometry/fit.h"
#include "core/io/dxf/converter.h"
#include "core/io/dxf/dxf.h"
#include "core/io/dxf/import/importer.h"
#include "core/io/dxf/import/label.h"
#include "core/io/dxf/read/read.h"
#include "core/scene/sheet/page.h"

#include <glib/gi18n-lib.h>

static const AditDxfUnit UNITS[] = {
    {"mm", N_("millimetres"), 1},
    {"cm", N_("centimetres"), 10},
    {"m", N_("metres"), 1000},
    {"km", N_("kilometres"), 1e6},
    {"in", N_("inches"), 25.4},
    {"ft", N_("feet"), 304.8},
    {0},
};

const AditDxfUnit *adit_dxf_units(void)
{
    return UNITS;
}

static bool parse_unit(const char *text, double *unit, GError **error)
{
    for (const AditDxfUnit *known = UNITS; known->name; known++)
        if (g_ascii_strcasecmp(known->name, text) == 0)
            return (*unit = known->millimetres) > 0;
    char *end;
    *unit = g_ascii_strtod(text, &end);
    return (!*end && *unit > 0 && *unit <= ADIT_COORDINATE_LIMIT) ||
           adit_refuse(error, ADIT_ERROR_SYNTAX,
                       _("“%s” is not a unit. Use mm, cm, m, km, in or ft, or the millimetres in one unit."),
                       text);
}

static GPtrArray *list_scaled_dimensions(const AditDxfDrawing *source)
{
    GPtrArray *scaled = g_ptr_array_new();
    for (guint i = 0; i < source->entities->len; i++) {
        AditDxfEntity *entity = &g_array_index(source->entities, AditDxfEntity, i);
        if (entity->type == ADIT_DXF_DIMENSION &&
            adit_dxf_dimension_is_scaled(&entity->dimension, source->unit))
            g_ptr_array_add(scaled, &entity->dimension);
    }
    return scaled;
}

static void clear_import(AditDxfImport *import)
{
    g_string_free(import->text, TRUE);
    g_clear_error(&import->error);
    g_ptr_array_unref(import->scaled);
    g_hash_table_unref(import->blocks);
    g_hash_table_unref(import->fonts);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditDxfImport, clear_import)

static GPtrArray *copy_settings(const AditDrawing *drawing)
{
    g_autoptr(GPtrArray) settings = adit_drawing_settings(drawing, NULL);
    GPtrArray *copies = g_ptr_array_new_with_free_func((GDestroyNotify)adit_setting_free);
    for (guint i = 0; i < settings->len; i++)
        g_ptr_array_add(copies, adit_setting_copy(settings->pdata[i]));
    return copies;
}

void adit_dxf_take_back(AditDrawing *drawing, AditId first, const GPtrArray *settings)
{
    for (AditId id = adit_drawing_end(drawing); id-- > first;)
        if (adit_drawing_step(drawing, id))
            adit_drawing_replace(drawing, id, NULL);
    g_autoptr(GPtrArray) present = copy_settings(drawing);
    for (guint i = 0; i < present->len; i++) {
        const AditSetting *setting = present->pdata[i];
        adit_drawing_remove_setting(drawing, setting->group, setting->key);
    }
    for (guint i = 0; i < settings->len; i++)
        adit_drawing_put_setting(drawing, adit_setting_copy(settings->pdata[i]));
}

static gboolean keep_style_name(gpointer font, gpointer name, gpointer drawing)
{
    if (*(const char *)name && !g_str_has_prefix(font, "txt.shx "))
        adit_drawing_set_option(drawing, ADIT_DXF_NAMES_GROUP, "", font, name);
    return FALSE;
}

static bool add_drawing(AditDxfImport *import, AditDocument *document, GError **error)
{
    AditDrawing *drawing = import->drawing;
    g_autoptr(AditScene) scene = adit_scene_new(drawing);
    AditSheet sheet = adit_sheet_resolve(drawing, scene);
    const bool makes_sheet = adit_dxf_choose_sheet(import, &sheet);
    g_autoptr(GHashTable) stored = g_hash_table_new(NULL, NULL);
    const AditDxfImporter model = {import, document, .stored = stored};
    adit_document_begin(document);
    if (import->usual_name) {
        adit_style_put(drawing, &import->usual);
        adit_drawing_set_option(drawing, ADIT_DXF_NAMES_GROUP, "", ADIT_DXF_STYLE_OPTION, import->usual_name);
    }
    g_tree_foreach(import->source->font_styles, keep_style_name, drawing);
    if (adit_dxf_add_entities(&model, import->source->entities, error) &&
        adit_dxf_add_sheets(&model, makes_sheet ? &sheet : NULL, error))
        return adit_document_commit(document, error);
    adit_document_cancel(document);
    return false;
}

static char *describe_unit(double millimetres)
{
    for (const AditDxfUnit *unit = UNITS; unit->name; unit++)
        if (unit->millimetres == millimetres)
            return g_strdup(_(unit->label));
    g_autoptr(GString) size = g_string_new(NULL);
    adit_number_write(millimetres, size);
    return g_strdup_printf(_("units of %s mm"), size->str);
}

static char *describe_size(const AditDxfDrawing *source)
{
    if (adit_box_is_empty(source->bounds))
        return g_strdup(_("The file’s model space holds nothing that can be drawn."));
    const AditVector size = adit_box_size(source->bounds);
    const double unit = fmax(size.x, size.y) < 1000 ? 1 : 1000;
    g_autoptr(GString) text = g_string_new(NULL);
    adit_number_write_rounded(size.x / unit, 2, true, text);
    adit_number_write_rounded(size.y / unit, 2, true, g_string_append(text, " × "));
    g_autofree char *name = describe_unit(source->unit);
    return g_strdup_printf(unit == 1 ? _("Read in %s, the drawing is %s mm.")
                                     : _("Read in %s, the drawing is %s m."),
                           name, text->str);
}

static gboolean list_skipped(gpointer what, gpointer count, gpointer lines)
{
    g_ptr_array_add(lines,
                    g_strdup_printf(_("Left out: %u × %s."), GPOINTER_TO_UINT(count), (const char *)what));
    return FALSE;
}

static gboolean list_changed(gpointer what, gpointer count, gpointer lines)
{
    g_ptr_array_add(lines, g_strdup_printf(_("%s: %u."), (const char *)what, GPOINTER_TO_UINT(count)));
    return FALSE;
}

static char *describe_fonts(GHashTable *fonts)
{
    g_autoptr(GList) families = g_list_sort(g_hash_table_get_keys(fonts), (GCompareFunc)g_strcmp0);
    g_autoptr(GString) names = g_string_new(NULL);
    for (const GList *family = families; family; family = family->next)
        g_string_append(g_string_append(names, names->len ? ", " : ""), family->data);
    return g_strdup_printf(_("Fonts that are not on this computer, shown in Adit’s own: %s."), names->str);
}

static void write_report(const AditDxfImport *import, AditDxfReport *report)
{
    const AditDxfDrawing *source = import->source;
    report->unit = source->unit;
    report->lines = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(report->lines, describe_size(source));
    if (source->truncated)
        g_ptr_array_add(report->lines,
                        g_strdup(_("The file stops short, so part of the drawing may be missing.")));
    g_tree_foreach(source->skipped, list_skipped, report->lines);
    if (source->fitted)
        g_ptr_array_add(
            report->lines,
            g_strdup_printf(_("Ellipses and splines redrawn as arcs, to within %g%% of their length: %u."),
                            100 * ADIT_FIT_TOLERANCE, source->fitted));
    g_tree_foreach(source->changed, list_changed, report->lines);
    if (g_hash_table_size(import->fonts) > 0)
        g_ptr_array_add(report->lines, describe_fonts(import->fonts));
}

void adit_dxf_report_clear(AditDxfReport *report)
{
    g_clear_pointer(&report->lines, g_ptr_array_unref);
    g_clear_pointer(&report->settings, g_ptr_array_unref);
}

static bool import_source(AditDocument *document, AditDxfDrawing *source, bool for_scripts,
                          AditDxfReport *report, GError **error)
{
    g_auto(AditDxfImport) import = {
        source,
        adit_document_drawing(document),
        for_scripts,
        .text = g_string_new(NULL),
        .scaled = list_scaled_dimensions(source),
        .blocks = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)adit_drawing_unref),
        .fonts = g_hash_table_new(NULL, NULL),
    };
    report->first = adit_drawing_end(import.drawing);
    report->settings = copy_settings(import.drawing);
    if (!add_drawing(&import, document, error))
        return false;
    write_report(&import, report);
    return true;
}

bool adit_dxf_import(AditDocument *document, const char *path, AditDxfImporting importing,
                     AditDxfReport *report, GError **error)
{
    G_GNUC_UNUSED g_auto(AditMemoryWatch) watch = adit_memory_watch(path);
    AditDxfReading reading = {.keeps_blocks = !importing.for_scripts};
    if (importing.units && !parse_unit(importing.units, &reading.unit, error))
        return false;
    g_autoptr(GBytes) bytes = adit_dxf_load(path, error);
    if (!bytes)
        return false;
    g_autoptr(AditDxfDrawing) source =
        adit_dxf_read(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), &reading, error);
    if (source && import_source(document, source, importing.for_scripts, report, error))
        return true;
    g_autofree char *name = g_filename_display_name(path);
    g_prefix_error(error, "%s: ", name);
    return false;
}
