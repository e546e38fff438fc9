/* Writes fills and hatches, with true arcs for edges. */
#include "core/io/dxf/write/writer.h"

static void put_edge(AditDxfWriter *writer, const AditCurve *curve)
{
    if (!adit_curve_is_circular(curve)) {
        adit_dxf_put_number(writer, 72, 1);
        adit_dxf_put_pair(writer, 10, curve->start);
        adit_dxf_put_pair(writer, 11, curve->end);
        return;
    }
    /* A clockwise edge measures its angles clockwise too. */
    const double start = adit_vector_angle(adit_vector_subtract(curve->start, curve->center));
    const double from = adit_angle_wrap(curve->sweep > 0 ? start : -start);
    adit_dxf_put_number(writer, 72, 2);
    adit_dxf_put_pair(writer, 10, curve->center);
    adit_dxf_put_number(writer, 40, curve->radius);
    adit_dxf_put_number(writer, 50, from);
    adit_dxf_put_number(writer, 51, from + fabs(curve->sweep));
    adit_dxf_put_number(writer, 73, curve->sweep > 0);
}

static void put_boundary(AditDxfWriter *writer, const AditRegion *region)
{
    adit_dxf_put_number(writer, 91, region->loop_count);
    for (guint loop = 0, first = 0; loop < region->loop_count; first = region->loop_ends[loop++]) {
        const guint count = region->loop_ends[loop] - first;
        adit_dxf_put_number(writer, 92, adit_curves_area(&region->curves[first], count) > 0);
        adit_dxf_put_number(writer, 93, count);
        for (guint i = 0; i < count; i++)
            put_edge(writer, &region->curves[first + i]);
        adit_dxf_put_number(writer, 97, 0);
    }
    adit_dxf_put_fixed(writer, "75 0|76 1");
}

static void put_pattern_lines(AditDxfWriter *writer, const AditPatternLines *lines, const AditHatch *hatch,
                              double size)
{
    const AditTransform placement = adit_hatch_placement(hatch);
    const AditVector origin = adit_transform_point(&placement, adit_vector_scale(lines->origin, size));
    const AditVector offset = adit_transform_direction(
        &placement, adit_vector_rotate(adit_vector_scale(lines->offset, size), lines->angle));
    adit_dxf_put_number(writer, 53, hatch->angle + (hatch->is_mirrored ? 180 - lines->angle : lines->angle));
    adit_dxf_put_number(writer, 43, origin.x);
    adit_dxf_put_number(writer, 44, origin.y);
    adit_dxf_put_number(writer, 45, offset.x);
    adit_dxf_put_number(writer, 46, offset.y);
    adit_dxf_put_number(writer, 79, lines->dash_count);
    for (guint i = 0; i < lines->dash_count; i++)
        adit_dxf_put_number(writer, 49, lines->dashes[i] * size);
}

/* The file carries our own lines. The name and the scale serve a program that draws the pattern afresh,
 * and AutoCAD's patterns for buildings, AR-, are already at full size. */
static void put_pattern(AditDxfWriter *writer, const AditHatch *hatch)
{
    const double size = adit_hatch_size(hatch, writer->drafting->scale);
    adit_dxf_put_number(writer, 52, hatch->angle);
    adit_dxf_put_number(writer, 41,
                        hatch->pattern->is_in_model                         ? size
                        : g_str_has_prefix(hatch->pattern->dxf_name, "AR-") ? size / 50
                                                                            : size / 2);
    adit_dxf_put_number(writer, 77, 0);
    adit_dxf_put_number(writer, 78, hatch->pattern->count);
    for (guint i = 0; i < hatch->pattern->count; i++)
        put_pattern_lines(writer, &hatch->pattern->lines[i], hatch, size);
}

static bool is_triangle(const AditRegion *region)
{
    const AditCurve *sides = region->curves;
    return region->count == 3 && !adit_curve_is_circular(&sides[0]) && !adit_curve_is_circular(&sides[1]) &&
           !adit_curve_is_circular(&sides[2]);
}

static void write_triangle(AditDxfWriter *writer, const AditPen *pen, const AditCurve *sides)
{
    adit_dxf_begin_entity(writer, "SOLID", pen, "AcDbTrace");
    for (int corner = 0; corner < 4; corner++)
        adit_dxf_put_point(writer, 10 + corner, sides[MIN(corner, 2)].start);
}

void adit_dxf_write_area(AditDxfWriter *writer, const AditItem *item)
{
    enum { BY_VALUE = 0x2000000 };
    const bool filled = item->type == ADIT_ITEM_FILL;
    const bool solid = filled || item->hatch.pattern->count == 0;
    const AditRegion *region = filled ? item->fill.region : item->hatch.region;
    const double opacity = filled ? item->fill.opacity : 1;
    if (region->count == 0)
        return;
    if (filled && opacity == 1 && is_triangle(region)) {
        write_triangle(writer, &item->pen, region->curves);
        return;
    }
    adit_dxf_begin_entity(writer, "HATCH", &item->pen, NULL);
    if (opacity < 1)
        adit_dxf_put_number(writer, 440, BY_VALUE + round(255 * opacity));
    adit_dxf_put_fixed(writer, "100 AcDbHatch|10 0|20 0|30 0|210 0|220 0|230 1");
    adit_dxf_put_text(writer, 2, solid ? "SOLID" : item->hatch.pattern->dxf_name);
    adit_dxf_put_number(writer, 70, solid);
    adit_dxf_put_number(writer, 71, 0);
    put_boundary(writer, region);
    if (!solid)
        put_pattern(writer, &item->hatch);
    adit_dxf_put_number(writer, 98, 0);
}
