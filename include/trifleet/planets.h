/* Reading the world's size, and the planets that stand. A planet is an index, which it keeps. Where
 * there is no such planet, or it is destroyed, the answer is NULL or zero. */
#ifndef TRIFLEET_PLANETS_H
#define TRIFLEET_PLANETS_H

#include "trifleet/sim.h"

TF_BEGIN_API

tf_vec2 tf_sim_world_size(const tf_sim *sim);

/** The first planet after this one, or `TF_NONE`. Start from `TF_NONE`. */
int tf_sim_next_planet(const tf_sim *sim, int planet);

const char *tf_planet_name(const tf_sim *sim, int planet);
tf_vec2 tf_planet_position(const tf_sim *sim, int planet);

/** The corners of a convex polygon that follows its edge to within half a unit, whatever its shape,
 * with their number in `count`. */
const tf_vec2 *tf_planet_outline(const tf_sim *sim, int planet, int *count);

TF_END_API
#endif
