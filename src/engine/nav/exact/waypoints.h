/* Turning a route of tangents and arcs into the points that are flown. */
#ifndef TF_ENGINE_NAV_EXACT_WAYPOINTS_H
#define TF_ENGINE_NAV_EXACT_WAYPOINTS_H

#include "engine/nav/exact/tangent_search.h"

/** Working memory. All zeros is ready for use. */
typedef TF_ARRAY(struct tf_bend) tf_bends;

/** Adds the points of the way from the start to a node, both ends included. They run outside each
 * arc, with a safety margin where there is room, and add about 0.3% at most to the length. On a
 * torus they run on unbroken from the start. */
void tf_add_waypoints(const tf_tangent_search *search, int node, tf_bends *bends,
                      tf_points *points);

#endif
