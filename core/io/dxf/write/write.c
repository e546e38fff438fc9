/* The frame of a DXF file: tags, handles, blocks and the order of the sections. */
#include "core/io/dxf/write/write.h"

#include "core/formula/number.h"
#include "core/io/dxf/text.h"
#include "core/io/dxf/write/writer.h"

static void put_code(AditDxfWriter *writer, int code)
{
    char line[16];
    g_string_append_len(writer->out, line, g_snprintf(line, sizeof line, "%3d\n", code));
}

void adit_dxf_put_text(AditDxfWriter *writer, int code, const char *text)
{
    put_code(writer, code);
    g_string_append_c(g_string_append(writer->out, text), '\n');
}

void adit_dxf_put_number(AditDxfWriter *writer, int code, double number)
{
    put_code(writer, code);
    adit_number_write(number == 0 ? 0 : number, writer->out);
    g_string_append_c(writer->out, '\n');
}

void adit_dxf_put_handle(AditDxfWriter *writer, int code, guint handle)
{
    put_code(writer, code);
    g_string_append_printf(writer->out, "%X\n", handle);
}

void adit_dxf_put_pair(AditDxfWriter *writer, int code, AditVector pair)
{
    adit_dxf_put_number(writer, code, pair.x);
    adit_dxf_put_number(writer, code + 10, pair.y);
}

void adit_dxf_put_point(AditDxfWriter *writer, int code, AditVector point)
{
    adit_dxf_put_pair(writer, code, point);
    adit_dxf_put_number(writer, code + 20, 0);
}

void adit_dxf_put_fixed(AditDxfWriter *writer, const char *tags)
{
    while (*tags) {
        char *value;
        put_code(writer, (int)g_ascii_strtoll(tags, &value, 10));
        const gsize length = strcspn(++value, "|");
        g_string_append_c(g_string_append_len(writer->out, value, (gssize)length), '\n');
        tags = value + length + (value[length] == '|');
    }
}

void adit_dxf_put_object(AditDxfWriter *writer, const char *type)
{
    adit_dxf_put_text(writer, 0, type);
    adit_dxf_put_handle(writer, 5, ++writer->handle);
    adit_dxf_put_handle(writer, 330, writer->owner);
}

static guint write_block_record(AditDxfWriter *writer, const char *name, guint layout)
{
    adit_spool_spill(writer->block_records);
    writer->out = writer->block_records->text;
    writer->owner = ADIT_DXF_BLOCK_TABLE_HANDLE;
    adit_dxf_put_object(writer, "BLOCK_RECORD");
    adit_dxf_put_fixed(writer, "100 AcDbSymbolTableRecord|100 AcDbBlockTableRecord");
    adit_dxf_put_text(writer, 2, name);
    if (layout)
        adit_dxf_put_handle(writer, 340, layout);
    adit_dxf_put_fixed(writer, "70 0|280 1|281 0");
    writer->block_count++;
    return writer->handle;
}

AditDxfBlock adit_dxf_begin_block(AditDxfWriter *writer, const char *name, AditVector base, guint layout,
                                  bool has_attributes)
{
    AditDxfBlock block = {.outer_owner = writer->owner, .outer = writer->out};
    block.record = write_block_record(writer, name, layout);

    /* The blocks that its items define come before it, so its own text is gathered apart. */
    writer->out = g_string_new(NULL);
    writer->owner = block.record;
    adit_dxf_put_object(writer, "BLOCK");
    adit_dxf_put_fixed(writer, "100 AcDbEntity|8 0|100 AcDbBlockBegin");
    adit_dxf_put_text(writer, 2, name);
    adit_dxf_put_number(writer, 70, g_str_has_prefix(name, "*D") | has_attributes << 1);
    adit_dxf_put_point(writer, 10, base);
    adit_dxf_put_text(writer, 3, name);
    adit_dxf_put_text(writer, 1, "");
    return block;
}

void adit_dxf_end_block(AditDxfWriter *writer, const AditDxfBlock *block)
{
    g_autoptr(GString) text = writer->out;
    adit_dxf_put_object(writer, "ENDBLK");
    adit_dxf_put_fixed(writer, "100 AcDbEntity|8 0|100 AcDbBlockEnd");
    g_string_append_len(writer->blocks->text, text->str, (gssize)text->len);
    adit_spool_spill(writer->blocks);
    writer->out = block->outer;
    writer->owner = block->outer_owner;
}

guint adit_dxf_write_block(AditDxfWriter *writer, const char *name, AditVector base, const AditItem *items,
                           guint count)
{
    const AditDxfBlock block = adit_dxf_begin_block(writer, name, base, 0, false);
    adit_dxf_write_items(writer, items, count);
    adit_dxf_end_block(writer, &block);
    return block.record;
}

