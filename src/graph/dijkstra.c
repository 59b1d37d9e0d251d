#include "src/graph/dijkstra.h"

#include <math.h>

Dijkstra dijkstra_new(const Problem *problem, WalkDirection direction) {
    const int vertices = problem->graph->vertex_count;
    return (Dijkstra){.adjacency = adjacency_new(problem, direction),
                      .distances = NEW(double, vertices),
                      .back = NEW(Neighbour, vertices)};
}

void dijkstra_free(Dijkstra *dijkstra) {
    adjacency_free(&dijkstra->adjacency);
    free(dijkstra->distances);
    free(dijkstra->back);
    heap_free(&dijkstra->heap);
}

void dijkstra_run(Dijkstra *dijkstra, const double *edge_costs, int origin, int goal) {
    const Adjacency *adjacency = &dijkstra->adjacency;
    double *distances = dijkstra->distances;
    for (int v = 0; v < adjacency->vertex_count; v++)
        distances[v] = INFINITY;
    distances[origin] = 0;
    dijkstra->back[origin] = (Neighbour){-1, NO_VERTEX};
    dijkstra->heap.count = 0;
    heap_push(&dijkstra->heap, 0, origin);
    while (dijkstra->heap.count > 0) {
        const HeapEntry nearest = heap_pop(&dijkstra->heap);
        if (nearest.item == goal)
            return;
        if (nearest.key > distances[nearest.item])
            continue;
        const Neighbour *end = adjacency_end(adjacency, nearest.item);
        for (const Neighbour *next = adjacency_begin(adjacency, nearest.item); next < end; next++) {
            const double distance = nearest.key + edge_costs[next->edge];
            if (distance < distances[next->vertex]) {
                distances[next->vertex] = distance;
                dijkstra->back[next->vertex] = (Neighbour){next->edge, nearest.item};
                heap_push(&dijkstra->heap, distance, next->vertex);
            }
        }
    }
}

int dijkstra_way_back(const Dijkstra *dijkstra, int vertex, int *edges) {
    if (dijkstra->distances[vertex] == INFINITY)
        return -1;
    int count = 0;
    for (; dijkstra->back[vertex].vertex != NO_VERTEX; vertex = dijkstra->back[vertex].vertex)
        edges[count++] = dijkstra->back[vertex].edge;
    return count;
}
