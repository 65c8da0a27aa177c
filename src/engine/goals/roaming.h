/* Wander steering, for the goals that move with no route: `wander`, `graze` and `hunt`. */
#ifndef TF_ENGINE_GOALS_ROAMING_H
#define TF_ENGINE_GOALS_ROAMING_H

#include "engine/goals/goal.h"

/** Lets `bearing`, a point on the agent's wander circle, drift; or draws it, if it is zero. Returns
 * the velocity that wanders by it at top speed. */
tf_vec2 tf_roam(const tf_goal *goal, tf_vec2 *bearing);

static inline tf_steering_request tf_request_to_roam(tf_vec2 velocity)
{
    return (tf_steering_request){.mode = TF_ROAMING,
                                 .sought = TF_NONE,
                                 .avoids_moving_planets = true,
                                 .landing = TF_NONE,
                                 .velocity = velocity};
}

#endif
