/* Orders parts of the graph. A step's tally is 0 outside the part, and otherwise one more than the number
 * of its parents that have yet to be placed. */
#include "core/solve/order.h"

#include "core/formula/error.h"
#include "core/model/store.h"

#include <glib/gi18n-lib.h>

enum { MANY_STEPS = 1000 };

/* A plain stack of ids: this is the solver's inner loop, and GArray's appends cost more than the rest. */
typedef struct {
    AditId *ids;
    guint count, capacity;
} Stack;

static inline void push(Stack *stack, AditId id)
{
    if (stack->count == stack->capacity) {
        stack->capacity = MAX(64, 2 * stack->capacity);
        stack->ids = g_renew(AditId, stack->ids, stack->capacity);
    }
    stack->ids[stack->count++] = id;
}

/* Working memory by id, which is all zero between uses. Each thread has its own, so readers share nothing. */
static guint32 *borrow_tallies(const AditDrawing *drawing)
{
    static GPrivate own = G_PRIVATE_INIT((GDestroyNotify)g_array_unref);
    GArray *tallies = g_private_get(&own);
    if (!tallies)
        g_private_set(&own, tallies = g_array_new(false, true, sizeof(guint32)));
    if (tallies->len < drawing->end)
        g_array_set_size(tallies, drawing->end);
    return (guint32 *)tallies->data;
}

/* Tallies the seeds' descendants, and returns how many steps that makes. */
static guint tally_descendants(const AditDrawing *drawing, const AditId *seeds, guint count, Stack *stack,
                               bool *parents_are_older)
{
    guint32 *tallies = borrow_tallies(drawing);
    for (guint i = 0; i < count; i++)
        if (!tallies[seeds[i]]) {
            tallies[seeds[i]] = 1;
            push(stack, seeds[i]);
        }
    guint size = 0;
    bool in_order = true;
    for (; stack->count; size++) {
        const AditId id = stack->ids[--stack->count];
        for (AditWalk walk = adit_graph_children(&drawing->graph, id, ADIT_CONSTRAINTS_ALL);
             adit_walk_next(&walk);) {
            in_order &= id < walk.id;
            if (!tallies[walk.id])
                push(stack, walk.id);
            tallies[walk.id] = MAX(tallies[walk.id], 1) + 1;
        }
    }
    *parents_are_older = in_order;
    return size;
}

/* Where every parent is older than its children, the order in which they were drawn will do. */
static guint place_by_age(const AditDrawing *drawing, AditId *descendants)
{
    guint32 *tallies = borrow_tallies(drawing);
    guint placed = 0;
    for (AditId id = 0; id < drawing->end; id++) {
        if (tallies[id])
            descendants[placed++] = id;
        tallies[id] = 0;
    }
    return placed;
}

/* Kahn's method, with a stack so that steps that were drawn together are solved together. */
static guint place_descendants(const AditDrawing *drawing, const AditId *seeds, guint count, Stack *stack,
                               AditId *descendants)
{
    guint32 *tallies = borrow_tallies(drawing);
    guint placed = 0;
    for (guint i = 0; i < count; i++) {
        if (tallies[seeds[i]] == 1)
            push(stack, seeds[i]);
        while (stack->count) {
            const AditId id = descendants[placed++] = stack->ids[--stack->count];
            tallies[id] = 0;
            for (AditWalk walk = adit_graph_children(&drawing->graph, id, ADIT_CONSTRAINTS_ALL);
                 adit_walk_next(&walk);)
                if (--tallies[walk.id] == 1)
                    push(stack, walk.id);
        }
    }
    return placed;
}

static AditId unplaced_parent(const AditDrawing *drawing, AditId id)
{
    const guint32 *tallies = borrow_tallies(drawing);
    AditWalk walk = adit_graph_parents(&drawing->graph, id, ADIT_CONSTRAINTS_ALL);
    while (adit_walk_next(&walk) && !tallies[walk.id])
        continue;
    return walk.id;
}

/* Every step left over waits for a parent that is left over too, so going up must come round. */
static bool refuse_cycle(const AditDrawing *drawing, GError **error)
{
    guint32 *tallies = borrow_tallies(drawing);
    const guint32 passed = G_MAXUINT32;
    const guint shown = 40;
    AditId start = 1;
    while (!tallies[start])
        start++;
    for (; tallies[start] != passed; start = unplaced_parent(drawing, start))
        tallies[start] = passed;

    g_autoptr(GString) path = g_string_new(NULL);
    guint length = 0;
    for (AditId id = start; length == 0 || id != start; id = unplaced_parent(drawing, id), length++)
        if (length <= shown)
            g_string_append_printf(path, "%s → ", length < shown ? drawing->steps[id]->name : "…");
    g_string_append(path, drawing->steps[start]->name);
    memset(tallies, 0, drawing->end * sizeof *tallies);
    return adit_refuse(error, ADIT_ERROR_REFUSED, _("Steps would depend on each other in a cycle: %s."),
                       path->str);
}

bool adit_order_descendants(const AditDrawing *drawing, const AditId *seeds, guint count, GArray *descendants,
                            GError **error)
{
    Stack stack = {0};
    const guint start = descendants->len;
    bool parents_are_older;
    const guint size = tally_descendants(drawing, seeds, count, &stack, &parents_are_older);
    g_array_set_size(descendants, start + size);
    AditId *room = size ? &g_array_index(descendants, AditId, start) : NULL;
    const bool is_much = size > MAX(MANY_STEPS, drawing->end / 8);
    const guint placed = !room ? 0
                         : is_much && parents_are_older
                             ? place_by_age(drawing, room)
                             : place_descendants(drawing, seeds, count, &stack, room);
    g_free(stack.ids);
    if (placed == size)
        return true;
    g_array_set_size(descendants, start);
    return refuse_cycle(drawing, error);
}

GArray *adit_descendants(const AditDrawing *drawing, const AditId *seeds, guint count)
{
    GArray *descendants = adit_ids_new();
    adit_order_descendants(drawing, seeds, count, descendants, NULL);
    return descendants;
}

GArray *adit_ancestors(const AditDrawing *drawing, const AditId *seeds, guint count)
{
    enum { UNSEEN, WAITING, PLACED };
    guint32 *tallies = borrow_tallies(drawing);
    GArray *ancestors = adit_ids_new();
    Stack stack = {0};
    for (guint i = count; i-- > 0;)
        push(&stack, seeds[i]);
    while (stack.count) {
        const AditId id = stack.ids[stack.count - 1];
        if (tallies[id] == UNSEEN) {
            tallies[id] = WAITING;
            for (AditWalk walk = adit_graph_parents(&drawing->graph, id, ADIT_CONSTRAINTS_ALL);
                 adit_walk_next(&walk);)
                if (tallies[walk.id] == UNSEEN)
                    push(&stack, walk.id);
            continue;
        }
        if (tallies[id] == WAITING)
            adit_ids_add(ancestors, id);
        tallies[id] = PLACED;
        stack.count--;
    }
    for (guint i = 0; i < ancestors->len; i++)
        tallies[adit_ids_get(ancestors, i)] = UNSEEN;
    g_free(stack.ids);
    return ancestors;
}
