/* Integrating an agent's motion, with collision response: the terrain stops a body or makes it
 * slide. */
#ifndef TF_ENGINE_RULES_MOTION_H
#define TF_ENGINE_RULES_MOTION_H

#include "engine/world/world.h"

/** Applies the agent's force for one tick. Touches nothing of any other agent. */
void tf_move_agent(tf_world *world, int agent);

/** The same for those of a swarm that are within a range of indices. They face the way they fly. */
void tf_move_swarm(tf_world *world, int first, int end);

#endif
