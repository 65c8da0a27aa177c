/* Avoiding moving planets. Routes are planned as if planets stood still, so this keeps a margin
 * from each. */
#ifndef TF_ENGINE_STEERING_MOVING_OBSTACLES_H
#define TF_ENGINE_STEERING_MOVING_OBSTACLES_H

#include "engine/steering/behaviours.h"

/** `desired`, changed as little as will let the body stop short of every moving planet but
 * `landing`.
 */
tf_vec2 tf_dodge_planets(const tf_world *world, const tf_body *body, int landing, tf_vec2 desired);

#endif
