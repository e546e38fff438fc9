/* Makes the definitions of the blocks that stay blocks: see core/kinds/parts/block.h. */
#include "core/io/dxf/read/reader.h"

#include <glib/gi18n-lib.h>

/* An altered definition holds its original, so a block may take two levels of the parts' nesting. */
enum { DEEPEST = ADIT_PART_NESTING_LIMIT / 2 - 2 };

const char *adit_dxf_why_exploded(const AditDxfPlacing *placing, const AditDxfBlock *block,
                                  const AditDxfEntity *insert)
{
    const AditDxfFrame *frame = &insert->insert.frame;
    const double area = adit_vector_length(frame->x) * adit_vector_length(frame->y);
    if (placing->reader->reading->visit || placing->clip || insert->insert.is_table)
        return "";
    if (!placing->reader->reading->keeps_blocks)
        return _("Blocks exploded, so that steps have the names that scripts know (--blocks keeps them)");
    if (block->has_dimensions)
        return _("Blocks exploded so that their dimensions can be checked and changed");
    if (!(area > 0) || fabs(adit_vector_dot(frame->x, frame->y)) > 1e-9 * area || block->depth > DEEPEST)
        return _("Blocks exploded because they are tilted, or nested very deep");
    if (!insert->layer->frozen && (insert->layer->hidden || insert->layer->never_plots))
        return _(
            "Blocks exploded because their layer is off or does not plot, which affects only some of each");
    return NULL;
}

/* What tells the definitions of one block apart. */
typedef struct {
    double stretch;
    const AditPath *clip;
    GArray *attributes; /* AditDxfEntity, in the definition's coordinates */
} Alteration;

/* From the block's coordinates to its definition's. */
static AditDxfFrame frame_of_definition(const AditDxfReader *reader, const AditDxfBlock *block,
                                        double stretch)
{
    const double unit = reader->drawing->unit;
    return (AditDxfFrame){
        {-block->base.x * unit, -block->base.y * unit * stretch}, {unit, 0}, {0, unit * stretch}};
}

/* Places that differ by a rounding are one. */
static char *describe(const AditDxfBlock *block, const Alteration *alteration)
{
    GString *key = g_string_new(NULL);
    g_string_printf(key, "%p %.9g %p", (gconstpointer)block, alteration->stretch,
                    (gconstpointer)alteration->clip);
    for (guint i = 0; i < alteration->attributes->len; i++) {
        const AditDxfEntity *entity = &g_array_index(alteration->attributes, AditDxfEntity, i);
        const AditText *text = &entity->text;
        const double grain = pow(10, floor(log10(text->height)) - 2);
        g_string_append_printf(
            key, "|%s %.0f %.0f %.4g %.2f %d %d %.3g %.1f %p %p %d %d", entity->attribute.tag,
            round(text->at.x / grain) + 0., round(text->at.y / grain) + 0., text->height,
            adit_angle_wrap(text->angle + 1e-3), text->across, text->up, adit_font_width(text->font),
            text->font.slant, (gconstpointer)text->font.family, (gconstpointer)entity->layer,
            entity->look.colour, entity->attribute.is_invisible);
    }
    return g_string_free(key, FALSE);
}

static GArray *collect_attributes(const AditDxfBlock *block, bool blanks)
{
    GArray *attributes = g_array_new(FALSE, FALSE, sizeof(AditDxfEntity));
    for (guint i = 0; block && i < block->entities->len; i++) {
        const AditDxfEntity *entity = &g_array_index(block->entities, AditDxfEntity, i);
        if (entity->type == ADIT_DXF_TEXT && entity->attribute.tag && entity->attribute.is_blank == blanks)
            g_array_append_val(attributes, *entity);
    }
    return attributes;
}

