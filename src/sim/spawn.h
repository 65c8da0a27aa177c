/* Giving every planet and agent its place at the start. */
#ifndef TF_SIM_SPAWN_H
#define TF_SIM_SPAWN_H

#include "world/world.h"

/** False, with an error, if there is no room for something. */
bool tf_spawn(tf_world *world, tf_diagnostics *diagnostics);

#endif
