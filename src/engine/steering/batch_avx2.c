#include "engine/steering/batch.h"

#ifdef __x86_64__
#include <immintrin.h>

#define LANES 8
#define IS_ANY(mask) (_mm256_movemask_ps((lanes)(mask)) != 0)
#define TARGET __attribute__((target("avx2")))
#define FIELD_OF(s, field)                                                                         \
    ((lanes){(s)[0].field, (s)[1].field, (s)[2].field, (s)[3].field, (s)[4].field, (s)[5].field,   \
             (s)[6].field, (s)[7].field})

typedef float lanes __attribute__((vector_size(LANES * sizeof(float))));

TARGET static inline lanes root(lanes value)
{
    return _mm256_sqrt_ps(value);
}

#include "engine/steering/batch_lanes.h"
#endif

tf_batch_steerer *tf_quickest_batch_steerer(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
        return steer_batch;
#endif
    return tf_steer_batch_portably;
}