/* Leaves the model's space as the owner of what follows. */
static void write_spaces(AditDxfWriter *writer)
{
    if (writer->pages) {
        writer->first_layout = writer->handle + 2;
        writer->handle = writer->first_layout + writer->pages->len;
    }
    const AditDxfBlock model =
        adit_dxf_begin_block(writer, "*Model_Space", (AditVector){0, 0}, writer->first_layout, false);
    adit_dxf_end_block(writer, &model);
    g_array_append_val(writer->layout_records, model.record);
    if (writer->pages)
        adit_dxf_write_papers(writer);
    else
        adit_dxf_write_block(writer, "*Paper_Space", (AditVector){0, 0}, NULL, 0);
    writer->owner = model.record;
}

static void write_header(AditDxfWriter *writer, AditBox bounds)
{
    adit_dxf_put_fixed(writer, "0 SECTION|2 HEADER|9 $ACADVER|1 AC1021|9 $DWGCODEPAGE|3 ANSI_1252|9 $EXTMIN");
    adit_dxf_put_point(writer, 10, bounds.low);
    adit_dxf_put_fixed(writer, "9 $EXTMAX");
    adit_dxf_put_point(writer, 10, bounds.high);
    adit_dxf_put_fixed(writer, "9 $INSUNITS|70 4|9 $MEASUREMENT|70 1|9 $LWDISPLAY|290 1|9 $LTSCALE");
    adit_dxf_put_number(writer, 40, writer->drafting->scale);
    adit_dxf_put_fixed(writer, "9 $TEXTSTYLE|7 " ADIT_DXF_TEXT_STYLE_NAME "|9 $DIMSTYLE");
    adit_dxf_put_text(writer, 2, adit_dxf_use_style(writer, writer->drafting));
    adit_dxf_put_fixed(writer, "9 $DIMSCALE");
    adit_dxf_put_number(writer, 40, writer->drafting->scale);
    /* Some programs draw dimensions afresh from the header, and never look at the style. */
    adit_dxf_put_fixed(
        writer, "9 $DIMEXO|40 1|9 $DIMEXE|40 1.5|9 $DIMGAP|40 1|9 $DIMTAD|70 1|9 $DIMTIH|70 0|9 $DIMDEC|70 0|"
                "9 $DIMZIN|70 8|9 $DIMTXT");
    adit_dxf_put_number(writer, 40, writer->drafting->text_height);
    adit_dxf_put_fixed(writer, "9 $DIMASZ");
    adit_dxf_put_number(writer, 40, writer->drafting->text_height);
    adit_dxf_put_fixed(writer, "9 $DIMTSZ");
    adit_dxf_put_number(writer, 40, writer->drafting->ends == ADIT_ENDS_TICKS ? ADIT_DXF_TICK : 0);
    adit_dxf_put_fixed(writer, writer->drafting->comma ? "9 $DIMDSEP|70 44" : "9 $DIMDSEP|70 46");
    /* Dashes are sized for the model already. */
    if (writer->pages)
        adit_dxf_put_fixed(writer, "9 $PSLTSCALE|70 0");
    adit_dxf_put_fixed(writer, "9 $HANDSEED");
    adit_dxf_put_handle(writer, 5, writer->handle + 1);
    adit_dxf_put_fixed(
        writer,
        "0 ENDSEC|0 SECTION|2 CLASSES|"
        "0 CLASS|1 ACDBDICTIONARYWDFLT|2 AcDbDictionaryWithDefault|3 ObjectDBX Classes|90 0|91 1|280 0|281 0|"
        "0 CLASS|1 ACDBPLACEHOLDER|2 AcDbPlaceHolder|3 ObjectDBX Classes|90 0|91 1|280 0|281 0|"
        "0 CLASS|1 SPATIAL_FILTER|2 AcDbSpatialFilter|3 ObjectDBX Classes|90 0|91 0|280 0|281 0|"
        "0 CLASS|1 ARC_DIMENSION|2 AcDbArcDimension|3 ObjectDBX Classes|90 1025|91 0|280 0|281 1|0 ENDSEC");
}

static void write_section(AditDxfWriter *writer, AditSpool *file, const char *name, AditSpool *content)
{
    adit_dxf_put_text(writer, 0, "SECTION");
    adit_dxf_put_text(writer, 2, name);
    adit_spool_take(file, content);
    adit_dxf_put_text(writer, 0, "ENDSEC");
}

