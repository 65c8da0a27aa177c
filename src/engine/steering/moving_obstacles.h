/* Keeping out of the way of moving planets. A route is planned among them as they stand, so it is
 * this that leaves them room to come on. */
#ifndef TF_ENGINE_STEERING_MOVING_OBSTACLES_H
#define TF_ENGINE_STEERING_MOVING_OBSTACLES_H

#include "engine/steering/behaviours.h"

/** `desired`, changed as little as will let the body stop short of every moving planet but
 * `landing`.
 */
tf_vec2 tf_dodge_planets(const tf_world *world, const tf_body *body, int landing, tf_vec2 desired);

#endif
