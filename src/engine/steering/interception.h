/* Interception: meeting a target that moves, by flying to where it will be. */
#ifndef TF_ENGINE_STEERING_INTERCEPTION_H
#define TF_ENGINE_STEERING_INTERCEPTION_H

#include "engine/steering/behaviours.h"

/** A target that is assumed to keep its velocity. It is met once its centre is within `reach`. */
typedef struct tf_moving_target {
    tf_vec2 position, velocity;
    double reach;
} tf_moving_target;

typedef struct tf_interception {
    double seconds;   /* until the meeting; infinite if the target cannot be met */
    tf_vec2 position; /* of the target now; on a torus, of the copy that can be met soonest */
    tf_vec2 velocity; /* the one that the body should take up */
} tf_interception;

/** The closed form: the earliest time at which a body that is at `speed` at once can meet the
 * target. Infinite if it never can. */
double tf_interception_time(tf_vec2 from, double speed, tf_moving_target target);

/** The earliest meeting within the body's `max_speed` and `max_force`, planets aside. */
tf_interception tf_intercept(const tf_bounds *bounds, const tf_body *body, tf_moving_target target);

/** The velocity that keeps pace with the target and closes on it at `closing` or, if that is more
 * than the body can do, comes nearest to it. */
tf_vec2 tf_close_on(const tf_body *body, tf_moving_target target, double closing);

#endif
