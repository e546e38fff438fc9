/* Places a space's entities, and explodes the blocks that do not stay, after counting what that will come to.
 */
#include "core/formula/error.h"
#include "core/io/dxf/read/reader.h"

#include <glib/gi18n-lib.h>

static guint count_curves(const AditDxfEntity *entity)
{
    if (entity->type == ADIT_DXF_PATH)
        return entity->path ? entity->path->count : 0;
    guint count = entity->type == ADIT_DXF_CURVE;
    for (guint i = 0; entity->type == ADIT_DXF_HATCH && i < entity->hatch.loops->len; i++)
        count += ((const AditPath *)entity->hatch.loops->pdata[i])->count;
    return count;
}

static bool refuse_nesting(AditDxfReader *reader)
{
    return adit_dxf_reader_refuse(reader, _("Blocks are nested more than %d deep."), ADIT_DXF_NESTING_LIMIT);
}

static const AditDxfBlock *find_attributes(const AditDxfReader *reader, const AditDxfEntity *entity)
{
    return entity->type == ADIT_DXF_INSERT && entity->insert.attributes
               ? g_hash_table_lookup(reader->blocks, entity->insert.attributes)
               : NULL;
}

/* Each block is weighed once, so a small file that would explode to billions is refused at once. */
static bool weigh_block(AditDxfReader *reader, AditDxfBlock *block, guint level)
{
    if (block->state == ADIT_DXF_WEIGHING) {
        reader->error = g_error_new(ADIT_DXF_ERROR, ADIT_DXF_ERROR_DAMAGED,
                                    _("The block “%s” contains itself."), block->name);
        return false;
    }
    if (level + block->depth > ADIT_DXF_NESTING_LIMIT)
        return refuse_nesting(reader);
    if (block->state == ADIT_DXF_WEIGHED)
        return true;
    block->state = ADIT_DXF_WEIGHING;
    for (guint i = 0; i < block->entities->len; i++) {
        const AditDxfEntity *entity = &g_array_index(block->entities, AditDxfEntity, i);
        AditDxfBlock *inner = entity->type == ADIT_DXF_INSERT
                                  ? g_hash_table_lookup(reader->blocks, entity->insert.block)
                                  : NULL;
        if (inner && !weigh_block(reader, inner, level + 1))
            return false;
        const double copies = inner ? (double)entity->insert.columns * entity->insert.rows : 1;
        block->entity_count += inner ? copies * fmax(inner->entity_count, 1) : 1;
        block->curve_count += inner ? copies * inner->curve_count : count_curves(entity);
        block->depth = MAX(block->depth, inner ? inner->depth + 1 : 0);
        block->has_dimensions |= inner ? inner->has_dimensions : entity->type == ADIT_DXF_DIMENSION;
        const AditDxfBlock *attributes = find_attributes(reader, entity);
        if (attributes)
            block->entity_count +=
                (double)entity->insert.columns * entity->insert.rows * attributes->entities->len;
    }
    block->state = ADIT_DXF_WEIGHED;
    return true;
}

AditBox adit_dxf_entity_bounds(const AditDxfEntity *entity)
{
    AditBox box = adit_box_empty();
    if (entity->type == ADIT_DXF_CURVE)
        box = adit_curve_bounds(&entity->curve);
    else if (entity->type == ADIT_DXF_PATH && entity->path)
        box = entity->path->bounds;
    else if (entity->type == ADIT_DXF_POINT)
        box = adit_box_around(entity->point, 0);
    else if (entity->type == ADIT_DXF_TEXT)
        box = adit_box_around(entity->text.at, 0);
    else if (entity->type == ADIT_DXF_DIMENSION)
        box = adit_box_from_corners(entity->dimension.a, entity->dimension.b);
    else if (entity->type == ADIT_DXF_INSERT)
        box = adit_dxf_frame_box(&entity->insert.frame, entity->insert.definition->bounds);
    for (guint i = 0; entity->type == ADIT_DXF_HATCH && i < entity->hatch.loops->len; i++)
        box = adit_box_join(box, ((const AditPath *)entity->hatch.loops->pdata[i])->bounds);
    return box;
}

static int inherit(int own, int layer, int block)
{
    return own == ADIT_BY_LAYER ? layer : own == ADIT_BY_BLOCK ? block : own;
}

/* What is on layer 0 in a block goes on the layer of the insert that places it. A frozen layer hides
 * the whole of its inserts, so it takes the rest too. A definition leaves open what its inserts will settle.
 */
