/* Moving with no route and nowhere to get to: what `wander`, `graze` and `hunt` share. */
#ifndef TF_ENGINE_GOALS_ROAMING_H
#define TF_ENGINE_GOALS_ROAMING_H

#include "engine/goals/goal.h"

/** Lets `bearing`, a point on the agent's wander circle, drift; or draws it, if it is zero. Returns
 * the velocity that wanders by it at top speed. */
tf_vec2 tf_roam(const tf_goal *goal, tf_vec2 *bearing);

static inline tf_wish tf_wish_to_roam(tf_vec2 velocity)
{
    return (tf_wish){.manner = TF_ROAMING,
                     .sought = TF_NONE,
                     .is_wary = true,
                     .landing = TF_NONE,
                     .velocity = velocity,
                     .courtesy = 1};
}

#endif
