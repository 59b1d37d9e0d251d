#include "src/run/setup.h"
#include "ui/cli/arguments.h"
#include "ui/cli/console.h"
#include "ui/cli/job.h"

static bool prepare(const Invocation *invocation, const Instance *instance, Request *request,
                    Notes *notes, Error *error) {
    return setup_sweep(&invocation->settings, invocation_flag(invocation, "to"), instance, request,
                       notes, error);
}

static bool present(const Invocation *invocation, const Answer *answer, Error *error) {
    const char *path = invocation_flag(invocation, "output");
    const bool saved = !path || result_save(answer, path, error);
    if (invocation->settings.json)
        result_write_json(answer, stdout);
    else
        result_write_text(answer, console_style(&invocation->settings).ascii, stdout);
    return saved;
}

static ExitStatus run_sweep(const Invocation *invocation) {
    return job_run(&(Job){prepare, present}, invocation);
}

const Subcommand SWEEP_COMMAND = {
    .name = "sweep",
    .usage = "[INSTANCE] [OPTIONS] --weights A --to B",
    .purpose = "find every optimum on the way from one set of weights to another",
    .details = "Follows the weights (1 - t)A + tB from t = 0 to 1, and finds the exact values of t "
               "at which the optimal solution changes. Each segment between two of them is printed "
               "with its solution's costs.",
    .most_operands = ANY_NUMBER,
    .groups = ALL_GROUPS,
    .flags = {{.name = "to",
               .argument = "SPEC",
               .help = "The weights B at which the sweep ends, written as for --weights.",
               .required = true},
              {.name = "output",
               .argument = "FILE",
               .help = "Also save the segments: as FILE.json, FILE.csv, or else as text.",
               .letter = 'o'}},
    .run = run_sweep,
};
