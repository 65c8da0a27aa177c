/* The simulation from the inside, for the game, the commands and the tests. */
#ifndef TF_ENGINE_SIM_SIM_H
#define TF_ENGINE_SIM_SIM_H

#include "api/string_pool.h"
#include "engine/steering/batch.h"
#include "engine/world/world.h"
#include "trifleet/sim.h"

enum {
    TF_MAX_THREADS = 256
};

typedef struct tf_scheduled_order {
    tf_order order;
    int tree; /* its goal, among the world's trees */
} tf_scheduled_order;

typedef struct tf_replay {
    bool is_recording;
    TF_ARRAY(uint16_t) checks; /* of the ticks so far, while recording */
    int last_tick;
    int checked_until; /* the level's recording is no guide from this tick on */
    int parted_at;     /* the first tick that differed from that recording, or `TF_NONE` */
} tf_replay;

/** The parts of a tick, in their order. */
typedef enum tf_system {
    TF_MOVING_SYSTEM,
    TF_LIVING_SYSTEM,
    TF_SORTING_SYSTEM,
    TF_FORMING_SYSTEM,
    TF_THINKING_SYSTEM,
    TF_STEERING_SYSTEM,
    TF_SYSTEMS
} tf_system;

/** Hears as each part begins, and `TF_SYSTEMS` at the end. The simulation has no clock of its own.
 */
typedef struct tf_profiler {
    void (*note)(void *context, tf_system system);
    void *context;
} tf_profiler;

struct tf_sim {
    tf_world world; /* first, so that a goal's world leads back here */
    tf_replay replay;
    TF_ARRAY(tf_scheduled_order) orders;           /* past and future, by tick */
    TF_ARRAY(tf_scheduled_order) triggered_orders; /* the level's, ready to give */
    tf_arena arena;                                /* for orders given while it runs */
    tf_string_pool *string_pool;         /* apart, since reading a const simulation adds to them */
    struct tf_memory_estimate *estimate; /* NULL until an order is given from outside */
    bool keeps_history;
    tf_batch_steerer *steer_batch;
    tf_profiler profiler;
    int threads; /* the result is the same for any number */
};

#endif
