/* The constraint graph, stored as a classified adjacency list: each step keeps one list of children for
 * each class of constraint, so "what is tangent to this line" costs the length of the answer. */
#pragma once

#include "core/formula/value.h"
#include "core/model/ids.h"

typedef enum {
    ADIT_CONSTRAINT_INCIDENCE,
    ADIT_CONSTRAINT_DIMENSION,
    ADIT_CONSTRAINT_EQUALITY,
    ADIT_CONSTRAINT_PARALLEL,
    ADIT_CONSTRAINT_PERPENDICULAR,
    ADIT_CONSTRAINT_TANGENT,
    ADIT_CONSTRAINT_COPY,      /* Mirrored, moved, turned or repeated */
    ADIT_CONSTRAINT_REFERENCE, /* Measured, bounded or annotated */
    ADIT_CONSTRAINT_COUNT,
} AditConstraint;

/* A set of classes. */
#define ADIT_CONSTRAINT_BIT(constraint) (1U << (constraint))
#define ADIT_CONSTRAINTS_ALL (ADIT_CONSTRAINT_BIT(ADIT_CONSTRAINT_COUNT) - 1)

/* Edges are named by their index in one pool, and 0 is none. */
typedef struct {
    AditId parent, child;
    guint32 next, previous; /* Among the parent's children of this class */
    guint32 sibling;        /* Among the child's parents */
    AditConstraint constraint;
} AditEdge;

typedef struct {
    guint32 children[ADIT_CONSTRAINT_COUNT];
    guint32 parents;
    guint32 classes; /* The set of those with any children */
} AditVertex;

/* Read it through the walks below. */
typedef struct {
    AditVertex *vertices;
    AditEdge *edges;
    guint32 edge_count, edge_capacity, free_edge;
} AditGraph;

/* Visits neighbours; one that is tied in two classes comes twice.
 *
 *     for (AditWalk walk = adit_graph_children(graph, id, classes); adit_walk_next(&walk);)
 *         use(walk.id, walk.constraint);
 */
typedef struct {
    AditId id;
    AditConstraint constraint;

    const AditEdge *edges;
    const guint32 *lists; /* NULL in a walk of parents */
    guint32 edge, classes;
} AditWalk;

static inline AditWalk adit_graph_children(const AditGraph *graph, AditId id, guint classes)
{
    const AditVertex *vertex = &graph->vertices[id];
    return (AditWalk){.edges = graph->edges, .lists = vertex->children, .classes = classes & vertex->classes};
}

static inline AditWalk adit_graph_parents(const AditGraph *graph, AditId id, guint classes)
{
    return (AditWalk){.edges = graph->edges, .edge = graph->vertices[id].parents, .classes = classes};
}

static inline bool adit_walk_next(AditWalk *walk)
{
    if (!walk->lists) {
        while (walk->edge && !(walk->classes & ADIT_CONSTRAINT_BIT(walk->edges[walk->edge].constraint)))
            walk->edge = walk->edges[walk->edge].sibling;
    } else if (!walk->edge && walk->classes) {
        walk->edge = walk->lists[__builtin_ctz(walk->classes)];
        walk->classes &= walk->classes - 1;
    }
    if (!walk->edge)
        return false;
    const AditEdge *edge = &walk->edges[walk->edge];
    walk->id = walk->lists ? edge->child : edge->parent;
    walk->constraint = edge->constraint;
    walk->edge = walk->lists ? edge->next : edge->sibling;
    return true;
}

/* Each neighbour once, in the order of their ids, as an array of AditId. */
GArray *adit_walk_collect(AditWalk walk);

/* "Tangent", in the user's language. */
const char *adit_constraint_label(AditConstraint constraint);

/* For the drawing, which owns the graph and keeps it in step with its records. */
void adit_graph_clear(AditGraph *graph);
void adit_graph_link(AditGraph *graph, AditId parent, AditId child, AditConstraint constraint);
void adit_graph_unlink_parents(AditGraph *graph, AditId child);
