#include "src/mip/search.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "models/memory.h"
#include "models/natural.h"
#include "src/mip/branching.h"
#include "src/mip/heuristic.h"
#include "src/mip/local_search.h"
#include "src/mip/odd_sets.h"
#include "src/mip/points.h"
#include "src/mip/subtours.h"
static double knob(const char *n, double d) {
    const char *v = getenv(n);
    return v ? atof(v) : d;
}

enum { LONGEST_ROUNDING_WAIT = 128 };

/* GLPK's own 1e-7 prunes nodes that hold better solutions when the objective is large. */
static const double PRUNING_TOLERANCE = 1e-10;

typedef struct {
    Assists *assists;
    Steering *steering;
    bool as_written;
    Pseudocosts *pseudocosts;
    Decision decision; /* that made the current node, until its bound is known */
    int cut_rounds;
    int *doomed, doomed_count; /* columns that a better incumbent has ruled out */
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
    const double margin = 0.9 * search->job->scale.step / search->unit - 1e-6 * size;
    search->settings.tol_obj = fmax(PRUNING_TOLERANCE, margin / size);
}

static void list_doomed_columns(Search *search) {
    const OwaModel *model = search->model;
    search->doomed_count = 0;
    for (int c = 0; search->assists->edge_bounds && c < model->domain_columns; c++)
        if (model->linear.columns[c].item != NO_ITEM &&
            assists_rule_out(search->assists, model->linear.columns[c].item))
            search->doomed[search->doomed_count++] = c;
}

static void take_up_incumbent(Search *search, glp_tree *tree) {
    const Job *job = search->job;
    if (monitor_incumbent_value(search->monitor) >= search->taken_up)
        return;
    if (job_has(job, ASSIST_LOCAL_SEARCH) && job->problem->graph && isfinite(search->taken_up))
        search->assists->tally.exchanges += improve_incumbent(job->problem, search->monitor);
    search->taken_up = monitor_incumbent_value(search->monitor);
    if (job->plan.assists != ASSISTS_NONE)
        give_incumbent_to_glpk(search, tree);
    if (job_has(job, ASSIST_ROUNDING) && lp_has_incumbent(search->lp))
        prune_by_step(search);
    list_doomed_columns(search);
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
    Steering *steering = search->steering;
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
    if (!watcher_enter_node(search->watcher, tree, &search->decision))
        return;
    search->cut_rounds = 0;
    for (int k = 0; k < search->doomed_count; k++)
        if (glp_get_col_lb(search->lp, search->doomed[k] + 1) == 0)
            lp_set_column_bounds(search->lp, search->doomed[k], 0, 0);
}

static void learn(Search *search, double bound) {
    if (search->pseudocosts)
        pseudocosts_learn(search->pseudocosts, search->decision, bound);
    search->decision.column = NO_COLUMN;
}

static void add_cuts(Search *search, glp_tree *tree) {
    const Problem *problem = search->job->problem;
    Tally *tally = &search->assists->tally;
    const int depth = glp_ios_node_level(tree, glp_ios_curr_node(tree));
    const bool more =
        search->cut_rounds++ < (depth <= knob("CUTDEPTH", 3) ? 20 : knob("ROUNDS", 1));
    if (search->model->connect_lazily &&
        (more || point_is_whole(search->model, search->point, 1e-4)))
        tally->subtour_cuts += add_subtour_cuts(search->model, problem->graph->vertex_count,
                                                search->point, search->lp);
    if (more && problem->kind == PROBLEM_MATCHING && job_has(search->job, ASSIST_ODD_SETS))
        tally->odd_sets += add_odd_set_cuts(search->model, problem->graph->vertex_count,
                                            search->point, search->lp);
}

static void after_lp(Search *search, glp_tree *tree) {
    lp_values(search->lp, search->point);
    learn(search, glp_get_obj_val(search->lp));
    watcher_lp_solved(search->watcher, tree, search->point);
    if (search->relaxation_due)
        point_send_relaxation(search->model, search->point, search->monitor);
    search->relaxation_due = false;
    add_cuts(search, tree);
}

/* Tries less and less often while it finds nothing. */
static void round_lp_solution(Search *search) {
    Tally *tally = &search->assists->tally;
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
        search->assists->tally.roundings += offer_point(search);
    else
        round_lp_solution(search);
    take_up_incumbent(search, tree);
}

