/* SVG straight from the display list, since Cairo's has no text and no circles. */
#include "core/display/annotation/text-room.h"
#include "core/io/export/picture.h"

#include "core/base/file.h"
#include "core/display/annotation/board.h"
#include "core/display/painter.h"
#include "core/display/picture.h"
#include "core/display/underlay/underlay.h"
#include "core/formula/error.h"
#include "core/formula/number.h"

typedef struct {
    GPtrArray *names;   /* Of the layers, as they were met */
    GHashTable *layers; /* The elements of each, as an AditSpool */
    GString *out;       /* Those of the present item's layer */
    AditViewport viewport;
    AditBox area; /* The part of the model that the pane shows */
    double scale;
    const GArray *rooms; /* Of the texts, which hatches keep out of */
    AditPalette palette;
} Writer;

static void write_number(GString *out, const char *before, double number)
{
    g_string_append(out, before);
    adit_number_write_rounded(number, 4, true, out);
}

static void write_attribute(GString *out, const char *name, double number)
{
    g_string_append_printf(out, " %s=\"", name);
    write_number(out, "", number);
    g_string_append_c(out, '"');
}

/* XML cannot hold most control characters, even as references. */
static void write_escaped(GString *out, const char *text)
{
    g_autoptr(GString) clean = g_string_new(NULL);
    for (; *text; text = g_utf8_next_char(text)) {
        const gunichar letter = g_utf8_get_char(text);
        g_string_append_unichar(clean, letter < ' ' || letter == 0xfffe || letter == 0xffff ? ' ' : letter);
    }
    g_autofree char *escaped = g_markup_escape_text(clean->str, -1);
    g_string_append(out, escaped);
}

static void write_point(const Writer *writer, const char *command, AditVector point)
{
    const AditVector place = adit_viewport_to_device(&writer->viewport, point);
    write_number(writer->out, command, place.x);
    write_number(writer->out, " ", place.y);
}

static void write_place(const Writer *writer, const char *x, const char *y, AditVector point)
{
    const AditVector place = adit_viewport_to_device(&writer->viewport, point);
    write_attribute(writer->out, x, place.x);
    write_attribute(writer->out, y, place.y);
}

/* A reader finds an arc's centre from its ends, which is ill-conditioned near a half turn or a whole one. */
static void write_curve(const Writer *writer, const AditCurve *curve)
{
    const guint pieces = (guint)ceil(fabs(curve->sweep) / 120);
    for (guint i = 1; i <= pieces; i++) {
        write_number(writer->out, "A", curve->radius / writer->scale);
        write_number(writer->out, " ", curve->radius / writer->scale);
        write_point(writer, curve->sweep > 0 ? " 0 0 0 " : " 0 0 1 ",
                    adit_curve_point_at(curve, adit_curve_length(curve) * i / pieces));
    }
    if (!pieces)
        write_point(writer, "L", curve->end);
}

static void write_run(const Writer *writer, const AditCurve *curves, guint count, bool closed)
{
    write_point(writer, "M", curves[0].start);
    for (guint i = 0; i < count; i++)
        write_curve(writer, &curves[i]);
    g_string_append(writer->out, closed ? "Z" : "");
}

static void write_colour(const Writer *writer, const char *name, const AditPen *pen)
{
    g_string_append_printf(writer->out, " %s=\"#%06x\"", name, adit_palette_colour(writer->palette, pen));
}

static void end_stroke(const Writer *writer, const AditPen *pen, AditLineType line)
{
    const double *dashes = NULL;
    const guint count = adit_line_type_dashes(line, &dashes);
    write_colour(writer, "stroke", pen);
    write_attribute(writer->out, "stroke-width",
                    pen->width > 0 ? pen->width / writer->scale : adit_pen_width(pen));
    for (guint i = 0; i < count; i++)
        write_number(writer->out, i ? " " : " stroke-linecap=\"butt\" stroke-dasharray=\"", dashes[i]);
    g_string_append(writer->out, count ? "\"/>\n" : "/>\n");
}

static void write_curves(const Writer *writer, const AditItem *item)
{
    const AditCurve *curves = NULL;
    const guint count = adit_item_curves(item, &curves);
    if (count == 1 && adit_curve_is_closed(curves)) {
        g_string_append(writer->out, "<circle");
        write_place(writer, "cx", "cy", curves->center);
        write_attribute(writer->out, "r", curves->radius / writer->scale);
    } else if (count == 1 && !adit_curve_is_circular(curves)) {
        g_string_append(writer->out, "<line");
        write_place(writer, "x1", "y1", curves->start);
        write_place(writer, "x2", "y2", curves->end);
    } else {
        g_string_append(writer->out, "<path d=\"");
        write_run(writer, curves, count, item->type == ADIT_ITEM_PATH && item->path->closed);
        g_string_append_c(writer->out, '"');
    }
    if (item->type == ADIT_ITEM_PATH && item->pen.width > 0)
        g_string_append(writer->out, item->pen.line ? " stroke-linejoin=\"miter\""
                                                    : " stroke-linejoin=\"miter\" stroke-linecap=\"butt\"");
    end_stroke(writer, &item->pen, item->pen.line);
}

