/* The definitions of parts that a drawing holds. */
#include "core/base/intern.h"
#include "core/kinds/annotation/sheet-items.h"
#include "core/kinds/parts/block.h"

#include "core/formula/error.h"

#include <glib/gi18n-lib.h>

const char *adit_step_source(const AditStep *step)
{
    return adit_formula_lone_string(step->arguments[0].formula);
}

const AditDrawing *adit_part_definition(const AditDrawing *drawing, const AditStep *step)
{
    const char *name = step->kind->result == &adit_type_part ? adit_step_source(step) : NULL;
    const AditSetting *setting = name ? adit_drawing_setting(drawing, ADIT_PART_GROUP, name) : NULL;
    return setting ? setting->drawing : NULL;
}

/* Each definition was held to the limit when it was embedded, which bounds this recursion. */
guint adit_part_nesting(const AditDrawing *drawing)
{
    g_autoptr(GPtrArray) definitions = adit_drawing_settings(drawing, ADIT_PART_GROUP);
    guint depth = 0;
    for (guint i = 0; i < definitions->len; i++) {
        const AditSetting *setting = definitions->pdata[i];
        const guint within = setting->drawing ? adit_part_nesting(setting->drawing) : 0;
        depth = MAX(depth, within + 1);
    }
    return depth;
}

bool adit_part_embed(AditDrawing *drawing, const char *name, const AditLoader *loader, GError **error)
{
    if (!loader || !loader->read_drawing)
        return adit_refuse(error, ADIT_ERROR_FILE, _("“%s” cannot be read here."), name);
    const AditSetting *present = adit_drawing_setting(drawing, ADIT_PART_GROUP, name);
    if (present && adit_block_get(present->drawing).name)
        return adit_refuse(error, ADIT_ERROR_REFUSED,
                           _("“%s” is a block of this drawing, and has no other source."), name);
    g_autoptr(AditDrawing) definition =
        loader->read_drawing(loader, adit_setting_text(present, "source", name), error);
    if (!definition)
        return false;
    if (adit_part_nesting(definition) >= ADIT_PART_NESTING_LIMIT)
        return adit_refuse(error, ADIT_ERROR_LIMIT,
                           _("Parts may be nested at most 16 deep, and “%s” goes past that."), name);
    adit_drawing_forget_past(definition);
    AditSetting setting = present ? *present : (AditSetting){ADIT_PART_GROUP, name};
    setting.drawing = definition;
    adit_drawing_put_setting(drawing, adit_setting_copy(&setting));
    return true;
}

static void describe_attributes(const AditAttribute *attributes, guint count, GString *out)
{
    for (guint i = 0; i < count; i++)
        g_string_append_printf(out, " %s=%s", attributes[i].key, attributes[i].value);
    g_string_append_c(out, '\n');
}

/* Text that two drawings share just when they say the same. */
static void describe(const AditDrawing *drawing, GString *out)
{
    for (AditId id = 1; id < adit_drawing_end(drawing); id++) {
        const AditStep *step = adit_drawing_step(drawing, id);
        if (!step)
            continue;
        g_string_append_printf(out, "%s=", step->name);
        adit_step_write_whole(step, adit_drawing_names(drawing), out);
        if (step->condition)
            adit_formula_write(step->condition, adit_drawing_names(drawing), out);
        describe_attributes(step->attributes, step->attribute_count, out);
    }
    g_autoptr(GPtrArray) settings = adit_drawing_settings(drawing, NULL);
    for (guint i = 0; i < settings->len; i++) {
        const AditSetting *setting = settings->pdata[i];
        g_string_append_printf(out, "%s %s", setting->group, setting->key);
        describe_attributes(setting->attributes, setting->attribute_count, out);
        if (setting->drawing)
            describe(setting->drawing, out);
    }
}

static bool drawings_match(const AditDrawing *a, const AditDrawing *b)
{
    if (!a || !b || a == b)
        return a == b;
    g_autoptr(GString) first = g_string_new(NULL);
    g_autoptr(GString) second = g_string_new(NULL);
    describe(a, first);
    describe(b, second);
    return g_string_equal(first, second);
}

/* Only a file's name has an extension, and only a file's is taken from a folder. */
static const char *rebase_source(const AditSetting *outer, const AditSetting *inner)
{
    const char *source = adit_setting_text(inner, "source", inner->key);
    g_autofree char *folder = g_path_get_dirname(adit_setting_text(outer, "source", outer->key));
    if (g_str_equal(folder, ".") || g_path_is_absolute(source) || !strchr(source, '.'))
        return source;
    g_autofree char *path = g_build_path("/", folder, source, NULL);
    return adit_intern(path);
}

const char *adit_part_store(AditDrawing *drawing, const char *name, const AditDrawing *definition)
{
    const AditAttribute source = {"source", adit_intern(name)};
    AditSetting stored = {ADIT_PART_GROUP, source.value, .drawing = (AditDrawing *)definition};
    for (guint number = 2;; number++) {
        const AditSetting *present = adit_drawing_setting(drawing, ADIT_PART_GROUP, stored.key);
        if (!present)
            adit_drawing_put_setting(drawing, adit_setting_copy(&stored));
        if (!present || drawings_match(present->drawing, definition))
            return stored.key;
        g_autofree char *numbered = g_strdup_printf("%s (%u)", name, number);
        stored = (AditSetting){ADIT_PART_GROUP, adit_intern(numbered), &source, 1, stored.drawing};
    }
}

const char *adit_part_adopt(AditDrawing *drawing, const char *outer, const char *inner)
{
    const AditSetting *holder = adit_drawing_setting(drawing, ADIT_PART_GROUP, outer);
    const AditSetting *definition = adit_drawing_setting(holder->drawing, ADIT_PART_GROUP, inner);
    const bool is_block = adit_block_get(definition->drawing).name;
    return adit_part_store(drawing, is_block ? inner : rebase_source(holder, definition),
                           definition->drawing);
}

/* A frame that has not been solved yet names its block all the same. */
static void add_frames_blocks(const AditDrawing *drawing, GHashTable *names)
{
    g_autoptr(GArray) frames = adit_ids_new();
    adit_drawing_collect_facts(drawing, ADIT_FACT_FRAME, frames);
    for (guint i = 0; i < frames->len; i++)
        g_hash_table_add(
            names, (gpointer)adit_frame_step_block(adit_drawing_step(drawing, adit_ids_get(frames, i))));
}

void adit_part_prune(AditDrawing *drawing)
{
    g_autoptr(GArray) ids = g_array_new(false, false, sizeof(AditId));
    g_autoptr(GHashTable) placed = g_hash_table_new(NULL, NULL);
    adit_drawing_collect_role(drawing, ADIT_ROLE_INSTANCE, ids);
    for (guint i = 0; i < ids->len; i++)
        g_hash_table_add(
            placed, (gpointer)adit_step_source(adit_drawing_step(drawing, g_array_index(ids, AditId, i))));
    add_frames_blocks(drawing, placed);
    g_autoptr(GPtrArray) definitions = adit_drawing_settings(drawing, ADIT_PART_GROUP);
    for (guint i = 0; i < definitions->len; i++) {
        const AditSetting *setting = definitions->pdata[i];
        if (!g_hash_table_contains(placed, setting->key))
            adit_drawing_remove_setting(drawing, ADIT_PART_GROUP, setting->key);
    }
}
