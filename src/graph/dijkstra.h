/* Shortest paths under non-negative edge costs. A Dijkstra owns its arrays and keeps them between
 * runs. It takes the edges that the problem allows, and pays no heed to forced ones. */
#ifndef SRC_GRAPH_DIJKSTRA_H
#define SRC_GRAPH_DIJKSTRA_H

#include "src/graph/adjacency.h"
#include "src/graph/heap.h"

typedef struct {
    Adjacency adjacency;
    double *distances; /* from the origin; INFINITY where there is no way */
    Neighbour *back;   /* the step from each vertex that was reached towards the origin */
    Heap heap;
} Dijkstra;

/* With WALK_BACKWARD the distances are those to the origin. */
Dijkstra dijkstra_new(const Problem *problem, WalkDirection direction);
void dijkstra_free(Dijkstra *dijkstra);

/* Stops once the goal's distance is known, or with NO_VERTEX once all are. An edge that costs
 * INFINITY is absent. */
void dijkstra_run(Dijkstra *dijkstra, const double *edge_costs, int origin, int goal);

/* Writes the edges that lead from the vertex to the origin, and returns their count, or -1. */
int dijkstra_way_back(const Dijkstra *dijkstra, int vertex, int *edges);

#endif
