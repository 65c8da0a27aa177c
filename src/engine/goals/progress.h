/* Progress tracking: when a goal that travels should give up. */
#ifndef TF_ENGINE_GOALS_PROGRESS_H
#define TF_ENGINE_GOALS_PROGRESS_H

#include "engine/goals/goal.h"

/** A goal that has the movement calls this each tick, with the length of the way `left`. Fails the
 * goal once that has not shrunk for a while, but never while the body is advancing; else
 * `TF_RUNNING`. A target that `can_move` gets longer. */
tf_status tf_watch_progress(const tf_goal *goal, double left, bool can_move);

/** Forgets the progress so far, when the goal sets out for somewhere else. */
void tf_restart_progress(const tf_goal *goal);

/** Fails the goal for want of a route. Where planets move, a way that is shut may open, so it first
 * waits for as long as it would for progress. */
tf_status tf_lack_route(const tf_goal *goal, tf_reason reason);

/** How long it is since a travelling goal last advanced; 0 for a goal that is not travelling. */
double tf_seconds_without_advance(const tf_world *world, int agent, int node);

#endif
