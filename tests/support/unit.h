/* cmocka, with the headers that must come before it, and a comparison for doubles. */
#ifndef TESTS_SUPPORT_UNIT_H
#define TESTS_SUPPORT_UNIT_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

/* Fails unless the two agree within `tolerance` times the larger of 1 and |expected|. */
#define assert_near(actual, expected, tolerance)                                                   \
    check_near((actual), (expected), (tolerance), __FILE__, __LINE__)

static inline void check_near(double actual, double expected, double tolerance, const char *file,
                              int line) {
    if (actual == expected || fabs(actual - expected) <= tolerance * fmax(1, fabs(expected)))
        return;
    print_error("%.15g is not %.15g\n", actual, expected);
    _fail(file, line);
}

#endif
