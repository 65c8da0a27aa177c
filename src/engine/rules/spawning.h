/* Agents and planets that come or go while the level runs. */
#ifndef TF_ENGINE_RULES_SPAWNING_H
#define TF_ENGINE_RULES_SPAWNING_H

#include "engine/world/world.h"

/** Adds a member to a group, with the group's goal: in `area` or, if that is NULL, anywhere free.
 * `TF_NONE` if there is no room. Settle the roster before the tick goes on. */
int tf_add_agent(tf_world *world, int group, const tf_disc *area);

/** Aborts the agent's goals, raises `event`, and takes it out. Settle the roster afterwards. */
void tf_remove_agent(tf_world *world, int agent, tf_event_type event, tf_reason reason);

/** `traits` outlive the world. A planet that would leave a body no room gets its number, and is
 * removed at once. */
void tf_add_planet(tf_world *world, const tf_planet_group *traits);
void tf_remove_planet(tf_world *world, int planet);

#endif
