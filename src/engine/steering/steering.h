/* Steering: combines an agent's steering request with avoidance and separation into one force. */
#ifndef TF_ENGINE_STEERING_STEERING_H
#define TF_ENGINE_STEERING_STEERING_H

#include "engine/steering/feelers.h"
#include "engine/steering/forces.h"

bool tf_uses_feelers(const tf_world *world, int agent, const tf_steering_request *request);

/** One tick of swerving from what the agent's feelers touch, if it uses them. */
void tf_update_swerve(tf_world *world, int agent, const tf_body *body,
                      const tf_steering_request *request);

/** Sets the agent's force and facing for the next tick. True if it has `reason` for its goal. */
bool tf_decide_force(tf_world *world, int agent, tf_reason *reason);

/** Changes nothing, so the overlay can ask for just what the tick used. */
tf_steering tf_steer(const tf_world *world, int agent);

/** What the agent's model calls a part of its force. */
const char *tf_force_name(const tf_world *world, int agent, tf_force_part part);

#endif
