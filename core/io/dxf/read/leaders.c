/* Reads leaders, and multileaders as their lines and their text or block. */
#include "core/io/dxf/read/reader.h"

#include <glib/gi18n-lib.h>

static bool set_leader(AditDxfReader *reader, const GArray *curves, double arrow, AditDxfEntity *entity)
{
    entity->is_leader = true;
    entity->arrow = arrow;
    return adit_dxf_set_path(reader, curves, NULL, entity);
}

bool adit_dxf_parse_leader(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    adit_dxf_append_vertices(reader, record, false, curves);
    const AditDxfDimensionStyle style = adit_dxf_read_dimension_style(reader, record);
    if (adit_dxf_record_integer(record, 72, 0) == 1 && curves->len > 1)
        adit_dxf_drawing_count_changed(reader->drawing,
                                       _("Curved leaders, now straight between their points"));
    return set_leader(reader, curves, adit_dxf_record_integer(record, 71, 1) ? style.arrow * style.scale : 0,
                      entity);
}

/* Takes from `rest` the tags between the next with `code` and this word, and the next with the code after. */
static bool take_braces(AditDxfRecord *rest, int code, const char *opening, AditDxfRecord *within)
{
    const AditDxfTag *tag = rest->tags, *end = rest->tags + rest->count;
    while (tag < end && !(tag->code == code && adit_dxf_tag_is(tag, opening)))
        tag++;
    if (tag == end)
        return false;
    *within = (AditDxfRecord){rest->type, tag + 1, (guint)(end - tag - 1)};
    *rest = adit_dxf_record_from(within, code + 1);
    within->count -= rest->count;
    return true;
}

static void extend(GArray *curves, AditVector *from, AditVector to)
{
    const AditCurve piece = adit_curve_segment(*from, to);
    if (adit_curve_length(&piece) > 0)
        g_array_append_val(curves, piece);
    *from = to;
}

/* Each of its lines runs on to its own last point, and along the landing from there. */
static void add_lines(AditDxfReader *reader, const AditDxfRecord *leader, double arrow, bool lands,
                      const AditDxfEntity *like)
{
    const AditVector last = adit_dxf_record_point(leader, 10);
    const AditVector landing = adit_vector_advance(last, adit_dxf_record_point(leader, 11),
                                                   lands ? adit_dxf_record_number(leader, 40, 0) : 0);
    AditDxfRecord rest = *leader;
    for (AditDxfRecord line; take_braces(&rest, 304, "LEADER_LINE{", &line);) {
        g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
        adit_dxf_append_vertices(reader, &line, false, curves);
        AditVector end = curves->len ? g_array_index(curves, AditCurve, curves->len - 1).end
                                     : adit_dxf_record_point(&line, 10);
        extend(curves, &end, last);
        extend(curves, &end, landing);
        AditDxfEntity entity = *like;
        if (adit_dxf_record_find(&line, 10) && set_leader(reader, curves, arrow, &entity))
            adit_dxf_add_further(reader, entity);
    }
}

/* Its words are a paragraph under other codes. */
static bool read_words(AditDxfReader *reader, const AditDxfRecord *context, AditDxfEntity *entity)
{
    static const int codes[][2] = {{304, 1}, {12, 10}, {22, 20}, {13, 11},  {23, 21},
                                   {41, 40}, {43, 41}, {45, 44}, {171, 71}, {340, 7}};
    AditDxfTag tags[G_N_ELEMENTS(codes)];
    g_autofree char *style = g_strconcat("#", adit_dxf_reader_key(reader, context, 340), NULL);
    guint count = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(codes); i++) {
        const AditDxfTag *tag = adit_dxf_record_find(context, codes[i][0]);
        if (!tag)
            continue;
        tags[count] = codes[i][1] == 7 ? (AditDxfTag){.length = (guint)strlen(style), .text = style} : *tag;
        tags[count++].code = codes[i][1];
    }
    return adit_dxf_parse_paragraph(reader, &(AditDxfRecord){context->type, tags, count}, entity);
}

/* The values of the block's attributes follow the context, in the order of its blanks. */
static const char *fill_blanks(AditDxfReader *reader, const AditDxfRecord *rest, const AditDxfInsert *insert)
{
    const AditDxfBlock *block = g_hash_table_lookup(reader->blocks, insert->block);
    g_autofree char *key = g_strdup_printf("ATTRIBUTES %p", (gconstpointer)reader->scanner.next);
    AditDxfBlock *attributes =
        adit_dxf_reader_add_block(reader, g_string_chunk_insert(reader->drawing->strings, key));
    AditDxfRecord values = adit_dxf_record_from(rest, 302);
    AditDxfFrame frame = insert->frame;
    frame.at = adit_dxf_frame_point(&frame, adit_vector_scale(block ? block->base : (AditVector){0, 0}, -1));
    for (guint i = 0; block && i < block->entities->len && values.count > 0; i++) {
        AditDxfEntity blank = g_array_index(block->entities, AditDxfEntity, i);
        if (blank.type != ADIT_DXF_TEXT || !blank.attribute.is_blank)
            continue;
        blank.attribute.is_blank = false;
        blank.text.string = adit_dxf_reader_text(reader, &values, 302, ADIT_DXF_ONE_LINE);
        adit_dxf_frame_apply(&frame, &blank, reader->drawing);
        g_array_append_val(attributes->entities, blank);
        values = adit_dxf_record_from(&(AditDxfRecord){rest->type, values.tags + 1, values.count - 1}, 302);
    }
    return attributes->name;
}

static bool read_block(AditDxfReader *reader, const AditDxfRecord *context, const AditDxfRecord *rest,
                       AditDxfEntity *entity)
{
    const char *key = g_hash_table_lookup(reader->handles, adit_dxf_reader_key(reader, context, 341));
    const AditVector x =
        adit_vector_from_angle(adit_dxf_record_number(context, 46, 0) / ADIT_RADIANS_PER_DEGREE);
    entity->type = ADIT_DXF_INSERT;
    entity->insert = (AditDxfInsert){
        key ? key : "",
        {adit_dxf_record_point(context, 15), adit_vector_scale(x, adit_dxf_record_number(context, 16, 1)),
         adit_vector_scale(adit_vector_left(x), adit_dxf_record_number(context, 26, 1))},
        .columns = 1,
        .rows = 1,
        .handle = ""};
    entity->insert.attributes = fill_blanks(reader, rest, &entity->insert);
    return true;
}

bool adit_dxf_parse_multileader(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    enum { UNSEEN, STRAIGHT, CURVED };
    AditDxfRecord rest = *record, context;
    if (!take_braces(&rest, 300, "CONTEXT_DATA{", &context))
        return false;
    const int type = adit_dxf_record_integer(&rest, 170, STRAIGHT);
    if (type == CURVED)
        adit_dxf_drawing_count_changed(reader->drawing,
                                       _("Curved leaders, now straight between their points"));
    AditDxfRecord leaders = adit_dxf_record_from(&context, 302);
    context.count -= leaders.count;
    const double arrow = adit_dxf_record_number(&context, 140, NAN);
    for (AditDxfRecord leader; type != UNSEEN && take_braces(&leaders, 302, "LEADER{", &leader);)
        add_lines(reader, &leader, arrow, adit_dxf_record_integer(&rest, 291, 1), entity);
    entity->comes_last = true;
    const bool has_content = adit_dxf_record_find(&context, 341) ? read_block(reader, &context, &rest, entity)
                                                                 : read_words(reader, &context, entity);
    if (!has_content)
        *entity = (AditDxfEntity){ADIT_DXF_SKIPPED, entity->layer, .skipped = NULL};
    return true;
}
