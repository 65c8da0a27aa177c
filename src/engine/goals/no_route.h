/* Explaining a failed path search: which planets form the wall, or that the grid is too coarse. */
#ifndef TF_ENGINE_GOALS_NO_ROUTE_H
#define TF_ENGINE_GOALS_NO_ROUTE_H

#include "engine/world/world.h"

/** The planner's result as a reason, with no search for the cause. */
tf_reason tf_no_route(tf_plan_result result, tf_subject subject);

/** Adds the cause to such a reason: the planets that form the wall or, if none do, that the grid
 * misses the way. Any other reason is returned as it is. */
tf_reason tf_explain_no_route(const tf_world *world, tf_trip trip, tf_reason reason);

#endif
