/* Integrating an agent's motion, with collision response: the terrain stops a body or makes it
 * slide. */
#ifndef TF_ENGINE_RULES_MOTION_H
#define TF_ENGINE_RULES_MOTION_H

#include "engine/world/world.h"

/* Below this share of its top speed a body keeps its heading, so that a nudge does not spin it. */
#define TF_STEERAGE_SPEED 0.04
/* What rounding leaves of a velocity that was braked to nothing. */
#define TF_NO_SPEED 1e-9

/** Applies the agent's force for one tick. Touches nothing of any other agent. */
void tf_move_agent(tf_world *world, int agent);

#endif
