/* The choice of the lanes' multipliers. Every one is a mix of vertices of the polytope, and so is
 * valid. Those near the best multipliers prune early in the search, where much can still be made
 * good; the vertices themselves prune at its end. */
#include <math.h>

#include "models/random.h"
#include "src/fast/lanes.h"

/* The vertex for the fractional solution, had it most of this cost. */
static void vertex_for(const Convex *convex, const Saddle *saddle, int cost, double *vertex) {
    double outcomes[MAX_COSTS];
    memcpy(outcomes, saddle->outcomes, (size_t)convex->cost_count * sizeof *outcomes);
    outcomes[cost] = INFINITY;
    convex_vertex(convex, outcomes, vertex);
}

/* Mixes the saddle's vertices with each share multiplied by a factor. */
static void remix(const Saddle *saddle, int p, const double *factors, double *mix) {
    const double total = dot(saddle->count, saddle->shares, factors);
    memset(mix, 0, (size_t)p * sizeof *mix);
    for (int a = 0; a < saddle->count; a++) {
        const double share = saddle->shares[a] * factors[a] / total;
        for (int i = 0; i < p; i++)
            mix[i] += share * saddle->vertices[a * p + i];
    }
}

void spread_multipliers(const Convex *convex, const Subproblem *subproblem, int count,
                        double *multipliers) {
    const int p = convex->cost_count;
    const Saddle *saddle = subproblem->saddle;
    memcpy(multipliers, subproblem->multipliers, (size_t)p * sizeof *multipliers);
    int lane = 1;
    for (int i = 0; i < p && lane < count; i++)
        if (convex_heeds(convex, i))
            vertex_for(convex, saddle, i, multipliers + p * lane++);
    Random random = {1};
    for (int k = 0; lane < count; k++) {
        double factors[MOST_PLAYS];
        const double size = 0.5 + 1.5 * random_fraction(&random);
        for (int a = 0; a < saddle->count; a++)
            factors[a] = k < saddle->count ? (a == k ? 0.01 : 1)
                         : k < 2 * saddle->count
                             ? (a == k - saddle->count ? 1 + 0.4 / saddle->shares[a] : 1)
                             : exp(size * (2 * random_fraction(&random) - 1));
        remix(saddle, p, factors, multipliers + p * lane++);
    }
}

void near_multipliers(const Subproblem *subproblem, int cost_count, int count,
                      double *multipliers) {
    memcpy(multipliers, subproblem->multipliers, (size_t)cost_count * sizeof *multipliers);
    Random random = {1};
    for (int lane = 1; lane < count; lane++) {
        double factors[MOST_PLAYS];
        const double size = 0.6 * random_fraction(&random);
        for (int a = 0; a < subproblem->saddle->count; a++)
            factors[a] = exp(size * (2 * random_fraction(&random) - 1));
        remix(subproblem->saddle, cost_count, factors, multipliers + lane * cost_count);
    }
}
