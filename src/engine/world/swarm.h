/* A swarm is a large group of boids that only flock. Its members have no mind, and are packed for
 * SIMD. One that is given an order gets a mind and leaves the swarm. */
#ifndef TF_ENGINE_WORLD_SWARM_H
#define TF_ENGINE_WORLD_SWARM_H

#include "engine/geometry/spatial_index.h"

enum {
    TF_MIN_SWARM = 2000,
    TF_SWARM_BATCH = 8, /* birds that are steered together */
};

/** Single precision is enough for how neighbours lie, which is all that these are used for. */
typedef struct tf_packed_boid {
    float x, y, vx, vy;
} tf_packed_boid;

/** All of it but `group` is worked out from the state, with the world's `agent_index`. */
typedef struct tf_swarm {
    int group; /* or `TF_NONE` */
    /** For each of the agent index's entries, and a batch more. Those of outsiders are out of all
     * reach.
     */
    TF_ARRAY(tf_packed_boid) packed_boids;
    TF_ARRAY(bool) is_disturbed; /* by agent: an outsider is among its neighbours */
    tf_ints cells;               /* by agent */
    tf_ints by_band;             /* working memory of the sort */
    tf_ints outsiders;           /* every other agent */
} tf_swarm;

struct tf_world;

/** Does the work of `tf_world_index_agents` in a world with a swarm. */
void tf_index_with_swarm(struct tf_world *world, int threads);
void tf_swarm_release(tf_swarm *swarm);

#endif
