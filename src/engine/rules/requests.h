/* Settling what goals have asked for in this tick: drops, takes, removals and spawns. */
#ifndef TF_ENGINE_RULES_REQUESTS_H
#define TF_ENGINE_RULES_REQUESTS_H

#include "engine/world/world.h"

/** Call after every goal has run, and before steering. False if there were none; else the agents
 * must be indexed again. */
bool tf_settle_requests(tf_world *world);

#endif
