/* The bound test, on 16 lanes at a time. A hot function is written once, as INLINED, and wrapped
 * twice: plainly, and as WIDE for processors that have AVX2. The choice is made at run time. */
#ifndef SRC_FAST_VECTOR_H
#define SRC_FAST_VECTOR_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define INLINED static inline __attribute__((always_inline))

enum { LANE_BLOCK = 16, MOST_LANES = 256 };

/* What a partial solution may still spend under one multiplier vector, or what an arc spends. */
typedef int16_t Slack;

/* Sets left = slack − spent in `count` lanes, and says whether none is negative. */
typedef bool Spend(const Slack *slack, const Slack *spent, Slack *left, int count);

/* The compiler makes this SSE2 on x86-64 and NEON on ARM. */
INLINED bool spend_plainly(const Slack *slack, const Slack *spent, Slack *left, int count) {
    typedef Slack Lanes __attribute__((vector_size(16)));
    Lanes signs = {0};
    for (int k = 0; k < count; k += 8) {
        Lanes have;
        Lanes need;
        memcpy(&have, slack + k, sizeof have);
        memcpy(&need, spent + k, sizeof need);
        have -= need;
        signs |= have;
        memcpy(left + k, &have, sizeof have);
    }
    uint64_t halves[2];
    memcpy(halves, &signs, sizeof halves);
    return ((halves[0] | halves[1]) & 0x8000800080008000U) == 0;
}

#if defined(__x86_64__)
#include <immintrin.h>

#define WIDE __attribute__((target("avx2")))

static inline bool has_wide_vectors(void) {
    return __builtin_cpu_supports("avx2");
}

WIDE INLINED bool spend_widely(const Slack *slack, const Slack *spent, Slack *left, int count) {
    __m256i signs = _mm256_setzero_si256();
#pragma GCC unroll 4
    for (int k = 0; k < count; k += LANE_BLOCK) {
        const __m256i rest = _mm256_sub_epi16(_mm256_loadu_si256((const __m256i *)(slack + k)),
                                              _mm256_loadu_si256((const __m256i *)(spent + k)));
        signs = _mm256_or_si256(signs, rest);
        _mm256_storeu_si256((__m256i *)(left + k), rest);
    }
    return ((unsigned)_mm256_movemask_epi8(signs) & 0xAAAAAAAAU) == 0;
}
#else
#define WIDE
#define spend_widely spend_plainly

static inline bool has_wide_vectors(void) {
    return false;
}
#endif

#endif