static void write_fill(const Writer *writer, const AditPen *pen, const AditRegion *region, double opacity)
{
    g_string_append(writer->out, "<path d=\"");
    for (guint loop = 0, begin = 0; loop < region->loop_count; begin = region->loop_ends[loop++])
        write_run(writer, &region->curves[begin], region->loop_ends[loop] - begin, true);
    g_string_append_c(writer->out, '"');
    write_colour(writer, "fill", pen);
    if (opacity < 1)
        write_attribute(writer->out, "fill-opacity", opacity);
    g_string_append(writer->out, "/>\n");
}

static void write_hatch_stroke(AditVector start, AditVector end, gpointer writer)
{
    write_point(writer, "M", start);
    write_point(writer, "L", end);
}

static void write_hatch(Writer *writer, const AditPen *pen, const AditHatch *hatch)
{
    const gsize begin = writer->out->len;
    g_string_append(writer->out, "<path d=\"");
    if (adit_hatch_strokes_around(hatch, writer->scale, writer->area, writer->rooms, write_hatch_stroke,
                                  writer)) {
        g_string_append_c(writer->out, '"');
        end_stroke(writer, pen, ADIT_LINE_SOLID);
    } else {
        g_string_truncate(writer->out, begin);
        write_fill(writer, pen, hatch->region, ADIT_HATCH_TINT);
    }
}

/* Letters are turned and stretched about their anchor. */
static void write_lettering(const Writer *writer, const AditText *text, AditVector anchor)
{
    const double width = adit_font_stretch(text->font), shear = adit_font_shear(text->font);
    if (text->font.family && !adit_font_is_missing(text->font))
        g_string_append_printf(writer->out, " font-family=\"'%s'," ADIT_FONT_FAMILIES "\"",
                               text->font.family);
    if (text->angle == 0 && width == 1 && shear == 0)
        return;
    write_number(writer->out, " transform=\"rotate(", -text->angle);
    write_point(writer, " ", anchor);
    if (width != 1 || shear != 0) {
        const AditVector fixed = adit_viewport_to_device(&writer->viewport, anchor);
        write_number(writer->out, ") matrix(", width);
        write_number(writer->out, " 0 ", -shear);
        write_number(writer->out, " 1 ", (1 - width) * fixed.x + shear * fixed.y);
        g_string_append(writer->out, " 0");
    }
    g_string_append(writer->out, ")\"");
}

static void write_text(const Writer *writer, const AditPen *pen, const AditText *text)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    g_auto(GStrv) lines = g_strsplit(text->string, "\n", -1);
    for (guint i = 0; lines[i]; i++) {
        const AditVector anchor = adit_text_line_anchor(text, writer->scale, i);
        g_string_append(writer->out, "<text");
        write_place(writer, "x", "y", anchor);
        write_lettering(writer, text, anchor);
        write_attribute(writer->out, "font-size", text->height / adit_font_capital(text->font));
        write_colour(writer, "fill", pen);
        g_string_append_printf(writer->out, " text-anchor=\"%s\">", anchors[text->across]);
        write_escaped(writer->out, lines[i]);
        g_string_append(writer->out, "</text>\n");
    }
}

