/* Writes arrays and parts as blocks and their inserts, with any attributes and clip. */
#include "core/io/dxf/write/writer.h"

/* The number keeps apart the same part at different sizes, and names that differ only in case. */
static char *name_unnamed(const AditDxfWriter *writer, const char *part)
{
    if (!part)
        return g_strdup_printf("Array%u", writer->block_count - 1);
    g_autofree char *file = g_path_get_basename(part);
    g_autofree char *stem = adit_dxf_make_name(file);
    return g_strdup_printf("%s_%u", stem, writer->block_count - 1);
}

/* One line of text. A code that it might seem to hold is spelt out. */
static void put_line(AditDxfWriter *writer, int code, const char *plain)
{
    g_autoptr(GString) line = g_string_new(plain);
    g_string_replace(line, "^", "^ ", 0);
    g_string_replace(line, "%%", "%%%%%%", 0);
    g_string_replace(line, "\\U+", "\\U+005CU+", 0);
    adit_dxf_put_text(writer, code, g_strdelimit(line->str, "\n\r", ' '));
}

static void write_attribute(AditDxfWriter *writer, const AditAttributeText *attribute, bool is_blank)
{
    const AditText *text = &attribute->text;
    adit_dxf_begin_entity(writer, is_blank ? "ATTDEF" : "ATTRIB", &attribute->pen, "AcDbText");
    adit_dxf_put_point(writer, 10, text->at);
    adit_dxf_put_number(writer, 40, text->height * writer->drafting->scale);
    put_line(writer, 1, text->string);
    adit_dxf_put_number(writer, 50, text->angle);
    adit_dxf_put_number(writer, 41, adit_font_width(text->font));
    adit_dxf_put_number(writer, 51, text->font.slant);
    adit_dxf_put_text(writer, 7, adit_dxf_use_font(writer, text->font));
    adit_dxf_put_number(writer, 72, text->across);
    adit_dxf_put_point(writer, 11, text->at);
    adit_dxf_put_text(writer, 100, is_blank ? "AcDbAttributeDefinition" : "AcDbAttribute");
    if (is_blank)
        put_line(writer, 3, attribute->prompt ? attribute->prompt : "");
    g_autofree char *tag = g_strdelimit(g_strdup(attribute->tag), " \n\r", '_');
    adit_dxf_put_text(writer, 2, tag);
    adit_dxf_put_number(writer, 70, attribute->is_invisible);
    adit_dxf_put_number(writer, 74, text->up == ADIT_ALIGN_START ? 0 : text->up + 1);
}

static void digest_text(GChecksum *sum, const AditText *text, double scale)
{
    const float numbers[] = {(float)text->at.x, (float)text->at.y, (float)(text->height * scale),
                             (float)text->angle};
    g_checksum_update(sum, (const guchar *)numbers, sizeof numbers);
    g_checksum_update(sum, (const guchar *)text->string, -1);
}

/* What tells two blocks of one name apart. */
static char *digest(const AditDxfWriter *writer, const AditItem *group)
{
    g_autoptr(GChecksum) sum = g_checksum_new(G_CHECKSUM_SHA1);
    for (const AditItem *item = group + 1; item <= group + group->members; item++) {
        const AditCurve *curves;
        const guint count = adit_item_curves(item, &curves);
        g_checksum_update(sum, (const guchar *)curves, (gssize)(count * sizeof *curves));
        g_checksum_update(sum, (const guchar *)&item->pen.layer, sizeof item->pen.layer);
        if (item->type == ADIT_ITEM_TEXT)
            digest_text(sum, &item->text, writer->drafting->scale);
        else if (item->type == ADIT_ITEM_REPEAT)
            g_checksum_update(sum, (const guchar *)item->repeat.placements,
                              (gssize)(item->repeat.count * sizeof(AditTransform)));
    }
    return g_strconcat(group->repeat.name, "\n", g_checksum_get_string(sum), NULL);
}

/* Returns the name that it is written under, which is its own unless another block has that. */
static const char *define_named(AditDxfWriter *writer, const AditItem *group)
{
    g_autofree char *key = digest(writer, group);
    if (g_hash_table_contains(writer->written, key))
        return g_hash_table_lookup(writer->written, key);
    char *name = adit_dxf_make_unique_name(writer->block_names, group->repeat.name);
    g_hash_table_insert(writer->written, g_steal_pointer(&key), name);
    const GArray *blanks = group->repeat.insertion->blanks;
    const bool was_on_paper = writer->is_on_paper;
    writer->is_on_paper = false;
    const AditDxfBlock block =
        adit_dxf_begin_block(writer, name, group->repeat.placements->from, 0, blanks->len > 0);
    adit_dxf_write_items(writer, group + 1, group->members);
    for (guint i = 0; i < blanks->len; i++)
        write_attribute(writer, &g_array_index(blanks, AditAttributeText, i), true);
    adit_dxf_end_block(writer, &block);
    writer->is_on_paper = was_on_paper;
    return name;
}

