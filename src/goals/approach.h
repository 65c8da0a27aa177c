/* Getting to a goal's subject, with the patience that keeps a goal from hanging. */
#ifndef TF_GOALS_APPROACH_H
#define TF_GOALS_APPROACH_H

#include "goals/goal.h"

/** Flies to the goal's point, or to the nearest reachable side of its planet. Completes at rest. */
tf_status tf_approach_place(const tf_goal *goal);

/** Closes on the goal's agent. Completes once the two bodies are `gap` apart, or touch if it is 0.
 */
tf_status tf_approach_agent(const tf_goal *goal, double gap);

/** Fails the goal once the way `left` has not shrunk for a while; else `TF_RUNNING`. A target that
 * is `moving` gets longer. */
tf_status tf_watch_progress(const tf_goal *goal, double left, bool moving);

/** Fails the goal for want of a route. Where planets move, a way that is shut may open, so it first
 * waits for as long as it would for progress. */
tf_status tf_lack_route(const tf_goal *goal, tf_reason reason);

#endif
