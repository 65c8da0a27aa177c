/* Moving a body. Steering only proposes: here the terrain stops or slides it. */
#ifndef TF_SIM_MOTION_H
#define TF_SIM_MOTION_H

#include "world/world.h"

/** Applies the agent's force for one tick. Touches nothing of any other agent. */
void tf_move_agent(tf_world *world, int agent);

#endif
