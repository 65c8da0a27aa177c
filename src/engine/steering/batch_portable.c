
#include "engine/steering/batch.h"

#ifdef __SSE__
#include <xmmintrin.h>
#define IS_ANY(mask) (_mm_movemask_ps((lanes)(mask)) != 0)
#else
#define IS_ANY(mask) (((mask)[0] | (mask)[1] | (mask)[2] | (mask)[3]) != 0)
#endif

#define LANES 4
#define TARGET
#define FIELD_OF(s, field) ((lanes){(s)[0].field, (s)[1].field, (s)[2].field, (s)[3].field})

typedef float lanes __attribute__((vector_size(LANES * sizeof(float))));

static inline lanes root(lanes value)
{
#ifdef __SSE__
    return _mm_sqrt_ps(value);
#else
    return (lanes){sqrtf(value[0]), sqrtf(value[1]), sqrtf(value[2]), sqrtf(value[3])};
#endif
}

#include "engine/steering/batch_lanes.h"

void tf_steer_batch_portably(tf_batch *batch)
{
    steer_batch(batch);
}
