/* What a worker does with a request. Tests call it in their own process. */
#ifndef SRC_RUN_WORK_H
#define SRC_RUN_WORK_H

#include "src/engine/monitor.h"

/* Does the request's task. The last event that it sends is the result. */
void work_do(const Request *request, Channel channel);

#endif
