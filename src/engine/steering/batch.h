/* SIMD boids: steers several birds at once, one in each vector lane. Each lane sums its
 * own neighbours in order, so the result does not depend on the vector width. */
#ifndef TF_ENGINE_STEERING_BATCH_H
#define TF_ENGINE_STEERING_BATCH_H

#include "engine/world/swarm.h"

/** `tf_swarm_rules` for each lane, since the birds of a batch may be of different swarms. */
typedef struct tf_lane_rules {
#define TF_DECLARE(name) float name[TF_SWARM_BATCH];
    TF_SWARM_NUMBERS(TF_DECLARE)
#undef TF_DECLARE
    int group[TF_SWARM_BATCH];
    unsigned foes[TF_SWARM_BATCH];
} tf_lane_rules;

/** Groups 32 apart share a bit, which only makes some birds leave their batch needlessly. */
static inline unsigned tf_group_bit(int group)
{
    return 1U << ((unsigned)group % 32);
}

/** A run of packed boids, and on a torus the shift to their nearest copies. */
typedef struct tf_packed_boid_span {
    int first, end;
    float shift_x, shift_y;
} tf_packed_boid_span;

enum {
    TF_MAX_SPANS = 64
};

typedef struct tf_batch {
    tf_lane_rules rules;
    const tf_packed_boid *packed_boids;
    const int *packed_groups; /* NULL if all that are near are of one */
    int first;                /* of the birds to steer */
    int span_count;
    tf_packed_boid_span spans[TF_MAX_SPANS]; /* which hold all their neighbours, and themselves */
    float force_x[TF_SWARM_BATCH], force_y[TF_SWARM_BATCH];
    /* Not zero where that force is of no use: the bird is at rest, has a hunter or prey near, or
     * has a neighbour so close that single precision cannot tell on which side. */
    int is_unfit[TF_SWARM_BATCH];
} tf_batch;

typedef void tf_batch_steerer(tf_batch *batch);

void tf_steer_batch_portably(tf_batch *batch);

/** That or, if this processor has AVX2, one that uses it. */
tf_batch_steerer *tf_quickest_batch_steerer(void);

#endif
