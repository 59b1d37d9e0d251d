#include "src/mip/rank_tests.h"

#include <math.h>
#include <stdlib.h>

#include "models/memory.h"
#include "src/lp/lp.h"

/* Room for the LP solver's error, in the model's units, so that no solution is lost to it. */
static double allowance(double value) {
    return isfinite(value) ? 1e-6 * (1 + fabs(value)) : 0;
}

/* The relaxation, with a free row for each zᵢⱼ that can be held to a value. */
typedef struct {
    const OwaModel *model;
    glp_prob *lp;
} Trial;

static void set_z(const Trial *trial, int entry, double lower, double upper) {
    const int p = trial->model->p;
    Term room[MAX_COSTS + 1];
    const double constant = owa_z(trial->model, entry / p, entry % p, room).constant;
    glp_set_row_bnds(trial->lp, trial->model->linear.row_count + entry + 1,
                     lower == upper ? GLP_FX : GLP_FR, lower - constant, upper - constant);
}

static Trial trial_new(const OwaModel *model) {
    const Trial trial = {model, lp_load(&model->linear)};
    Term room[MAX_COSTS + 1];
    for (int i = 0; i < model->p; i++)
        for (int j = 0; j < model->p; j++)
            lp_add_row(trial.lp, -INFINITY, owa_z(model, i, j, room), INFINITY);
    return trial;
}

/* The LP bound with z at this entry of the p × p table held to a value. */
static double bound_with(const Trial *trial, int entry, int value, LpChange change) {
    set_z(trial, entry, value, value);
    const double bound = lp_bound(trial->lp, change);
    set_z(trial, entry, -INFINITY, INFINITY);
    return bound;
}

static void cap_objective(const Trial *trial, double value) {
    const LinearModel *linear = &trial->model->linear;
    Term *terms = NEW(Term, linear->column_count);
    Expr objective = {.constant = linear->objective_constant, .terms = terms};
    for (int c = 0; c < linear->column_count; c++)
        if (linear->columns[c].objective != 0)
            terms[objective.count++] = (Term){c, linear->columns[c].objective};
    const double cap = value / owa_objective_unit(trial->model);
    lp_add_row(trial->lp, -INFINITY, objective, cap + allowance(cap));
    free(terms);
}

/* Sets the lower ends if `sign` is 1, and the upper ends if it is −1. */
static void find_ends(const OwaModel *model, double value, double sign, Interval *by_rank) {
    const Trial trial = trial_new(model);
    cap_objective(&trial, value);
    for (int entry = 0; entry < model->p * model->p; entry++) {
        if (entry % model->p == 0)
            lp_set_objective(trial.lp, sign, model->costs[entry / model->p]);
        const double least = bound_with(&trial, entry, 1, LP_NEW_OBJECTIVE);
        const double end = owa_user_cost(model, sign * (least - allowance(least)));
        *(sign > 0 ? &by_rank[entry].lower : &by_rank[entry].upper) = end;
    }
    glp_delete_prob(trial.lp);
}

Interval *find_bounds_by_rank(const OwaModel *model, double value) {
    Interval *by_rank = NEW(Interval, model->p * model->p);
    find_ends(model, value, 1, by_rank);
    find_ends(model, value, -1, by_rank);
    return by_rank;
}

int find_fixings(const OwaModel *model, double value, Fixing *fixings) {
    const Trial trial = trial_new(model);
    const double unit = owa_objective_unit(model);
    const double cutoff = value / unit + allowance(value / unit);
    int count = 0;
    for (int entry = 0; entry < model->p * model->p; entry++) {
        for (int tried = 1; tried >= 0; tried--) {
            const double bound = bound_with(&trial, entry, tried, LP_NEW_BOUNDS);
            if (bound > cutoff || bound == INFINITY) {
                fixings[count++] =
                    (Fixing){entry / model->p, entry % model->p, 1 - tried, bound * unit, value};
                break;
            }
        }
    }
    glp_delete_prob(trial.lp);
    return count;
}
