/* From the bytes of a file to UTF-8 text with '\n' line ends. Only input.c needs this. */
#ifndef SRC_IO_ENCODING_H
#define SRC_IO_ENCODING_H

#include "src/io/input.h"

/* Replaces the input's bytes, which are followed by a NUL, with their text. If the fault is on one
 * line, input->line says which. */
bool encoding_decode(Input *input, Error *error);

#endif
