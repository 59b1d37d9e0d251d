/* A form feed starts a second file. */
#include "tests/fuzz/instance_check.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const uint8_t *feed = memchr(bytes, '\f', size);
    const size_t first = feed ? (size_t)(feed - bytes) : size;
    const char *paths[] = {scratch_bytes("one.gr", bytes, first),
                           feed ? scratch_bytes("two.gr", feed + 1, size - first - 1) : NULL};
    check_reading(paths, feed ? 2 : 1, (ReadOptions){.columns = size % 8 ? NULL : "2, 1"});
    return 0;
}
