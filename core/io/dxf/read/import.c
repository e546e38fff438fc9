/* Brings a DXF file into a drawing: its unit, its layers, a sheet that suits its dimensions, and a report. */
#include "core/base/intern.h"
#include "core/formula/error.h"
#include "core/formula/number.h"
#include "core/geometry/fit.h"
#include "core/io/dxf/converter.h"
#include "core/io/dxf/dxf.h"
#include "core/io/dxf/read/label.h"
#include "core/io/dxf/read/read.h"
#include "core/io/dxf/read/steps.h"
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

/* Layers hold all of a look, so an entity that has its own goes on a layer named for the difference. */
static char *name_layer(const AditDxfEntity *entity)
{
    const AditDxfLook *own = &entity->look, *usual = &entity->layer->look;
    GString *name = g_string_new(entity->layer->name);
    if (adit_layer_is_construction(name->str))
        g_string_append(name, " DXF");
    if (own->line != usual->line)
        g_string_append_printf(name, " %s", adit_line_type_name(own->line));
    if (own->colour != usual->colour)
        g_string_append_printf(name, " #%06x", own->colour & 0xffffff);
    if (own->weight != usual->weight)
        adit_number_write_rounded(own->weight / 100.0, 2, false, g_string_append_c(name, ' '));
    return g_string_free(name, FALSE);
}

static bool would_reveal(const AditDrawing *drawing, const char *name, const AditDxfLayer *source)
{
    if ((!source->hidden && !source->never_plots) || !adit_layer_exists(drawing, name))
        return false;
    const AditLayer present = adit_layer_get(drawing, name);
    return (source->hidden && present.visible) || (source->never_plots && present.prints);
}

static const char *use_layer(AditDrawing *drawing, const AditDxfEntity *entity)
{
    g_autofree char *wanted = name_layer(entity);
    g_autoptr(GString) name = g_string_new(wanted);
    while (would_reveal(drawing, name->str, entity->layer))
        g_string_append(name, " DXF");
    const AditDxfLook *look = &entity->look;
    const AditLayer layer = {
        {adit_intern(name->str), look->colour == ADIT_DXF_PLAIN ? ADIT_INK_PLAIN : ADIT_INK_OWN,
         look->colour & 0xffffff, look->line, look->weight / 100.0},
        .visible = !entity->layer->hidden,
        .prints = !entity->layer->never_plots,
    };
    if (!adit_layer_exists(drawing, name->str))
        adit_layer_put(drawing, &layer);
    return layer.pen.layer;
}

/* The sheet at which the file's dimensions keep their size, unless their text is a speck or a blot. */
static bool choose_sheet(const AditDxfDrawing *source, AditSheet *sheet)
{
    AditBox box = source->bounds;
    double heights = 0, values = 0;
    guint count = 0;
    for (guint i = 0; i < source->entities->len; i++) {
        const AditDxfEntity *entity = &g_array_index(source->entities, AditDxfEntity, i);
        if (entity->type != ADIT_DXF_DIMENSION)
            continue;
        box = adit_box_include(box, entity->dimension.line);
        heights += log(entity->dimension.height);
        values += log(adit_vector_distance(entity->dimension.a, entity->dimension.b) +
                      adit_dxf_dimension_value(&entity->dimension));
        count++;
    }
    const AditVector size = adit_box_size(box);
    const double height = exp(heights / count), value = exp(values / count);
    sheet->drafting.scale = adit_scale_round_up(fmax(size.x / 380, size.y / 260));
    if (height > value / 200 && height < value && height >= 2.5) {
        sheet->drafting.scale = adit_scale_round_up(height / 5 * (1 + 1e-6));
        sheet->drafting.text_height = fmax(1.8, round(10 * height / sheet->drafting.scale) / 10);
    }
    for (guint i = 3; i > 0 && fmax(size.x / sheet->paper->length, size.y / sheet->paper->breadth) >
                                   sheet->drafting.scale;)
        sheet->paper = adit_paper_at(--i);
    return count > 0;
}

static bool add_entities(AditDxfImporter *importer, AditDxfDrawing *source, GError **error)
{
    AditDocument *document = importer->document;
    for (guint i = 0; i < source->entities->len; i++) {
        const AditDxfEntity *entity = &g_array_index(source->entities, AditDxfEntity, i);
        if (!adit_check_cancelled(error))
            return false;
        const char *layer = use_layer(adit_document_drawing(document), entity);
        adit_document_begin(document);
        if (adit_dxf_add_steps(importer, entity, layer)) {
            if (!adit_document_commit(document, error))
                return false;
            continue;
        }
        adit_document_cancel(document);
        if (importer->error && !g_error_matches(importer->error, ADIT_ERROR, ADIT_ERROR_REFUSED)) {
            g_propagate_error(error, g_steal_pointer(&importer->error));
            return false;
        }
        adit_dxf_drawing_count_skipped(source, entity->type == ADIT_DXF_HATCH
                                                   ? _("Hatch that encloses nothing")
                                                   : _("Entity too small or too large to draw"));
    }
    g_clear_error(&importer->error);
    return true;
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

static bool add_drawing(AditDxfImporter *importer, AditDxfDrawing *source, AditDxfReport *report,
                        GError **error)
{
    AditDocument *document = importer->document;
    AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(AditScene) scene = adit_scene_new(drawing);
    AditSheet sheet = adit_sheet_resolve(drawing, scene), chosen = sheet;
    const bool own_sheet = !sheet.fixed && choose_sheet(source, &chosen);
    report->first = adit_drawing_end(drawing);
    report->made_sheet = own_sheet;
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GPtrArray) scaled = list_scaled_dimensions(source);
    *importer = (AditDxfImporter){document, (own_sheet ? chosen : sheet).drafting.scale, text,
                                  .unit = source->unit, .scaled = scaled};
    adit_document_begin(document);
    if (!add_entities(importer, source, error)) {
        adit_document_cancel(document);
        return false;
    }
    if (own_sheet) {
        chosen.fixed = true;
        adit_sheet_fit(&chosen, drawing, false);
        adit_sheet_put(drawing, &chosen);
    }
    return adit_document_commit(document, error);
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

static void write_report(const AditDxfDrawing *source, const AditDxfImporter *importer, AditDxfReport *report)
{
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
    if (importer->with_factor)
        g_ptr_array_add(
            report->lines,
            g_strdup_printf(_("Dimensions with a scale factor, which do not show the millimetres drawn: %u."),
                            importer->with_factor));
    if (importer->converted)
        g_ptr_array_add(
            report->lines,
            g_strdup_printf(_("Dimensions that showed the file’s unit, and now show millimetres: %u."),
                            importer->converted));
}

void adit_dxf_report_clear(AditDxfReport *report)
{
    g_clear_pointer(&report->lines, g_ptr_array_unref);
}

bool adit_dxf_import(AditDocument *document, const char *path, const char *units, AditDxfReport *report,
                     GError **error)
{
    double unit = 0;

    if (units && !parse_unit(units, &unit, error))
        return false;
    g_autoptr(GBytes) bytes = adit_dxf_load(path, error);
    if (!bytes)
        return false;
    g_autoptr(AditDxfDrawing) source =
        adit_dxf_read(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), unit, error);
    AditDxfImporter importer = {document};
    if (!source || !add_drawing(&importer, source, report, error)) {
        g_autofree char *name = g_filename_display_name(path);
        g_prefix_error(error, "%s: ", name);
        return false;
    }
    write_report(source, &importer, report);
    return true;
}
