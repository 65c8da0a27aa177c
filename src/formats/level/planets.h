/* A planet's entry, in the level's list or in an order that adds one. */
#ifndef TF_FORMATS_LEVEL_PLANETS_H
#define TF_FORMATS_LEVEL_PLANETS_H

#include "base/random.h"
#include "formats/level/reader.h"

/** Reads the entry, and reports a shape or a motion that makes no sense. */
void tf_read_planet(tf_reader *reader, const tf_yaml *yaml, tf_planet_group *group);

/** The shape of one of the group, with whatever is left to chance drawn from `random`. */
tf_shape tf_shape_of_planet(const tf_planet_group *group, tf_random *random);

void tf_read_zone(tf_reader *reader, const tf_yaml *yaml, tf_planet_group *zone);
tf_shape tf_zone_shape(const tf_level *level, int zone);

#endif
