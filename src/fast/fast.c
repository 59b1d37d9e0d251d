#include "src/fast/fast.h"

#include <math.h>

#include "src/fast/agenda.h"
#include "src/fast/stages.h"

bool fast_applies(const Problem *problem, Error *why) {
    if (problem->kind == PROBLEM_USER_MODEL)
        return error_input(why, "the fast engine takes paths, matchings and trees, not a model");
    if (weights_have_negative(&problem->weights))
        return error_input(why, "the fast engine takes no negative weight");
    if (graph_has_negative_cost(problem->graph))
        return error_input(why, "the fast engine takes no negative cost");
    if (problem_forces_path(problem) && !stages_fit(problem))
        return error_input(why, "the fast engine takes no path with this many forced edges");
    return true;
}

/* The work of a round grows steeply with its gap, so overshooting the optimum costs more than
 * repeating. Each gap is chosen so that its round takes about GROWTH times the last one. */
static const double GROWTH = 4;
static const double FIRST_SHARE = 0.15;
static const double MOST_WIDENING = 3;
static const double LEAST_EXPONENT = 4;
static const double MOST_EXPONENT = 12;

static const double MODEST_VERTICES = 400, LARGEST_TRIFLE = 5e6;

typedef struct {
    double gap, work;
} Rung;

/* Takes work to be a power of the gap. Rounds that cost less than `trifle` are not worth having. */
static double widening(Rung earlier, Rung later, double trifle) {
    const double measured = log(later.work / earlier.work) / log(later.gap / earlier.gap);
    const double expected = later.work < trifle ? LEAST_EXPONENT : LEAST_EXPONENT + 2;
    const double exponent = fmin(fmax(earlier.gap > 0 ? measured : 0, expected), MOST_EXPONENT);
    return fmin(pow(GROWTH * fmax(trifle / later.work, 1), 1 / exponent), MOST_WIDENING);
}

/* A diagram's size soars with the gap, and the sooner the larger the graph. */
static double first_share(const Problem *problem) {
    const double size = fmax(problem->graph->vertex_count / MODEST_VERTICES, 1);
    return problem->kind == PROBLEM_PATH ? FIRST_SHARE : FIRST_SHARE / size;
}

static void climb(Agenda *agenda, Context *context) {
    const double base = agenda_lowest(agenda);
    double gap = first_share(&context->problem) * (context_cutoff(context) - base);
    double factor = 1;
    Rung last = {0, 1};
    while (!context->halted && agenda_lowest(agenda) <= context_cutoff(context)) {
        const double cutoff = context_cutoff(context);
        gap = fmax(gap * factor, agenda_lowest(agenda) - base);
        const bool final = base + gap * pow(factor, 0.3) >= cutoff;
        const long before = context->search_work;
        agenda_round(agenda, ROUND_SEARCH, final ? cutoff : context_ceiling(context, base + gap));
        const Rung rung = {gap, (double)(context->search_work - before) + 1};
        factor = widening(last, rung, fmin((double)context->oracle_work / 4, LARGEST_TRIFLE));
        last = rung;
    }
}

Status fast_solve(const Problem *problem, const Limits *limits, Monitor *monitor, Error *why) {
    if (problem_forces_path(problem))
        return stages_solve(problem, fast_solve, monitor, why);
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
