/* Walks a DXF file's sections, and keeps the reader's state. */
#include "core/io/dxf/read/read.h"

#include "core/base/encoding.h"
#include "core/formula/error.h"
#include "core/io/dxf/read/reader.h"

#include <glib/gi18n-lib.h>

const char *adit_dxf_reader_text(AditDxfReader *reader, const AditDxfRecord *record, int code,
                                 AditDxfTextForm form)
{
    const AditDxfTag *tag = adit_dxf_record_find(record, code);
    if (!tag)
        return "";
    g_autofree char *text = adit_dxf_text_decode(tag->text, tag->length, reader->encoding, form);
    return g_string_chunk_insert_const(reader->drawing->strings,
                                       form == ADIT_DXF_NAME ? g_strstrip(text) : g_strchomp(text));
}

const char *adit_dxf_reader_key(AditDxfReader *reader, const AditDxfRecord *record, int code)
{
    const char *name = adit_dxf_reader_text(reader, record, code, ADIT_DXF_NAME);
    g_autofree char *key = g_str_is_ascii(name) ? g_ascii_strdown(name, -1) : g_utf8_casefold(name, -1);
    return g_string_chunk_insert_const(reader->drawing->strings, key);
}

static void free_block(gpointer data)
{
    AditDxfBlock *block = data;
    g_array_unref(block->entities);
    g_clear_pointer(&block->viewports, g_array_unref);
    g_free(block);
}

AditDxfBlock *adit_dxf_reader_add_block(AditDxfReader *reader, const char *key)
{
    AditDxfBlock *block = g_new(AditDxfBlock, 1);
    *block = (AditDxfBlock){.name = key, .entities = g_array_new(FALSE, FALSE, sizeof(AditDxfEntity))};
    g_hash_table_insert(reader->blocks, (gpointer)key, block);
    return block;
}

static bool next_record(AditDxfReader *reader, AditDxfRecord *record)
{
    return !reader->error && adit_dxf_scanner_next(&reader->scanner, record, &reader->error);
}

bool adit_dxf_reader_take(AditDxfReader *reader, const char *type, AditDxfRecord *record)
{
    return reader->scanner.ahead.text && adit_dxf_tag_is(&reader->scanner.ahead, type) &&
           next_record(reader, record);
}

bool adit_dxf_reader_refuse(AditDxfReader *reader, const char *format, int limit)
{
    if (!reader->error)
        reader->error = g_error_new(ADIT_DXF_ERROR, ADIT_DXF_ERROR_LIMIT, format, limit);
    return false;
}

static void read_header(AditDxfReader *reader, const AditDxfRecord *header)
{
    /* By $INSUNITS: none, inch, foot, mile, mm, cm, m, km, microinch, mil, yard, Å, nm, µm, dm. */
    static const double units[] = {0,       25.4,   304.8, 1609344, 1,    10,   1e3, 1e6,
                                   25.4e-6, 0.0254, 914.4, 1e-7,    1e-6, 1e-3, 100};
    for (guint i = 1; i < header->count; i++) {
        const double code = header->tags[i].number;
        if (adit_dxf_tag_is(&header->tags[i - 1], "$INSUNITS") && code >= 0 &&
            code < (double)G_N_ELEMENTS(units))
            reader->drawing->header_unit = units[(int)code];
    }
    if (reader->reading->unit == 0 && reader->drawing->header_unit > 0)
        reader->drawing->unit = reader->drawing->header_unit;
}

static void read_block_record(AditDxfReader *reader, const AditDxfRecord *record)
{
    enum { EXTERNAL = 4 };
    if (adit_dxf_tag_is(&record->type, "BLOCK")) {
        const char *key = adit_dxf_reader_key(reader, record, 2);
        reader->block =
            g_str_equal(key, reader->paper->name) ? reader->paper : adit_dxf_reader_add_block(reader, key);
        if (reader->block == reader->paper)
            return;
        reader->block->name = adit_dxf_reader_text(reader, record, 2, ADIT_DXF_NAME);
        reader->block->base = adit_dxf_record_point(record, 10);
        reader->block->external = adit_dxf_record_integer(record, 70, 0) & EXTERNAL;
        /* A few programs keep the model's entities in its block. */
        if (g_ascii_strcasecmp(reader->block->name, "*Model_Space") == 0)
            reader->block = reader->model;
    } else if (adit_dxf_tag_is(&record->type, "ENDBLK")) {
        reader->block = NULL;
    } else if (reader->block) {
        adit_dxf_read_entity(reader, record);
    }
}

typedef void (*RecordReader)(AditDxfReader *reader, const AditDxfRecord *record);

