/* Sensory memory: when and where an agent last saw each target that its goal tree names. */
#ifndef TF_ENGINE_GOALS_SIGHTINGS_H
#define TF_ENGINE_GOALS_SIGHTINGS_H

#include "engine/world/world.h"

/** Notes each that is in sight of those that the agent's tree watches, whatever branch is running.
 */
void tf_update_sightings(tf_world *world, int agent);

/** The latest sighting of any of `agents`; NULL if there has been none. */
const tf_sighting *tf_latest_sighting(const tf_mind *mind, tf_target agents);

#endif
