/* Writes the tables of a DXF file, and names the layers and line types that go in them. */
#include "core/base/intern.h"
#include "core/display/palette.h"
#include "core/io/dxf/colour.h"
#include "core/io/dxf/read/drawing.h"
#include "core/io/dxf/write/writer.h"

static const char *const LINE_TYPES[] = {
    [ADIT_LINE_SOLID] = "Continuous", [ADIT_LINE_DASHED] = "DASHED",   [ADIT_LINE_CENTRE] = "CENTER",
    [ADIT_LINE_DOTTED] = "DOT",       [ADIT_LINE_PHANTOM] = "PHANTOM",
};

/* The nearest of the weights that DXF allows, in hundredths of a millimetre. */
static int weight_of(const AditPen *pen)
{
    static const int weights[] = {0,  5,  9,  13, 15, 18,  20,  25,  30,  35,  40,  50,
                                  53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211};
    gsize i = 0;
    while (i + 1 < G_N_ELEMENTS(weights) && 200 * pen->weight > weights[i] + weights[i + 1])
        i++;
    return weights[i];
}

static int colour_of(const AditPen *pen)
{
    const guint32 colour =
        pen->ink == ADIT_INK_OWN ? pen->colour : adit_palette_colour(ADIT_PALETTE_PAPER, pen);
    return colour == 0 ? ADIT_PLAIN_COLOUR : (int)colour;
}

static void put_colour(AditDxfWriter *writer, int colour)
{
    const int index = colour == ADIT_PLAIN_COLOUR ? 7 : adit_dxf_colour_to_index(colour);
    adit_dxf_put_number(writer, 62, index);
    if (adit_dxf_colour_from_index(index) != colour)
        adit_dxf_put_number(writer, 420, colour);
}

char *adit_dxf_make_name(const char *wanted)
{
    char *name = g_utf8_substring(wanted, 0, MIN(g_utf8_strlen(wanted, -1), 240));
    return g_strdelimit(g_strstrip(name), "<>/\\\":;?*|,=`^\n\r\t", '_');
}

/* DXF ignores a name's case. */
char *adit_dxf_make_unique_name(GHashTable *taken, const char *wanted)
{
    g_autofree char *stem = adit_dxf_make_name(wanted);
    char *name = g_strdup(*stem ? stem : "0");
    for (guint copy = 2; !g_hash_table_add(taken, g_utf8_casefold(name, -1)); copy++) {
        g_free(name);
        name = g_strdup_printf("%s (%u)", stem, copy);
    }
    return name;
}

static const AditDxfWrittenLayer *use_layer(AditDxfWriter *writer, const AditPen *pen)
{
    const char *key = pen->layer ? pen->layer : adit_intern("0");
    AditDxfWrittenLayer *layer = g_hash_table_lookup(writer->layers_by_pen, key);
    if (layer)
        return layer;
    layer = g_new(AditDxfWrittenLayer, 1);
    *layer = (AditDxfWrittenLayer){*pen, adit_dxf_make_unique_name(writer->layer_names, key), true,
                                   ++writer->handle};
    for (guint i = 0; i < writer->known_layer_count; i++) {
        const AditLayer *known = &writer->known_layers[i];
        if (known->pen.layer == key)
            *layer = (AditDxfWrittenLayer){known->pen, layer->name, known->prints, layer->handle};
    }
    g_ptr_array_add(writer->layers, layer);
    g_hash_table_insert(writer->layers_by_pen, (gpointer)key, layer);
    return layer;
}

guint adit_dxf_layer_handle(AditDxfWriter *writer, const char *name)
{
    return use_layer(writer, &(AditPen){name})->handle;
}

void adit_dxf_put_pen(AditDxfWriter *writer, const AditPen *pen)
{
    const AditDxfWrittenLayer *layer = use_layer(writer, pen);
    adit_dxf_put_text(writer, 8, layer->name);
    if (pen->by_block & ADIT_LINE_BY_BLOCK)
        adit_dxf_put_text(writer, 6, "ByBlock");
    else if (pen->line != layer->pen.line)
        adit_dxf_put_text(writer, 6, LINE_TYPES[pen->line]);
    if (pen->by_block & ADIT_COLOUR_BY_BLOCK)
        adit_dxf_put_number(writer, 62, 0);
    else if (colour_of(pen) != colour_of(&layer->pen))
        put_colour(writer, colour_of(pen));
    if (pen->by_block & ADIT_WEIGHT_BY_BLOCK || weight_of(pen) != weight_of(&layer->pen))
        adit_dxf_put_number(writer, 370,
                            pen->by_block & ADIT_WEIGHT_BY_BLOCK ? ADIT_BY_BLOCK : weight_of(pen));
}

void adit_dxf_begin_table(AditDxfWriter *writer, const char *name, guint handle, guint count)
{
    adit_dxf_put_text(writer, 0, "TABLE");
    adit_dxf_put_text(writer, 2, name);
    adit_dxf_put_handle(writer, 5, handle);
    adit_dxf_put_fixed(writer, "330 0|100 AcDbSymbolTable");
    adit_dxf_put_number(writer, 70, count);
    writer->owner = handle;
}

