/* Seeded random numbers (SplitMix64), so that every search can be repeated. */
#ifndef BOHNE_CONCRETE_GENERATE_RANDOM_H
#define BOHNE_CONCRETE_GENERATE_RANDOM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

static inline uint64_t random_next(Random *random)
{
    uint64_t bits = random->state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return bits ^ bits >> 31;
}

/* Each user of random numbers has its own, so that one's draws do not move another's. */
typedef enum {
    STREAM_STARTS,
    STREAM_COVERAGE,
    STREAM_SUPPLY,
    STREAM_PADDING,
    STREAM_MUTATION,
    STREAM_HINTS
} Stream;

static inline Random random_stream(uint64_t seed, Stream stream)
{
    Random mixer = {seed << 8 | stream};
    return (Random){random_next(&mixer)};
}

/* `limit` is below 2^32; 0 gives 0. */
static inline size_t random_below(Random *random, size_t limit)
{
    return (size_t)((random_next(random) >> 32) * limit >> 32);
}

/* Both ends included. */
static inline int64_t random_between(Random *random, int64_t low, int64_t high)
{
    return low + (int64_t)random_below(random, (size_t)(high - low + 1));
}

static inline bool random_percent(Random *random, size_t percent)
{
    return random_below(random, 100) < percent;
}

#endif
