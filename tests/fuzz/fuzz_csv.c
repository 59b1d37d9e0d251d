#include "tests/fuzz/instance_check.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const char *path = scratch_bytes("fuzz.csv", bytes, size);
    check_reading(&path, 1, (ReadOptions){.columns = size % 8 ? NULL : "4, c1"});
    return 0;
}
