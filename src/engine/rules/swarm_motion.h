/* Integrating the motion of swarms. */
#ifndef TF_ENGINE_RULES_SWARM_MOTION_H
#define TF_ENGINE_RULES_SWARM_MOTION_H

#include "engine/world/world.h"

/** Does to each bird that has the shared mind just what `tf_move_agent` would, to the bit. */
void tf_move_swarms(tf_world *world, int threads);

#endif
