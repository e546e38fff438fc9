/* Sends each entity to its parser, reads inserts, and names what is left out. */
#include "core/io/dxf/read/reader.h"

#include <glib/gi18n-lib.h>

/* An insert has to wait for the end of the file, which may clip it. */
static void pass_on(AditDxfReader *reader, const AditDxfEntity *entity)
{
    const double unit = reader->drawing->unit;
    adit_dxf_place_entity(&(AditDxfPlacing){reader, .bounds = &reader->drawing->bounds}, *entity,
                          &(AditDxfFrame){.x = {unit, 0}, .y = {0, unit}}, NULL);
}

static void add_entity(AditDxfReader *reader, AditDxfBlock *block, const AditDxfEntity *entity)
{
    if (block->entities->len == ADIT_DXF_ENTITY_LIMIT)
        adit_dxf_reader_refuse(reader, _("The drawing has more than %d entities."), ADIT_DXF_ENTITY_LIMIT);
    else if (reader->drawing->kept_curves > ADIT_DXF_CURVE_LIMIT)
        adit_dxf_reader_refuse(reader, _("The drawing has more than %d curves."), ADIT_DXF_CURVE_LIMIT);
    else if (block == reader->model && reader->reading->visit && entity->type != ADIT_DXF_INSERT)
        pass_on(reader, entity);
    else
        g_array_append_val(block->entities, *entity);
}

void adit_dxf_add_further(AditDxfReader *reader, AditDxfEntity entity)
{
    entity.comes_last = true;
    add_entity(reader, reader->block, &entity);
}

bool adit_dxf_reader_is_on_paper(const AditDxfReader *reader)
{
    return g_ascii_strncasecmp(reader->block->name, reader->paper->name, strlen(reader->paper->name)) == 0;
}

/* An insert's attributes lie in the coordinates around it, so they make a block of their own. Returns its
 * key.
 */
static const char *read_attributes(AditDxfReader *reader)
{
    AditDxfRecord record;
    if (!adit_dxf_reader_take(reader, "ATTRIB", &record))
        return NULL;
    g_autofree char *key = g_strdup_printf("ATTRIBUTES %p", (gconstpointer)reader->scanner.next);
    AditDxfBlock *around = reader->block;
    reader->block = adit_dxf_reader_add_block(reader, g_string_chunk_insert(reader->drawing->strings, key));
    const char *kept = reader->block->name;
    do {
        adit_dxf_read_entity(reader, &record);
    } while (adit_dxf_reader_take(reader, "ATTRIB", &record));
    reader->block = around;
    return kept;
}

static double read_scale(const AditDxfRecord *record, int code)
{
    const double scale = adit_dxf_record_number(record, code, 1);
    return scale == 0 ? 1 : scale;
}

/* Copies with no space between them are one copy. */
static guint read_copies(const AditDxfRecord *record, int count_code, double spacing)
{
    const int count = adit_dxf_record_integer(record, count_code, 1);
    return spacing == 0 ? 1 : MAX(count, 1);
}

static bool parse_insert(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    const bool is_table = adit_dxf_tag_is(&record->type, "ACAD_TABLE");
    const AditVector along = adit_vector_unit(adit_dxf_record_point(record, 11));
    const AditVector x = is_table && adit_vector_length(along) > 0
                             ? along
                             : adit_vector_from_angle(adit_dxf_record_number(record, 50, 0));
    const AditVector y = adit_vector_left(x);
    const AditVector spacing = {adit_dxf_record_number(record, 44, 0), adit_dxf_record_number(record, 45, 0)};
    entity->type = ADIT_DXF_INSERT;
    entity->insert = (AditDxfInsert){
        .block = adit_dxf_reader_key(reader, record, 2),
        .frame = {adit_dxf_record_point(record, 10), adit_vector_scale(x, read_scale(record, 41)),
                  adit_vector_scale(y, read_scale(record, 42))},
        .columns = read_copies(record, 70, spacing.x),
        .rows = read_copies(record, 71, spacing.y),
        .column_step = adit_vector_scale(x, spacing.x),
        .row_step = adit_vector_scale(y, spacing.y),
        .handle = adit_dxf_record_find(record, 360) ? adit_dxf_reader_key(reader, record, 5) : "",
        .is_table = is_table,
    };
    if ((double)entity->insert.columns * entity->insert.rows > ADIT_DXF_COPY_LIMIT)
        return adit_dxf_reader_refuse(reader, _("An array has more than %d copies."), ADIT_DXF_COPY_LIMIT);
    const AditDxfFrame plane = adit_dxf_frame_of_record(record, adit_dxf_record_number(record, 30, 0));
    adit_dxf_frame_apply(&plane, entity, reader->drawing);
    entity->insert.attributes = read_attributes(reader);
    return true;
}

