#include "src/fast/fast.h"

#include <math.h>

#include "src/fast/agenda.h"

bool fast_applies(const Problem *problem, Error *why) {
    if (problem->kind == PROBLEM_USER_MODEL)
        return error_input(why, "the fast engine takes paths, matchings and trees, not a model");
    if (weights_have_negative(&problem->weights))
        return error_input(why, "the fast engine takes no negative weight");
    if (graph_has_negative_cost(problem->graph))
        return error_input(why, "the fast engine takes no negative cost");
    if (problem->kind == PROBLEM_PATH && graph_has_forced_edge(problem->graph))
        return error_input(why, "the fast engine takes no path with a forced edge");
    return true;
}

/* The work of a round grows exponentially with its target, so overshooting the optimum costs more
 * than repeating. The step is set so that each round takes about GROWTH times the last one. */
static const double GROWTH = 3;
static const double FIRST_SHARE = 0.1;

static void climb(Agenda *agenda, Context *context) {
    const double base = agenda_lowest(agenda);
    double step = FIRST_SHARE * (context_cutoff(context) - base);
    double reached = base;
    double last_work = 0;
    while (!context->halted && agenda_lowest(agenda) <= context_cutoff(context)) {
        const double cutoff = context_cutoff(context);
        reached = fmax(reached + step, agenda_lowest(agenda));
        const double target =
            reached + 0.5 * step >= cutoff ? cutoff : context_ceiling(context, reached);
        const long before = context->work;
        agenda_round(agenda, ROUND_SEARCH, target);
        const double work = (double)(context->work - before) + 1;
        if (last_work > 0)
            step *= fmin(fmax(log(GROWTH) / log(fmax(work / last_work, 1.01)), 0.5), 2);
        step = fmin(step, 0.6 * (reached - base));
        last_work = work;
    }
}

Status fast_solve(const Problem *problem, const Limits *limits, Monitor *monitor, Error *why) {
    Context *context = context_new(problem, limits->threads, monitor);
    Agenda *agenda = agenda_new(context);
    Status status = STATUS_INFEASIBLE;
    if (context_incumbent(context) < INFINITY) {
        agenda_round(agenda, ROUND_LOWEST, INFINITY);
        climb(agenda, context);
        status = agenda_lowest(agenda) > context_cutoff(context) ? STATUS_OPTIMAL
                 : context->starved                              ? STATUS_FAILED
                                                                 : STATUS_LIMIT;
    }
    if (status == STATUS_FAILED)
        error_failure(why, "the fast engine would exceed its memory");
    monitor_set_nodes(monitor, context->nodes, status == STATUS_OPTIMAL ? 0 : context->open_nodes);
    agenda_free(agenda);
    context_free(context);
    return status;
}
