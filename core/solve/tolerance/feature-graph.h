/* The feature graph of tolerance chains: points are its nodes, and displacements between them its edges.
 * Each node is added with the edge that places it, so those edges are a spanning tree from the base.
 * Any further edge is a chord, and the chords' loops are a basis of all the loops. */
#pragma once

#include "core/formula/value.h"

/* The node at the origin, from which all else is placed. */
#define ADIT_FEATURE_BASE 0U

typedef struct {
    AditVector at;
    guint edge; /* The tree's edge that leads to it; the base has none */
    guint depth;
} AditFeature;

typedef struct {
    guint from, to;
    AditId step; /* That put this displacement there */
} AditFeatureEdge;

typedef struct {
    GArray *features; /* AditFeature */
    GArray *edges;    /* AditFeatureEdge */
} AditFeatureGraph;

/* An entry of a path vector or a loop vector that is not zero. */
typedef struct {
    guint edge;
    int sign; /* +1 along the edge, -1 against it */
} AditSignedEdge;

AditFeatureGraph *adit_feature_graph_new(void);
void adit_feature_graph_free(AditFeatureGraph *graph);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditFeatureGraph, adit_feature_graph_free)

/* These return the new node, and the new edge. */
guint adit_feature_graph_place(AditFeatureGraph *graph, guint from, AditVector at, AditId step);
guint adit_feature_graph_add_chord(AditFeatureGraph *graph, guint from, guint to, AditId step);

static inline AditFeature adit_feature_at(const AditFeatureGraph *graph, guint node)
{
    return g_array_index(graph->features, AditFeature, node);
}

static inline AditFeatureEdge adit_feature_edge_at(const AditFeatureGraph *graph, guint edge)
{
    return g_array_index(graph->edges, AditFeatureEdge, edge);
}

/* The difference of two nodes' path vectors, as an array of AditSignedEdge in the order walked. The edges
 * that both paths share cancel, and are never visited. */
GArray *adit_feature_graph_path(const AditFeatureGraph *graph, guint from, guint to);

/* A chord's loop vector: the tree's path between its ends, and last the chord, walked backwards. */
GArray *adit_feature_graph_loop(const AditFeatureGraph *graph, guint chord);
