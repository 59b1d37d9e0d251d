/* Time for measuring: it never runs backwards, and is the same in a worker and its parent. */
#ifndef SRC_ENGINE_CLOCK_H
#define SRC_ENGINE_CLOCK_H

double clock_seconds(void);

/* The number of cores that this process may use; at least 1. */
int core_count(void);

#endif
