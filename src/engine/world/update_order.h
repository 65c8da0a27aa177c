/* The update order: who goes first where that can matter, as in taking a landing place. It follows
 * from where the groups start, so the order in which a level lists them changes nothing. */
#ifndef TF_ENGINE_WORLD_UPDATE_ORDER_H
#define TF_ENGINE_WORLD_UPDATE_ORDER_H

#include "engine/world/world.h"

/** Fills `update_order`, and the `rank` of each group. */
void tf_rank_groups(tf_world *world);

/** By the rank of their groups, and then eldest first. */
static inline bool tf_is_updated_before(const tf_world *world, int agent, int other)
{
    tf_agent_id a = world->agents.id[agent];
    tf_agent_id b = world->agents.id[other];
    return a.group == b.group
               ? a.number < b.number
               : world->groups.items[a.group].rank < world->groups.items[b.group].rank;
}

/** Puts the events from `first` on in the order of their agents' indices, keeping each one's own.
 */
void tf_sort_events_by_agent(tf_world *world, int first);

#endif
