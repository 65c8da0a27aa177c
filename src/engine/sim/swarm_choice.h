#ifndef TF_ENGINE_SIM_SWARM_CHOICE_H
#define TF_ENGINE_SIM_SWARM_CHOICE_H

#include "engine/defs/level.h"

/** The group that is to be the swarm, or `TF_NONE`: the largest that is great and only flocks. */
int tf_choose_swarm(const tf_level *level);

#endif
