/* The simulation's private struct: the world, the schedule of orders and the replay checksums.
 * sim.c runs the tick. */
#ifndef TF_ENGINE_SIM_SIM_H
#define TF_ENGINE_SIM_SIM_H

#include "engine/steering/batch.h"
#include "engine/world/world.h"
#include "trifleet/sim.h"

enum {
    TF_MAX_THREADS = 256
};

typedef struct tf_scheduled_order {
    tf_order order;
    int tree;         /* its goal, among the world's trees */
    bool is_repeated; /* a repeating trigger gives it */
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

/** The memory that keeping a rewind history takes, apart from what depends on the state's size. */
typedef struct tf_history_cost {
    double snapshot_bytes, other_bytes, bytes_per_mind;
} tf_history_cost;

/** Something that a client keeps with a simulation, and that is destroyed with it. */
typedef struct tf_user_data {
    void *data;
    void (*destroy)(void *data);
} tf_user_data;

struct tf_sim {
    tf_world world; /* first, so that a goal's world leads back here */
    tf_replay replay;
    TF_ARRAY(tf_scheduled_order) orders;           /* past and future, by tick */
    TF_ARRAY(tf_scheduled_order) triggered_orders; /* the level's, ready to give */
    tf_arena arena;                                /* for orders given while it runs */
    struct tf_memory_estimate *estimate;           /* NULL until an order is given from outside */
    const tf_history_cost *history_cost;           /* NULL unless a rewind history is kept */
    tf_user_data *user_data; /* a pointer, so that a reader of a const simulation can set it */
    tf_batch_steerer *steer_batch;
    tf_profiler profiler;
    int threads; /* the result is the same for any number */
};

#endif
