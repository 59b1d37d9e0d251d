/* One run of GLPK's branch-and-cut on a built model, with the job's assists in its callback. */
#ifndef SRC_MIP_SEARCH_H
#define SRC_MIP_SEARCH_H

#include "src/fast/fast.h"
#include "src/mip/job.h"
#include "src/mip/watcher.h"

/* What the assists have done, over all of a job's searches. */
typedef struct {
    int starts, roundings, rounding_tries;
    int exchanges;
} Tally;

typedef struct {
    Job *job;
    Steering steering;
    Tally tally;
    bool sets_root_bound; /* the model is the one as written */
    bool cautious;        /* tighter tolerances, after a search that ended in doubt */
} Searcher;

typedef enum {
    SEARCH_PROVED, /* the incumbent is optimal or, if there is none, there is no solution */
    SEARCH_LIMIT,
    SEARCH_DOUBT, /* GLPK failed, or ended on a value that no checked solution has */
} SearchEnd;

SearchEnd search_model(Searcher *searcher, const OwaModel *model);

#endif
