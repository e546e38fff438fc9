/* An R-tree. All its leaves are equally deep, so recursion over it is a few calls deep at most.
 * Boxes are compared by perimeter, since those of upright and level lines have no area. */
#include "core/geometry/index.h"

#include "core/geometry/strip.h"

enum { FANOUT = 16, NO_NODE = 0 };

typedef struct {
    guint32 parent; /* In a spare node, the next spare one */
    guint16 count;
    guint16 height;        /* 0 for a leaf */
    guint32 items[FANOUT]; /* A leaf's ids, or a branch's nodes */
    AditBox boxes[FANOUT];
} Node;

struct AditIndex {
    GArray *nodes;               /* Node; the first is never used */
    GArray *leaves;              /* guint32: for each id, the node that holds it */
    AditStrip (*strips)[FANOUT]; /* By node, beside its boxes; NULL unless fitted */
    guint32 root, spare;
    guint count;
};

static Node *node_at(const AditIndex *index, guint32 node)
{
    return &g_array_index(index->nodes, Node, node);
}

static guint32 leaf_of(const AditIndex *index, guint32 id)
{
    return id < index->leaves->len ? g_array_index(index->leaves, guint32, id) : NO_NODE;
}

static guint place_of(const Node *node, guint32 item)
{
    guint place = 0;
    while (node->items[place] != item)
        place++;
    return place;
}

static AditBox bounds_of(const Node *node)
{
    AditBox bounds = adit_box_empty();
    for (guint i = 0; i < node->count; i++)
        bounds = adit_box_join(bounds, node->boxes[i]);
    return bounds;
}

/* Pointers to nodes do not outlast this call. */
static guint32 add_node(AditIndex *index, guint height)
{
    guint32 node = index->spare;
    if (node != NO_NODE) {
        index->spare = node_at(index, node)->parent;
    } else {
        node = index->nodes->len;
        g_array_set_size(index->nodes, node + 1);
    }
    *node_at(index, node) = (Node){.height = (guint16)height};
    return node;
}

static void release_node(AditIndex *index, guint32 node)
{
    node_at(index, node)->parent = index->spare;
    index->spare = node;
}

static void attach(AditIndex *index, guint32 node, AditIndexEntry entry)
{
    Node *holder = node_at(index, node);
    holder->items[holder->count] = entry.id;
    holder->boxes[holder->count++] = entry.box;
    if (holder->height > 0) {
        node_at(index, entry.id)->parent = node;
        return;
    }
    if (entry.id >= index->leaves->len)
        g_array_set_size(index->leaves, entry.id + 1);
    g_array_index(index->leaves, guint32, entry.id) = node;
}

static void detach(Node *node, guint32 item)
{
    const guint place = place_of(node, item);
    node->count--;
    node->items[place] = node->items[node->count];
    node->boxes[place] = node->boxes[node->count];
}

static AditIndexEntry entry_for(const AditIndex *index, guint32 node)
{
    return (AditIndexEntry){bounds_of(node_at(index, node)), node};
}

/* Makes the boxes above a node exact again. */
static void refit(AditIndex *index, guint32 node)
{
    for (; node != index->root; node = node_at(index, node)->parent) {
        Node *parent = node_at(index, node_at(index, node)->parent);
        AditBox *kept = &parent->boxes[place_of(parent, node)];
        const AditBox bounds = bounds_of(node_at(index, node));
        if (adit_box_contains(*kept, bounds) && adit_box_contains(bounds, *kept))
            return;
        *kept = bounds;
    }
}

static double position(const AditIndexEntry *entry, bool along_x)
{
    return along_x ? entry->box.low.x + entry->box.high.x : entry->box.low.y + entry->box.high.y;
}

static bool spreads_along_x(const AditIndexEntry *entries, guint count)
{
    AditBox centers = adit_box_empty();
    for (guint i = 0; i < count; i++)
        centers = adit_box_include(centers, adit_box_center(entries[i].box));
    return adit_box_size(centers).x >= adit_box_size(centers).y;
}

/* Brings the `first` lowest entries along their longer spread to the front, by Hoare's selection. The pivots
 * are scattered, because drawings come in every kind of order. */
static void partition(AditIndexEntry *entries, guint count, guint first)
{
    const bool along_x = spreads_along_x(entries, count);
    guint32 scatter = count;
    for (gint64 low = 0, high = count - 1; low < high;) {
        scatter = scatter * 1664525 + 1013904223;
        const double pivot = position(&entries[low + ((high - low + 1) * scatter >> 32)], along_x);
        gint64 up = low, down = high;
        while (up <= down) {
            while (position(&entries[up], along_x) < pivot)
                up++;
            while (position(&entries[down], along_x) > pivot)
                down--;
            if (up <= down) {
                const AditIndexEntry held = entries[up];
                entries[up++] = entries[down];
                entries[down--] = held;
            }
        }
        low = down < first ? up : low;
        high = first < up ? down : high;
    }
}

