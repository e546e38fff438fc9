/* Writes the steps of a dimension, and gives it the file's style. */
#include "core/base/intern.h"
#include "core/formula/number.h"
#include "core/io/dxf/import/importer.h"
#include "core/io/dxf/import/label.h"
#include "core/model/steps/band.h"

#include <glib/gi18n-lib.h>

/* In degrees. A radius or a diameter stands on a stub of its circle, which hides under the real curve. */
#define STUB_SWEEP 2.

#define LEAST_LEGIBLE 1.5 /* A text height on paper */

/* A distance on the sheet, to a hundredth of a millimetre. */
static double on_paper(double scale, double distance)
{
    return round(100 * distance / scale) / 100;
}

static void write_straight(const AditDxfImporter *importer, const AditDxfDimension *dimension, double scale)
{
    const AditVector span = adit_vector_subtract(dimension->b, dimension->a);
    const bool aligned = dimension->measure == ADIT_DXF_ALIGNED;
    AditVector along = aligned ? adit_vector_unit(span) : dimension->direction;
    along = adit_vector_scale(along, adit_vector_dot(along, span) < 0 ? -1 : 1);
    const char *sort = aligned                ? ""
                       : fabs(along.y) < 1e-9 ? "_horizontal"
                       : fabs(along.x) < 1e-9 ? "_vertical"
                                              : "";
    adit_dxf_write_words(
        importer, "dimension%w(%p, %p, %n", sort, dimension->a, dimension->b,
        on_paper(scale, adit_vector_cross(along, adit_vector_subtract(dimension->line, dimension->a))));
    if (!aligned && !*sort)
        adit_dxf_write_words(importer, ", angle: %n", adit_vector_angle(along));
    /* Text that is more or less in the middle is left to find its own place. */
    const double length = adit_dxf_dimension_value(dimension),
                 aside = adit_vector_dot(along, adit_vector_subtract(dimension->label, dimension->a)) -
                         length / 2;
    if (fabs(aside) > fmax(3 * scale, length / 10))
        adit_dxf_write_words(importer, ", shift: %n", on_paper(scale, aside));
}

static void write_ordinate(const AditDxfImporter *importer, const AditDxfDimension *dimension, double scale)
{
    const double reading =
        adit_vector_dot(dimension->direction, adit_vector_subtract(dimension->b, dimension->a));
    const AditVector along = adit_vector_scale(dimension->direction,
                                               reading < -adit_vector_tolerance(dimension->a) ? -1 : 1),
                     leader = adit_vector_subtract(dimension->line, dimension->b);
    adit_dxf_write_words(importer, "dimension_ordinate(%p, %p, %n, angle: %n", dimension->a, dimension->b,
                         on_paper(scale, adit_vector_cross(along, leader)),
                         adit_vector_angle(dimension->direction));
    if (on_paper(scale, adit_vector_dot(along, leader)) != 0)
        adit_dxf_write_words(importer, ", shift: %n", on_paper(scale, adit_vector_dot(along, leader)));
}

static bool write_round(const AditDxfImporter *importer, const AditDxfDimension *dimension, double scale)
{
    const AditVector spoke = adit_vector_subtract(dimension->a, dimension->center);
    const double radius = adit_vector_length(spoke),
                 reach = adit_vector_distance(dimension->line, dimension->center);
    if (dimension->measure == ADIT_DXF_ANGLE) {
        adit_dxf_write_words(importer, "dimension_angle(%p, %p, %n, vertex: %p", dimension->a, dimension->b,
                             on_paper(scale, reach), dimension->center);
        return true;
    }
    const bool along = dimension->measure == ADIT_DXF_ARC;
    const double sweep =
        along ? adit_dxf_dimension_value(dimension) / radius / ADIT_RADIANS_PER_DEGREE : STUB_SWEEP;
    const AditVector start =
        adit_vector_add(dimension->center, adit_vector_rotate(spoke, along ? 0 : -sweep / 2));
    /* Made of points alone: a number in it would pass for the size of what is really drawn there. */
    adit_dxf_write_words(importer, "arc(%p, %p, %p", dimension->center, start,
                         adit_curve_arc(dimension->center, start, sweep).end);
    const AditId curve = adit_dxf_finish_step(importer, adit_dxf_hidden_layer(importer));
    if (curve && along)
        adit_dxf_write_words(importer, "dimension_along(%i, %n", curve, on_paper(scale, reach - radius));
    else if (curve)
        adit_dxf_write_words(
            importer, "dimension_%w(%i, %n, angle: %n",
            dimension->measure == ADIT_DXF_RADIUS ? "radius" : "diameter", curve,
            on_paper(scale,
                     adit_vector_dot(adit_vector_subtract(dimension->line, dimension->a), spoke) / radius),
            adit_vector_angle(spoke));
    return curve != 0;
}

static AditBox reach_of(const AditDxfDimension *dimension)
{
    return adit_box_grow(adit_box_from_corners(dimension->a, dimension->b),
                         adit_dxf_dimension_value(dimension) / 2);
}

/* In an enlarged detail drafters type some of the true sizes by hand. Such a number is no mistake if the
 * scale factor of a dimension beside it gives just that. */
static AditDxfLabel read_label(const AditDxfImporter *importer, const AditDxfDimension *dimension)
{
    AditDxfLabel label = adit_dxf_label_read(dimension, importer->import->source->unit);
    for (guint i = 0; label.disagrees && dimension->measure != ADIT_DXF_ANGLE &&
                      !strstr(dimension->text, "<>") && i < importer->import->scaled->len;
         i++) {
        const AditDxfDimension *other = importer->import->scaled->pdata[i];
        if (!adit_box_overlaps(reach_of(dimension), reach_of(other)))
            continue;
        AditDxfDimension alike = *dimension;
        alike.factor = other->factor;
        adit_dxf_label_clear(&label);
        label = adit_dxf_label_read(&alike, importer->import->source->unit);
        if (label.disagrees) {
            adit_dxf_label_clear(&label);
            label = adit_dxf_label_read(dimension, importer->import->source->unit);
        }
    }
    return label;
}

