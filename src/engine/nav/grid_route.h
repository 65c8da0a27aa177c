/* A route on the lattice: getting on and off it, the search, and cutting its corners. */
#ifndef TF_ENGINE_NAV_GRID_ROUTE_H
#define TF_ENGINE_NAV_GRID_ROUTE_H

#include "engine/nav/planner.h"

/** Fills in an empty plan. The trip's ends are free. False if the lattice does not join them. */
bool tf_find_grid_route(tf_planner *planner, const tf_graph *graph, tf_trip trip, tf_plan *plan);

#endif
