/* The peak memory of a simulation, worked out before any of it is allocated.
 *
 * It assumes the worst where the level leaves things open: every species at its limit, every
 * trigger fired, and every member of a group changing goals in one tick. Routes cannot be known in
 * advance, so each agent is allowed one of ordinary length. */
#ifndef TF_ENGINE_SIM_MEMORY_ESTIMATE_H
#define TF_ENGINE_SIM_MEMORY_ESTIMATE_H

#include "engine/sim/sim.h"

/** What some agents need. Doubles, since a product of limits can overflow an integer. */
typedef struct tf_agent_demand {
    double agents, minds;
    double events;     /* in one tick */
    double mind_bytes; /* in the arrays that minds own */
    double lanes;      /* agents with a goal, each of which has a lane in a history */
    double ships;      /* agents that avoid each other */
} tf_agent_demand;

/** The entry or order that adds most to an estimate. */
typedef struct tf_memory_cause {
    double bytes;
    tf_place place;
    char words[96];
} tf_memory_cause;

typedef struct tf_memory_estimate {
    const tf_level *level;
    struct tf_group_estimate *groups;
    tf_agent_demand of_groups, of_individuals;
    tf_agent_demand costliest; /* the most that one member of any group needs */
    double planets;
    double most_beliefs; /* of one agent */
    double signals;      /* the different ones that the level's trees send */
    double graph_bytes;  /* if anything plans routes */
    bool plans_routes, uses_field, has_cargo;
    int arrival_tick;               /* of the latest order that adds agents */
    double arrivals, most_arrivals; /* in that tick, and in any one */
    tf_memory_cause cause;
} tf_memory_estimate;

/** For a level that has no errors, with all of its orders. Release the result. */
tf_memory_estimate tf_estimate_level(const tf_level *level);
/** For a simulation as it stands, with the orders still to come. Release the result. */
tf_memory_estimate tf_estimate_sim(const tf_sim *sim);
void tf_estimate_release(tf_memory_estimate *estimate);

/** Takes in an order that comes no earlier than those so far, in constant time for any group. */
void tf_estimate_add_order(tf_memory_estimate *estimate, const tf_order *order);

/** For the level and the simulation; and for a rewind history too, unless `history` is NULL. */
double tf_estimate_bytes(const tf_memory_estimate *estimate, const tf_history_cost *history);

#endif
