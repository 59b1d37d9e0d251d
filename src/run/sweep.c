#include "src/run/sweep.h"

#include <math.h>

#include "src/run/solve.h"

/* A solution's value at t = 0 and at t = 1. */
typedef struct {
    Solution solution;
    double at_start, at_end;
    double noise; /* what rounding can do to those values */
} Line;

typedef struct {
    const Request *request;
    Monitor *monitor;
    Error *message;
    Status status;
    double settled; /* segments have been sent up to this t */
    long nodes;
} Sweep;

static double value_at(const Line *line, double t) {
    return (1 - t) * line->at_start + t * line->at_end;
}

static bool is_below(const Line *line, const Line *other, double t) {
    return value_at(line, t) < value_at(other, t) - line->noise - other->noise;
}

static Line line_of(const Request *request, Solution solution) {
    const Weights *start = &request->problem.weights;
    const Weights *end = &request->sweep_to;
    Line line = {solution, owa_value(start, solution.outcomes), owa_value(end, solution.outcomes),
                 0};
    double theta[MAX_COSTS];
    sort_outcomes(start->count, solution.outcomes, theta);
    for (int j = 0; j < start->count; j++)
        line.noise += 1e-14 * fabs(theta[j]) * (fabs(start->values[j]) + fabs(end->values[j]));
    return line;
}

/* Of a single solve's events, only what explains the engine's choices is passed on. */
static void pass_on(void *context, const Event *event) {
    if (event->kind == EVENT_NOTE || event->kind == EVENT_PLAN) {
        Event copy = *event;
        monitor_send(context, &copy);
    }
}

/* Sets `line` to an optimum at t, or sets the sweep's status and returns false. */
static bool solve_at(Sweep *sweep, double t, const Solution *start, Line *line) {
    Request request = *sweep->request;
    request.problem.weights = weights_between(&request.problem.weights, &request.sweep_to, t);
    request.limits = monitor_limits_left(sweep->monitor);
    request.limits.gap = 0; /* breakpoints are exact only if the optima are */
    request.watch = (Watch){0};
    if (start) {
        request.starts = start;
        request.start_count = 1;
    }
    Monitor *monitor = monitor_new(&request.problem, request.limits,
                                   (Channel){.send = pass_on, .context = sweep->monitor});
    Solution optimum;
    sweep->status = solve_request(&request, monitor, sweep->message);
    const bool solved = sweep->status == STATUS_OPTIMAL && monitor_incumbent(monitor, &optimum);
    sweep->nodes += monitor_progress(monitor).nodes_done;
    monitor_set_nodes(sweep->monitor, sweep->nodes, 0);
    monitor_free(monitor);
    if (solved)
        *line = line_of(sweep->request, optimum);
    return solved;
}

static void settle(Sweep *sweep, const Line *line, double to) {
    Event event = {.kind = EVENT_SEGMENT, .segment = {sweep->settled, to, line->solution}};
    event.segment.solution.objective = value_at(line, sweep->settled);
    monitor_send(sweep->monitor, &event);
    sweep->settled = to;
}

/* Settles the envelope from `left`, which is optimal where the segments so far end, up to where
 * `right` takes over. `right` is optimal at `until`. */
static void explore(Sweep *sweep, const Line *left, const Line *right, double until) {
    if (!is_below(left, right, sweep->settled))
        return; /* right is optimal all the way */
    if (!is_below(right, left, until)) {
        settle(sweep, left, until);
        return;
    }
    const double lead = right->at_start - left->at_start;
    const double crossing = lead / (lead + left->at_end - right->at_end);
    Line middle;
    if (!solve_at(sweep, crossing, &left->solution, &middle))
        return;
    if (!is_below(&middle, left, crossing)) {
        settle(sweep, left, crossing);
    } else {
        explore(sweep, left, &middle, crossing);
        if (sweep->status == STATUS_OPTIMAL)
            explore(sweep, &middle, right, until);
    }
    solution_free(&middle.solution);
}

Status sweep_weights(const Request *request, Monitor *monitor, Error *message) {
    Sweep sweep = {.request = request, .monitor = monitor, .message = message};
    Line first;
    Line last;
    if (!solve_at(&sweep, 0, NULL, &first))
        return sweep.status;
    if (solve_at(&sweep, 1, &first.solution, &last)) {
        explore(&sweep, &first, &last, 1);
        if (sweep.status == STATUS_OPTIMAL && sweep.settled < 1)
            settle(&sweep, &last, 1);
        solution_free(&last.solution);
    }
    solution_free(&first.solution);
    return sweep.status;
}
