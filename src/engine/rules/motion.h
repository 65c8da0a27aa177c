/* Integrating an agent's motion, with collision response: the terrain stops a body or makes it
 * slide. */
#ifndef TF_ENGINE_RULES_MOTION_H
#define TF_ENGINE_RULES_MOTION_H

#include "engine/world/world.h"

/** Applies the agent's force for one tick. Touches nothing of any other agent. */
void tf_move_agent(tf_world *world, int agent);

/** The same for those within a range of indices that are of a swarm. */
void tf_move_swarms(tf_world *world, int first, int end);

#endif
