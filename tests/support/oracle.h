/* True shortest lengths in a layout, by brute force. Each edge of each outline is grown into a
 * capsule, each corner into a disc, and every tangent between two discs is tried against them all.
 */
#ifndef TESTS_ORACLE_H
#define TESTS_ORACLE_H

#include "support/layouts.h"

typedef struct oracle oracle;

/** It is exact but for ellipses, which count as a little smaller or, `is_cautious`, larger. So
 * lengths are lower bounds or upper bounds. Even a radius of 0 does not pass where shapes touch.
 * The layout must not change while this lasts. */
oracle *make_oracle(const layout *l, double radius, bool is_cautious);
void destroy_oracle(oracle *o);

/** Infinite if there is no route. The body must fit at both ends. */
double shortest_length(oracle *o, tf_vec2 from, tf_vec2 to);

#endif
