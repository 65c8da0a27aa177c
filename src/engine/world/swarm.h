/* A swarm is a large group of plain boids. To save memory and time its members share one constant
 * mind, and are steered in SIMD batches. They behave as they would with minds of their own, and
 * one that needs its own, for an order or a fleet, gets it at that moment. */
#ifndef TF_ENGINE_WORLD_SWARM_H
#define TF_ENGINE_WORLD_SWARM_H

#include "engine/world/mind.h"

enum {
    TF_MIN_SWARM = 2000,
    TF_SWARM_BATCH = 8, /* birds that are steered together */
    TF_SHARED_MIND = -2,
};

/** Single precision is enough for how neighbours lie, which is all that these are used for. The
 * position is from the low corner of the agent index. */
typedef struct tf_packed_boid {
    float x, y, vx, vy;
} tf_packed_boid;

/** Applies `DO` to the name of each number of the boids model, with the weights as forces. `push_0`
 * to `push_3` are a cubic in the distance, which gives the eighth root of the exponential. */
/* clang-format off */
#define TF_SWARM_NUMBERS(DO) \
    DO(square_radius) DO(square_too_close) DO(push_0) DO(push_1) DO(push_2) DO(push_3) \
    DO(separation) DO(alignment) DO(cohesion) DO(cruising_speed) DO(cruising_rate) DO(max_force)
/* clang-format on */

/** A swarm's flock model, as a batch needs it. */
typedef struct tf_swarm_rules {
#define TF_DECLARE(name) float name;
    TF_SWARM_NUMBERS(TF_DECLARE)
#undef TF_DECLARE
    int group;
    unsigned foes; /* the `tf_group_bit` of each group that it hunts or is hunted by */
    double radius;
    double clearance; /* from planets and walls, beyond which a bird does not heed them */
} tf_swarm_rules;

/** The `TF_GOAL_STARTED` events of agents with consecutive indices. Stored one by one, those of
 * tick 0 would take half as much memory as all the rest. */
typedef struct tf_start_run {
    int others_before,
        starts_before; /* the tick's earlier events: those stored, and those in runs */
    int first_agent, count;
} tf_start_run;

/** None of this is state. */
typedef struct tf_swarms {
    tf_ints groups;
    bool has_newcomers;            /* whose goals have yet to start */
    TF_ARRAY(tf_start_run) starts; /* of this tick */

    /* For each of the agent index's entries: */
    TF_ARRAY(tf_packed_boid) packed_boids; /* and a batch more, which are out of all reach */
    tf_ints packed_groups;                 /* empty if all agents are of one group */
    TF_ARRAY(bool) is_unbatched;           /* it has no use for the force from a batch */

    /* A crowded cell is sorted in slices from left to right, so that the birds of a batch lie
     * closer together and have fewer neighbours between them. */
    int slices; /* in each cell */
    tf_ints slice_starts;
    tf_ints slice_of; /* by agent */

    tf_ints by_band;                /* working memory of the sort */
    TF_ARRAY(tf_swarm_rules) rules; /* for each of `groups` */
} tf_swarms;

struct tf_world;

/** Whether the group is of plain boids, and has had `TF_MIN_SWARM` members so far. */
bool tf_is_swarm(const struct tf_world *world, int group);
/** Whether every agent is of one swarm, and has the shared mind. */
bool tf_is_all_swarm(const struct tf_world *world);
/** Works out `groups`. */
void tf_list_swarms(struct tf_world *world);
void tf_release_swarms(struct tf_world *world);

/** Gives the shared mind to a new member that has none. */
void tf_join_swarm(struct tf_world *world, int agent);
/** Starts a member's goal, unless it has started. */
void tf_start_in_swarm(struct tf_world *world, int agent);
/** Makes the blank mind that a member has just been given go on where the shared one leaves off. */
void tf_take_over_from_swarm(struct tf_world *world, int agent);

/** The state of a `flock` goal that started in that tick, but for its reason. */
tf_goal_state tf_swarm_goal_state(int started);

#endif
