/* Giving a running simulation a typed command: an order made by engine/defs/orders.h. */
#ifndef TF_ENGINE_SIM_COMMANDS_H
#define TF_ENGINE_SIM_COMMANDS_H

#include "engine/defs/orders.h"
#include "engine/sim/orders.h"

/** Checks the order, builds any goal tree, and schedules it for the next tick. False, with an error
 * and no effect, if it does not fit the level or the memory budget. */
bool tf_sim_give(tf_sim *sim, tf_order order, tf_diagnostics *diagnostics);

/** For an order that is checked already and has its tree. False, with an error, if it would pass
 * the memory budget. */
bool tf_schedule_for_next_tick(tf_sim *sim, tf_order order, tf_diagnostics *diagnostics);

/** The target that stands for one living agent. */
static inline tf_target tf_target_of_agent(const tf_world *world, int agent)
{
    return tf_agent_target(world->level, world->agents.id[agent]);
}

#endif
