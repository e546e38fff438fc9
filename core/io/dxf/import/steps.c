/* Writes the steps for each kind of DXF entity. What an annotation stands on goes on the construction layer.
 */
#include "core/io/dxf/import/importer.h"

#include "core/command/compose.h"
#include "core/formula/error.h"
#include "core/formula/number.h"
#include "core/kinds/annotation/annotation.h"
#include "core/kinds/parts/block.h"
#include "core/kinds/regions/own-patterns.h"

#include <glib/gi18n-lib.h>

static void write_length(const AditDxfImporter *importer, double length)
{
    adit_number_write(length + 0.0, importer->import->text);
    if (importer->is_block && length != 0)
        g_string_append(importer->import->text, " * " ADIT_BLOCK_SCALE);
}

static void write_point(const AditDxfImporter *importer, AditVector point)
{
    g_string_append_c(importer->import->text, '(');
    write_length(importer, point.x);
    g_string_append(importer->import->text, ", ");
    write_length(importer, point.y);
    g_string_append_c(importer->import->text, ')');
}

void adit_dxf_write_words(const AditDxfImporter *importer, const char *pattern, ...)
{
    GString *text = importer->import->text;
    va_list arguments;
    va_start(arguments, pattern);
    for (const char *at = pattern; *at; at++) {
        if (*at != '%')
            g_string_append_c(text, *at);
        else if (*++at == 'p')
            write_point(importer, va_arg(arguments, AditVector));
        else if (*at == 'l')
            write_length(importer, va_arg(arguments, double));
        else if (*at == 'n')
            adit_number_write(va_arg(arguments, double), text);
        else if (*at == 's')
            adit_string_write(va_arg(arguments, const char *), text);
        else if (*at == 'w')
            g_string_append(text, va_arg(arguments, const char *));
        else
            g_string_append(
                text, adit_drawing_step(adit_document_drawing(importer->document), va_arg(arguments, AditId))
                          ->name);
    }
    va_end(arguments);
}

AditId adit_dxf_finish_step(const AditDxfImporter *importer, const char *layer)
{
    AditDxfImport *import = importer->import;
    AditDrawing *drawing = adit_document_drawing(importer->document);
    g_clear_error(&import->error);
    const AditId id = adit_compose(importer->document, NULL, g_string_append_c(import->text, ')')->str, layer,
                                   &import->error);
    g_string_truncate(import->text, 0);
    if (id && importer->sheet && *importer->sheet)
        adit_drawing_replace(drawing, id,
                             adit_step_on_sheet(adit_drawing_step(drawing, id), importer->sheet));
    return id;
}

const char *adit_dxf_hidden_layer(const AditDxfImporter *importer)
{
    AditDrawing *drawing = adit_document_drawing(importer->document);
    AditLook look = adit_look_get(drawing, ADIT_LAYER_CONSTRUCTION);
    look.is_on_paper = importer->sheet != NULL;
    return adit_look_put(drawing, &look);
}

double adit_dxf_tidy(double number)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    return g_ascii_strtod(g_ascii_formatd(digits, sizeof digits, "%.12g", number), NULL);
}

static AditId add_curve(const AditDxfImporter *importer, const AditCurve *curve, const char *layer)
{
    if (!adit_curve_is_circular(curve))
        adit_dxf_write_words(importer, "segment(%p, %p", curve->start, curve->end);
    else if (adit_curve_is_closed(curve))
        adit_dxf_write_words(importer, "circle(%p, %l", curve->center, curve->radius);
    else
        adit_dxf_write_words(importer, "arc_sweep(%p, %p, %n", curve->center, curve->start, curve->sweep);
    return adit_dxf_finish_step(importer, layer);
}

