/* Writes a drawing as a .steps script. */
#include "core/intent/breaks.h"
#include "core/io/native/script.h"
#include "core/kinds/parts/block.h"
#include "core/kinds/underlay/underlay.h"
#include "core/scene/sheet/set.h"
#include "core/solve/order.h"
#include "core/solve/relations/branch/reference-solution.h"
#include "core/solve/relations/relations.h"
#include "core/solve/root-choice.h"

static void write_options(const AditAttribute *attributes, guint count, GString *out)
{
    for (guint i = 0; i < count; i++) {
        adit_text_write(attributes[i].key, g_string_append(out, i ? ", " : " "));
        adit_text_write(attributes[i].value, g_string_append(out, ": "));
    }
    g_string_append_c(out, '\n');
}

static void write_setting(const AditSetting *setting, GString *out)
{
    adit_text_write(setting->group, g_string_append(out, "setting "));
    adit_text_write(setting->key, g_string_append_c(out, ' '));
    write_options(setting->attributes, setting->attribute_count, out);
}

/* A block has no source to be read from again, so its own script goes along. */
static void write_block(const AditSetting *setting, GString *out)
{
    g_autoptr(GString) script = g_string_new(NULL);
    adit_script_write(setting->drawing, script);
    adit_quoted_write(setting->key, g_string_append(out, "block "));
    adit_quoted_write(script->str, g_string_append(out, " script "));
    g_string_append_c(out, '\n');
}

/* Relations that cannot be met would be refused, and may fail in another place when they set out afresh. */
static bool needs_restoring(const AditDrawing *drawing, AditId id)
{
    return adit_relations_exist(drawing) ? !adit_drawing_is_sound(drawing)
                                         : adit_drawing_state(drawing, id) != ADIT_STATE_OK;
}

static void write_step(AditDrawing *drawing, AditId id, GString *out)
{
    g_autoptr(AditStep) step = adit_step_standing(drawing, id);
    if (needs_restoring(drawing, id))
        g_string_append(out, "restore ");
    g_string_append(g_string_append(out, step->name), " = ");
    if (step->memory_count && adit_orientation_suffices(drawing, step))
        step->memory_count = 0;
    adit_step_write_whole(step, adit_drawing_names(drawing), out);
    g_string_append_c(out, '\n');
    if (step->condition) {
        g_string_append_printf(out, "only %s if ", step->name);
        adit_formula_write(step->condition, adit_drawing_names(drawing), out);
        g_string_append_c(out, '\n');
    }
    if (step->attribute_count) {
        const bool only_layer = step->attribute_count == 1 && adit_step_attribute(step, "layer");
        g_string_append(g_string_append(out, only_layer ? "style " : "tag "), step->name);
        write_options(step->attributes, step->attribute_count, out);
    }
}

void adit_script_write(AditDrawing *drawing, GString *out)
{
    g_autoptr(GPtrArray) settings = adit_drawing_settings(drawing, NULL);
    g_autoptr(GString) last =
        g_string_new(NULL); /* These and the choice of sheet come last, after the steps */
    for (guint i = 0; i < settings->len; i++) {
        const AditSetting *setting = settings->pdata[i];
        if (adit_block_get(setting->drawing).name)
            write_block(setting, out);
        else if (!setting->drawing && !g_str_equal(setting->group, ADIT_UNDERLAY_GROUP))
            write_setting(setting, g_str_equal(setting->group, ADIT_BREAK_GROUP) ||
                                           g_str_equal(setting->group, ADIT_SHEET_CHOICE_GROUP)
                                       ? last
                                       : out);
    }

    g_autoptr(GArray) all = adit_ids_new();
    for (AditId id = 1; id < adit_drawing_end(drawing); id++)
        if (adit_drawing_step(drawing, id))
            adit_ids_add(all, id);
    g_autoptr(GArray) order = adit_ancestors(drawing, (const AditId *)all->data, all->len);
    for (guint i = 0; i < order->len; i++)
        write_step(drawing, adit_ids_get(order, i), out);
    g_string_append(out, last->str);
}
