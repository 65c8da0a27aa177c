/* Arriving in a crowd. Ships that are sent to one place cannot all be on it. */
#ifndef TF_ENGINE_GOALS_CROWD_ARRIVAL_H
#define TF_ENGINE_GOALS_CROWD_ARRIVAL_H

#include "engine/world/world.h"

/** Whether the agent has met others that were sent to the same place, and either they fill the
 * space between or it can get no farther. `left` is the length of its route. */
bool tf_has_joined_crowd(const tf_world *world, int agent, double left);

#endif
