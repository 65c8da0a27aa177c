/* Separation: bodies sidestep each other. They do not collide, so it never stops one. */
#ifndef TF_ENGINE_STEERING_SEPARATION_H
#define TF_ENGINE_STEERING_SEPARATION_H

#include "engine/steering/behaviours.h"

/** How far a moving agent should step aside for the bodies round it, from -1 (left) to 1. */
double tf_wanted_sidestep(const tf_world *world, int agent, const tf_steering_request *request);

/** The velocity to add to the agent's `request`. A moving agent steps aside by its `sidestep` but
 * keeps its pace; a resting one moves only if another resting body overlaps it. */
tf_vec2 tf_separate(const tf_world *world, int agent, const tf_steering_request *request);

/** The unit vector away from a neighbour that is `offset` off. Bodies on the very same spot have no
 * "away", so each agent takes a direction of its own. */
tf_vec2 tf_away_from(tf_vec2 offset, double distance, int agent);

#endif
