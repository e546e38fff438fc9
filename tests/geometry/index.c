/* The spatial index, against looking at every box. */
#include "core/geometry/index.h"
#include "tests/support/near.h"

enum { IDS = 5000 };

typedef struct {
    AditBox boxes[IDS];
    AditVector sought;
    guint measured;
} Plain;

/* Whole coordinates and flat boxes, so that ties and touches are common. */
static AditBox random_box(GRand *random, int size)
{
    const AditVector low = {g_rand_int_range(random, 0, 1000), g_rand_int_range(random, 0, 1000)};
    return (AditBox){low,
                     {low.x + g_rand_int_range(random, 0, size), low.y + g_rand_int_range(random, 0, size)}};
}

static double distance_to_center(guint32 id, gpointer data)
{
    Plain *plain = data;
    plain->measured++;
    return adit_vector_distance(adit_box_center(plain->boxes[id]), plain->sought);
}

static void assert_agrees(const AditIndex *index, Plain *plain, AditBox window)
{
    g_autoptr(GArray) found = g_array_new(false, false, sizeof(guint32));
    g_autofree guint8 *times_found = g_malloc0(IDS);
    adit_index_collect(index, window, found);
    for (guint i = 0; i < found->len; i++)
        times_found[g_array_index(found, guint32, i)]++;
    AditBox bounds = adit_box_empty();
    double least = INFINITY;
    plain->sought = window.low;
    for (guint32 id = 0; id < IDS; id++) {
        const AditBox kept = adit_index_get(index, id);
        g_assert_cmpmem(&kept, sizeof kept, &plain->boxes[id], sizeof kept);
        g_assert_cmpuint(times_found[id], ==, adit_box_overlaps(kept, window));
        bounds = adit_box_join(bounds, kept);
        least = fmin(least, distance_to_center(id, plain));
    }
    const AditBox whole = adit_index_bounds(index);
    g_assert_cmpmem(&whole, sizeof whole, &bounds, sizeof bounds);
    plain->measured = 0;
    const AditBox place = adit_box_around(plain->sought, 0);
    g_assert_cmpfloat(adit_index_nearest(index, place, INFINITY, distance_to_center, plain, NULL), ==, least);
    g_assert_cmpuint(plain->measured, <, 30);
}

static void any_changes_agree_with_a_plain_list(gconstpointer loaded)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autofree Plain *plain = g_new(Plain, 1);
    g_autofree AditIndexEntry *entries = g_new(AditIndexEntry, IDS);
    for (guint32 id = 0; id < IDS; id++) {
        plain->boxes[id] = id < GPOINTER_TO_UINT(loaded) ? random_box(random, 9) : adit_box_empty();
        entries[id] = (AditIndexEntry){plain->boxes[id], id};
    }
    g_autoptr(AditIndex) index = adit_index_new_from_entries(entries, IDS);
    for (guint turn = 0; turn < 4 * IDS; turn++) {
        if (turn % 1000 == 0)
            assert_agrees(index, plain, random_box(random, 300));
        const bool emptying = turn / IDS == 2;
        const guint32 id = emptying ? turn % IDS : (guint32)g_rand_int_range(random, 0, IDS);
        plain->boxes[id] = emptying || turn % 7 == 0 ? adit_box_empty() : random_box(random, 9);
        adit_index_set(index, id, plain->boxes[id]);
    }
}

static bool stop_at_third(guint32 id, const AditBox *box, gpointer visits)
{
    return ++*(guint *)visits < 3;
}

static void a_visitor_stops_among_equal_boxes(void)
{
    const AditBox box = adit_box_around((AditVector){4e10, 4e9}, 0);
    g_autoptr(AditIndex) index = adit_index_new();
    for (guint32 id = 0; id < IDS; id++)
        adit_index_set(index, id, box);
    guint visits = 0;
    g_assert_false(adit_index_visit(index, box, stop_at_third, &visits));
    g_assert_cmpuint(visits, ==, 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/index/from-nothing", GUINT_TO_POINTER(0), any_changes_agree_with_a_plain_list);
    g_test_add_data_func("/index/from-few", GUINT_TO_POINTER(17), any_changes_agree_with_a_plain_list);
    g_test_add_data_func("/index/from-many", GUINT_TO_POINTER(4500), any_changes_agree_with_a_plain_list);
    g_test_add_func("/index/stop", a_visitor_stops_among_equal_boxes);
    return g_test_run();
}
