#include "src/mip/search.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "models/memory.h"
#include "models/natural.h"
#include "src/mip/heuristic.h"
#include "src/mip/local_search.h"
#include "src/mip/points.h"

enum { LONGEST_ROUNDING_WAIT = 128 };

/* GLPK's own 1e-7 prunes nodes that hold better solutions when the objective is large. */
static const double PRUNING_TOLERANCE = 1e-10;

typedef struct {
    Searcher *searcher;
    const Job *job;
    Monitor *monitor;
    const OwaModel *model;
    double unit; /* of the objective */
    glp_prob *lp;
    glp_iocp settings; /* GLPK reads them as it goes */
    double *point;     /* the current node's LP solution */
    Watcher *watcher;
    Heuristic *heuristic;
    int rounding_wait, rounding_countdown;
    double taken_up; /* the incumbent's value when it was last acted on */
    bool relaxation_due;
    SearchEnd end;
} Search;

static void give_incumbent_to_glpk(const Search *search, glp_tree *tree) {
    const int columns = search->model->linear.column_count;
    Solution incumbent;
    if (!monitor_incumbent(search->monitor, &incumbent))
        return;
    double *point = natural_point(search->model, search->job->problem, &incumbent);
    double *from_one = NEW(double, columns + 1);
    memcpy(from_one + 1, point, (size_t)columns * sizeof *point);
    glp_ios_heur_sol(tree, from_one);
    free(point);
    free(from_one);
    solution_free(&incumbent);
}

/* A better solution is better by a whole step, so GLPK may prune within almost a step. */
static void prune_by_step(Search *search) {
    const double size = 1 + fabs(glp_mip_obj_val(search->lp));
    const double margin = 0.99 * search->job->scale.step / search->unit - 1e-6 * size;
    search->settings.tol_obj = fmax(PRUNING_TOLERANCE, margin / size);
}

static void take_up_incumbent(Search *search, glp_tree *tree) {
    const Job *job = search->job;
    if (monitor_incumbent_value(search->monitor) >= search->taken_up)
        return;
    if (job_has(job, ASSIST_LOCAL_SEARCH) && job->problem->graph && isfinite(search->taken_up))
        search->searcher->tally.exchanges += improve_incumbent(job->problem, search->monitor);
    search->taken_up = monitor_incumbent_value(search->monitor);
    if (job->plan.assists != ASSISTS_NONE)
        give_incumbent_to_glpk(search, tree);
    if (job_has(job, ASSIST_ROUNDING) && lp_has_incumbent(search->lp))
        prune_by_step(search);
}

static void raise_bound(const Search *search, double bound) {
    const double step = search->job->scale.step;
    bound *= search->unit;
    if (job_has(search->job, ASSIST_ROUNDING) && step > 0)
        bound = fmax(bound, step * ceil((bound - 1e-6 * (search->unit + fabs(bound))) / step));
    monitor_raise_bound(search->monitor, bound);
}

static void update_bound(const Search *search, glp_tree *tree) {
    const int best = glp_ios_best_node(tree);
    if (best && glp_ios_node_bound(tree, best) > -1e300)
        raise_bound(search, glp_ios_node_bound(tree, best));
}

static void between_nodes(Search *search, glp_tree *tree) {
    Steering *steering = &search->searcher->steering;
    take_up_incumbent(search, tree);
    /* Finding the best node scans every open one, so it waits for a progress event to be due. */
    if (steering->stepping || monitor_tick_is_due(search->monitor))
        update_bound(search, tree);
    watcher_between_nodes(search->watcher, tree);
    if (monitor_tick(search->monitor)) {
        search->relaxation_due = search->job->request->watch.relaxations;
        steering_listen(steering, search->monitor);
    }
    steering_set_rules(steering, &search->settings);
    if (monitor_at_limit(search->monitor)) {
        update_bound(search, tree);
        search->end = SEARCH_LIMIT;
        glp_ios_terminate(tree);
    }
}

static void enter_node(Search *search, glp_tree *tree) {
    Decision decision;
    watcher_enter_node(search->watcher, tree, &decision);
}

static void after_lp(Search *search, glp_tree *tree) {
    lp_values(search->lp, search->point);
    watcher_lp_solved(search->watcher, tree, search->point);
    if (search->relaxation_due)
        point_send_relaxation(search->model, search->point, search->monitor);
    search->relaxation_due = false;
}

/* Tries less and less often while it finds nothing. */
static void round_lp_solution(Search *search) {
    Tally *tally = &search->searcher->tally;
    if (!search->heuristic || --search->rounding_countdown > 0)
        return;
    Part *parts = NEW(Part, search->model->domain_columns);
    const bool found =
        heuristic_round(search->heuristic, parts, point_parts(search->model, search->point, parts));
    free(parts);
    tally->rounding_tries++;
    tally->roundings += found;
    search->rounding_wait =
        found ? 1 : search->rounding_wait + (search->rounding_wait < LONGEST_ROUNDING_WAIT);
    search->rounding_countdown = search->rounding_wait;
}

