/* The table of commands, and the way in from main. */
#ifndef UI_CLI_COMMANDS_H
#define UI_CLI_COMMANDS_H

#include "ui/cli/cli.h"

/* The application, which has no name, is first. */
Commands all_commands(void);

ExitStatus cli_main(int argc, char **argv);

#endif
