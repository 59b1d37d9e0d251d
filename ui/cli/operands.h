/* The instance that a command line names. */
#ifndef UI_CLI_OPERANDS_H
#define UI_CLI_OPERANDS_H

#include "ui/cli/cli.h"

/* Refuses an --output that would replace a file that the command reads. */
bool output_spares_inputs(const Invocation *invocation, Error *error);

/* Reads the operands' files, or generates the grid. Warns of flags that have no effect on the
 * instance, and refuses an --output that would replace one of its files. */
bool load_operands(const Invocation *invocation, Instance *instance, Error *error);

#endif
