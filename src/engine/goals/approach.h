/* Moving to a goal's target, be that a point, a planet or an agent. Most goals that travel call
 * this. */
#ifndef TF_ENGINE_GOALS_APPROACH_H
#define TF_ENGINE_GOALS_APPROACH_H

#include "engine/goals/goal.h"

/** Flies to the goal's point, or to the nearest reachable side of its planet. Completes at rest. */
tf_status tf_approach_place(const tf_goal *goal);

/** Closes on the goal's agent. Completes once the two bodies are `gap` apart, or touch if it is 0.
 * With `knows: seen`, out of sight of that agent, it goes to the last known place and fails there.
 */
tf_status tf_approach_agent(const tf_goal *goal, double gap);

#endif
