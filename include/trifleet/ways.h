/* Routes and sight among the planets as they stand. Asking changes nothing that is simulated. */
#ifndef TRIFLEET_WAYS_H
#define TRIFLEET_WAYS_H

#include "trifleet/sim.h"

TF_BEGIN_API

/** The route that a body of `radius` would fly, from start to end, with the number of its points
 * in `count`. NULL and 0 if there is none. A place inside a planet stands for the nearest free one.
 * On a torus, the route runs on past the seams. */
const tf_vec2 *tf_sim_route(tf_sim *sim, tf_vec2 from, tf_vec2 to, double radius, int *count);

/** Whether no planet lies between two points. */
bool tf_sim_line_of_sight(const tf_sim *sim, tf_vec2 from, tf_vec2 to);

TF_END_API
#endif