static void resolve_look(const AditDxfPlacing *placing, AditDxfEntity *entity, const AditDxfEntity *insert)
{
    static const AditDxfLook by_layer = {ADIT_BY_LAYER, ADIT_BY_LAYER, ADIT_BY_LAYER},
                             by_block = {ADIT_BY_BLOCK, ADIT_BY_BLOCK, ADIT_BY_BLOCK};
    if (insert && g_str_equal(entity->layer->name, "0"))
        entity->layer = insert->layer;
    const bool floats = placing->in_definition && g_str_equal(entity->layer->name, "0");
    const AditDxfLook *layer = floats ? &by_layer : &entity->layer->look;
    const AditDxfLook *block = insert ? &insert->look : placing->in_definition ? &by_block : layer;
    entity->look =
        (AditDxfLook){inherit(entity->look.colour, layer->colour, block->colour),
                      inherit(entity->look.line, layer->line, block->line),
                      inherit(entity->look.weight, layer->weight, block->weight), entity->look.width};
    if (insert && insert->layer->frozen && !entity->layer->hidden)
        entity->layer = insert->layer;
}

void adit_dxf_keep_entity(const AditDxfPlacing *placing, const AditDxfEntity *entity)
{
    AditDxfReader *reader = placing->reader;
    if (reader->error || !adit_check_cancelled(&reader->error))
        return;
    const AditBox box = adit_dxf_entity_bounds(entity);
    if (adit_box_is_empty(box)) {
        adit_dxf_drawing_count_skipped(reader->drawing, entity->type == ADIT_DXF_INSERT
                                                            ? _("Block that holds nothing to draw")
                                                            : _("Curve of no size"));
    } else if (!adit_box_contains(adit_box_around((AditVector){0, 0}, ADIT_DXF_COORDINATE_LIMIT), box)) {
        adit_dxf_drawing_count_skipped(reader->drawing, _("Entity more than 1e12 mm from the origin"));
    } else if (count_curves(entity) > ADIT_DXF_VERTEX_LIMIT) {
        adit_dxf_reader_refuse(reader, _("A polyline has more than %d vertices."), ADIT_DXF_VERTEX_LIMIT);
    } else if (placing->clip) {
        adit_dxf_keep_clipped(placing, entity);
    } else if ((reader->curve_count += count_curves(entity)) > ADIT_DXF_CURVE_LIMIT) {
        adit_dxf_reader_refuse(reader, _("The drawing has more than %d curves."), ADIT_DXF_CURVE_LIMIT);
    } else {
        *placing->bounds = adit_box_join(*placing->bounds, box);
        if (placing->entities)
            g_array_append_val(placing->entities, *entity);
        else
            reader->reading->visit(entity, reader->reading->data);
    }
}

static AditDxfFrame frame_of_copy(const AditDxfInsert *insert, AditDxfFrame frame, guint copy)
{
    const guint row = copy / insert->columns, column = copy % insert->columns;
    frame.at = adit_vector_advance(adit_vector_advance(frame.at, insert->row_step, row), insert->column_step,
                                   column);
    return frame;
}

static void explode_copy(const AditDxfPlacing *placing, const AditDxfBlock *block, AditDxfFrame frame,
                         const AditDxfEntity *insert)
{
    const AditPath *outline = g_hash_table_lookup(placing->reader->clips, insert->insert.handle);
    frame.at = adit_dxf_frame_point(&frame, adit_vector_scale(block->base, -1));
    const AditDxfClip clip = {outline ? adit_dxf_frame_path(&frame, outline, placing->reader->drawing) : NULL,
                              placing->clip};
    AditDxfPlacing within = *placing;
    within.clip = outline ? &clip : placing->clip;
    adit_dxf_place_block(&within, block, &frame, insert);
}

