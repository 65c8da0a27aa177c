/* Planets that move. They pass through each other, bounce off walls, and push bodies aside. */
#ifndef TF_ENGINE_RULES_PLANET_MOTION_H
#define TF_ENGINE_RULES_PLANET_MOTION_H

#include "engine/world/world.h"

/** Sets a planet going, once it has its place. */
void tf_launch_planet(tf_world *world, int planet);

/** Moves them all by one tick. */
void tf_move_planets(tf_world *world);

#endif
