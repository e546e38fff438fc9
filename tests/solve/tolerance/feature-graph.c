/* The walk of the spanning tree, against the matrices that define it, on seeded graphs. */
#include "core/solve/tolerance/feature-graph.h"

enum { NODES = 12, CHORDS = 5, EDGES = NODES - 1 + CHORDS, SEEDS = 40 };

typedef struct {
    int at[NODES][NODES];
} Matrix;

static AditFeatureGraph *make_graph(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    AditFeatureGraph *graph = adit_feature_graph_new();
    for (int node = 1; node < NODES; node++)
        adit_feature_graph_place(graph, g_rand_int_range(random, 0, node), (AditVector){node, 0}, 1);
    for (int chord = 0; chord < CHORDS; chord++) {
        const int from = g_rand_int_range(random, 0, NODES);
        adit_feature_graph_add_chord(graph, from, (from + g_rand_int_range(random, 1, NODES)) % NODES, 1);
    }
    return graph;
}

/* One row of the incidence matrix, which has +1 where an edge arrives and -1 where it leaves, times a vector.
 */
static int incidence_times(const AditFeatureGraph *graph, guint node, const GArray *vector)
{
    int sum = 0;
    for (guint i = 0; i < vector->len; i++) {
        const AditSignedEdge signed_edge = g_array_index(vector, AditSignedEdge, i);
        const AditFeatureEdge edge = adit_feature_edge_at(graph, signed_edge.edge);
        sum += signed_edge.sign * ((edge.to == node) - (edge.from == node));
    }
    return sum;
}

static void test_paths_solve_the_incidence_matrix(void)
{
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        g_autoptr(AditFeatureGraph) graph = make_graph(seed);
        for (guint pair = 0; pair < NODES * NODES; pair++) {
            const guint from = pair / NODES, to = pair % NODES;
            g_autoptr(GArray) path = adit_feature_graph_path(graph, from, to);
            for (guint node = 0; node < NODES; node++)
                g_assert_cmpint(incidence_times(graph, node, path), ==, (node == to) - (node == from));
        }
    }
}

/* Each loop has one chord, its own, so they are independent; and there are edges - nodes + 1 of them. */
static bool is_chord(const AditFeatureGraph *graph, guint edge)
{
    const guint to = adit_feature_edge_at(graph, edge).to;
    return to == ADIT_FEATURE_BASE || adit_feature_at(graph, to).edge != edge;
}

static void test_loops_are_a_basis_of_its_null_space(void)
{
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        g_autoptr(AditFeatureGraph) graph = make_graph(seed);
        guint loops = 0;
        for (guint edge = 0; edge < EDGES; edge++) {
            if (!is_chord(graph, edge))
                continue;
            loops++;
            g_autoptr(GArray) loop = adit_feature_graph_loop(graph, edge);
            for (guint node = 0; node < NODES; node++)
                g_assert_cmpint(incidence_times(graph, node, loop), ==, 0);
            for (guint i = 0; i < loop->len; i++) {
                const guint passed = g_array_index(loop, AditSignedEdge, i).edge;
                g_assert_true(is_chord(graph, passed) == (passed == edge));
            }
        }
        g_assert_cmpuint(loops, ==, EDGES - NODES + 1);
    }
}

static Matrix multiply(const Matrix *a, const Matrix *b)
{
    Matrix product = {0};
    for (int i = 0; i < NODES; i++)
        for (int j = 0; j < NODES; j++)
            for (int k = 0; k < NODES; k++)
                product.at[i][j] += a->at[i][k] * b->at[k][j];
    return product;
}

/* In a tree, the first power of the 0-1 matrix that joins two nodes is their path's length, and holds a 1. */
static void test_paths_match_the_matrix_powers(void)
{
    for (guint32 seed = 0; seed < SEEDS; seed++) {
        g_autoptr(AditFeatureGraph) graph = make_graph(seed);
        Matrix adjacency = {0}, power = {0};
        for (guint node = 0; node < NODES; node++) {
            power.at[node][node] = 1;
            const AditFeatureEdge edge = adit_feature_edge_at(graph, MIN(node, NODES - 2));
            adjacency.at[edge.from][edge.to] = adjacency.at[edge.to][edge.from] = 1;
        }
        for (guint length = 0; length < NODES; length++, power = multiply(&power, &adjacency)) {
            for (guint pair = 0; pair < NODES * NODES; pair++) {
                g_autoptr(GArray) path = adit_feature_graph_path(graph, pair / NODES, pair % NODES);
                if (length <= path->len)
                    g_assert_cmpint(power.at[pair / NODES][pair % NODES], ==, length == path->len);
            }
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/feature-graph/paths-solve-the-incidence-matrix", test_paths_solve_the_incidence_matrix);
    g_test_add_func("/feature-graph/loops-are-a-basis", test_loops_are_a_basis_of_its_null_space);
    g_test_add_func("/feature-graph/paths-match-the-matrix-powers", test_paths_match_the_matrix_powers);
    return g_test_run();
}
