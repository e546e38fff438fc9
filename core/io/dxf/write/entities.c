/* Writes display items as DXF entities. */
#include "core/io/dxf/text.h"
#include "core/io/dxf/write/writer.h"

void adit_dxf_begin_entity(AditDxfWriter *writer, const char *type, const AditPen *pen, const char *subclass)
{
    adit_dxf_put_object(writer, type);
    adit_dxf_put_entity(writer, pen, subclass);
}

void adit_dxf_put_entity(AditDxfWriter *writer, const AditPen *pen, const char *subclass)
{
    adit_dxf_put_text(writer, 100, "AcDbEntity");
    if (writer->is_on_paper)
        adit_dxf_put_number(writer, 67, 1);
    adit_dxf_put_pen(writer, pen);
    if (subclass)
        adit_dxf_put_text(writer, 100, subclass);
}

static void write_curve(AditDxfWriter *writer, const AditItem *item)
{
    const AditCurve *curve = &item->curve;
    if (!adit_curve_is_circular(curve)) {
        adit_dxf_begin_entity(writer, "LINE", &item->pen, "AcDbLine");
        adit_dxf_put_point(writer, 10, curve->start);
        adit_dxf_put_point(writer, 11, curve->end);
        return;
    }
    adit_dxf_begin_entity(writer, adit_curve_is_closed(curve) ? "CIRCLE" : "ARC", &item->pen, "AcDbCircle");
    adit_dxf_put_point(writer, 10, curve->center);
    adit_dxf_put_number(writer, 40, curve->radius);
    if (adit_curve_is_closed(curve))
        return;
    /* A DXF arc always runs anticlockwise. */
    const double from =
        adit_vector_angle(adit_vector_subtract(curve->sweep > 0 ? curve->start : curve->end, curve->center));
    adit_dxf_put_text(writer, 100, "AcDbArc");
    adit_dxf_put_number(writer, 50, adit_angle_wrap(from));
    adit_dxf_put_number(writer, 51, adit_angle_wrap(from + fabs(curve->sweep)));
}

static void put_vertex(AditDxfWriter *writer, const AditCurve *curve)
{
    adit_dxf_put_pair(writer, 10, curve->start);
    if (adit_curve_is_circular(curve))
        adit_dxf_put_number(writer, 42, adit_curve_bulge(curve));
}

static void write_path(AditDxfWriter *writer, const AditItem *item)
{
    g_autoptr(GArray) pieces = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    const AditCurve *curves;
    const guint count = adit_item_curves(item, &curves);
    adit_curves_append_bulging(curves, count, pieces);
    const bool closed =
        (item->type == ADIT_ITEM_PATH ? item->path->closed : adit_curve_is_closed(curves)) && pieces->len > 1;
    adit_dxf_begin_entity(writer, "LWPOLYLINE", &item->pen, "AcDbPolyline");
    adit_dxf_put_number(writer, 90, pieces->len + !closed);
    /* The second flag runs dashes on through the vertices. */
    adit_dxf_put_number(writer, 70, closed | 128);
    if (item->pen.width > 0)
        adit_dxf_put_number(writer, 43, item->pen.width);
    for (guint i = 0; i < pieces->len; i++)
        put_vertex(writer, &g_array_index(pieces, AditCurve, i));
    if (!closed)
        adit_dxf_put_pair(writer, 10, curves[count - 1].end);
}

/* Text goes in chunks of at most 250 bytes, which part no character and no code. */
static void put_paragraph(AditDxfWriter *writer, const char *plain)
{
    g_autofree char *encoded = adit_dxf_text_encode(plain);
    const char *start = encoded;
    for (const char *at = encoded; *at; at = strchr("\\^", *at) ? at + 2 : g_utf8_next_char(at)) {
        if (at - start > 246) {
            g_autofree char *chunk = g_strndup(start, at - start);
            adit_dxf_put_text(writer, 3, chunk);
            start = at;
        }
    }
    adit_dxf_put_text(writer, 1, start);
}

static void write_text(AditDxfWriter *writer, const AditItem *item)
{
    const AditText *text = &item->text;
    adit_dxf_begin_entity(writer, "MTEXT", &item->pen, "AcDbMText");
    adit_dxf_put_point(writer, 10, text->at);
    adit_dxf_put_number(writer, 40, text->height * writer->drafting->scale);
    adit_dxf_put_number(writer, 41, 0);
    adit_dxf_put_number(writer, 71, 1 + text->across + 3 * (ADIT_ALIGN_END - text->up));
    put_paragraph(writer, text->string);
    adit_dxf_put_text(writer, 7, adit_dxf_use_font(writer, text->font));
    adit_dxf_put_point(writer, 11, adit_vector_from_angle(text->angle));
    if (text->font.spacing > 0)
        adit_dxf_put_number(writer, 44, text->font.spacing);
}

static void write_point(AditDxfWriter *writer, const AditItem *item)
{
    adit_dxf_begin_entity(writer, "POINT", &item->pen, "AcDbPoint");
    adit_dxf_put_point(writer, 10, item->point);
}

void adit_dxf_write_items(AditDxfWriter *writer, const AditItem *items, guint count)
{
    static void (*const writers[])(AditDxfWriter *, const AditItem *) = {
        [ADIT_ITEM_CURVE] = write_curve,
        [ADIT_ITEM_PATH] = write_path,
        [ADIT_ITEM_FILL] = adit_dxf_write_area,
        [ADIT_ITEM_HATCH] = adit_dxf_write_area,
        [ADIT_ITEM_TEXT] = write_text,
        [ADIT_ITEM_POINT] = write_point,
        [ADIT_ITEM_DIMENSION] = adit_dxf_write_dimension,
        [ADIT_ITEM_REPEAT] = adit_dxf_write_repeat,
    };
    for (guint i = 0; i < count; i += 1 + items[i].members)
        if (items[i].type == ADIT_ITEM_CURVE && items[i].pen.width > 0)
            write_path(writer, &items[i]);
        else if (items[i].type != ADIT_ITEM_PICTURE) /* A DXF can only name a picture's file, not hold it. */
            writers[items[i].type](writer, &items[i]);
}