/* With no alteration, it is the original. */
static const AditDxfDefinition *find_definition(AditDxfReader *reader, AditDxfBlock *block,
                                                const Alteration *alteration)
{
    AditDxfDrawing *drawing = reader->drawing;
    const AditDxfFrame plain = frame_of_definition(reader, block, 1);
    g_autoptr(GArray) blanks = collect_attributes(block, true);
    for (guint i = 0; i < blanks->len; i++)
        adit_dxf_frame_apply(&plain, &g_array_index(blanks, AditDxfEntity, i), drawing);
    const Alteration none = {1, NULL, blanks};
    const AditDxfDefinition *original = alteration ? find_definition(reader, block, NULL) : NULL;
    alteration = alteration ? alteration : &none;
    g_autofree char *key = describe(block, alteration);
    if (g_hash_table_contains(reader->definitions, key))
        return g_hash_table_lookup(reader->definitions, key);

    const AditDxfFrame frame = frame_of_definition(reader, block, alteration->stretch);
    const AditPath *outline = alteration->clip;
    AditDxfDefinition made = {block->name,
                              adit_dxf_drawing_new_array(drawing, sizeof(AditDxfEntity)),
                              adit_box_empty(),
                              original,
                              ++block->definition_count,
                              alteration->stretch,
                              outline ? adit_dxf_frame_path(&plain, outline, drawing) : NULL};
    const AditDxfClip clip = {outline ? adit_dxf_frame_path(&frame, outline, drawing) : NULL};
    adit_dxf_place_block(&(AditDxfPlacing){reader, made.entities, &made.bounds, true, outline ? &clip : NULL},
                         block, &frame, NULL);
    for (guint i = 0; i < alteration->attributes->len; i++)
        adit_dxf_keep_entity(&(AditDxfPlacing){reader, made.entities, &made.bounds},
                             &g_array_index(alteration->attributes, AditDxfEntity, i));
    AditDxfDefinition *kept = adit_dxf_drawing_keep(drawing, &made, sizeof made);
    g_hash_table_insert(reader->definitions, g_steal_pointer(&key), kept);
    return kept;
}

/* Just as a part will take it out again. */
static void take_text_in(AditDxfEntity *entity, const AditDxfFrame *frame)
{
    const AditTransform placement = adit_dxf_frame_placement(frame),
                        inwards = adit_transform_invert(&placement);
    const double shrink = 1 / adit_vector_length(frame->x);
    entity->text = adit_text_transform(&entity->text, &inwards);
    entity->text.at = adit_vector_scale(entity->text.at, shrink);
    entity->text.height *= shrink;
}

static const char *find_prompt(const AditDxfBlock *block, const char *tag)
{
    g_autoptr(GArray) blanks = collect_attributes(block, true);
    for (guint i = 0; i < blanks->len; i++)
        if (g_array_index(blanks, AditDxfEntity, i).attribute.tag == tag)
            return g_array_index(blanks, AditDxfEntity, i).attribute.prompt;
    return "";
}

void adit_dxf_define(AditDxfReader *reader, AditDxfBlock *block, const AditDxfFrame *around,
                     AditDxfEntity *entity)
{
    AditDxfInsert *insert = &entity->insert;
    const double unit = reader->drawing->unit;
    double stretch = adit_vector_length(insert->frame.y) / adit_vector_length(insert->frame.x);
    stretch = fabs(stretch - 1) < 1e-9 ? 1 : stretch;
    insert->frame.x = adit_vector_scale(insert->frame.x, 1 / unit);
    insert->frame.y = adit_vector_scale(insert->frame.y, 1 / unit / stretch);

    g_autoptr(GArray) attributes = collect_attributes(
        insert->attributes ? g_hash_table_lookup(reader->blocks, insert->attributes) : NULL, false);
    g_autofree const char **values = g_new(const char *, attributes->len);
    for (guint i = 0; i < attributes->len; i++) {
        AditDxfEntity *attribute = &g_array_index(attributes, AditDxfEntity, i);
        adit_dxf_frame_apply(around, attribute, reader->drawing);
        take_text_in(attribute, &insert->frame);
        attribute->attribute.prompt = find_prompt(block, attribute->attribute.tag);
        values[i] = attribute->text.string;
    }
    insert->values = adit_dxf_drawing_keep(reader->drawing, values, attributes->len * sizeof *values);
    insert->definition = find_definition(
        reader, block,
        &(Alteration){stretch, g_hash_table_lookup(reader->clips, insert->handle), attributes});
}
