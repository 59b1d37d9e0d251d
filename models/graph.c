#include "models/graph.h"

#include <stdlib.h>

#include "models/memory.h"

Graph graph_copy(const Graph *graph) {
    const size_t edges = (size_t)graph->edge_count;
    Graph copy = *graph;
    copy.edges = memory_copy(graph->edges, edges, sizeof(Edge));
    copy.costs = memory_copy(graph->costs, edges * (size_t)graph->cost_count, sizeof(double));
    return copy;
}

void graph_free(Graph *graph) {
    free(graph->edges);
    free(graph->costs);
    *graph = (Graph){0};
}

bool graph_has_negative_cost(const Graph *graph) {
    for (int e = 0; e < graph->edge_count; e++)
        for (int i = 0; i < graph->cost_count; i++)
            if (graph_costs(graph, e)[i] < 0)
                return true;
    return false;
}

bool graph_has_forced_edge(const Graph *graph) {
    for (int e = 0; e < graph->edge_count; e++)
        if (graph->edges[e].rule == EDGE_FORCED)
            return true;
    return false;
}
