/* Digging, destroying and regrowing planets, once every agent has moved. */
#ifndef TF_ENGINE_RULES_DIGGING_H
#define TF_ENGINE_RULES_DIGGING_H

#include "engine/world/world.h"

void tf_settle_planets(tf_world *world);

/** Frees whoever is in the planet, and raises `event`. */
void tf_destroy_planet(tf_world *world, int planet, tf_event_type event);

#endif
