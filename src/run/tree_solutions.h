/* The LP solutions of a tree's nodes, within a budget. Half of it keeps solutions for good, and the
 * other half is a ring in which the newest overwrite the oldest. */
#ifndef SRC_RUN_TREE_SOLUTIONS_H
#define SRC_RUN_TREE_SOLUTIONS_H

#include "src/engine/event.h"

enum { NO_PLACE = -1 };

typedef struct StoredPart StoredPart;

/* It starts as zeros but for `bytes`. */
typedef struct {
    int bytes;
    StoredPart *parts;
    int lasting; /* the parts used of the first half */
    int next;    /* where the ring goes on, within the second half */
} SolutionStore;

/* Returns the solution's place, or NO_PLACE if it is too large to keep. */
int store_add(SolutionStore *store, const Node *node);

/* False if the place no longer holds that node's solution. The caller frees the solution. */
bool store_find(const SolutionStore *store, int place, int id, Solution *solution);

void store_free(SolutionStore *store);

#endif
