/* The classified adjacency list. Edges live in one pool, and are linked by index. */
#include "core/model/graph.h"

#include <glib/gi18n-lib.h>

void adit_graph_clear(AditGraph *graph)
{
    g_free(graph->vertices);
    g_free(graph->edges);
}

static guint32 take_edge(AditGraph *graph)
{
    const guint32 spare = graph->free_edge;
    if (spare) {
        graph->free_edge = graph->edges[spare].sibling;
        return spare;
    }
    if (graph->edge_count + 1 >= graph->edge_capacity) {
        graph->edge_capacity = MAX(64, 2 * graph->edge_capacity);
        graph->edges = g_renew(AditEdge, graph->edges, graph->edge_capacity);
    }
    return ++graph->edge_count;
}

void adit_graph_link(AditGraph *graph, AditId parent, AditId child, AditConstraint constraint)
{
    AditVertex *above = &graph->vertices[parent];
    const guint32 first = above->children[constraint];

    /* A child's edges are made together, so a repeat would be at the head of the parent's list. */
    if (first && graph->edges[first].child == child)
        return;
    const guint32 edge = take_edge(graph);
    graph->edges[edge] = (AditEdge){parent, child, first, 0, graph->vertices[child].parents, constraint};
    if (first)
        graph->edges[first].previous = edge;
    above->children[constraint] = edge;
    above->classes |= ADIT_CONSTRAINT_BIT(constraint);
    graph->vertices[child].parents = edge;
}

static void unlink_edge(AditGraph *graph, const AditEdge *edge)
{
    AditVertex *above = &graph->vertices[edge->parent];
    if (edge->next)
        graph->edges[edge->next].previous = edge->previous;
    if (edge->previous)
        graph->edges[edge->previous].next = edge->next;
    else
        above->children[edge->constraint] = edge->next;
    if (!above->children[edge->constraint])
        above->classes &= ~ADIT_CONSTRAINT_BIT(edge->constraint);
}

void adit_graph_unlink_parents(AditGraph *graph, AditId child)
{
    guint32 *first = &graph->vertices[child].parents;
    while (*first) {
        const guint32 index = *first;
        AditEdge *edge = &graph->edges[index];
        unlink_edge(graph, edge);
        *first = edge->sibling;
        edge->sibling = graph->free_edge;
        graph->free_edge = index;
    }
}

GArray *adit_walk_collect(AditWalk walk)
{
    GArray *ids = adit_ids_new();
    while (adit_walk_next(&walk))
        adit_ids_add(ids, walk.id);
    adit_ids_sort(ids);
    return ids;
}

const char *adit_constraint_label(AditConstraint constraint)
{
    static const char *const labels[ADIT_CONSTRAINT_COUNT] = {
        [ADIT_CONSTRAINT_INCIDENCE] = N_("Incidence"),
        [ADIT_CONSTRAINT_DIMENSION] = N_("Dimension"),
        [ADIT_CONSTRAINT_EQUALITY] = N_("Equality"),
        [ADIT_CONSTRAINT_PARALLEL] = N_("Parallel"),
        [ADIT_CONSTRAINT_PERPENDICULAR] = N_("Perpendicular"),
        [ADIT_CONSTRAINT_TANGENT] = N_("Tangent"),
        [ADIT_CONSTRAINT_COPY] = N_("Copy"),
        [ADIT_CONSTRAINT_REFERENCE] = N_("Reference"),
    };
    return _(labels[constraint]);
}
