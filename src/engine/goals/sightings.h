/* Sensory memory: when and where an agent last saw each target that its goal tree names. */
#ifndef TF_ENGINE_GOALS_SIGHTINGS_H
#define TF_ENGINE_GOALS_SIGHTINGS_H

#include "engine/goals/goal.h"
#include "engine/world/knowledge.h"

/** What the goal's agent knows. A trigger has no mind, and is judged by the truth. */
static inline tf_observer tf_observer_of(const tf_goal *goal)
{
    return goal->mind ? tf_agent_as_observer(goal->world, goal->agent)
                      : (tf_observer){goal->world, goal->agent, NULL};
}

/** Whether the agent that is the goal's subject is one that it can only remember, if that. */
bool tf_has_lost_sight(const tf_goal *goal);

/** How long ago the agent was seen, of which the goal's own must have a sighting. */
tf_reason tf_because_last_seen(const tf_goal *goal, tf_subject agent);

/** Tells the goal's agent where `seen` is now, unless the goal is only being looked at. */
void tf_report_sighting(const tf_goal *goal, int seen);

/** Notes each that is in sight of those that the agent's tree watches, whatever branch is running.
 */
void tf_update_sightings(tf_world *world, int agent);

/** The latest sighting of any of `agents`, its own or reported; NULL if there has been none. */
const tf_sighting *tf_latest_sighting(const tf_mind *mind, tf_target agents);

#endif
