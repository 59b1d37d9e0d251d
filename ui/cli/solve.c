#include "src/run/setup.h"
#include "ui/cli/arguments.h"
#include "ui/cli/console.h"
#include "ui/cli/job.h"

static bool prepare(const Invocation *invocation, const Instance *instance, Request *request,
                    Notes *notes, Error *error) {
    return setup_request(&invocation->settings, instance, request, notes, error);
}

static void print_for_people(const Answer *answer, PictureStyle style) {
    const Problem *problem = &answer->request->problem;
    const Solution *solution = &answer->report->incumbent;
    if (answer->report->has_incumbent) {
        picture_write_solution(stdout, answer->instance, problem, solution, style);
        putchar('\n');
        picture_write_costs(stdout, answer->instance, problem, solution, style);
        putchar('\n');
    }
    result_write_text(answer, style.ascii, stdout);
}

static bool present(const Invocation *invocation, const Answer *answer, Error *error) {
    const char *path = invocation_flag(invocation, "output");
    const bool saved = !path || result_save(answer, path, error);
    if (invocation->settings.json)
        result_write_json(answer, stdout);
    else
        print_for_people(answer, console_style(&invocation->settings));
    return saved;
}

static ExitStatus run_solve(const Invocation *invocation) {
    return job_run(&(Job){prepare, present}, invocation);
}

const Subcommand SOLVE_COMMAND = {
    .name = "solve",
    .usage = "[INSTANCE] [OPTIONS]",
    .purpose = "solve once, and print a drawing and a summary",
    .details = "Solves the instance, or a generated grid if none is named, and prints the solution "
               "and a summary. Progress is shown on standard error if that is a terminal. After "
               "Ctrl-C or a limit, the best solution so far is printed.",
    .most_operands = ANY_NUMBER,
    .groups = ALL_GROUPS,
    .flags = {{.name = "output",
               .argument = "FILE",
               .help =
                   "Also save the result: as FILE.json, its edges as FILE.csv, or else as text.",
               .letter = 'o'}},
    .run = run_solve,
};
