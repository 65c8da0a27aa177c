/* Route and line-of-sight queries on the planets as they are now. They do not affect the run. */
#ifndef TRIFLEET_WAYS_H
#define TRIFLEET_WAYS_H

#include "trifleet/sim.h"

TF_BEGIN_API

/** The waypoints that a body of `radius` would fly, from start to end; sets `count` to their
 * number. Returns NULL and 0 if there is no route. An end inside a planet is moved to the nearest
 * free point. On a torus the points are not wrapped, so they may lie outside the world. */
const tf_vec2 *tf_sim_route(tf_sim *sim, tf_vec2 from, tf_vec2 to, double radius, int *count);

/** Whether no planet lies between two points. */
bool tf_sim_line_of_sight(const tf_sim *sim, tf_vec2 from, tf_vec2 to);

TF_END_API
#endif
