/* How a goal asks for a change to the world. engine/rules/requests.h settles them. */
#ifndef TF_ENGINE_GOALS_REQUESTS_H
#define TF_ENGINE_GOALS_REQUESTS_H

#include "engine/goals/goal.h"

/** The request stands even if the goal ends in this tick. */
void tf_hand_in(const tf_goal *goal, tf_request_kind kind, tf_subject target);

/** Whether the goal's agent has asked for this in the present tick. */
bool tf_has_handed_in(const tf_goal *goal, tf_request_kind kind, tf_subject target);

/** The agent's cargo, unless it has just asked to drop or remove that; else `TF_NONE`. */
int tf_cargo_kept(const tf_goal *goal);

#endif
