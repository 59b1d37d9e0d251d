/* The keys and pickers that change what is solved and how, for any view that wants them. */
#ifndef UI_TUI_CHOICES_H
#define UI_TUI_CHOICES_H

#include "ui/tui/app.h"

/* These keymaps need no state. */
extern const Keymap PROBLEM_KEYS; /* p and w */
extern const Keymap MODEL_KEYS;   /* f and i */
extern const Keymap SOLVER_KEYS;  /* n, a and t: engine, assists and limits */

#endif