static void write_label(const AditDxfImporter *importer, const AditDxfLabel *label)
{
    const AditDxfNotation *notation = &label->notation;
    if (*label->prefix)
        adit_dxf_write_words(importer, ", prefix: %s", label->prefix);
    if (*label->suffix)
        adit_dxf_write_words(importer, ", suffix: %s", label->suffix);
    if (notation->decimals >= 0)
        adit_dxf_write_words(importer, ", decimals: %n", (double)notation->decimals);
    if (notation->keeps_zeros && notation->decimals > 0 && !importer->import->for_scripts)
        adit_dxf_write_words(importer, ", zeros: 1");
    if (label->factor != 1)
        adit_dxf_write_words(importer, ", factor: %n", adit_dxf_tidy(label->factor));
    if (notation->nearest > 0)
        adit_dxf_write_words(importer, ", nearest: %n", adit_dxf_tidy(notation->nearest));
    if (notation->tolerance == ADIT_DXF_LIMITS)
        adit_dxf_write_words(importer, ", limits: 1");
}

static bool add_band(const AditDxfImporter *importer, AditId id, const AditDxfNotation *notation)
{
    AditDrawing *drawing = adit_document_drawing(importer->document);
    const double upper = adit_dxf_tidy(notation->upper), lower = adit_dxf_tidy(notation->lower);
    const AditBand band = {fmax(upper, lower), fmin(upper, lower)};
    adit_drawing_replace(drawing, id, adit_step_with_band(adit_drawing_step(drawing, id), &band));
    return adit_document_solve(importer->document, &importer->import->error);
}

static bool look_alike(const AditDrafting *a, const AditDrafting *b)
{
    return fabs(a->text_height - b->text_height) < 0.051 && a->ends == b->ends && a->comma == b->comma &&
           adit_font_width(a->font) == adit_font_width(b->font) && a->font.family == b->font.family;
}

/* The name of the style that it takes, which is the file's, with a number if its own settings differ from
 * those of others of that name. NULL for the usual one. */
static const char *use_style(AditDxfImport *import, const AditDxfDimension *dimension, double scale)
{
    if (!dimension->style || !*dimension->style->style)
        return NULL;
    AditDrafting style = adit_dxf_style_of(import, dimension, scale);
    const bool shares_name = dimension->style->style == import->usual_name;
    if (shares_name && look_alike(&style, &import->usual))
        return NULL;
    for (guint number = 1 + shares_name;; number++) {
        g_autofree char *name =
            g_strdup_printf(number > 1 ? "%s (%u)" : "%s", dimension->style->style, number);
        style.style = adit_intern(name);
        if (!adit_style_exists(import->drawing, name))
            adit_style_put(import->drawing, &style);
        const AditDrafting present = adit_style_get(import->drawing, name);
        if (look_alike(&style, &present))
            return style.style;
    }
}

/* Text that would be a speck or a blot has the usual height. */
AditDrafting adit_dxf_style_of(const AditDxfImport *import, const AditDxfDimension *dimension, double scale)
{
    AditDrafting style = *dimension->style;
    const double height = round(10 * dimension->height / scale) / 10;
    style.text_height =
        height >= LEAST_LEGIBLE && height <= ADIT_TEXT_HEIGHT_MOST ? height : import->usual.text_height;
    if (adit_font_is_missing(style.font))
        g_hash_table_add(import->fonts, (gpointer)style.font.family);
    style.font =
        (AditFont){style.font.family, round(100 * fmin(fmax(adit_font_width(style.font), 0.3), 2)) / 100};
    return style;
}

static bool write_measure(const AditDxfImporter *importer, const AditDxfDimension *dimension, double scale)
{
    if (dimension->measure > ADIT_DXF_ALIGNED)
        return write_round(importer, dimension, scale);
    (dimension->is_ordinate ? write_ordinate : write_straight)(importer, dimension, scale);
    return true;
}

bool adit_dxf_add_dimension(const AditDxfImporter *importer, const AditDxfDimension *dimension,
                            const char *layer)
{
    AditDxfImport *import = importer->import;
    const double scale = importer->sheet ? 1 : adit_dxf_scale_of(import, dimension);
    const char *style = use_style(import, dimension, scale);
    if (!write_measure(importer, dimension, scale))
        return false;
    g_auto(AditDxfLabel) label = read_label(importer, dimension);
    write_label(importer, &label);
    if (style)
        adit_dxf_write_words(importer, ", style: %s", style);
    const AditId id = adit_dxf_finish_step(importer, layer);
    if (!id || (label.notation.tolerance != ADIT_DXF_BARE && !add_band(importer, id, &label.notation)))
        return false;
    if (label.factor != 1)
        adit_dxf_drawing_count_changed(
            import->source, _("Dimensions with a scale factor, which do not show the millimetres drawn"));
    if (label.converted)
        adit_dxf_drawing_count_changed(import->source,
                                       _("Dimensions that showed the file’s unit, and now show millimetres"));
    if (importer->sheet)
        adit_dxf_drawing_count_changed(import->source,
                                       _("Dimensions on a layout’s paper, which will not follow the model"));
    if (!label.disagrees)
        return true;
    adit_dxf_write_words(importer, "overtyped(%i, %n, within: %n", id, adit_dxf_tidy(label.typed),
                         adit_dxf_tidy(label.within));
    return adit_dxf_finish_step(importer, importer->sheet ? adit_dxf_hidden_layer(importer) : NULL);
}