static AditDxfParser *find_parser(const AditDxfRecord *record)
{
    static const struct {
        const char *type;
        AditDxfParser *parse;
    } parsers[] = {
        {"LINE", adit_dxf_parse_line},
        {"ARC", adit_dxf_parse_arc},
        {"CIRCLE", adit_dxf_parse_arc},
        {"LWPOLYLINE", adit_dxf_parse_light_polyline},
        {"POLYLINE", adit_dxf_parse_polyline},
        {"ELLIPSE", adit_dxf_parse_ellipse},
        {"SPLINE", adit_dxf_parse_spline},
        {"POINT", adit_dxf_parse_point},
        {"LEADER", adit_dxf_parse_leader},
        {"MULTILEADER", adit_dxf_parse_multileader},
        {"MLEADER", adit_dxf_parse_multileader},
        {"3DFACE", adit_dxf_parse_face},
        {"MESH", adit_dxf_parse_mesh},
        {"TEXT", adit_dxf_parse_text},
        {"ATTRIB", adit_dxf_parse_text},
        {"ATTDEF", adit_dxf_parse_text},
        {"MTEXT", adit_dxf_parse_paragraph},
        {"DIMENSION", adit_dxf_parse_dimension},
        {"ARC_DIMENSION", adit_dxf_parse_dimension},
        {"HATCH", adit_dxf_parse_hatch},
        {"SOLID", adit_dxf_parse_solid},
        {"TRACE", adit_dxf_parse_solid},
        {"INSERT", parse_insert},
        {"ACAD_TABLE", parse_insert},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(parsers); i++)
        if (adit_dxf_tag_is(&record->type, parsers[i].type))
            return parsers[i].parse;
    return NULL;
}

static void skip_entity(AditDxfReader *reader, const AditDxfTag *type, const char *wording,
                        AditDxfEntity *entity)
{
    g_autofree char *name = adit_dxf_text_decode(type->text, MIN(type->length, 40), "UTF-8", ADIT_DXF_NAME);
    g_autofree char *what = g_strdup_printf(wording, name);
    entity->type = ADIT_DXF_SKIPPED;
    entity->skipped = g_string_chunk_insert_const(reader->drawing->strings, what);
    const char *follower = adit_dxf_tag_is(type, "INSERT") ? "ATTRIB" : "VERTEX";
    for (AditDxfRecord part; adit_dxf_reader_take(reader, follower, &part);)
        continue;
}

static void read_drawn(AditDxfReader *reader, const AditDxfRecord *record)
{
    AditDxfEntity entity = adit_dxf_read_look(reader, record);
    AditDxfParser *parse = find_parser(record);
    const AditDxfTag type = record->type;
    if (adit_dxf_record_integer(record, 60, 0) == 1)
        skip_entity(reader, &type, _("%s, invisible"), &entity);
    else if (!parse)
        skip_entity(reader, &type, "%s", &entity);
    else if (!parse(reader, record, &entity))
        skip_entity(reader, &type, _("%s with nothing to draw"), &entity);
    add_entity(reader, reader->block, &entity);
}

void adit_dxf_read_entity(AditDxfReader *reader, const AditDxfRecord *record)
{
    AditDxfDrawing *drawing = reader->drawing;
    AditDxfBlock *around = reader->block;
    const guint paths = drawing->paths->len, loops = drawing->loops->len;
    if (around == reader->model && adit_dxf_record_integer(record, 67, 0) == 1)
        reader->block = reader->paper;
    if (adit_dxf_tag_is(&record->type, "VIEWPORT"))
        adit_dxf_read_viewport(reader, record);
    else if (!adit_dxf_tag_is(&record->type, "SEQEND"))
        read_drawn(reader, record);
    if (reader->block == reader->model && reader->reading->visit) {
        g_ptr_array_set_size(drawing->paths, (int)paths);
        g_ptr_array_set_size(drawing->loops, (int)loops);
    }
    reader->block = around;
}
