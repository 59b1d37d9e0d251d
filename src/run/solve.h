/* One solve, by the engine that the request chooses or that suits it. */
#ifndef SRC_RUN_SOLVE_H
#define SRC_RUN_SOLVE_H

#include "src/engine/monitor.h"

/* Sends the plan of the engine that will start, so that even the shortest run has one. */
void announce_engine(const Request *request, Monitor *monitor);

/* The problem has passed may_be_feasible. */
Status solve_request(const Request *request, Monitor *monitor, Error *message);

#endif
