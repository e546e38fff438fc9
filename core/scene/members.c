/* Finds the members of a list that lie in a box. A long list gets an index of its own when it is first asked.
 */
#include "core/formula/list.h"
#include "core/scene/scene-private.h"

enum { LONGEST_UNINDEXED = 16, MOST_INDEXES = 64, CROWD_MEMBERS = 1000, CROWD_CURVES = 10000 };

typedef struct {
    AditValue list; /* Owned, so that its address stands for no other */
    AditIndex *index;
    double reach; /* The most that a member's picture goes past its box, in paper millimetres */
    guint64 curves;
} MemberIndex;

static void member_index_free(gpointer data)
{
    MemberIndex *members = data;
    adit_value_clear(&members->list);
    adit_index_free(members->index);
    g_free(members);
}

GHashTable *adit_member_indexes_new(void)
{
    return g_hash_table_new_full(NULL, NULL, NULL, member_index_free);
}

static MemberIndex *member_index_new(const AditScene *scene, const AditValue *list)
{
    const guint count = adit_value_count_members(list);
    g_autoptr(AditDisplayList) scratch = adit_display_list_new(&scene->drafting);
    g_autoptr(GArray) entries = g_array_sized_new(FALSE, FALSE, sizeof(AditIndexEntry), count);
    MemberIndex *members = g_new0(MemberIndex, 1);
    for (guint i = 0; i < count; i++) {
        g_auto(AditValue) member = adit_value_member(list, i);
        double reach;
        const AditIndexEntry entry = {adit_scene_measure_value(scratch, &member, &reach), i + 1};
        members->reach = MAX(members->reach, reach);
        if (!adit_box_is_empty(entry.box))
            g_array_append_val(entries, entry);
    }
    members->curves = adit_value_weigh(list);
    members->list = adit_value_copy(list);
    members->index = adit_index_new_from_entries((AditIndexEntry *)entries->data, entries->len);
    return members;
}

static const MemberIndex *find_index(const AditScene *scene, const AditValue *list)
{
    MemberIndex *members = g_hash_table_lookup(scene->member_indexes, list->block);
    if (members)
        return members;
    if (g_hash_table_size(scene->member_indexes) == MOST_INDEXES)
        g_hash_table_remove_all(scene->member_indexes);
    members = member_index_new(scene, list);
    g_hash_table_insert(scene->member_indexes, (gpointer)list->block, members);
    return members;
}

typedef struct {
    GArray *found;
    guint most;
} Search;

static bool collect_member(guint32 number, const AditBox *box, gpointer data)
{
    const Search *search = data;
    adit_ids_add(search->found, number - 1);
    return search->found->len < search->most;
}

GArray *adit_scene_members_near(const AditScene *scene, const AditValue *list, AditBox box, guint most)
{
    GArray *found = adit_ids_new();
    const guint count = adit_value_count_members(list);
    if (count <= LONGEST_UNINDEXED) {
        for (guint i = 0; i < count; i++)
            adit_ids_add(found, i);
        return found;
    }
    const MemberIndex *members = find_index(scene, list);
    adit_index_visit(members->index, adit_scene_widen(scene, box, members->reach), collect_member,
                     &(Search){found, most});
    adit_ids_sort(found);
    return found;
}

static bool count_down(guint32 number, const AditBox *box, gpointer left)
{
    return (*(guint *)left)-- > 0;
}

AditBox adit_scene_find_crowd(const AditScene *scene, const AditValue *list, AditBox view)
{
    const guint count = adit_value_count_members(list);
    if (count <= LONGEST_UNINDEXED)
        return adit_box_empty();
    const MemberIndex *members = find_index(scene, list);
    guint left =
        (guint)CLAMP(CROWD_CURVES / MAX(members->curves / count, 1), LONGEST_UNINDEXED, CROWD_MEMBERS);
    if (adit_index_visit(members->index, view, count_down, &left))
        return adit_box_empty();

    /* The margin keeps a frame off the outermost members, and within sight. */
    const double margin = 0.01 * MIN(adit_box_size(view).x, adit_box_size(view).y);
    const AditBox all = adit_box_grow(adit_index_bounds(members->index), margin);
    return (AditBox){{MAX(all.low.x, view.low.x + margin), MAX(all.low.y, view.low.y + margin)},
                     {MIN(all.high.x, view.high.x - margin), MIN(all.high.y, view.high.y - margin)}};
}
