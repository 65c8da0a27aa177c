/* Random streams (SplitMix64). A stream is one word, so every agent can own one.
 *
 * Compilers order the arguments of a call differently: draw one number per statement. */
#ifndef TF_BASE_RANDOM_H
#define TF_BASE_RANDOM_H

#include <stdint.h>

#include "base/vec2.h"

typedef struct tf_random {
    uint64_t state;
} tf_random;

#define TF_GOLDEN_STEP UINT64_C(0x9e3779b97f4a7c15)

/** Scrambles a word so that each bit of it affects every bit of the result. */
uint64_t tf_scramble(uint64_t word);

/** Stream number `stream` of the family that `seed` names. */
tf_random tf_random_stream(uint64_t seed, uint64_t stream);

/** Uniform from `low` up to, but not including, `high`. */
double tf_random_range(tf_random *random, double low, double high);

/** The two halves of that, for a number that is drawn in every tick and seldom needed. */
static inline void tf_random_advance(tf_random *random)
{
    random->state += TF_GOLDEN_STEP;
}

double tf_random_latest(tf_random random, double low, double high);

/** Uniform from 0 to `count - 1`. */
int tf_random_below(tf_random *random, int count);

/** Uniform in the box between two corners. */
tf_vec2 tf_random_point(tf_random *random, tf_vec2 low, tf_vec2 high);

#endif