AditId adit_dxf_add_path(const AditDxfImporter *importer, const AditPath *path, const char *layer)
{
    g_autoptr(GArray) pieces = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    adit_curves_append_bulging(path->curves, path->count, pieces);
    const AditCurve *curves = &g_array_index(pieces, AditCurve, 0);
    adit_dxf_write_words(importer, "polyline(%p", curves[0].start);
    for (guint i = 0; i < pieces->len; i++) {
        if (adit_curve_is_circular(&curves[i]))
            adit_dxf_write_words(importer, ", %n", adit_curve_bulge(&curves[i]));
        adit_dxf_write_words(importer, ", %p",
                             path->closed && i + 1 == pieces->len ? curves[0].start : curves[i].end);
    }
    return adit_dxf_finish_step(importer, layer);
}

static void write_font(const AditDxfImporter *importer, AditFont font)
{
    if (font.family)
        adit_dxf_write_words(importer, ", font: %s", font.family);
    if (adit_font_is_missing(font))
        g_hash_table_add(importer->import->fonts, (gpointer)font.family);
    /* A text with no width of its own would take the usual style's. */
    if (adit_font_width(font) != adit_font_width(importer->import->usual.font))
        adit_dxf_write_words(importer, ", width: %n", adit_dxf_tidy(adit_font_width(font)));
    if (font.slant != 0)
        adit_dxf_write_words(importer, ", slant: %n", round(1000. * font.slant) / 1000);
    if (font.spacing > 0 && font.spacing != 1)
        adit_dxf_write_words(importer, ", spacing: %n", round(1e5 * font.spacing) / 1e5);
}

AditId adit_dxf_add_text(const AditDxfImporter *importer, const AditDxfEntity *entity, const char *words,
                         const char *layer)
{
    const AditText *text = &entity->text;
    adit_dxf_write_words(importer, words ? "text(%p, %w" : "text(%p, %s", text->at,
                         words ? words : text->string);
    if (text->height > 0)
        adit_dxf_write_words(importer, ", model_height: %l", text->height);
    if (text->angle != 0)
        adit_dxf_write_words(importer, ", angle: %n", text->angle);
    if (text->across != ADIT_ALIGN_START || text->up != ADIT_ALIGN_START)
        adit_dxf_write_words(importer, ", align: \"%w %w\"", adit_up_words[text->up],
                             adit_across_words[text->across]);
    write_font(importer, text->font);
    if (entity->is_underlined)
        adit_dxf_write_words(importer, ", underlined: 1");
    if (entity->attribute.tag)
        adit_dxf_write_words(importer, ", tag: %s", entity->attribute.tag);
    return adit_dxf_finish_step(importer, layer);
}

/* For scripts a leader's line is a polyline, as it always was, and this is only its head. */
static AditId add_arrow(const AditDxfImporter *importer, const AditDxfEntity *entity, bool is_whole,
                        const char *layer)
{
    const AditCurve *curves = entity->path->curves;
    adit_dxf_write_words(importer, "arrow(%p", curves->start);
    for (guint i = 0; is_whole && i < entity->path->count; i++)
        adit_dxf_write_words(importer, ", %p", curves[i].end);
    if (!is_whole)
        adit_dxf_write_words(importer, ", %p",
                             adit_curve_point_at(curves, fmin(entity->arrow, adit_curve_length(curves) / 2)));
    if (!isnan(entity->arrow))
        adit_dxf_write_words(importer, ", model_head: %l", entity->arrow);
    return adit_dxf_finish_step(importer, layer);
}

static AditId add_point(const AditDxfImporter *importer, const AditDxfEntity *entity, const char *layer)
{
    adit_dxf_drawing_count_changed(importer->import->source,
                                   entity->is_upright
                                       ? _("Vertical lines, now dots")
                                       : _("Points, which show but are not printed or exported"));
    adit_dxf_write_words(importer, "point(%l, %l", entity->point.x, entity->point.y);
    const AditId point = adit_dxf_finish_step(importer, layer);
    if (!point || !entity->is_upright)
        return point;
    adit_dxf_write_words(importer, "dot(%i", point);
    return adit_dxf_finish_step(importer, layer);
}

