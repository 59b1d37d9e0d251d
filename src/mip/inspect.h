/* The tasks that look at the model as written without searching: see Task. */
#ifndef SRC_MIP_INSPECT_H
#define SRC_MIP_INSPECT_H

#include "src/engine/monitor.h"

Status mip_root_bound(const Request *request, Monitor *monitor, Error *message);
Status mip_inspect(const Request *request, Monitor *monitor, Error *message);
Status mip_export(const Request *request, Monitor *monitor, Error *message);

#endif