static void branch(Search *search, glp_tree *tree) {
    Tally *tally = &search->assists->tally;
    int column = watcher_before_branching(search->watcher, tree, search->point);
    steering_set_rules(search->steering, &search->settings);
    if (column == NO_COLUMN) {
        column = choose_split(search->model, tree, search->point);
        tally->split_branches += column != NO_COLUMN;
    }
    if (column == NO_COLUMN && search->pseudocosts &&
        search->steering->branch_rule == BRANCH_PSEUDOCOST) {
        column = pseudocosts_choose(search->pseudocosts, tree, search->point);
        tally->quick_branches++;
    }
    if (column != NO_COLUMN)
        glp_ios_branch_upon(tree, column + 1, GLP_UP_BRNCH);
}

static void callback(glp_tree *tree, void *context) {
    Search *search = context;
    switch (glp_ios_reason(tree)) {
    case GLP_ISELECT:
        learn(search, lp_has_incumbent(search->lp) ? glp_mip_obj_val(search->lp) : INFINITY);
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
    settings->tol_int = 1e-6;
    settings->pp_tech = knob("PP", GLP_PP_ALL);
    steering_set_rules(search->steering, settings);
}

/* GLPK pruned against its own incumbent, so the proof stands only if a checked one is as good. */
static bool proof_stands(const Search *search) {
    const double checked = monitor_incumbent_value(search->monitor);
    if (!lp_has_incumbent(search->lp)) {
        const Graph *graph = search->job->problem->graph;
        return checked == INFINITY && (!graph || graph_has_forced_edge(graph));
    }
    const double size = 1 + fabs(glp_mip_obj_val(search->lp));
    const double proved = glp_mip_obj_val(search->lp) - search->settings.tol_obj * size;
    const double step = search->job->scale.step / search->unit;
    return checked / search->unit <= proved + fmax(1e-9 * size, 0.95 * step);
}

static void run_glpk(void *context) {
    Search *search = context;
    search->lp = lp_load(&search->model->linear);
    if (search->job->scale.delicate || knob("SCALE", 0))
        glp_scale_prob(search->lp, knob("SCALE", GLP_SF_AUTO));
    const LpStatus root = lp_solve(search->lp, LP_NEW_BOUNDS);
    bool finished = root == LP_INFEASIBLE;
    if (root == LP_OPTIMAL) {
        if (search->as_written)
            monitor_set_root_bound(search->monitor, glp_get_obj_val(search->lp) * search->unit);
        raise_bound(search, glp_get_obj_val(search->lp));
        finished = glp_intopt(search->lp, &search->settings) == 0;
    }
    if (finished)
        watcher_finish(search->watcher, search->lp);
    if (finished && proof_stands(search))
        search->end = SEARCH_PROVED;
    glp_delete_prob(search->lp);
}

SearchEnd search_model(const OwaModel *model, bool as_written, Assists *assists, Steering *steering,
                       Error *why) {
    const Job *job = assists->job;
    Search search = {.assists = assists,
                     .steering = steering,
                     .as_written = as_written,
                     .job = job,
                     .monitor = job->monitor,
                     .model = model,
                     .unit = owa_objective_unit(model),
                     .point = NEW(double, model->linear.column_count),
                     .doomed = NEW(int, model->domain_columns),
                     .watcher =
                         watcher_new(model, job->request->watch.nodes, steering, job->monitor),
                     .taken_up = INFINITY,
                     .decision = {.column = NO_COLUMN},
                     .end = SEARCH_DOUBT,
                     .relaxation_due = job->request->watch.relaxations};
    if (job_has(job, ASSIST_HEURISTIC) && job->problem->graph)
        search.heuristic = heuristic_new(job->problem, job->monitor);
    if (job_has(job, ASSIST_QUICK_BRANCHING))
        search.pseudocosts = pseudocosts_new(model);
    choose_settings(&search);
    error_failure(why, "rounding left GLPK's proof in doubt");
    lp_guarded(run_glpk, &search, why);
    heuristic_free(search.heuristic);
    pseudocosts_free(search.pseudocosts);
    watcher_free(search.watcher);
    free(search.point);
    free(search.doomed);
    return search.end;
}