/* Shares a full node's entries and one more with a new node, which it returns. */
static guint32 split(AditIndex *index, guint32 node, AditIndexEntry extra)
{
    const guint32 sibling = add_node(index, node_at(index, node)->height);
    Node *full = node_at(index, node);
    AditIndexEntry entries[FANOUT + 1] = {[FANOUT] = extra};
    for (guint i = 0; i < FANOUT; i++)
        entries[i] = (AditIndexEntry){full->boxes[i], full->items[i]};
    partition(entries, FANOUT + 1, FANOUT / 2);
    full->count = 0;
    for (guint i = 0; i <= FANOUT; i++)
        attach(index, i < FANOUT / 2 ? node : sibling, entries[i]);
    return sibling;
}

static double half_perimeter(AditBox box)
{
    return (box.high.x - box.low.x) + (box.high.y - box.low.y);
}

/* The child that grows least by taking the box, and of those the smallest. */
static guint32 choose_child(const Node *node, AditBox box)
{
    guint best = 0;
    double least_growth = INFINITY, least_size = INFINITY;
    for (guint i = 0; i < node->count; i++) {
        const double size = half_perimeter(node->boxes[i]);
        const double growth = half_perimeter(adit_box_join(node->boxes[i], box)) - size;
        if (growth < least_growth || (growth == least_growth && size < least_size)) {
            best = i;
            least_growth = growth;
            least_size = size;
        }
    }
    return node->items[best];
}

static void insert(AditIndex *index, AditIndexEntry entry)
{
    guint32 node = index->root;
    while (node_at(index, node)->height > 0)
        node = choose_child(node_at(index, node), entry.box);
    for (; node_at(index, node)->count == FANOUT; node = node_at(index, node)->parent) {
        entry = entry_for(index, split(index, node, entry));
        if (node == index->root) {
            index->root = add_node(index, node_at(index, node)->height + 1U);
            attach(index, index->root, entry_for(index, node));
        }
        refit(index, node);
    }
    attach(index, node, entry);
    refit(index, node);
    index->count++;
}

/* Orders entries so that each run of `group`, and of every smaller power of the fanout, lies close together.
 */
static void cluster(AditIndexEntry *entries, guint count, guint group)
{
    if (count <= FANOUT)
        return;
    while (group >= count)
        group /= FANOUT;
    const guint first = (count + group - 1) / group / 2 * group;
    partition(entries, count, first);
    cluster(entries, first, group);
    cluster(entries + first, count - first, group);
}

/* Hangs clustered entries under a node, `group` of them for each of its items. */
static void pack(AditIndex *index, guint32 node, const AditIndexEntry *entries, guint count, guint group)
{
    for (guint i = 0; i < count; i += group) {
        if (group == 1) {
            attach(index, node, entries[i]);
            continue;
        }
        const guint32 child = add_node(index, node_at(index, node)->height - 1U);
        pack(index, child, entries + i, MIN(group, count - i), group / FANOUT);
        attach(index, node, entry_for(index, child));
    }
}

AditIndex *adit_index_new(void)
{
    AditIndex *index = g_new0(AditIndex, 1);
    index->nodes = g_array_set_size(g_array_new(false, false, sizeof(Node)), NO_NODE + 1);
    index->leaves = g_array_new(false, true, sizeof(guint32));
    index->root = add_node(index, 0);
    return index;
}

AditIndex *adit_index_new_from_entries(AditIndexEntry *entries, guint count)
{
    AditIndex *index = adit_index_new();
    for (guint i = 0; i < count; i++) {
        const AditIndexEntry entry = entries[i];
        if (!adit_box_is_empty(entry.box)) {
            entries[i] = entries[index->count];
            entries[index->count++] = entry;
        }
    }
    guint group = 1;
    for (; (guint64)group * FANOUT < index->count; group *= FANOUT)
        node_at(index, index->root)->height++;
    cluster(entries, index->count, group);
    pack(index, index->root, entries, index->count, group);
    return index;
}

void adit_index_free(AditIndex *index)
{
    g_array_unref(index->nodes);
    g_array_unref(index->leaves);
    g_free(index->strips);
    g_free(index);
}

void adit_index_set(AditIndex *index, guint32 id, AditBox box)
{
    const guint32 leaf = leaf_of(index, id);
    if (leaf != NO_NODE && !adit_box_is_empty(box)) {
        Node *holder = node_at(index, leaf);
        if (adit_box_contains(bounds_of(holder), box)) {
            holder->boxes[place_of(holder, id)] = box;
            refit(index, leaf);
            return;
        }
    }
    adit_index_remove(index, id);
    if (!adit_box_is_empty(box))
        insert(index, (AditIndexEntry){box, id});
}

