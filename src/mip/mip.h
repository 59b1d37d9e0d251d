/* GLPK's branch-and-cut on the request's formulation. */
#ifndef SRC_MIP_MIP_H
#define SRC_MIP_MIP_H

#include "src/engine/monitor.h"

/* Starts from the monitor's incumbent, if it has one. */
Status mip_solve(const Request *request, Monitor *monitor, Error *message);

#endif
