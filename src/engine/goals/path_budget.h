/* The path budget: a limit on pathfinding in each tick, so that an order to thousands of ships
 * does not hold up a frame. Once it is spent, agents share a neighbour's route or wait their turn.
 * It counts nodes, not time, so it is the same on every machine. */
#ifndef TF_ENGINE_GOALS_PATH_BUDGET_H
#define TF_ENGINE_GOALS_PATH_BUDGET_H

#include "engine/goals/mover.h"

/** Call before anyone thinks. Returns the agent to begin with: the first that had to wait last
 * time, or `TF_NONE`. */
int tf_renew_path_budget(tf_world *world);

/** Charges the budget for a plan that has been made. */
void tf_charge_path_budget(const tf_mover *mover, const tf_plan *plan);

/** If planning is scarce and a neighbour is bound for the same place, sets `route` to join its way,
 * and `detour` to the most that this can add. */
bool tf_share_route(const tf_mover *mover, tf_vec2 target, tf_points *route, double *detour);

/** Whether the agent may plan in this tick. If not, it has a place in the queue. */
bool tf_may_plan(const tf_mover *mover);

/** With level of detail on, takes an agent that was pushed off a valid route back onto it with no
 * search, since the planner could not keep up with them all. False if it sees no way back. */
bool tf_rejoin_route(const tf_world *world, int agent, tf_points *route);

#endif
