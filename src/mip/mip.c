#include "src/mip/mip.h"

#include <math.h>

#include "src/mip/heuristic.h"
#include "src/mip/local_search.h"
#include "src/mip/search.h"

static void find_first_incumbent(Searcher *searcher) {
    const Job *job = searcher->job;
    if (!job->problem->graph)
        return;
    if (job_has(job, ASSIST_HEURISTIC)) {
        Heuristic *heuristic = heuristic_new(job->problem, job->monitor);
        searcher->tally.starts = heuristic_start(heuristic);
        heuristic_free(heuristic);
    }
    if (job_has(job, ASSIST_LOCAL_SEARCH))
        searcher->tally.exchanges += improve_incumbent(job->problem, job->monitor);
}

static SearchEnd search_once(Searcher *searcher) {
    const Job *job = searcher->job;
    Blueprint blueprint = job->written;
    Bounds bounds = job->bounds;
    blueprint.shape = (Shape){.binary_arcs = job_has(job, ASSIST_COMPACT_PATH),
                              .cost_columns = job_has(job, ASSIST_COST_COLUMNS),
                              .row_m = job_has(job, ASSIST_TIGHT_M),
                              .splits = job_has(job, ASSIST_RANK_BRANCHING)};
    if (blueprint.shape.row_m)
        bounds_tighten(&bounds, &job->problem->weights, monitor_incumbent_value(job->monitor));
    OwaModel model = owa_model_build(job->problem, &blueprint, &bounds);
    const SearchEnd end = search_model(searcher, &model);
    owa_model_free(&model);
    return end;
}

static Status solve(Job *job, Error *message) {
    const Request *request = job->request;
    Searcher searcher = {
        .job = job,
        .steering = {request->watch.paused, request->branch_rule, request->select_rule},
        .sets_root_bound = job->plan.assists == ASSISTS_NONE && !job->plan.recipe.eliminate};
    find_first_incumbent(&searcher);
    const Status status = job_prepare(job, message);
    if (status != STATUS_RUNNING)
        return status;
    if (!searcher.sets_root_bound)
        monitor_set_root_bound(job->monitor, job_root_bound(job, job->written.inequalities));
    if (job->plan.recipe.eliminate)
        job_eliminate(job,
                      fmin(monitor_incumbent_value(job->monitor), heuristic_value(job->problem)));
    const SearchEnd end = search_once(&searcher);
    if (end == SEARCH_DOUBT)
        error_failure(message, "unproved: rounding leaves GLPK's proof in doubt");
    if (end != SEARCH_PROVED)
        return STATUS_LIMIT;
    if (monitor_incumbent_value(job->monitor) < INFINITY)
        return STATUS_OPTIMAL;
    error_input(message, job->problem->graph ? "no simple path holds all the forced edges"
                                             : "no whole point satisfies the model's rows");
    return STATUS_INFEASIBLE;
}

Status mip_solve(const Request *request, Monitor *monitor, Error *message) {
    Job job;
    const Status status =
        job_init(&job, request, monitor, message) ? solve(&job, message) : STATUS_FAILED;
    job_free(&job);
    return status;
}
