/* The agent pool: adding and removing agents, and keeping their groups, leaders and fleets
 * consistent. */
#ifndef TF_ENGINE_WORLD_AGENT_POOL_H
#define TF_ENGINE_WORLD_AGENT_POOL_H

#include "engine/world/world.h"

/** Agents, eldest first. Valid until one next comes or goes. */
typedef struct tf_members {
    const int *agents;
    int count;
} tf_members;

/** Those in the world now that a target of agents stands for. */
tf_members tf_members_of(const tf_world *world, tf_target target);

/** Adds the agents that the level starts with. */
void tf_agent_pool_init(tf_world *world);
/** Lists the members of each group again, and forms the fleets. */
void tf_agent_pool_derive(tf_world *world);
/** Makes room for this many indices. */
void tf_agent_pool_reserve(tf_world *world, int count);

/** Adds a new member of a group, at rest and with no place yet. The agents' arrays may move. */
int tf_agent_pool_add(tf_world *world, int group);
/** Frees an agent's index. */
void tf_agent_pool_remove(tf_world *world, int agent);
/** Call after removing agents, before anything else, and again after adding any. Followers
 * who have lost their leader get another of its group, or else its own leader, or else none. */
void tf_agent_pool_update(tf_world *world);

#endif
