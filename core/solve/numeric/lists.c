/* Packed lists of indices. */
#include "core/solve/numeric/lists.h"
#include "core/base/sort.h"

#include <stdlib.h>

static AditLists *lists_new_sized(int list_room, int item_room)
{
    AditLists *lists = g_new(AditLists, 1);
    *lists = (AditLists){0, g_new0(int, list_room + 1), g_new(int, item_room), list_room, item_room};
    return lists;
}

AditLists *adit_lists_new(void)
{
    return lists_new_sized(4, 8);
}

void adit_lists_free(AditLists *lists)
{
    if (!lists)
        return;
    g_free(lists->starts);
    g_free(lists->items);
    g_free(lists);
}

void adit_lists_begin(AditLists *lists)
{
    if (lists->count == lists->list_room) {
        lists->list_room = 2 * lists->list_room + 1;
        lists->starts = g_renew(int, lists->starts, lists->list_room + 1);
    }
    lists->starts[lists->count + 1] = lists->starts[lists->count];
    lists->count++;
}

void adit_lists_add(AditLists *lists, int item)
{
    g_assert(lists->count > 0);
    if (adit_lists_total(lists) == lists->item_room) {
        lists->item_room *= 2;
        lists->items = g_renew(int, lists->items, lists->item_room);
    }
    lists->items[lists->starts[lists->count]++] = item;
}

static int compare_items(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

void adit_lists_make_set(AditLists *lists)
{
    const int last = lists->count - 1, length = adit_lists_length(lists, last);
    int *items = lists->items + lists->starts[last];
    adit_sort(items, length, sizeof *items, compare_items);
    int kept = 0;
    for (int i = 0; i < length; i++)
        if (kept == 0 || items[i] != items[kept - 1])
            items[kept++] = items[i];
    lists->starts[lists->count] -= length - kept;
}

/* Makes a list as long as each key is frequent. Each start is left at its list's end, for filling backwards.
 */
static AditLists *lists_new_counted(const int *keys, int length, int key_count)
{
    AditLists *lists = lists_new_sized(key_count, length + 1);
    lists->count = key_count;
    for (int i = 0; i < length; i++)
        if (keys[i] >= 0)
            lists->starts[keys[i]]++;
    for (int key = 0; key < key_count; key++)
        lists->starts[key + 1] += lists->starts[key];
    return lists;
}

AditLists *adit_lists_transpose(const AditLists *lists, int item_count)
{
    AditLists *holders = lists_new_counted(lists->items, adit_lists_total(lists), item_count);
    for (int list = lists->count - 1; list >= 0; list--)
        ADIT_LISTS_FOR (item, lists, list)
            holders->items[--holders->starts[*item]] = list;
    return holders;
}

AditLists *adit_lists_group(const int *keys, int length, int key_count)
{
    AditLists *groups = lists_new_counted(keys, length, key_count);
    for (int i = length - 1; i >= 0; i--)
        if (keys[i] >= 0)
            groups->items[--groups->starts[keys[i]]] = i;
    return groups;
}
