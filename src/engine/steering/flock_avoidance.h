/* Obstacle avoidance for flocks: the line, tangent, potential field and repulsion methods. */
#ifndef TF_ENGINE_STEERING_FLOCK_AVOIDANCE_H
#define TF_ENGINE_STEERING_FLOCK_AVOIDANCE_H

#include "engine/steering/behaviours.h"

/** The unit vector to fly along in place of `course`; `course` itself if nothing is in the way. */
tf_vec2 tf_avoiding_course(const tf_world *world, int agent, const tf_body *body, tf_vec2 course);

/** The sum, over planets and walls within `range`, of the way from each by 1 / its distance; scaled
 * so that one that the body touches counts 1. */
tf_vec2 tf_repulsion(const tf_terrain *terrain, const tf_body *body, double range);

#endif
