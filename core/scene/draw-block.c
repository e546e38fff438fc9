/* Draws a part for a file that keeps blocks. */
#include "core/base/intern.h"
#include "core/kinds/annotation/note.h"
#include "core/kinds/parts/block.h"
#include "core/scene/brush.h"

/* Dimensions, text and hatches stay outside the group, where they read the right way up and can be edited. */
static void draw_library_part(const AditValue *part, const AditBrush *brush)
{
    AditBrush inside = *brush, outside = *brush;
    inside.omits = ADIT_TRAIT_ANNOTATION;
    outside.omits |= ADIT_TRAIT_RUN;
    outside.medium = ADIT_MEDIUM_PAPER;
    g_auto(AditValue) own = adit_part_unplace(part);
    const guint group =
        adit_display_list_begin_repeat(brush->list, adit_part_placement(part), 1, adit_part_name(part));
    own.type->visit_layers(&own, adit_brush_draw, &inside);
    adit_display_list_end_group(brush->list, group);
    if (!(brush->omits & ADIT_TRAIT_ANNOTATION))
        adit_part_visit_layers_in_passing(part, adit_brush_draw, &outside);
}

typedef struct {
    const AditBrush *brush;
    const AditDrawing *definition;
    GArray *texts;
} Gathering;

static void gather_attribute(const AditValue *value, const AditStep *step, gpointer data)
{
    const Gathering *gathering = data;
    const AditStep *source = adit_block_attribute_source(gathering->definition, step);
    const bool is_invisible = adit_step_is_construction(step);
    AditAttributeText attribute = {
        adit_text_tag(value), source ? adit_step_attribute(source, "label") : NULL,
        adit_text_as_drawn(value, gathering->brush->list),
        is_invisible ? gathering->brush->layer->pen
                     : adit_layer_get(gathering->brush->scene->drawing, adit_step_layer(step)).pen,
        is_invisible};
    attribute.text.string = adit_intern(attribute.text.string);
    g_array_append_val(gathering->texts, attribute);
}

static GArray *gather_attributes(const AditValue *part, const AditBrush *brush)
{
    Gathering gathering = {brush, adit_part_steps(part),
                           g_array_new(false, false, sizeof(AditAttributeText))};
    adit_block_visit_attributes(part, gather_attribute, &gathering);
    return gathering.texts;
}

/* The group holds the block as it was defined. What takes after an insert is left to do so: it is on layer 0,
 * or by block. */
static void draw_named_block(const AditValue *part, const AditBlockFacts *block, const AditBrush *brush)
{
    const AditTransform identity = adit_transform_identity();
    g_auto(AditValue) own =
        block->is_flat ? adit_part_new(block->original, NULL, 0, &identity) : adit_part_unplace(part);
    if (!own.type)
        return;
    const AditLook open = {adit_intern("0"), ADIT_BY_BLOCK, ADIT_BY_BLOCK, ADIT_BY_BLOCK, .floats = true};
    AditLayer layer = adit_layer_of_look(brush->scene->drawing, &open);
    layer.visible = layer.prints = true;
    AditBrush inside = *brush;
    inside.layer = block->is_flat ? &layer : brush->layer;
    inside.part = NULL;
    inside.omits_attributes = true;
    const guint group =
        adit_display_list_begin_repeat(brush->list, adit_part_placement(part), 1, block->name);
    own.type->visit_layers(&own, adit_brush_draw, &inside);
    adit_display_list_end_group(brush->list, group);
    const double scale = adit_block_scale(part);
    adit_display_list_set_insertion(brush->list, group,
                                    (AditInsertion){{scale, scale * block->stretch},
                                                    adit_block_clip(adit_part_steps(part)),
                                                    gather_attributes(&own, &inside),
                                                    gather_attributes(part, brush)});
}

void adit_brush_draw_as_block(const AditValue *part, const AditBrush *brush)
{
    const AditBlockFacts block = adit_block_of_value(part);
    adit_display_list_set_pen(brush->list, &brush->layer->pen);
    if (block.name && !brush->omits)
        draw_named_block(part, &block, brush);
    else
        draw_library_part(part, brush);
}
