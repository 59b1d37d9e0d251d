/* All that is known of the instance and the main solve, for what the Solve view has no room for. */
#ifndef UI_TUI_DETAILS_H
#define UI_TUI_DETAILS_H

#include "ui/tui/app.h"

void details_open(App *app);

/* The notes of the main solve, the setup and the instance, in that order. */
Notes details_notes(const App *app);

#endif
