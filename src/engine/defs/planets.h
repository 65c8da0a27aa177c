/* The shapes that the definitions of planets and zones describe. */
#ifndef TF_ENGINE_DEFS_PLANETS_H
#define TF_ENGINE_DEFS_PLANETS_H

#include "base/random.h"
#include "engine/defs/level.h"

/** The shape of one of the group, with whatever is left to chance drawn from `random`. */
tf_shape tf_shape_of_planet(const tf_planet_group *group, tf_random *random);

/** The same, for a given outcome of chance. */
tf_shape tf_planet_shape_with(const tf_planet_group *group, double radius, double angle);

tf_shape tf_zone_shape(const tf_level *level, int zone);

#endif