static RecordReader enter_section(AditDxfReader *reader, const AditDxfRecord *section)
{
    const AditDxfTag *name = adit_dxf_record_find(section, 2);
    reader->block = adit_dxf_tag_is(name, "ENTITIES") ? reader->model : NULL;
    if (adit_dxf_tag_is(name, "HEADER"))
        read_header(reader, section);
    if (adit_dxf_tag_is(name, "TABLES"))
        return adit_dxf_read_table_entry;
    if (adit_dxf_tag_is(name, "BLOCKS"))
        return read_block_record;
    if (adit_dxf_tag_is(name, "OBJECTS"))
        return adit_dxf_read_object;
    return reader->block ? adit_dxf_read_entity : NULL;
}

static void read_sections(AditDxfReader *reader)
{
    RecordReader read = NULL;
    bool entities_ended = false;
    for (AditDxfRecord record; adit_check_cancelled(NULL) && next_record(reader, &record);) {
        if (adit_dxf_tag_is(&record.type, "SECTION")) {
            read = enter_section(reader, &record);
        } else if (adit_dxf_tag_is(&record.type, "ENDSEC")) {
            entities_ended |= read == adit_dxf_read_entity;
            read = NULL;
        } else if (read) {
            read(reader, &record);
        }
    }
    reader->drawing->truncated = !entities_ended && !reader->scanner.ahead.text;
    /* What follows the entities holds nothing that is drawn, though it may say how some of that is shown. */
    if (entities_ended && read == adit_dxf_read_object && (reader->error || !reader->scanner.ahead.text))
        adit_dxf_drawing_count_skipped(reader->drawing,
                                       _("Damaged end of the file, with any layouts and clips that it held"));
    if (entities_ended && (!read || read == adit_dxf_read_object))
        g_clear_error(&reader->error);
    adit_dxf_scanner_locate(&reader->scanner, &reader->error);
}

static void clear_reader(AditDxfReader *reader)
{
    adit_dxf_scanner_clear(&reader->scanner);
    g_free(reader->encoding);
    g_clear_pointer(&reader->drawing, adit_dxf_drawing_free);
    g_hash_table_unref(reader->layers);
    g_hash_table_unref(reader->line_types);
    g_hash_table_unref(reader->dimension_styles);
    g_hash_table_unref(reader->blocks);
    g_hash_table_unref(reader->text_styles);
    g_hash_table_unref(reader->handles);
    g_hash_table_unref(reader->owners);
    g_hash_table_unref(reader->clips);
    g_hash_table_unref(reader->definitions);
    g_array_unref(reader->page_setups);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditDxfReader, clear_reader)

static AditDxfDrawing *read_bytes(const char *bytes, gsize size, const AditDxfReading *reading,
                                  GError **error)
{
    g_auto(AditDxfReader) reader = {
        .encoding = adit_dxf_text_encoding(bytes, size),
        .drawing = adit_dxf_drawing_new(),
        .layers = g_hash_table_new(g_str_hash, g_str_equal),
        .line_types = g_hash_table_new(g_str_hash, g_str_equal),
        .dimension_styles = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free),
        .blocks = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_block),
        .text_styles = g_hash_table_new(g_str_hash, g_str_equal),
        .handles = g_hash_table_new(g_str_hash, g_str_equal),
        .owners = g_hash_table_new(g_str_hash, g_str_equal),
        .clips = g_hash_table_new(g_str_hash, g_str_equal),
        .definitions = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .page_setups = g_array_new(FALSE, FALSE, sizeof(AditDxfPageSetup)),
        .reading = reading,
    };
    reader.drawing->unit = reading->unit > 0 ? reading->unit : 1;
    if (!adit_dxf_scanner_start(&reader.scanner, bytes, size, error))
        return NULL;
    /* Keys that come from the file are in lower case, so none is this. */
    reader.model = adit_dxf_reader_add_block(&reader, "MODEL");
    reader.paper = adit_dxf_reader_add_block(&reader, "*paper_space");
    read_sections(&reader);
    if (!reader.error && adit_check_cancelled(&reader.error))
        adit_dxf_place_model(&reader);
    if (!reader.error && !reading->visit)
        adit_dxf_place_layouts(&reader);
    if (!reader.error)
        return g_steal_pointer(&reader.drawing);
    g_propagate_error(error, reader.error);
    return NULL;
}

AditDxfDrawing *adit_dxf_read(const char *bytes, gsize size, const AditDxfReading *reading, GError **error)
{
    /* A text editor may have saved it as UTF-16, where a NUL comes among the first bytes. */
    if (!memchr(bytes, '\0', MIN(size, 4)))
        return read_bytes(bytes, size, reading, error);
    g_autofree char *text = adit_encoding_decode(bytes, size, NULL, NULL);
    return text ? read_bytes(text, strlen(text), reading, error) : read_bytes(bytes, size, reading, error);
}
