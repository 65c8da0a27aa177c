/* The agent index of a world with swarms: sorted in parallel, with each agent packed for SIMD. */
#ifndef TF_ENGINE_WORLD_SWARM_INDEX_H
#define TF_ENGINE_WORLD_SWARM_INDEX_H

#include "engine/world/world.h"

/** Does the work of `tf_world_index_agents`. */
void tf_index_with_swarms(tf_world *world, int threads);

/** Like that index's `cell_starts`, for each slice of each cell. */
static inline int *tf_slice_starts(const tf_world *world)
{
    return world->swarms.slices > 1 ? world->swarms.slice_starts.items
                                    : world->agent_index.cell_starts.items;
}

/** Where a living agent is among that index's entries. */
int tf_index_entry_of(const tf_world *world, int agent);

#endif
