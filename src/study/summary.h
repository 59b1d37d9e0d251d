/* A study's results as the paper gives them: for each problem a sheet, with a row for each class of
 * instances, a column for each model, and the seeds averaged. A Summary borrows the records. */
#ifndef SRC_STUDY_SUMMARY_H
#define SRC_STUDY_SUMMARY_H

#include "src/study/records.h"

typedef enum {
    MEASURE_TIME,  /* the mean, and the number solved */
    MEASURE_WORST, /* the longest time or, if a run is unsolved, the widest gap */
    MEASURE_NODES,
    MEASURE_ROOT_GAP,
    MEASURE_COUNT
} Measure;

/* A mean of nothing is NAN. */
typedef struct {
    int runs, solved, failed, with_root_gap;
    double seconds, nodes, root_gap; /* means */
    double worst_seconds;
    double worst_gap;         /* INFINITY if a run ended with no solution or no bound */
    bool best[MEASURE_COUNT]; /* in its row */
} Tally;

typedef struct {
    const Record *example;
    const Record **classes, **models; /* one record of each, in the plan's order */
    int class_count, model_count, class_capacity, model_capacity;
    Tally *tallies;
    bool root_only; /* then the only measure is the root gap */
} Sheet;

typedef struct {
    Sheet *sheets;
    int count, capacity;
} Summary;

/* A root gap is measured against the best solution that any run found for the instance. Runs that
 * contradict each other are noted. */
Summary summary_of(const Records *records, Notes *notes);
void summary_free(Summary *summary);

/* Row class_count has all the classes together. */
Tally *sheet_tally(const Sheet *sheet, int row, int model);

Measure sheet_first_measure(const Sheet *sheet);

typedef struct {
    char text[160];
} Label;

Label sheet_title(const Sheet *sheet);
Label model_label(const Record *model);
Label instance_label(const Record *class);

/* "0.52 (8)", "3.10%" or "-". */
Label tally_text(const Tally *tally, Measure measure);

#endif
