/* Finds the members of a list that lie in a box. A long list gets an index of its own when it is first asked.
 */
#include "core/formula/list.h"
#include "core/scene/scene-private.h"

enum { LONGEST_UNINDEXED = 16, HEAVIEST_UNINDEXED = 256, MOST_INDEXES = 64 };

/* More members than this are a crowd. One counts once more for each so many of its curves. */
enum { CROWD = 300, CURVES_A_MEMBER = 10 };

typedef struct {
    AditValue list; /* Owned, so that its address stands for no other */
    AditIndex *index;
    double reach; /* The most that a member's picture goes past its box, in paper millimetres */
    guint64 curves;

    /* Of an array that is a copy in another: that one, owned, and its place there. */
    AditValue outer;
    guint place;
} MemberIndex;

static void member_index_free(gpointer data)
{
    MemberIndex *members = data;
    adit_value_clear(&members->list);
    adit_value_clear(&members->outer);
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

/* The lightest is the cheapest to make again. */
static void drop_lightest(GHashTable *indexes)
{
    const MemberIndex *lightest = NULL;
    GHashTableIter all;
    g_hash_table_iter_init(&all, indexes);
    for (gpointer next; g_hash_table_iter_next(&all, NULL, &next);)
        if (!lightest || ((const MemberIndex *)next)->curves < lightest->curves)
            lightest = next;
    if (lightest)
        g_hash_table_remove(indexes, lightest->list.block);
}

/* What an array of arrays, or of lists, repeats; else NULL. */
static const AditValue *find_inner(const AditValue *list)
{
    const AditTransform *places;
    guint count;
    const AditValue *shape = list->type->copies ? list->type->copies(list, &places, &count) : NULL;
    return shape && adit_value_has_members(shape) ? shape : NULL;
}

static bool needs_index(const AditValue *list)
{
    return adit_value_count_members(list) > LONGEST_UNINDEXED ||
           (find_inner(list) && adit_value_weigh(list) > HEAVIEST_UNINDEXED);
}

static MemberIndex *find_index(const AditScene *scene, const AditValue *list)
{
    MemberIndex *members = g_hash_table_lookup(scene->member_indexes, list->block);
    if (members)
        return members;
    if (g_hash_table_size(scene->member_indexes) == MOST_INDEXES)
        drop_lightest(scene->member_indexes);
    members = member_index_new(scene, list);
    g_hash_table_insert(scene->member_indexes, (gpointer)list->block, members);
    return members;
}

AditValue adit_scene_member(const AditScene *scene, const AditValue *list, guint index)
{
    const AditValue *inner = find_inner(list);
    if (!inner || !needs_index(inner))
        return adit_value_member(list, index);

    GHashTableIter all;
    g_hash_table_iter_init(&all, scene->member_indexes);
    for (gpointer next; g_hash_table_iter_next(&all, NULL, &next);) {
        const MemberIndex *known = next;
        if (known->outer.block == list->block && known->place == index)
            return adit_value_copy(&known->list);
    }
    const AditValue member = adit_value_member(list, index);
    MemberIndex *members = find_index(scene, &member);
    adit_value_clear(&members->outer);
    members->outer = adit_value_copy(list);
    members->place = index;
    return member;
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
    if (!needs_index(list)) {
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

/* Counts the members in a view against the room that is left, and stops once there is none. */
static bool fits(const AditScene *scene, const AditValue *list, AditBox view, int *room)
{
    g_autoptr(GArray) near = adit_scene_members_near(scene, list, view, (guint)*room + 1);
    if (near->len > (guint)*room)
        return false;
    for (guint i = 0; i < near->len; i++) {
        g_auto(AditValue) member = adit_scene_member(scene, list, g_array_index(near, guint, i));
        const bool nests = adit_value_has_members(&member);
        *room -=
            nests ? 1 : (int)MIN(1 + adit_value_weigh(&member) / CURVES_A_MEMBER, CROWD / LONGEST_UNINDEXED);
        if (*room < 0 || (nests && !fits(scene, &member, view, room)))
            return false;
    }
    return true;
}

AditBox adit_scene_find_crowd(const AditScene *scene, const AditValue *list, AditBox view)
{
    if (fits(scene, list, view, &(int){CROWD}))
        return adit_box_empty();

    /* The margin keeps a frame off the outermost members, and within sight. */
    const double margin = 0.01 * MIN(adit_box_size(view).x, adit_box_size(view).y);
    const AditBox all = adit_box_grow(adit_index_bounds(find_index(scene, list)->index), margin);
    return (AditBox){{MAX(all.low.x, view.low.x + margin), MAX(all.low.y, view.low.y + margin)},
                     {MIN(all.high.x, view.high.x - margin), MIN(all.high.y, view.high.y - margin)}};
}
