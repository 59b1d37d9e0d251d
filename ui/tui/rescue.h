/* Puts the terminal back when the process ends without a chance to close it: on a fatal signal, a
 * crash, or running out of memory. Curses cannot be called from a signal handler, so the bytes to
 * send are made ready beforehand. */
#ifndef UI_TUI_RESCUE_H
#define UI_TUI_RESCUE_H

#include <termios.h>

/* `modes` are those to give back to the terminal at `input`, and `reset` is copied. */
void rescue_arm(int input, const struct termios *modes, const char *reset);
void rescue_disarm(void);

#endif
