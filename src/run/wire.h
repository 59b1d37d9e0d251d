/* Events as bytes, between a worker and its parent. The two are the same program, so structures go
 * as they are, followed by the arrays that they point to; pointers to static tables stay valid. */
#ifndef SRC_RUN_WIRE_H
#define SRC_RUN_WIRE_H

#include <stddef.h>

#include "src/engine/event.h"

/* Bytes waiting to be sent or decoded: those from `start` to `end`. A zeroed one is empty. */
typedef struct {
    char *bytes;
    size_t start, end, capacity;
} Wire;

/* Makes room for `size` more bytes at the end, and returns it. */
char *wire_room(Wire *wire, size_t size);

void wire_put(Wire *wire, const Event *event);

/* False until a whole event has arrived. Its arrays lie in the wire, until wire_room is next used.
 */
bool wire_take(Wire *wire, Event *event);

void wire_free(Wire *wire);

#endif
