/* Copies only the records that differ, and keeps them out of the journal. */
#include "core/model/replica.h"

#include "core/model/store.h"

/* Their texts are interned, so addresses will do. */
static bool is_same_setting(const AditSetting *a, const AditSetting *b)
{
    return b && a->drawing == b->drawing && a->attribute_count == b->attribute_count &&
           memcmp(a->attributes, b->attributes, a->attribute_count * sizeof *a->attributes) == 0;
}

static void copy_settings(AditDrawing *replica, const AditDrawing *original)
{
    g_autoptr(GPtrArray) had = adit_drawing_settings(replica, NULL),
                         wanted = adit_drawing_settings(original, NULL);
    for (guint i = 0; i < had->len; i++) {
        const AditSetting *setting = had->pdata[i];
        if (!adit_drawing_setting(original, setting->group, setting->key))
            adit_setting_free(adit_store_swap_setting(replica, setting->group, setting->key, NULL));
    }
    for (guint i = 0; i < wanted->len; i++) {
        const AditSetting *setting = wanted->pdata[i];
        if (!is_same_setting(setting, adit_drawing_setting(replica, setting->group, setting->key)))
            adit_setting_free(
                adit_store_swap_setting(replica, setting->group, setting->key, adit_setting_copy(setting)));
    }
}

static void copy_step(AditDrawing *replica, const AditDrawing *original, AditId id)
{
    const AditStep *step = adit_drawing_step(original, id);
    if (step || replica->steps[id])
        g_free(adit_store_swap_step(replica, id, step ? adit_step_copy(step) : NULL));
    if (!step)
        return;
    /* A step that has no solution keeps its last shape, which solving would not find again. */
    const AditValue value = adit_value_copy(adit_drawing_value(original, id));
    adit_drawing_set_result(replica, id, adit_drawing_state(original, id), &value, NULL);
}

void adit_replica_catch_up(AditDrawing *replica, const AditDrawing *original, guint32 revision)
{
    const AditId known = replica->end;
    while (replica->end < original->end)
        adit_drawing_reserve(replica);
    for (AditId id = 1; id < replica->end; id++)
        if (id >= known || adit_drawing_edited_since(original, id, revision))
            copy_step(replica, original, id);
    copy_settings(replica, original);
}
