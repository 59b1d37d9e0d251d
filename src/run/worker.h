/* The life of a worker process: cut loose from the terminal, do the work, send events, and end. */
#ifndef SRC_RUN_WORKER_H
#define SRC_RUN_WORKER_H

#include <sys/types.h>

#include "src/engine/request.h"

/* Call it in a child that has just been forked, with every signal blocked. */
_Noreturn void worker_main(const Request *request, int socket, pid_t parent);

#endif
