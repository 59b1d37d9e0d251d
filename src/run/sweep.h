/* The optimum along the weights (1 − t)·A + t·B. Each solution's value is a line in t, and the
 * optimum is their lower envelope. Where the lines of two known optima cross, one more solve either
 * confirms a breakpoint or finds a new line, so k segments take about 2k solves and no grid of t.
 */
#ifndef SRC_RUN_SWEEP_H
#define SRC_RUN_SWEEP_H

#include "src/engine/monitor.h"

/* Sends the segments in order. */
Status sweep_weights(const Request *request, Monitor *monitor, Error *message);

#endif
