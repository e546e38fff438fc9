/* Seeded graphs of ties. */
#include "tests/support/ties.h"

static void add_equation(RandomTies *graph, GRand *random, int element)
{
    adit_lists_begin(graph->equations);
    adit_lists_add(graph->equations, element);
    for (int others = g_rand_int_range(random, 0, 4) ? 1 : 2; others > 0; others--)
        adit_lists_add(graph->equations, g_rand_int_range(random, 0, graph->ties.element_count));
    adit_lists_make_set(graph->equations);
    const int last = graph->equations->count - 1;
    int *items = graph->equations->items + graph->equations->starts[last];
    const int first = g_rand_int_range(random, 0, adit_lists_length(graph->equations, last)),
              kept = items[first];
    items[first] = items[0];
    items[0] = kept;
}

RandomTies *random_ties_new(GRand *random, int element_count, int missing)
{
    static const int mix[] = {1, 2, 2, 2, 3};
    RandomTies *graph = g_new(RandomTies, 1);
    graph->degrees = g_new(int, element_count);
    graph->equations = adit_lists_new();
    graph->ties = (AditTies){element_count, graph->degrees, graph->equations};
    for (int element = 0; element < element_count; element++) {
        graph->degrees[element] = mix[g_rand_int_range(random, 0, G_N_ELEMENTS(mix))];
        for (int i = element < missing; i < graph->degrees[element]; i++)
            add_equation(graph, random, element);
    }
    return graph;
}

void random_ties_free(RandomTies *graph)
{
    g_free(graph->degrees);
    adit_lists_free(graph->equations);
    g_free(graph);
}
