/* Path vectors and loop vectors, by a walk of the spanning tree. */
#include "core/solve/tolerance/feature-graph.h"

AditFeatureGraph *adit_feature_graph_new(void)
{
    AditFeatureGraph *graph = g_new(AditFeatureGraph, 1);
    graph->features = g_array_new(FALSE, TRUE, sizeof(AditFeature));
    graph->edges = g_array_new(FALSE, FALSE, sizeof(AditFeatureEdge));
    g_array_set_size(graph->features, 1);
    return graph;
}

void adit_feature_graph_free(AditFeatureGraph *graph)
{
    g_array_unref(graph->features);
    g_array_unref(graph->edges);
    g_free(graph);
}

guint adit_feature_graph_add_chord(AditFeatureGraph *graph, guint from, guint to, AditId step)
{
    const AditFeatureEdge edge = {from, to, step};
    g_array_append_val(graph->edges, edge);
    return graph->edges->len - 1;
}

guint adit_feature_graph_place(AditFeatureGraph *graph, guint from, AditVector at, AditId step)
{
    const AditFeatureEdge edge = {from, graph->features->len, step};
    const AditFeature feature = {at, graph->edges->len, adit_feature_at(graph, from).depth + 1};
    g_array_append_val(graph->edges, edge);
    g_array_append_val(graph->features, feature);
    return edge.to;
}

static guint climb(const AditFeatureGraph *graph, guint node, int sign, GArray *signed_edges)
{
    const AditSignedEdge signed_edge = {adit_feature_at(graph, node).edge, sign};
    g_array_append_val(signed_edges, signed_edge);
    return adit_feature_edge_at(graph, signed_edge.edge).from;
}

GArray *adit_feature_graph_path(const AditFeatureGraph *graph, guint from, guint to)
{
    GArray *path = g_array_new(FALSE, FALSE, sizeof(AditSignedEdge));
    g_autoptr(GArray) descent = g_array_new(FALSE, FALSE, sizeof(AditSignedEdge));
    while (from != to) {
        if (adit_feature_at(graph, from).depth >= adit_feature_at(graph, to).depth)
            from = climb(graph, from, -1, path);
        else
            to = climb(graph, to, +1, descent);
    }
    for (guint i = descent->len; i-- > 0;)
        g_array_append_val(path, g_array_index(descent, AditSignedEdge, i));
    return path;
}

GArray *adit_feature_graph_loop(const AditFeatureGraph *graph, guint chord)
{
    const AditFeatureEdge edge = adit_feature_edge_at(graph, chord);
    const AditSignedEdge back = {chord, -1};
    GArray *loop = adit_feature_graph_path(graph, edge.from, edge.to);
    return g_array_append_val(loop, back);
}
