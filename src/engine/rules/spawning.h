/* Spawning and removing agents and planets while the level runs. */
#ifndef TF_ENGINE_RULES_SPAWNING_H
#define TF_ENGINE_RULES_SPAWNING_H

#include "engine/world/world.h"

/** Adds a member to a group, with the group's goal: in `area` or, if that is NULL, anywhere free.
 * `TF_NONE` if there is no room. Update the agent pool before the tick goes on. */
int tf_add_agent(tf_world *world, int group, const tf_disc *area);

/** Drops the agent's cargo, aborts its goals, raises `event`, and takes it out. Update the agent
 * pool afterwards. */
void tf_remove_agent(tf_world *world, int agent, tf_event_type event, tf_reason reason);

/** Likewise for an order or a goal that removes it, unless it has already gone. */
void tf_dismiss(tf_world *world, int agent, tf_reason reason);

/** Cargo that fits nowhere is removed, so update the agent pool if the population has fallen. */
void tf_drop_cargo(tf_world *world, int carrier);

/** `traits` outlive the world. A planet that would leave a body no room gets its number, and is
 * removed at once. */
void tf_add_planet(tf_world *world, const tf_planet_group *traits);
void tf_remove_planet(tf_world *world, int planet);

/** Books the energy of an agent that is about to be removed as forfeited. */
void tf_write_off_energy(tf_world *world, int agent);

/** Takes an agent out, and counts it under `cause`. Update the agent pool afterwards. */
void tf_die(tf_world *world, int agent, tf_account cause, tf_reason reason);

static inline tf_ledger *tf_ledger_of(const tf_world *world, int agent)
{
    return &world->ecology.ledgers.items[world->agents.id[agent].group];
}

#endif