/* Thin nodes are not merged: the height still stays within the logarithm of the number of insertions. */
void adit_index_remove(AditIndex *index, guint32 id)
{
    guint32 node = leaf_of(index, id);
    if (node == NO_NODE)
        return;
    g_array_index(index->leaves, guint32, id) = NO_NODE;
    index->count--;
    detach(node_at(index, node), id);
    while (node != index->root && node_at(index, node)->count == 0) {
        const guint32 parent = node_at(index, node)->parent;
        detach(node_at(index, parent), node);
        release_node(index, node);
        node = parent;
    }
    refit(index, node);
    while (node_at(index, index->root)->height > 0 && node_at(index, index->root)->count == 1) {
        const guint32 only_child = node_at(index, index->root)->items[0];
        release_node(index, index->root);
        index->root = only_child;
    }
}

AditBox adit_index_get(const AditIndex *index, guint32 id)
{
    if (leaf_of(index, id) == NO_NODE)
        return adit_box_empty();
    const Node *leaf = node_at(index, leaf_of(index, id));
    return leaf->boxes[place_of(leaf, id)];
}

AditBox adit_index_bounds(const AditIndex *index)
{
    return bounds_of(node_at(index, index->root));
}

static bool visit_node(const AditIndex *index, const Node *node, const AditBox *box, AditIndexVisitor visitor,
                       gpointer data)
{
    for (guint i = 0; i < node->count; i++) {
        if (!adit_box_overlaps(node->boxes[i], *box))
            continue;
        if (node->height == 0 ? !visitor(node->items[i], &node->boxes[i], data)
                              : !visit_node(index, node_at(index, node->items[i]), box, visitor, data))
            return false;
    }
    return true;
}

bool adit_index_visit(const AditIndex *index, AditBox box, AditIndexVisitor visitor, gpointer data)
{
    return visit_node(index, node_at(index, index->root), &box, visitor, data);
}

static bool append_id(guint32 id, const AditBox *box, gpointer ids)
{
    g_array_append_val(ids, id);
    return true;
}

void adit_index_collect(const AditIndex *index, AditBox box, GArray *ids)
{
    adit_index_visit(index, box, append_id, ids);
}

typedef struct {
    AditBox box;
    AditIndexMeasure measure;
    gpointer data;
    double least;
    guint32 *nearest;
    const AditStrip *strip; /* NULL to go by boxes alone */
} Search;

static double gap_between(AditBox a, AditBox b)
{
    return adit_vector_length((AditVector){fmax(0, fmax(a.low.x - b.high.x, b.low.x - a.high.x)),
                                           fmax(0, fmax(a.low.y - b.high.y, b.low.y - a.high.y))});
}

static void measure_entry(Search *search, guint32 id)
{
    const double distance = search->measure(id, search->data);
    if (distance < search->least) {
        search->least = distance;
        if (search->nearest)
            *search->nearest = id;
    }
}

/* Takes the nearer items first, so that the farther are mostly never opened. */
static void search_node(const AditIndex *index, guint32 number, Search *search)
{
    const Node *node = node_at(index, number);
    double gaps[FANOUT] = {INFINITY};
    for (guint i = 0; i < node->count; i++) {
        gaps[i] = gap_between(node->boxes[i], search->box);
        if (search->strip && gaps[i] < search->least)
            gaps[i] = fmax(gaps[i], adit_strip_gap(search->strip, &index->strips[number][i]));
    }
    for (;;) {
        guint next = 0;
        for (guint i = 1; i < node->count; i++)
            next = gaps[i] < gaps[next] ? i : next;
        if (gaps[next] >= search->least)
            return;
        gaps[next] = INFINITY;
        if (node->height == 0)
            measure_entry(search, node->items[next]);
        else
            search_node(index, node->items[next], search);
    }
}

double adit_index_nearest(const AditIndex *index, AditBox box, double limit, AditIndexMeasure measure,
                          gpointer data, guint32 *nearest)
{
    Search search = {box, measure, data, limit, nearest};
    search_node(index, index->root, &search);
    return search.least;
}

static AditStrip fit_node(AditIndex *index, guint32 number, const AditCurve *curves)
{
    const Node *node = node_at(index, number);
    for (guint i = 0; i < node->count; i++)
        index->strips[number][i] = node->height == 0 ? adit_strip_from_curve(&curves[node->items[i]])
                                                     : fit_node(index, node->items[i], curves);
    return adit_strips_join(index->strips[number], node->count);
}

void adit_index_fit_strips(AditIndex *index, const AditCurve *curves)
{
    /* In two levels the boxes waste less than the strips would cost. */
    if (index->count <= FANOUT * FANOUT)
        return;
    index->strips = g_malloc_n(index->nodes->len, sizeof *index->strips);
    fit_node(index, index->root, curves);
}

double adit_index_nearest_to_curve(const AditIndex *index, const AditCurve *curve, double limit,
                                   AditIndexMeasure measure, gpointer data, guint32 *nearest)
{
    const AditStrip strip = index->strips ? adit_strip_from_curve(curve) : (AditStrip){0};
    Search search = {adit_curve_bounds(curve), measure, data, limit, nearest, index->strips ? &strip : NULL};
    search_node(index, index->root, &search);
    return search.least;
}
