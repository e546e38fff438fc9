/* Turns action descriptors into GActions, shortcuts and menus. */
#include "ui/shell/actions.h"

#include "core/editor/typed.h"
#include "ui/shell/pending.h"
#include "ui/shell/window.h"

#include <glib/gi18n-lib.h>

struct AditActions {
    AditWindow *window;
    GPtrArray *list;
    GListStore *shortcuts;
};

AditActions *adit_actions_new(AditWindow *window)
{
    AditActions *actions = g_new(AditActions, 1);
    *actions = (AditActions){window, g_ptr_array_new(), g_list_store_new(GTK_TYPE_SHORTCUT)};
    return actions;
}

void adit_actions_free(AditActions *actions)
{
    g_ptr_array_unref(actions->list);
    g_object_unref(actions->shortcuts);
    g_free(actions);
}

const AditAction *adit_actions_at(const AditActions *actions, guint index)
{
    return index < actions->list->len ? actions->list->pdata[index] : NULL;
}

GListModel *adit_actions_shortcuts(const AditActions *actions)
{
    return G_LIST_MODEL(actions->shortcuts);
}

void adit_actions_refresh(AditActions *actions)
{
    const AditAction *action;
    for (guint i = 0; (action = adit_actions_at(actions, i)); i++) {
        /* A window that has been closed has no actions left. */
        GAction *handle = g_action_map_lookup_action(G_ACTION_MAP(actions->window), action->name);
        if (handle && action->is_enabled)
            g_simple_action_set_enabled(G_SIMPLE_ACTION(handle), action->is_enabled(actions->window));
        if (handle && action->is_on)
            g_simple_action_set_state(G_SIMPLE_ACTION(handle),
                                      g_variant_new_boolean(action->is_on(actions->window)));
    }
}

static void activate(gpointer handle, const GError *refusal)
{
    const AditAction *action = g_object_get_data(handle, "descriptor");
    AditActions *actions = g_object_get_data(handle, "catalogue");

    if (!refusal && g_action_get_enabled(handle))
        action->activate(actions->window);
    adit_actions_refresh(actions);
}

static void give_typing(gpointer handle)
{
    const AditAction *action = g_object_get_data(handle, "descriptor");
    const AditActions *actions = g_object_get_data(handle, "catalogue");

    /* Looking about is part of typing a value, not the end of it. */
    const bool looks = action->menu >= ADIT_MENU_VIEW_ZOOM && action->menu <= ADIT_MENU_VIEW_AIDS;
    if (looks || adit_pending_give(GTK_WINDOW(actions->window)))
        adit_window_then(actions->window, NULL, activate, handle);
}

static void on_activate(GObject *handle, GVariant *parameter, AditActions *actions)
{
    adit_window_defer(actions->window, ADIT_TURN_NEXT, NULL, give_typing, handle);
}

static void add_action(AditActions *actions, const AditAction *action)
{
    g_autofree char *full_name = g_strconcat("win.", action->name, NULL);
    g_autoptr(GSimpleAction) handle =
        g_simple_action_new_stateful(action->name, NULL, action->is_on ? g_variant_new_boolean(false) : NULL);

    g_assert(!g_action_map_lookup_action(G_ACTION_MAP(actions->window), action->name));
    g_object_set_data(G_OBJECT(handle), "descriptor", (gpointer)action);
    g_object_set_data(G_OBJECT(handle), "catalogue", actions);
    g_signal_connect(handle, "activate", G_CALLBACK(on_activate), actions);
    g_action_map_add_action(G_ACTION_MAP(actions->window), G_ACTION(handle));
    g_ptr_array_add(actions->list, (gpointer)action);
    if (action->keys) {
        g_autoptr(GtkShortcut) shortcut = gtk_shortcut_new(gtk_shortcut_trigger_parse_string(action->keys),
                                                           gtk_named_action_new(full_name));
        g_list_store_append(actions->shortcuts, shortcut);
    }
}

void adit_actions_add(AditActions *actions, const AditAction *list)
{
    for (; list->name; list++)
        add_action(actions, list);
}

const AditAction *adit_actions_find_word(const AditActions *actions, const char *word)
{
    const char *wanted = adit_typed_word(word);
    const AditAction *action;

    for (guint i = 0; (action = adit_actions_at(actions, i)); i++) {
        g_auto(GStrv) words = g_strsplit(action->words ? action->words : "", " ", -1);
        if (g_strv_contains((const char *const *)words, wanted))
            break;
    }
    return action;
}

char *adit_action_first_keys(const AditAction *action)
{
    return action->keys ? g_strndup(action->keys, strcspn(action->keys, "|")) : NULL;
}

/* The title of the menu that holds a section, in the user's language. */
static const char *menu_title(AditMenu section)
{
    if (section >= ADIT_MENU_HELP)
        return _("Help");
    if (section >= ADIT_MENU_DRAWING)
        return _("Drawing");
    if (section >= ADIT_MENU_RELATE_FREEDOM)
        return _("Relate");
    if (section >= ADIT_MENU_INSERT_PARTS)
        return _("Insert");
    if (section >= ADIT_MENU_VIEW_ZOOM)
        return _("View");
    return section >= ADIT_MENU_EDIT_HISTORY ? _("Edit") : _("File");
}

void adit_actions_append_section(const AditActions *actions, AditMenu section, bool disabled, GMenu *menu)
{
    g_autoptr(GMenu) items = g_menu_new();
    const AditAction *action;

    for (guint i = 0; (action = adit_actions_at(actions, i)); i++) {
        if (action->menu != section ||
            (!disabled && action->is_enabled && !action->is_enabled(actions->window)))
            continue;
        g_autofree char *full_name = g_strconcat("win.", action->name, NULL);
        g_autofree char *keys = adit_action_first_keys(action);
        g_autoptr(GMenuItem) item = g_menu_item_new(_(action->label), full_name);
        if (keys)
            g_menu_item_set_attribute(item, "accel", "s", keys);
        g_menu_append_item(items, item);
    }
    if (g_menu_model_get_n_items(G_MENU_MODEL(items)) == 0)
        return;
    if (section == ADIT_MENU_INSERT_TABLES)
        g_menu_append_submenu(menu, _("Table"), G_MENU_MODEL(items));
    else
        g_menu_append_section(menu, NULL, G_MENU_MODEL(items));
}

void adit_actions_fill_menu_bar(const AditActions *actions, GMenu *bar)
{
    g_menu_remove_all(bar);
    for (AditMenu section = ADIT_MENU_FILE_OPEN; section < ADIT_MENU_COUNT;) {
        const char *title = menu_title(section);
        g_autoptr(GMenu) menu = g_menu_new();
        for (; section < ADIT_MENU_COUNT && g_str_equal(menu_title(section), title); section++)
            adit_actions_append_section(actions, section, true, menu);
        if (g_menu_model_get_n_items(G_MENU_MODEL(menu)) > 0)
            g_menu_append_submenu(bar, title, G_MENU_MODEL(menu));
    }
}
