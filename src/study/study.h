/* A study under way: the runs of a plan that its results file lacks, a few at a time, each recorded
 * as it ends. Runs that are under way when it is closed are left for the next time. */
#ifndef SRC_STUDY_STUDY_H
#define SRC_STUDY_STUDY_H

#include "src/study/plan.h"

enum { MAX_JOBS = 256 };

typedef struct {
    int jobs;
    int shard, shard_count; /* part `shard`, from 0, of so many */
} StudyOptions;

/* The counts are of this shard. */
typedef struct {
    long total;
    long done, done_before, failed;
    double seconds;
    double seconds_left; /* NAN until a run has ended */
} StudyProgress;

typedef struct Study Study;

/* NULL on failure. It borrows the plan and the path. */
Study *study_open(const StudyPlan *plan, const char *results_path, StudyOptions options,
                  Error *error);

/* Records the runs that have ended, starts others, and waits for news for `seconds` at most. False
 * if the results cannot be written. */
bool study_advance(Study *study, double seconds, Error *error);

StudyProgress study_progress(const Study *study);
void study_close(Study *study);

/* The shard that a run belongs to. Shards differ in size by at most one run. */
int shard_of_run(long run, int shard_count);

#endif
