/* Reading the world's size and its planets. A planet is identified by an index, which never
 * changes. For a missing or destroyed planet, these functions return NULL or zero. */
#ifndef TRIFLEET_PLANETS_H
#define TRIFLEET_PLANETS_H

#include "trifleet/sim.h"

TF_BEGIN_API

tf_vec2 tf_sim_world_size(const tf_sim *sim);

/** Iterates over planets: pass `TF_NONE` to get the first. Returns `TF_NONE` after the last. */
int tf_sim_next_planet(const tf_sim *sim, int planet);

const char *tf_planet_name(const tf_sim *sim, int planet);
tf_vec2 tf_planet_position(const tf_sim *sim, int planet);

/** The vertices of a polygon that approximates the planet's outline to within half a unit. It is
 * convex unless the planet is a `polygon` or a `wall`. If a wall encloses holes, each is joined to
 * the outside by a cut of no width. Sets `count` to the number of vertices. */
const tf_vec2 *tf_planet_outline(const tf_sim *sim, int planet, int *count);

TF_END_API
#endif