static void write_picture(const Writer *writer, const AditItem *item)
{
    const AditPicture *picture = item->picture.source;
    const cairo_matrix_t matrix = adit_picture_matrix(item, &writer->viewport);
    const double terms[] = {matrix.xx, matrix.yx, matrix.xy, matrix.yy, matrix.x0, matrix.y0};
    g_autofree char *address = adit_picture_to_text(picture);
    g_string_append(writer->out, "<image xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
    write_attribute(writer->out, "width", picture->size.x);
    write_attribute(writer->out, "height", picture->size.y);
    for (gsize i = 0; i < G_N_ELEMENTS(terms); i++) {
        g_string_append(writer->out, i ? " " : " transform=\"matrix(");
        adit_number_write_rounded(terms[i], 8, true, writer->out);
    }
    g_string_append_printf(writer->out, ")\" xlink:href=\"%s\"/>\n", address);
}

static void write_item(const AditItem *item, gpointer data)
{
    Writer *writer = data;
    if (item->type == ADIT_ITEM_POINT ||
        !adit_box_overlaps(writer->area, adit_item_bounds(item, writer->scale)))
        return;
    AditSpool *layer = g_hash_table_lookup(writer->layers, item->pen.layer);
    if (!layer) {
        layer = adit_spool_new();
        g_hash_table_insert(writer->layers, (gpointer)item->pen.layer, layer);
        g_ptr_array_add(writer->names, (gpointer)item->pen.layer);
    }
    adit_spool_spill(layer);
    writer->out = layer->text;
    if (item->type == ADIT_ITEM_FILL)
        write_fill(writer, &item->pen, item->fill.region, item->fill.opacity);
    else if (item->type == ADIT_ITEM_HATCH)
        write_hatch(writer, &item->pen, &item->hatch);
    else if (item->type == ADIT_ITEM_TEXT)
        write_text(writer, &item->pen, &item->text);
    else if (item->type == ADIT_ITEM_PICTURE)
        write_picture(writer, item);
    else
        write_curves(writer, item);
}

static void begin_rectangle(GString *svg, AditBox box, double paper_height)
{
    g_string_append(svg, "<rect");
    write_attribute(svg, "x", box.low.x);
    write_attribute(svg, "y", paper_height - box.high.y);
    write_attribute(svg, "width", adit_box_size(box).x);
    write_attribute(svg, "height", adit_box_size(box).y);
}

static void write_clip(GString *svg, guint number, AditBox window, double paper_height)
{
    g_string_append_printf(svg, "<clipPath id=\"window%u\">", number);
    begin_rectangle(svg, window, paper_height);
    g_string_append(svg, "/></clipPath>\n");
}

/* `number` is that of its clip, and differs from every other in the file. */
static void write_pane(AditSpool *file, const AditPane *pane, guint number, AditVector paper,
                       AditPalette palette)
{
    GString *svg = file->text;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    g_autoptr(GHashTable) layers = g_hash_table_new(NULL, NULL);
    const double scale = adit_display_list_drafting(pane->list)->scale;
    Writer writer = {names,
                     layers,
                     NULL,
                     {{pane->origin.x, pane->origin.y + paper.y * scale}, 1 / scale},
                     adit_box_place(pane->window, pane->origin, scale),
                     scale,
                     .palette = palette};
    g_autoptr(GArray) rooms = adit_text_rooms(pane->list, writer.area);
    writer.rooms = rooms;
    adit_display_list_visit_with_breaks(pane->list, &writer.area, write_item, &writer);
    const bool clipped = names->len && !adit_box_contains(writer.area, adit_display_list_bounds(pane->list));
    if (clipped)
        write_clip(svg, number, pane->window, paper.y);
    for (guint i = 0; i < names->len; i++) {
        g_autoptr(AditSpool) elements = g_hash_table_lookup(layers, names->pdata[i]);
        g_string_append(svg, "<g inkscape:groupmode=\"layer\" inkscape:label=\"");
        write_escaped(svg, names->pdata[i]);
        g_string_append_printf(svg, clipped ? "\" clip-path=\"url(#window%u)\">\n" : "\">\n", number);
        adit_spool_take(file, elements);
        g_string_append(svg, "</g>\n");
    }
}

static void write_underlays(AditSpool *file, const AditPage *page, guint index)
{
    GString *svg = file->text;
    const AditPane *pane = &g_array_index(page->panes, AditPane, index);
    const AditDrafting drafting = {adit_display_list_drafting(pane->list)->scale};
    const AditVector paper = adit_sheet_size(&page->sheet);
    if (!pane->underlays || pane->underlays->len == 0)
        return;
    for (guint i = 0; i < pane->underlays->len; i++) {
        const AditUnderlay *underlay = &g_array_index(pane->underlays, AditUnderlay, i);
        g_autoptr(AditDisplayList) list = adit_display_list_new(&drafting);
        adit_underlay_draw(underlay, adit_box_place(pane->window, pane->origin, drafting.scale), list);
        write_attribute(g_string_append(svg, "<g"), "opacity", 1 - underlay->fade);
        g_string_append(svg, ">\n");
        write_pane(file, &(AditPane){list, pane->origin, pane->window}, index + (i + 1) * page->panes->len,
                   paper, page->sheet.palette);
        g_string_append(svg, "</g>\n");
    }
    for (guint i = 0; pane->covers && i < pane->covers->len; i++) {
        begin_rectangle(svg, g_array_index(pane->covers, AditBox, i), paper.y);
        g_string_append(svg, " fill=\"#ffffff\"/>\n");
    }
}

bool adit_page_write_svg(const AditPage *page, const char *path, GError **error)
{
    const AditVector paper = adit_sheet_size(&page->sheet);
    g_autoptr(AditSpool) file = adit_spool_new();
    GString *svg = g_string_append(file->text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    g_string_append_printf(
        svg,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" "
        "xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\""
        " width=\"%.0fmm\" height=\"%.0fmm\" viewBox=\"0 0 %.0f %.0f\" xml:space=\"preserve\" fill=\"none\""
        " stroke-linecap=\"round\" stroke-linejoin=\"round\" font-family=\"" ADIT_FONT_FAMILIES "\">\n",
        paper.x, paper.y, paper.x, paper.y);
    for (guint i = 0; i < page->panes->len; i++) {
        write_underlays(file, page, i);
        write_pane(file, &g_array_index(page->panes, AditPane, i), i, paper, page->sheet.palette);
    }
    g_string_append(svg, "</svg>\n");
    return adit_check_cancelled(error) && adit_file_write_spool(path, file, error);
}