static bool offer_point(const Search *search) {
    return point_offer(search->model, search->job->problem, search->point, search->monitor);
}

static void find_incumbent(Search *search, glp_tree *tree) {
    const Job *job = search->job;
    if (!job_has(job, ASSIST_HEURISTIC) && !job_has(job, ASSIST_RANK_BRANCHING))
        return;
    if (point_is_whole(search->model, search->point, 1e-6)) /* only the ranks are fractional */
        search->searcher->tally.roundings += offer_point(search);
    else
        round_lp_solution(search);
    take_up_incumbent(search, tree);
}

static int fractional_split(const Search *search, glp_tree *tree) {
    int best = NO_COLUMN;
    for (int k = 0; k < search->model->split_count; k++) {
        const int column = search->model->splits[k].column;
        if (glp_ios_can_branch(tree, column + 1) &&
            (best == NO_COLUMN || search->point[column] > search->point[best]))
            best = column;
    }
    return best;
}

static void branch(Search *search, glp_tree *tree) {
    int column = watcher_before_branching(search->watcher, tree, search->point);
    steering_set_rules(&search->searcher->steering, &search->settings);
    if (column == NO_COLUMN)
        column = fractional_split(search, tree);
    if (column != NO_COLUMN)
        glp_ios_branch_upon(tree, column + 1, GLP_UP_BRNCH);
}

static void callback(glp_tree *tree, void *context) {
    Search *search = context;
    switch (glp_ios_reason(tree)) {
    case GLP_ISELECT:
        between_nodes(search, tree);
        break;
    case GLP_IPREPRO:
        enter_node(search, tree);
        break;
    case GLP_IROWGEN:
        after_lp(search, tree);
        break;
    case GLP_IBINGO:
        offer_point(search);
        watcher_incumbent(search->watcher);
        take_up_incumbent(search, tree);
        break;
    case GLP_IHEUR:
        find_incumbent(search, tree);
        break;
    case GLP_IBRANCH:
        branch(search, tree);
        break;
    default:
        break;
    }
}

static void choose_settings(Search *search) {
    glp_iocp *settings = &search->settings;
    glp_init_iocp(settings);
    settings->msg_lev = GLP_MSG_OFF;
    settings->cb_func = callback;
    settings->cb_info = search;
    settings->cb_size = WATCHER_NODE_BYTES;
    settings->sr_heur = GLP_OFF; /* it ignores lazy rows, and its solutions go unannounced */
    settings->tol_obj = PRUNING_TOLERANCE;
    /* A binary within tol_int of 0, times M, would switch a row off. */
    settings->tol_int = search->searcher->cautious ? 1e-11 : 1e-8;
    steering_set_rules(&search->searcher->steering, settings);
}

/* GLPK pruned against its own incumbent, so the proof stands only if a checked one is as good. */
static bool proof_stands(const Search *search) {
    const double checked = monitor_incumbent_value(search->monitor);
    if (!lp_has_incumbent(search->lp)) {
        const Graph *graph = search->job->problem->graph;
        return checked == INFINITY && (!graph || graph_has_forced_edge(graph));
    }
    const double claimed = glp_mip_obj_val(search->lp);
    return checked / search->unit <= claimed + 1e-9 * (1 + fabs(claimed));
}

static SearchEnd run_glpk(Search *search) {
    const LpStatus root = lp_solve(search->lp, LP_NEW_BOUNDS);
    if (root != LP_OPTIMAL)
        return root == LP_INFEASIBLE && proof_stands(search) ? SEARCH_PROVED : SEARCH_DOUBT;
    if (search->searcher->sets_root_bound)
        monitor_set_root_bound(search->monitor, glp_get_obj_val(search->lp) * search->unit);
    raise_bound(search, glp_get_obj_val(search->lp));
    const int code = glp_intopt(search->lp, &search->settings);
    if (code != 0)
        return code == GLP_ESTOP ? search->end : SEARCH_DOUBT;
    watcher_finish(search->watcher, search->lp);
    return proof_stands(search) ? SEARCH_PROVED : SEARCH_DOUBT;
}

SearchEnd search_model(Searcher *searcher, const OwaModel *model) {
    const Job *job = searcher->job;
    Search search = {
        .searcher = searcher,
        .job = job,
        .monitor = job->monitor,
        .model = model,
        .unit = owa_objective_unit(model),
        .lp = lp_load(&model->linear),
        .point = NEW(double, model->linear.column_count),
        .watcher = watcher_new(model, job->request->watch.nodes, &searcher->steering, job->monitor),
        .taken_up = INFINITY,
        .relaxation_due = job->request->watch.relaxations};
    if (job_has(job, ASSIST_HEURISTIC) && job->problem->graph)
        search.heuristic = heuristic_new(job->problem, job->monitor);
    if (searcher->cautious || job->scale.delicate)
        glp_scale_prob(search.lp, GLP_SF_AUTO);
    choose_settings(&search);
    const SearchEnd end = run_glpk(&search);
    heuristic_free(search.heuristic);
    watcher_free(search.watcher);
    free(search.point);
    glp_delete_prob(search.lp);
    return end;
}
