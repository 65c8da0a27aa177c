/* Finding the nearest point at which a body fits among the planets. */
#ifndef TF_ENGINE_GEOMETRY_FREE_SPACE_H
#define TF_ENGINE_GEOMETRY_FREE_SPACE_H

#include "engine/geometry/terrain.h"

/** Moves `point` to the nearest place where a body fits. False if it fits nowhere. */
bool tf_nearest_free_point(const tf_terrain *terrain, double radius, tf_vec2 *point);

/** As `tf_nearest_free_point`, giving up beyond `reach`. */
bool tf_free_point_within(const tf_terrain *terrain, double radius, double reach, tf_vec2 *point);

#endif
