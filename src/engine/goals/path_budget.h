/* Planning is rationed, so that an order to thousands never holds up a frame. Once a tick's ration
 * is spent, agents share their neighbours' routes or wait their turn. It is counted in nodes and
 * not in time, so every machine rations alike. */
#ifndef TF_ENGINE_GOALS_PATH_BUDGET_H
#define TF_ENGINE_GOALS_PATH_BUDGET_H

#include "engine/goals/mover.h"

/** Call before anyone thinks. Returns the agent to begin with: the first that had to wait last
 * time. */
int tf_renew_path_budget(tf_world *world);

/** Takes from the ration for a plan that has been made. */
void tf_charge_path_budget(const tf_mover *mover, const tf_plan *plan);

/** If planning is scarce and a neighbour is bound for the same place, sets `route` to join its way,
 * and `detour` to the most that this can add. */
bool tf_share_route(const tf_mover *mover, tf_vec2 target, tf_points *route, double *detour);

/** Whether the agent may plan in this tick. If not, it has a place in the queue. */
bool tf_may_plan(const tf_mover *mover);

/** For one of a throng that has been jostled off a route which still holds: the way back onto it,
 * and on. So many are jostled that the planner could not keep up. False if it sees no way back. */
bool tf_rejoin_route(const tf_world *world, int agent, tf_points *route);

#endif
