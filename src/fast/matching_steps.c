#include "src/fast/matching_steps.h"

#include <math.h>
#include <stdlib.h>

#include "models/memory.h"
#include "src/fast/alternation.h"
#include "src/graph/matching.h"

/* Leaving out a toll only weakens the bound, and this many cannot overflow a sum. */
enum { MOST_TOLLS = 24, PLANNING_WORK = 500 };

static int whole_excess(double excess, double gap) {
    return excess <= 0 ? 0 : excess > gap ? FULL_EXCESS + 1 : (int)(excess / gap * FULL_EXCESS);
}

static void add_toll(Steps *steps, Step *step, Toll toll) {
    Toll *last = step->toll_count > 0 ? &steps->tolls[steps->toll_count - 1] : NULL;
    if (toll.members == 0 && toll.parity == 0)
        return;
    if (last && last->members == toll.members && last->parity == toll.parity) {
        const int sum = last->excess + toll.excess;
        last->excess = sum > FULL_EXCESS ? FULL_EXCESS + 1 : sum;
    } else if (step->toll_count < MOST_TOLLS) {
        RESERVE(steps->tolls, steps->toll_capacity, steps->toll_count + 1);
        steps->tolls[steps->toll_count++] = toll;
        step->toll_count++;
    }
}

/* Charges the step for the sets that hold one end of its edge and not the other. */
static void add_tolls(Steps *steps, Step *step, const Turn *turn, const MatchingDuals *duals,
                      const Toll *sets) {
    int holders[2] = {duals->innermost[turn->vertices[0]], duals->innermost[turn->vertices[1]]};
    step->first_toll = steps->toll_count;
    while (holders[0] != holders[1]) {
        int *inner = &holders[holders[1] > holders[0]];
        add_toll(steps, step, sets[*inner]);
        *inner = duals->sets[*inner].parent;
    }
}

/* Tells the sets of the turn's ends that came to the front or left it. */
static void move_front(const Turn *turn, const MatchingDuals *duals, Toll *sets) {
    for (int end = 0; end < 2; end++) {
        const SlotSet bit = slot_bit(turn->slots[end]);
        if (!((turn->opening | turn->closing) & bit))
            continue;
        for (int set = duals->innermost[turn->vertices[end]]; set >= 0;
             set = duals->sets[set].parent) {
            sets[set].members ^= (turn->opening ^ turn->closing) & bit;
            sets[set].parity ^= (turn->closing & bit) != 0;
        }
    }
}

static void list_steps(const Sweep *sweep, const MatchingDuals *duals, double gap, Steps *steps) {
    Toll *sets = NEW(Toll, duals->set_count);
    for (int set = 0; set < duals->set_count; set++)
        sets[set].excess = whole_excess(2 * duals->sets[set].dual, gap);
    steps->steps = NEW(Step, sweep->count);
    RESERVE(steps->tolls, steps->toll_capacity, 1);
    for (; steps->count < sweep->count; steps->count++) {
        const Turn *turn = &sweep->turns[steps->count];
        Step *step = &steps->steps[steps->count];
        *step = (Step){.edge = turn->edge,
                       .ends = slot_bit(turn->slots[0]) | slot_bit(turn->slots[1]),
                       .opening = turn->opening,
                       .closing = turn->closing,
                       .excess = whole_excess(duals->reduced_costs[turn->edge], gap)};
        add_tolls(steps, step, turn, duals, sets);
        move_front(turn, duals, sets);
    }
    free(sets);
}

/* Orders the edges that a matching within the gap may hold, given the cheapest matching. */
static bool plan_sweep(Workspace *workspace, MatchingDuals *duals, double gap, Sweep *sweep) {
    Graph graph = workspace->graph;
    graph.edges = memory_copy(graph.edges, (size_t)graph.edge_count, sizeof(Edge));
    for (int k = 0; k < workspace->edge_count; k++)
        duals->reduced_costs[workspace->edges[k]] = 0;
    for (int e = 0; e < graph.edge_count; e++)
        graph.edges[e].rule = duals->reduced_costs[e] <= gap ? EDGE_FREE : EDGE_FORBIDDEN;
    workspace->context->oracle_work += (long)graph.edge_count * PLANNING_WORK;
    if (0)
        workspace->context->oracle_work += forbid_long_alternations(
            &graph, workspace->edges, workspace->edge_count, duals->reduced_costs, gap);
    const bool narrow = sweep_plan(&graph, sweep);
    free(graph.edges);
    return narrow;
}

NetworkStatus steps_plan(Workspace *workspace, double target, Steps *steps) {
    *steps = (Steps){0};
    Matcher *matcher = matcher_new(&workspace->problem);
    workspace->edge_count = matcher_solve(matcher, workspace->edge_costs, workspace->edges);
    const double gap = target - workspace_cost(workspace);
    NetworkStatus status = NETWORK_EMPTY;
    if (gap >= 0) {
        MatchingDuals duals = matcher_duals(matcher, workspace->edge_costs);
        Sweep sweep;
        status = plan_sweep(workspace, &duals, gap, &sweep) ? NETWORK_BUILT : NETWORK_TOO_LARGE;
        list_steps(&sweep, &duals, gap, steps);
        free(sweep.turns);
        matching_duals_free(&duals);
    }
    matcher_free(matcher);
    return status;
}

void steps_free(Steps *steps) {
    free(steps->steps);
    free(steps->tolls);
}
