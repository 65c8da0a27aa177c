#ifndef TF_ENGINE_SIM_SWARM_CHOICE_H
#define TF_ENGINE_SIM_SWARM_CHOICE_H

#include "engine/defs/level.h"

/** Whether its members are plain boids: they only flock, follow no leader, have no energy, and
 * heed all their neighbours. */
bool tf_can_swarm(const tf_agent_group *traits);

#endif
