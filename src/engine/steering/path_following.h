/* Path following: flies a route as fast as each bend allows, and stops at its end. */
#ifndef TF_ENGINE_STEERING_PATH_FOLLOWING_H
#define TF_ENGINE_STEERING_PATH_FOLLOWING_H

#include "engine/steering/behaviours.h"

/** Makes two or more points the mind's route. */
void tf_route_set(tf_mind *mind, const tf_body *body, const tf_points *points);

/** The velocity that flies the route, at `cruise` or less. Passes waypoints as they are reached. */
tf_vec2 tf_route_fly(tf_mind *mind, const tf_body *body, double cruise);

/** The length still to fly from `position`. */
double tf_route_left(const tf_mind *mind, tf_vec2 position);

#endif
