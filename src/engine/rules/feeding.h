/* Energy on its way up the food chain. Nobody's place in the arrays gets it a better meal. */
#ifndef TF_ENGINE_RULES_FEEDING_H
#define TF_ENGINE_RULES_FEEDING_H

#include "engine/world/world.h"

/** Each hungry grazer takes from the patch under it. If that has too little, they share it. */
void tf_graze_plants(tf_world *world);
/** Each hungry eater kills the nearest prey that it touches. Settle the roster afterwards. */
void tf_kill_prey(tf_world *world);

#endif