/* `around` is the frame that has placed the insert. */
static void place_copies(const AditDxfPlacing *placing, const AditDxfEntity *entity,
                         const AditDxfFrame *around)
{
    AditDxfReader *reader = placing->reader;
    const AditDxfInsert *insert = &entity->insert;
    AditDxfBlock *block = g_hash_table_lookup(reader->blocks, insert->block);
    const AditDxfBlock *attributes = find_attributes(reader, entity);
    const bool is_missing = !block || (block->external && block->entities->len == 0);
    const char *why = is_missing ? "" : adit_dxf_why_exploded(placing, block, entity);
    const guint count = insert->columns * insert->rows;
    if (why && *why)
        adit_dxf_drawing_count_changed(reader->drawing, why);
    for (guint i = 0; why && attributes && i < count; i++) {
        const AditDxfFrame frame = frame_of_copy(insert, *around, i);
        adit_dxf_place_block(placing, attributes, &frame, entity);
    }
    if (is_missing)
        adit_dxf_drawing_count_skipped(reader->drawing, block ? _("Reference to another file")
                                                        : insert->is_table
                                                            ? _("Table that the file has no picture of")
                                                            : _("INSERT of a block that is missing"));
    for (guint i = 0; why && !is_missing && i < count; i++)
        explode_copy(placing, block, frame_of_copy(insert, insert->frame, i), entity);
    if (why)
        return;
    AditDxfEntity kept = *entity;
    adit_dxf_define(reader, block, around, &kept);
    const AditDxfFrame first = kept.insert.frame;
    for (guint i = 0; i < count && !reader->error; i++) {
        kept.insert.frame = frame_of_copy(insert, first, i);
        adit_dxf_keep_entity(placing, &kept);
    }
}

/* Whether it is an attribute with nothing to show where it is exploded. */
static bool is_idle_attribute(const AditDxfPlacing *placing, const AditDxfEntity *entity,
                              const AditDxfEntity *insert)
{
    AditDxfDrawing *drawing = placing->reader->drawing;
    const AditDxfAttribute *attribute = &entity->attribute;
    if (entity->type != ADIT_DXF_TEXT || !attribute->tag)
        return false;
    if (attribute->is_blank && !insert && !placing->in_definition)
        adit_dxf_drawing_count_skipped(drawing, _("Attribute definition outside a block"));
    else if (attribute->is_invisible && !attribute->is_blank)
        adit_dxf_drawing_count_skipped(drawing, _("Invisible attribute"));
    return attribute->is_blank || attribute->is_invisible || !*entity->text.string;
}

void adit_dxf_place_entity(const AditDxfPlacing *placing, AditDxfEntity entity, const AditDxfFrame *frame,
                           const AditDxfEntity *insert)
{
    AditDxfDrawing *drawing = placing->reader->drawing;
    if (is_idle_attribute(placing, &entity, insert))
        return;
    resolve_look(placing, &entity, insert);
    entity.comes_last |= insert && insert->comes_last;
    if (entity.type == ADIT_DXF_TEXT)
        entity.attribute = (AditDxfAttribute){0};
    adit_dxf_frame_apply(frame, &entity, drawing);
    if (entity.type == ADIT_DXF_SKIPPED && entity.skipped)
        adit_dxf_drawing_count_skipped(drawing, entity.skipped);
    else if (entity.type == ADIT_DXF_INSERT)
        place_copies(placing, &entity, frame);
    else if (entity.type != ADIT_DXF_SKIPPED)
        adit_dxf_keep_entity(placing, &entity);
}

void adit_dxf_place_block(const AditDxfPlacing *placing, const AditDxfBlock *block, const AditDxfFrame *frame,
                          const AditDxfEntity *insert)
{
    for (guint i = 0; i < block->entities->len && !placing->reader->error; i++)
        adit_dxf_place_entity(placing, g_array_index(block->entities, AditDxfEntity, i), frame, insert);
}

bool adit_dxf_weigh(AditDxfReader *reader, AditDxfBlock *space)
{
    if (!weigh_block(reader, space, 0))
        return false;
    if (space->entity_count > ADIT_DXF_ENTITY_LIMIT)
        return adit_dxf_reader_refuse(reader, _("The drawing has more than %d entities."),
                                      ADIT_DXF_ENTITY_LIMIT);
    return space->curve_count <= ADIT_DXF_CURVE_LIMIT ||
           adit_dxf_reader_refuse(reader, _("The drawing has more than %d curves."), ADIT_DXF_CURVE_LIMIT);
}

void adit_dxf_place_model(AditDxfReader *reader)
{
    AditDxfDrawing *drawing = reader->drawing;
    const AditDxfPlacing placing = {reader, reader->reading->visit ? NULL : drawing->entities,
                                    &drawing->bounds};
    if (adit_dxf_weigh(reader, reader->model))
        adit_dxf_place_block(&placing, reader->model,
                             &(AditDxfFrame){.x = {drawing->unit, 0}, .y = {0, drawing->unit}}, NULL);
}
