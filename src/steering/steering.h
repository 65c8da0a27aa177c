/* From what an agent wishes to the force on its body. */
#ifndef TF_STEERING_STEERING_H
#define TF_STEERING_STEERING_H

#include "steering/feelers.h"
#include "steering/forces.h"

bool tf_uses_feelers(const tf_world *world, int agent, const tf_wish *wish);

/** Updates how the agent leans away from other bodies, and swerves from what its feelers touch. */
void tf_heed_surroundings(tf_world *world, int agent);

/** Changes nothing, so the overlay can ask for just what the tick used. */
tf_steering tf_steer(const tf_world *world, int agent);

/** What the agent's model calls a part of its force. */
const char *tf_force_name(const tf_world *world, int agent, tf_force_part part);

#endif
