/* Definitions of planets and zones: their defaults, and the shapes that they describe. */
#ifndef TF_ENGINE_DEFS_PLANETS_H
#define TF_ENGINE_DEFS_PLANETS_H

#include "base/random.h"
#include "engine/defs/level.h"

#define TF_DEFAULT_DIG_TIME 3 /* seconds */

/** The shape of one of the group, with whatever is left to chance drawn from `random`. */
tf_shape tf_shape_of_planet(const tf_planet_group *group, tf_random *random);

/** The same, for a given outcome of chance. */
tf_shape tf_planet_shape_with(const tf_planet_group *group, double radius, double angle);

tf_shape tf_zone_shape(const tf_level *level, int zone);

/** Whether it has its place in its corners, and not in `at`. */
static inline bool tf_is_given_by_corners(const tf_planet_group *group)
{
    return group->shape != TF_NONE && tf_form_of((tf_shape_kind)group->shape) == TF_BY_CORNERS;
}

/** Those corners, as they were written. */
tf_point_list tf_given_corners(const tf_planet_group *group);

/** One planet of this shape, which is otherwise as a level has it by default. */
tf_planet_group tf_default_planet(tf_shape_def shape);

#endif
