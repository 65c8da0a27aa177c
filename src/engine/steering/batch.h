/* SIMD boids: steers several birds of a swarm at once, one in each vector lane. Each lane sums its
 * own neighbours in order, so the result does not depend on the vector width. */
#ifndef TF_ENGINE_STEERING_BATCH_H
#define TF_ENGINE_STEERING_BATCH_H

#include "engine/world/swarm.h"

/** The model's weights, as forces. */
typedef struct tf_swarm_rules {
    float radius;
    float push[4]; /* the eighth root of the exponential, as a cubic in the distance */
    float separation, alignment, cohesion;
    float cruising_speed, cruising_rate, max_force;
} tf_swarm_rules;

/** A run of packed boids, and on a torus the shift to their nearest copies. */
typedef struct tf_packed_boid_span {
    int first, end;
    float shift_x, shift_y;
} tf_packed_boid_span;

enum {
    TF_MAX_SPANS = 64
};

typedef struct tf_batch {
    const tf_swarm_rules *rules;
    const tf_packed_boid *packed_boids;
    int first; /* of the birds to steer */
    int span_count;
    tf_packed_boid_span spans[TF_MAX_SPANS]; /* which hold all their neighbours, and themselves */
    float force_x[TF_SWARM_BATCH], force_y[TF_SWARM_BATCH]; /* of no use for a bird at rest */
} tf_batch;

typedef void tf_batch_steerer(tf_batch *batch);

void tf_steer_batch_portably(tf_batch *batch);

/** That or, if this processor has AVX2, one that uses it. */
tf_batch_steerer *tf_quickest_batch_steerer(void);

#endif
