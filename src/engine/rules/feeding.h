/* Grazing and predation. The result does not depend on the order of the agents in their arrays. */
#ifndef TF_ENGINE_RULES_FEEDING_H
#define TF_ENGINE_RULES_FEEDING_H

#include "engine/world/world.h"

/** Each hungry grazer takes from the patch under it. If that has too little, they share it. */
void tf_graze_plants(tf_world *world);
/** Each hungry eater kills the nearest prey that it touches. Update the agent pool afterwards. */
void tf_kill_prey(tf_world *world);

#endif
