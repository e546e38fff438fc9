/* Setting records, and the table of them in a drawing. */
#include "core/base/intern.h"
#include "core/model/store.h"

AditSetting *adit_setting_copy(const AditSetting *setting)
{
    AditSetting *copy = g_malloc(sizeof *copy + setting->attribute_count * sizeof(AditAttribute));
    AditAttribute *attributes = (AditAttribute *)(copy + 1);
    for (guint i = 0; i < setting->attribute_count; i++)
        attributes[i] = (AditAttribute){adit_intern(setting->attributes[i].key),
                                        adit_intern(setting->attributes[i].value)};
    *copy =
        (AditSetting){adit_intern(setting->group), adit_intern(setting->key), attributes,
                      setting->attribute_count, setting->drawing ? adit_drawing_ref(setting->drawing) : NULL};
    return copy;
}

void adit_setting_free(AditSetting *setting)
{
    if (setting && setting->drawing)
        adit_drawing_unref(setting->drawing);
    g_free(setting);
}

int adit_setting_compare(gconstpointer a, gconstpointer b, gpointer unused)
{
    const AditSetting *first = a, *second = b;
    const int by_group = strcmp(first->group, second->group);
    return by_group ? by_group : strcmp(first->key, second->key);
}

const char *adit_setting_text(const AditSetting *setting, const char *key, const char *fallback)
{
    const char *text =
        setting ? adit_attributes_find(setting->attributes, setting->attribute_count, key) : NULL;
    return text ? text : fallback;
}

double adit_setting_number(const AditSetting *setting, const char *key, double fallback)
{
    const char *text = adit_setting_text(setting, key, "");
    char *end;
    const double number = g_ascii_strtod(text, &end);
    return end > text && isfinite(number) ? number : fallback;
}

const AditSetting *adit_drawing_setting(const AditDrawing *drawing, const char *group, const char *key)
{
    return g_tree_lookup(drawing->settings, &(AditSetting){group, key});
}

GPtrArray *adit_drawing_settings(const AditDrawing *drawing, const char *group)
{
    GPtrArray *settings = g_ptr_array_new();
    GTreeNode *node = g_tree_lower_bound(drawing->settings, &(AditSetting){group ? group : "", ""});
    for (; node; node = g_tree_node_next(node)) {
        AditSetting *setting = g_tree_node_value(node);
        if (group && !g_str_equal(setting->group, group))
            break;
        g_ptr_array_add(settings, setting);
    }
    return settings;
}

AditSetting *adit_store_swap_setting(AditDrawing *drawing, const char *group, const char *key,
                                     AditSetting *setting)
{
    const AditSetting name = {group, key};
    AditSetting *old = g_tree_lookup(drawing->settings, &name);
    g_tree_steal(drawing->settings, &name);
    if (setting)
        g_tree_insert(drawing->settings, setting, setting);

    drawing->pending.settings = true;
    GHashTableIter kinds;
    g_hash_table_iter_init(&kinds, drawing->kinds);
    for (gpointer kind; g_hash_table_iter_next(&kinds, &kind, NULL);)
        if (g_strcmp0(((const AditKind *)kind)->reads_settings, group) == 0)
            adit_drawing_collect_kind(drawing, kind, drawing->pending.steps);
    return old;
}

void adit_drawing_set_option(AditDrawing *drawing, const char *group, const char *key, const char *option,
                             const char *value)
{
    const AditSetting *old = adit_drawing_setting(drawing, group, key);
    AditSetting changed = old ? *old : (AditSetting){group, key};
    g_autofree AditAttribute *attributes =
        adit_attributes_with(changed.attributes, &changed.attribute_count, option, value);
    changed.attributes = attributes;
    adit_drawing_put_setting(drawing, adit_setting_copy(&changed));
}
