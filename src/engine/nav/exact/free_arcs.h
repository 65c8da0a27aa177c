/* The parts of a corner's circle that no obstacle covers. Only along these can a route bend. */
#ifndef TF_ENGINE_NAV_EXACT_FREE_ARCS_H
#define TF_ENGINE_NAV_EXACT_FREE_ARCS_H

#include "engine/nav/exact/angle_set.h"
#include "engine/nav/exact/obstacles.h"

/** Sets `arcs` to the free directions from the corner of a capsule. Of corners that coincide, only
 * the first has any. `scratch` is working memory. */
void tf_find_free_arcs(const tf_obstacles *obstacles, int corner, tf_angle_set *arcs,
                       tf_angle_set *scratch);

#endif
