/* What solve, sweep and export share: load the instance, run one request, and say how it ended. */
#ifndef UI_CLI_JOB_H
#define UI_CLI_JOB_H

#include "src/io/result.h"
#include "ui/cli/cli.h"

typedef struct {
    /* Makes the request, by setup_request or one of its kind. */
    bool (*prepare)(const Invocation *invocation, const Instance *instance, Request *request,
                    Notes *notes, Error *error);
    /* Prints or saves the answer. It is called after a failure too, if something was found. */
    bool (*present)(const Invocation *invocation, const Answer *answer, Error *error);
} Job;

ExitStatus job_run(const Job *job, const Invocation *invocation);

/* The instance that the operands name, or the generated grid. Warns of flags that have no effect on
 * it, and refuses an --output that would replace one of its files. */
bool job_load(const Invocation *invocation, Instance *instance, Error *error);

#endif
