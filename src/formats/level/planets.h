/* Reading a planet or a zone, in a level or in an order that adds a planet. */
#ifndef TF_FORMATS_LEVEL_PLANETS_H
#define TF_FORMATS_LEVEL_PLANETS_H

#include "engine/defs/planets.h"
#include "formats/level/reader.h"

/** Reads the entry, and reports a shape or a motion that makes no sense. */
void tf_read_planet(tf_reader *reader, const tf_yaml *yaml, tf_planet_group *group);

void tf_read_zone(tf_reader *reader, const tf_yaml *yaml, tf_planet_group *zone);

#endif
