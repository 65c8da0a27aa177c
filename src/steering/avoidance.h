/* The four ways in which a bird gets round a planet, and the one in which it turns from walls. */
#ifndef TF_STEERING_AVOIDANCE_H
#define TF_STEERING_AVOIDANCE_H

#include "steering/behaviours.h"

/** The unit vector to fly along in place of `course`; `course` itself if nothing is in the way. */
tf_vec2 tf_avoiding_course(const tf_world *world, int agent, const tf_body *body, tf_vec2 course);

#endif
