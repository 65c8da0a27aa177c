#include "base/random.h"

uint64_t tf_scramble(uint64_t word)
{
    word = (word ^ (word >> 30U)) * 0xbf58476d1ce4e5b9U;
    word = (word ^ (word >> 27U)) * 0x94d049bb133111ebU;
    return word ^ (word >> 31U);
}

static uint64_t next_word(tf_random *random)
{
    tf_random_advance(random);
    return tf_scramble(random->state);
}

tf_random tf_random_stream(uint64_t seed, uint64_t stream)
{
    return (tf_random){tf_scramble(tf_scramble(seed + TF_GOLDEN_STEP) + stream)};
}

double tf_random_latest(tf_random random, double low, double high)
{
    double fraction = (double)(tf_scramble(random.state) >> 11U) * 0x1p-53;
    return low + (high - low) * fraction;
}

double tf_random_range(tf_random *random, double low, double high)
{
    tf_random_advance(random);
    return tf_random_latest(*random, low, high);
}

int tf_random_below(tf_random *random, int count)
{
    return (int)(next_word(random) % (uint64_t)count);
}

tf_vec2 tf_random_point(tf_random *random, tf_vec2 low, tf_vec2 high)
{
    double x = tf_random_range(random, low.x, high.x);
    double y = tf_random_range(random, low.y, high.y);
    return tf_vec(x, y);
}