static void put_dictionary(AditDxfWriter *writer, guint owner, const char *entry)
{
    writer->owner = owner;
    adit_dxf_put_object(writer, "DICTIONARY");
    adit_dxf_put_fixed(writer, "100 AcDbDictionary|280 1|281 1");
    adit_dxf_put_text(writer, 3, entry);
    adit_dxf_put_handle(writer, 360, writer->handle + 1);
}

/* For the insert that has just been begun. The outline is in the block's coordinates, so both of the filter's
 * matrices are the identity. */
static void put_clip(AditDxfWriter *writer, const AditPath *outline)
{
    adit_dxf_put_text(writer, 102, "{ACAD_XDICTIONARY");
    adit_dxf_put_handle(writer, 360, writer->handle + 1);
    adit_dxf_put_text(writer, 102, "}");
    GString *out = writer->out;
    const guint owner = writer->owner;
    writer->out = writer->objects;
    put_dictionary(writer, writer->handle, "ACAD_FILTER");
    put_dictionary(writer, writer->handle, "SPATIAL");
    writer->owner = writer->handle;
    adit_dxf_put_object(writer, "SPATIAL_FILTER");
    adit_dxf_put_fixed(writer, "100 AcDbFilter|100 AcDbSpatialFilter");
    adit_dxf_put_number(writer, 70, outline->count);
    for (guint i = 0; i < outline->count; i++)
        adit_dxf_put_pair(writer, 10, outline->curves[i].start);
    adit_dxf_put_fixed(writer, "210 0|220 0|230 1|11 0|21 0|31 0|71 1|72 0|73 0");
    for (int matrix = 0; matrix < 2; matrix++)
        adit_dxf_put_fixed(writer, "40 1|40 0|40 0|40 0|40 0|40 1|40 0|40 0|40 0|40 0|40 1|40 0");
    writer->out = out;
    writer->owner = owner;
}

static void write_attributes(AditDxfWriter *writer, const GArray *texts, guint insert, const AditPen *pen)
{
    const guint owner = writer->owner;
    writer->owner = insert;
    for (guint i = 0; i < texts->len; i++)
        write_attribute(writer, &g_array_index(texts, AditAttributeText, i), false);
    adit_dxf_begin_entity(writer, "SEQEND", pen, NULL);
    writer->owner = owner;
}

/* A mirror negates x, as AutoCAD's does. */
static void write_insert(AditDxfWriter *writer, const AditItem *group, const char *name,
                         const AditTransform *placement)
{
    const AditInsertion *insertion = group->repeat.insertion;
    const AditVector scale = insertion ? insertion->scale : (AditVector){1, 1};
    const bool has_attributes = insertion && insertion->texts->len > 0;
    adit_dxf_put_object(writer, "INSERT");
    const guint handle = writer->handle;
    if (insertion && insertion->clip)
        put_clip(writer, insertion->clip);
    adit_dxf_put_entity(writer, &group->pen, "AcDbBlockReference");
    if (has_attributes)
        adit_dxf_put_number(writer, 66, 1);
    adit_dxf_put_text(writer, 2, name);
    adit_dxf_put_point(writer, 10, adit_transform_point(placement, group->repeat.placements->from));
    if (scale.x != 1 || scale.y != 1 || adit_transform_is_mirrored(placement)) {
        adit_dxf_put_number(writer, 41, adit_transform_is_mirrored(placement) ? -scale.x : scale.x);
        adit_dxf_put_number(writer, 42, scale.y);
        adit_dxf_put_number(writer, 43, scale.x);
    }
    adit_dxf_put_number(writer, 50, adit_vector_turn((AditVector){0, 1}, placement->y_axis));
    if (has_attributes)
        write_attributes(writer, insertion->texts, handle, &group->pen);
}

void adit_dxf_write_repeat(AditDxfWriter *writer, const AditItem *group)
{
    if (group->repeat.insertion) {
        write_insert(writer, group, define_named(writer, group), group->repeat.placements);
        return;
    }
    if (group->members == 0 || group->repeat.count == 0)
        return;
    g_autofree char *wanted = name_unnamed(writer, group->repeat.name);
    g_autofree char *name = adit_dxf_make_unique_name(writer->block_names, wanted);
    adit_dxf_write_block(writer, name, group->repeat.placements->from, group + 1, group->members);
    for (guint i = 0; i < group->repeat.count; i++)
        write_insert(writer, group, name, &group->repeat.placements[i]);
}
