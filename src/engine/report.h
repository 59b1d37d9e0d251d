/* A report is what the events so far add up to. Screens, text and JSON are all drawn from one. It
 * owns everything in it. Nodes are not kept here: a listener hears them as they pass. */
#ifndef SRC_ENGINE_REPORT_H
#define SRC_ENGINE_REPORT_H

#include "src/engine/event.h"

/* A point of the chart. A value that is not known yet is infinite. */
typedef struct {
    double seconds;
    long nodes;
    double bound, incumbent;
} Sample;

enum { MAX_SAMPLES = 1024 };

typedef struct {
    Result result; /* STATUS_RUNNING until the end */
    double seconds;
    Plan plan;
    Progress progress;
    Notes notes;

    bool has_incumbent;
    Solution incumbent;
    bool has_relaxation;
    Relaxation relaxation;
    bool paused;
    Pause pause;

    Sample *samples; /* thinned evenly when they reach MAX_SAMPLES */
    int sample_count;
    char statistics[ASSIST_COUNT][STATISTIC_SIZE]; /* empty for an assist that had no part */

    bool has_model;
    ModelView model;
    Fixing *fixings;
    int fixing_count, fixing_capacity;
    InequalitySet probed;
    double probes[MAX_INEQUALITIES];

    Segment *segments;
    int segment_count, segment_capacity;
} Report;

void report_init(Report *report);
void report_apply(Report *report, const Event *event);
void report_free(Report *report);

/* (incumbent − bound) / |incumbent|, or NAN while either is unknown. */
double relative_gap(double incumbent, double bound);
double report_gap(const Report *report);

#endif
