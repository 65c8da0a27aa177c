/* Choosing the velocity nearest to a wanted one within some half-planes: a small linear program. */
#ifndef TF_ENGINE_STEERING_VELOCITY_LIMITS_H
#define TF_ENGINE_STEERING_VELOCITY_LIMITS_H

#include "base/vec2.h"

enum {
    TF_MAX_LIMITS = 16
};

/** The speed along the unit vector `direction` may be `most` at most. That may be negative. */
typedef struct tf_speed_limit {
    tf_vec2 direction;
    double most;
} tf_speed_limit;

/** The more important come first. */
typedef struct tf_speed_limits {
    tf_speed_limit items[TF_MAX_LIMITS];
    int count;
} tf_speed_limits;

/** `wanted` is within `max_speed`, and so is the result. A limit that cannot be kept together with
 * those before it is eased until it can. */
tf_vec2 tf_nearest_allowed(tf_speed_limits *limits, tf_vec2 wanted, double max_speed);

#endif
