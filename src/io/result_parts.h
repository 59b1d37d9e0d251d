/* What the writers of result.h have in common. */
#ifndef SRC_IO_RESULT_PARTS_H
#define SRC_IO_RESULT_PARTS_H

#include "src/io/result.h"

/* The ends of the solution's k-th edge. A path's are in walking order: pass the edges in turn, with
 * `*reached` kept between the calls. */
Edge answer_edge(const Answer *answer, const Solution *solution, int k, int *reached);

const char *answer_cost_name(const Answer *answer, int cost);

#endif
