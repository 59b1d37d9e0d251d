#include "tests/fuzz/instance_check.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const char *graph = scratch_text("graph.csv", size % 2 ? "1,2,5\n2,3,5\n" : "a,2,5\n2,3,5\n");
    check_reading(&graph, 1, (ReadOptions){.coordinates = scratch_bytes("fuzz.co", bytes, size)});
    return 0;
}