/* For scripts, what comes last is added in a second pass. */
typedef enum { ALL, FIRST, LAST } Pass;

static bool add_steps(const AditDxfImporter *importer, const AditDxfEntity *entity, Pass pass,
                      const char *layer)
{
    switch (entity->type) {
    case ADIT_DXF_CURVE:
        return add_curve(importer, &entity->curve, layer);
    case ADIT_DXF_PATH:
        return entity->is_leader && pass != FIRST
                   ? add_arrow(importer, entity, pass == ALL || entity->comes_last, layer)
                   : adit_dxf_add_path(importer, entity->path, layer);
    case ADIT_DXF_POINT:
        return add_point(importer, entity, layer);
    case ADIT_DXF_TEXT:
        return entity->attribute.tag ? adit_dxf_add_attribute(importer, entity, layer)
                                     : adit_dxf_add_text(importer, entity, NULL, layer);
    case ADIT_DXF_DIMENSION:
        return adit_dxf_add_dimension(importer, &entity->dimension, layer);
    case ADIT_DXF_HATCH:
        return adit_dxf_add_hatch(importer, &entity->hatch, layer);
    case ADIT_DXF_INSERT:
        return adit_dxf_add_insert(importer, &entity->insert, layer);
    default:
        g_assert_not_reached();
    }
}

static bool add_entity(const AditDxfImporter *importer, const AditDxfEntity *entity, Pass pass,
                       GError **error)
{
    AditDxfImport *import = importer->import;
    const char *layer = adit_dxf_use_look(importer, entity);
    adit_document_begin(importer->document);
    if (add_steps(importer, entity, pass, layer))
        return adit_document_commit(importer->document, error);
    adit_document_cancel(importer->document);
    if (import->error && !g_error_matches(import->error, ADIT_ERROR, ADIT_ERROR_REFUSED)) {
        g_propagate_error(error, g_steal_pointer(&import->error));
        return false;
    }
    adit_dxf_drawing_count_skipped(import->source, entity->type == ADIT_DXF_HATCH
                                                       ? _("Hatch that encloses nothing")
                                                       : _("Entity too small or too large to draw"));
    return true;
}

static bool run_pass(const AditDxfImporter *importer, const GArray *entities, Pass pass, GError **error)
{
    for (guint i = 0; i < entities->len; i++) {
        const AditDxfEntity *entity = &g_array_index(entities, AditDxfEntity, i);
        const bool has_head = entity->type == ADIT_DXF_PATH && entity->is_leader && entity->arrow != 0;
        const bool is_due =
            pass == ALL || (pass == FIRST ? !entity->comes_last : entity->comes_last || has_head);
        if (is_due && !(adit_check_cancelled(error) && add_entity(importer, entity, pass, error)))
            return false;
    }
    return true;
}

/* A new definition has every part solved again, and a new pattern every hatch. So they come before any step.
 */
static bool store_settings(const AditDxfImporter *importer, const GArray *entities, GError **error)
{
    for (guint i = 0; i < entities->len; i++) {
        const AditDxfEntity *entity = &g_array_index(entities, AditDxfEntity, i);
        if (entity->type == ADIT_DXF_HATCH && entity->hatch.own.pattern)
            adit_own_pattern_put(adit_document_drawing(importer->document), entity->hatch.own.pattern);
        if (entity->type == ADIT_DXF_INSERT && !adit_dxf_store_block(importer, entity->insert.definition)) {
            g_propagate_error(error, g_steal_pointer(&importer->import->error));
            return false;
        }
    }
    return true;
}

bool adit_dxf_add_entities(const AditDxfImporter *importer, const GArray *entities, GError **error)
{
    if (!store_settings(importer, entities, error))
        return false;
    if (!importer->import->for_scripts)
        return run_pass(importer, entities, ALL, error);
    return run_pass(importer, entities, FIRST, error) && run_pass(importer, entities, LAST, error);
}
