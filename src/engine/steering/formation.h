/* Formation slots: where each follower should be now, given the terrain round its leader. */
#ifndef TF_ENGINE_STEERING_FORMATION_H
#define TF_ENGINE_STEERING_FORMATION_H

#include "engine/world/world.h"

/** Sets the `slot` of each follower in a fleet. Under way, a blocked slot is drawn in towards the
 * leader, so the fleet squeezes through gaps. At rest, it is swapped for a free one. */
void tf_place_slots(tf_world *world, const tf_fleet *fleet);

/** Whether the agent is slow enough to count as standing still. */
bool tf_is_still(const tf_world *world, int agent);

#endif
