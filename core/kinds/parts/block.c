/* What a definition records of the block that it is. */
#include "core/kinds/parts/block.h"

#include "core/formula/number.h"
#include "core/kinds/annotation/note.h"

#define GROUP "block"
#define ORIGINAL "*original" /* The key of that definition. No block's name in a DXF is like it */

static double read_number(const AditSetting *setting, const char *key, double usual)
{
    const double number = adit_setting_number(setting, key, usual);
    return fabs(number) <= ADIT_COORDINATE_LIMIT ? number : usual;
}

AditBlockFacts adit_block_get(const AditDrawing *definition)
{
    const AditSetting *setting = definition ? adit_drawing_setting(definition, GROUP, "") : NULL;
    if (!setting)
        return (AditBlockFacts){.stretch = 1, .original = definition};
    const AditSetting *original = adit_drawing_setting(definition, ADIT_PART_GROUP, ORIGINAL);
    return (AditBlockFacts){adit_setting_text(setting, "name", NULL),
                            {read_number(setting, "x", 0), read_number(setting, "y", 0)},
                            adit_setting_number(setting, "flat", 0) != 0,
                            read_number(setting, "stretch", 1),
                            original && original->drawing ? original->drawing : definition};
}

AditBlockFacts adit_block_of_value(const AditValue *value)
{
    return adit_block_get(value->type == &adit_type_part ? adit_part_steps(value) : NULL);
}

static void put_number(AditDrawing *definition, const char *key, double number, double usual)
{
    g_autoptr(GString) text = g_string_new(NULL);
    adit_number_write(number, text);
    if (number != usual)
        adit_drawing_set_option(definition, GROUP, "", key, text->str);
}

void adit_block_put(AditDrawing *definition, const AditBlockFacts *block, const AditPath *clip)
{
    adit_drawing_set_option(definition, GROUP, "", "name", block->name);
    put_number(definition, "x", block->base.x, 0);
    put_number(definition, "y", block->base.y, 0);
    put_number(definition, "flat", block->is_flat, false);
    put_number(definition, "stretch", block->stretch, 1);
    if (block->original)
        adit_drawing_put_setting(
            definition, adit_setting_copy(&(AditSetting){ADIT_PART_GROUP, ORIGINAL,
                                                         .drawing = (AditDrawing *)block->original}));
    g_autoptr(GString) corners = g_string_new(NULL);
    for (guint i = 0; clip && i < clip->count; i++) {
        adit_number_write(clip->curves[i].start.x, g_string_append(corners, i ? " " : ""));
        adit_number_write(clip->curves[i].start.y, g_string_append_c(corners, ' '));
    }
    if (clip)
        adit_drawing_set_option(definition, GROUP, "", "clip", corners->str);
}

AditPath *adit_block_clip(const AditDrawing *definition)
{
    g_autoptr(GArray) numbers = g_array_new(false, false, sizeof(double));
    if (!adit_memory_read(adit_setting_text(adit_drawing_setting(definition, GROUP, ""), "clip", ""), numbers,
                          NULL) ||
        numbers->len < 6)
        return NULL;
    const AditVector *corners = (const AditVector *)numbers->data;
    const guint count = numbers->len / 2;
    g_autofree AditCurve *sides = g_new(AditCurve, count);
    for (guint i = 0; i < count; i++)
        sides[i] = adit_curve_segment(corners[i], corners[(i + 1) % count]);
    return adit_path_new(sides, count);
}

double adit_block_scale(const AditValue *part)
{
    const AditValue *scale =
        adit_block_of_value(part).is_flat ? part->type->member(part, ADIT_BLOCK_SCALE) : NULL;
    return scale && scale->type == &adit_type_number ? scale->number : 1;
}

void adit_block_visit_attributes(const AditValue *part, AditAttributeVisitor visit, gpointer data)
{
    const AditDrawing *definition = adit_part_steps(part);
    g_autoptr(GArray) texts = adit_ids_new();
    adit_drawing_collect_facts(definition, ADIT_FACT_TEXT, texts);
    for (guint i = 0; i < texts->len; i++) {
        const AditStep *step = adit_drawing_step(definition, adit_ids_get(texts, i));
        const AditValue *text = part->type->member(part, step->name);
        if (text && adit_text_tag(text))
            visit(text, step, data);
    }
}

const AditStep *adit_block_attribute_source(const AditDrawing *definition, const AditStep *text)
{
    return adit_drawing_step(definition, adit_formula_lone_step(adit_step_argument(text, "string")));
}