static void begin_entry_with(AditDxfWriter *writer, const char *type, const char *subclass, const char *name,
                             guint handle)
{
    adit_dxf_put_text(writer, 0, type);
    adit_dxf_put_handle(writer, g_str_equal(type, "DIMSTYLE") ? 105 : 5, handle);
    adit_dxf_put_handle(writer, 330, writer->owner);
    adit_dxf_put_text(writer, 100, "AcDbSymbolTableRecord");
    adit_dxf_put_text(writer, 100, subclass);
    adit_dxf_put_text(writer, 2, name);
    adit_dxf_put_number(writer, 70, 0);
}

void adit_dxf_begin_entry(AditDxfWriter *writer, const char *type, const char *subclass, const char *name)
{
    begin_entry_with(writer, type, subclass, name, ++writer->handle);
}

/* The view in which the file opens. */
static void write_viewport(AditDxfWriter *writer, AditBox bounds)
{
    const AditVector size = adit_box_size(bounds);
    adit_dxf_begin_table(writer, "VPORT", ++writer->handle, 1);
    adit_dxf_begin_entry(writer, "VPORT", "AcDbViewportTableRecord", "*Active");
    adit_dxf_put_fixed(writer, "10 0|20 0|11 1|21 1");
    adit_dxf_put_pair(writer, 12, adit_box_center(bounds));
    adit_dxf_put_fixed(writer, "13 0|23 0|14 10|24 10|15 10|25 10|16 0|26 0|36 1|17 0|27 0|37 0");
    adit_dxf_put_number(writer, 40, fmax(1, 1.1 * fmax(size.y, size.x / 1.5)));
    adit_dxf_put_fixed(
        writer, "41 1.5|42 50|43 0|44 0|50 0|51 0|71 0|72 1000|73 1|74 3|75 0|76 0|77 0|78 0|0 ENDTAB");
}

/* In paper millimetres: the header's $LTSCALE enlarges them. */
static void write_line_type(AditDxfWriter *writer, const char *name, AditLineType line)
{
    const double *dashes;
    const guint count = adit_line_type_dashes(line, &dashes);
    double length = 0;
    for (guint i = 0; i < count; i++)
        length += dashes[i];
    adit_dxf_begin_entry(writer, "LTYPE", "AcDbLinetypeTableRecord", name);
    adit_dxf_put_fixed(writer, "3 |72 65");
    adit_dxf_put_number(writer, 73, count);
    adit_dxf_put_number(writer, 40, length);
    for (guint i = 0; i < count; i++) {
        adit_dxf_put_number(writer, 49, i % 2 ? -dashes[i] : dashes[i]);
        adit_dxf_put_number(writer, 74, 0);
    }
}

static void write_line_types(AditDxfWriter *writer)
{
    adit_dxf_begin_table(writer, "LTYPE", ++writer->handle, 2 + G_N_ELEMENTS(LINE_TYPES));
    write_line_type(writer, "ByBlock", ADIT_LINE_SOLID);
    write_line_type(writer, "ByLayer", ADIT_LINE_SOLID);
    for (guint line = 0; line < G_N_ELEMENTS(LINE_TYPES); line++)
        write_line_type(writer, LINE_TYPES[line], line);
    adit_dxf_put_text(writer, 0, "ENDTAB");
}

static void write_layers(AditDxfWriter *writer)
{
    use_layer(writer, &(AditPen){.weight = ADIT_WEIGHT_MEDIUM});
    adit_dxf_begin_table(writer, "LAYER", ++writer->handle, writer->layers->len);
    for (guint i = 0; i < writer->layers->len; i++) {
        const AditDxfWrittenLayer *layer = writer->layers->pdata[i];
        begin_entry_with(writer, "LAYER", "AcDbLayerTableRecord", layer->name, layer->handle);
        put_colour(writer, colour_of(&layer->pen));
        adit_dxf_put_text(writer, 6, LINE_TYPES[layer->pen.line]);
        if (!layer->prints)
            adit_dxf_put_number(writer, 290, 0);
        adit_dxf_put_number(writer, 370, weight_of(&layer->pen));
        adit_dxf_put_handle(writer, 390, ADIT_DXF_PLOT_STYLE_HANDLE);
    }
    adit_dxf_put_text(writer, 0, "ENDTAB");
}

void adit_dxf_write_tables(AditDxfWriter *writer, AditBox bounds)
{
    write_viewport(writer, bounds);
    write_line_types(writer);
    write_layers(writer);
    adit_dxf_write_text_styles(writer);
    adit_dxf_begin_table(writer, "VIEW", ++writer->handle, 0);
    adit_dxf_put_text(writer, 0, "ENDTAB");
    adit_dxf_begin_table(writer, "UCS", ++writer->handle, 0);
    adit_dxf_put_text(writer, 0, "ENDTAB");
    adit_dxf_begin_table(writer, "APPID", ++writer->handle, 1);
    adit_dxf_begin_entry(writer, "APPID", "AcDbRegAppTableRecord", "ACAD");
    adit_dxf_put_text(writer, 0, "ENDTAB");
    adit_dxf_write_dimension_styles(writer);
    adit_dxf_begin_table(writer, "BLOCK_RECORD", ADIT_DXF_BLOCK_TABLE_HANDLE, writer->block_count);
    adit_spool_take(writer->tables, writer->block_records);
    adit_dxf_put_text(writer, 0, "ENDTAB");
}