/* The least that AutoCAD asks for: a dictionary of groups, and the plot style that layers name. */
static void write_objects(AditDxfWriter *writer)
{
    G_STATIC_ASSERT(ADIT_DXF_ROOT_HANDLE == 1 && ADIT_DXF_PLOT_STYLE_HANDLE == 4);
    adit_dxf_put_fixed(
        writer,
        "0 SECTION|2 OBJECTS|"
        "0 DICTIONARY|5 1|330 0|100 AcDbDictionary|281 1|3 ACAD_GROUP|350 2|3 ACAD_PLOTSTYLENAME|350 3");
    if (writer->pages) {
        adit_dxf_put_text(writer, 3, "ACAD_LAYOUT");
        adit_dxf_put_handle(writer, 350, writer->first_layout - 1);
        adit_dxf_write_layouts(writer);
    }
    g_string_append_len(writer->out, writer->objects->str, (gssize)writer->objects->len);
    adit_dxf_put_fixed(writer,
                       "0 DICTIONARY|5 2|330 1|100 AcDbDictionary|281 1|"
                       "0 ACDBDICTIONARYWDFLT|5 3|330 1|100 AcDbDictionary|281 1|3 Normal|350 4|"
                       "100 AcDbDictionaryWithDefault|340 4|0 ACDBPLACEHOLDER|5 4|330 3|0 ENDSEC|0 EOF");
}

static void free_layer(gpointer data)
{
    AditDxfWrittenLayer *layer = data;
    g_free(layer->name);
    g_free(layer);
}

typedef struct {
    AditDxfWriter *writer;
    AditBox bounds;
    bool has_items;
} Model;

static void write_run(const AditItem *items, guint count, gpointer data)
{
    Model *model = data;
    for (const AditItem *item = items; item < items + count; item += 1 + item->members) {
        adit_dxf_write_items(model->writer, item, 1 + item->members);
        adit_spool_spill(model->writer->entities);
        model->bounds = adit_box_join(model->bounds, adit_item_bounds(item, model->writer->drafting->scale));
        model->has_items = true;
    }
}

static AditSpool *write_file(AditDxfWriter *writer, const AditDisplayList *list)
{
    const AditFont font = writer->drafting->font;
    adit_dxf_use_font(writer,
                      adit_setting_text(writer->names, adit_dxf_font_key(font), NULL) ? (AditFont){0} : font);
    write_spaces(writer);
    adit_dxf_use_style(writer, writer->drafting);
    Model model = {writer, adit_box_empty()};
    adit_display_list_visit_runs(list, write_run, &model);

    /* The tables list what the entities used, and the header how many handles there are. */
    const AditBox bounds = model.has_items ? model.bounds : adit_box_around((AditVector){0, 0}, 1000);
    writer->out = writer->tables->text;
    adit_dxf_write_tables(writer, bounds);
    AditSpool *file = adit_spool_new();
    writer->out = file->text;
    write_header(writer, bounds);
    write_section(writer, file, "TABLES", writer->tables);
    write_section(writer, file, "BLOCKS", writer->blocks);
    write_section(writer, file, "ENTITIES", writer->entities);
    write_objects(writer);
    return file;
}

AditSpool *adit_dxf_write(const AditDisplayList *list, const AditLayer *layers, guint layer_count,
                          const GPtrArray *pages, const AditSetting *names)
{
    g_autoptr(AditSpool) entities = adit_spool_new(), tables = adit_spool_new();
    g_autoptr(AditSpool) blocks = adit_spool_new(), block_records = adit_spool_new();
    g_autoptr(GPtrArray) used_layers = g_ptr_array_new_with_free_func(free_layer);
    g_autoptr(GHashTable) layers_by_pen = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) layer_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GArray) layout_records = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GString) objects = g_string_new(NULL);
    g_autoptr(GHashTable) block_names = g_hash_table_new_similar(layer_names);
    g_autoptr(GHashTable) written = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(AditDxfStyles) styles = adit_dxf_styles_new();
    AditDxfWriter writer = {
        .styles = styles,
        .drafting = adit_display_list_drafting(list),
        .handle = ADIT_DXF_TEXT_STYLE_HANDLE,
        .out = entities->text,
        .tables = tables,
        .entities = entities,
        .blocks = blocks,
        .block_records = block_records,
        .layers = used_layers,
        .layers_by_pen = layers_by_pen,
        .layer_names = layer_names,
        .known_layers = layers,
        .known_layer_count = layer_count,
        .pages = pages,
        .layout_records = layout_records,
        .names = names,
        .block_names = block_names,
        .written = written,
        .objects = objects,
    };
    return write_file(&writer, list);
}
