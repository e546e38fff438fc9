/* Lists, finds, adds and orders the settings of sheets. */
#include "core/scene/sheet/set.h"

#include "core/base/intern.h"
#include "core/scene/layer.h"
#include "core/scene/sheet/sheet.h"

#include <glib/gi18n-lib.h>

static const AditSetting *setting_of(const AditDrawing *drawing, const char *key)
{
    return adit_drawing_setting(drawing, ADIT_SHEET_GROUP, key);
}

static int compare_places(gconstpointer a, gconstpointer b)
{
    const double first = adit_setting_number(*(const AditSetting *const *)a, "place", INFINITY),
                 second = adit_setting_number(*(const AditSetting *const *)b, "place", INFINITY);
    return (first > second) - (first < second);
}

GPtrArray *adit_sheets(const AditDrawing *drawing)
{
    g_autoptr(GPtrArray) settings = adit_drawing_settings(drawing, ADIT_SHEET_GROUP);
    g_ptr_array_sort(settings, compare_places);
    GPtrArray *keys = g_ptr_array_new();
    g_ptr_array_add(keys, (gpointer)adit_intern(ADIT_FIRST_SHEET));
    for (guint i = 0; i < settings->len && keys->len < ADIT_SHEET_LIMIT; i++) {
        const AditSetting *setting = settings->pdata[i];
        if (*setting->key)
            g_ptr_array_add(keys, (gpointer)adit_intern(setting->key));
    }
    return keys;
}

guint adit_sheet_number(const AditDrawing *drawing, const char *key)
{
    g_autoptr(GPtrArray) keys = adit_sheets(drawing);
    guint index;
    return g_ptr_array_find_with_equal_func(keys, key, g_str_equal, &index) ? index + 1 : 0;
}

const char *adit_sheet_name(const AditDrawing *drawing, const char *key)
{
    return adit_setting_text(setting_of(drawing, key), "title", NULL);
}

char *adit_sheet_title(const AditDrawing *drawing, const char *key)
{
    const char *name = adit_sheet_name(drawing, key);
    return name ? g_strdup(name) : g_strdup_printf(_("Sheet %u"), adit_sheet_number(drawing, key));
}

const char *adit_sheet_find(const AditDrawing *drawing, const char *title)
{
    g_autoptr(GPtrArray) keys = adit_sheets(drawing);
    for (guint i = 0; i < keys->len; i++) {
        g_autofree char *own = adit_sheet_title(drawing, keys->pdata[i]);
        if (g_str_equal(own, title))
            return keys->pdata[i];
    }
    return g_str_equal(title, "Sheet 1") && !adit_sheet_name(drawing, ADIT_FIRST_SHEET) ? keys->pdata[0]
                                                                                        : NULL;
}

static const char *existing(const AditDrawing *drawing, const char *key)
{
    return adit_intern(key && setting_of(drawing, key) ? key : ADIT_FIRST_SHEET);
}

const char *adit_sheet_chosen(const AditDrawing *drawing)
{
    return existing(
        drawing, adit_setting_text(adit_drawing_setting(drawing, ADIT_SHEET_CHOICE_GROUP, ""), "key", NULL));
}

const char *adit_step_sheet(const AditDrawing *drawing, const AditStep *step)
{
    return existing(drawing, adit_step_attribute(step, "sheet"));
}

void adit_sheet_collect(const AditDrawing *drawing, const char *key, AditFacts facts, GArray *ids)
{
    g_autoptr(GArray) all = adit_ids_new();
    adit_drawing_collect_facts(drawing, facts, all);
    for (guint i = 0; i < all->len; i++)
        if (g_str_equal(adit_step_sheet(drawing, adit_drawing_step(drawing, adit_ids_get(all, i))), key))
            adit_ids_add(ids, adit_ids_get(all, i));
}

static bool has_paper_look(const AditDrawing *drawing)
{
    g_autoptr(GPtrArray) layers = adit_drawing_settings(drawing, "layer");
    for (guint i = 0; i < layers->len; i++)
        if (adit_look_get(drawing, ((const AditSetting *)layers->pdata[i])->key).is_on_paper)
            return true;
    return false;
}

void adit_sheet_collect_drawn(const AditDrawing *drawing, const char *key, GArray *ids)
{
    const AditId end = has_paper_look(drawing) ? adit_drawing_end(drawing) : 0;
    for (AditId id = 1; id < end; id++) {
        const AditStep *step = adit_drawing_step(drawing, id);
        if (step && adit_step_is_on_paper(drawing, step) && g_str_equal(adit_step_sheet(drawing, step), key))
            adit_ids_add(ids, id);
    }
}

void adit_sheet_choose(AditDrawing *drawing, const char *key)
{
    if (*key && !g_str_equal(key, adit_sheet_chosen(drawing)))
        adit_drawing_set_option(drawing, ADIT_SHEET_CHOICE_GROUP, "", "key", key);
    else if (!*key && adit_drawing_setting(drawing, ADIT_SHEET_CHOICE_GROUP, ""))
        adit_drawing_remove_setting(drawing, ADIT_SHEET_CHOICE_GROUP, "");
}

void adit_sheet_move(AditDrawing *drawing, const char *key, guint number)
{
    g_autoptr(GPtrArray) keys = adit_sheets(drawing);
    g_ptr_array_remove(keys, (gpointer)adit_intern(key));
    g_ptr_array_insert(keys, (int)CLAMP(number - 1, 1, keys->len), (gpointer)key);
    for (guint i = 1; i < keys->len; i++) {
        g_autofree char *place = g_strdup_printf("%u", i + 1);
        if (!g_str_equal(place, adit_setting_text(setting_of(drawing, keys->pdata[i]), "place", "")))
            adit_drawing_set_option(drawing, ADIT_SHEET_GROUP, keys->pdata[i], "place", place);
    }
}

char *adit_sheet_unused_name(const AditDrawing *drawing, const char *title, bool is_numbered)
{
    GString *name = g_string_new(title);
    if (is_numbered)
        g_string_append(name, " 1");
    for (guint number = 2; adit_sheet_find(drawing, name->str); number++)
        g_string_printf(name, "%s %u", title, number);
    return g_string_free(name, false);
}

const char *adit_sheet_add(AditDrawing *drawing, const char *name)
{
    char key[16];
    guint number = 2;
    do
        g_snprintf(key, sizeof key, "%u", number++);
    while (setting_of(drawing, key));
    AditSheet sheet = adit_sheet_get(drawing);
    sheet.key = adit_intern(key);
    sheet.fixed = sheet.is_blank = sheet.has_own_border = false;
    sheet.least_scale = 1;
    adit_sheet_put(drawing, &sheet);
    adit_drawing_set_option(drawing, ADIT_SHEET_GROUP, key, "title", name);
    adit_sheet_move(drawing, key, ADIT_SHEET_LIMIT);
    return sheet.key;
}

AditStep *adit_step_on_sheet(const AditStep *step, const char *key)
{
    return adit_step_with_attribute(step, "sheet", *key ? key : NULL);
}
