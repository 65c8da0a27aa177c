/* Navigation for one agent: path planning, replanning, and following the path. */
#ifndef TF_ENGINE_GOALS_TRAVEL_H
#define TF_ENGINE_GOALS_TRAVEL_H

#include "engine/goals/mover.h"
#include "engine/steering/behaviours.h"

/** The agent's trip from where it stands to `to`. */
tf_trip tf_trip_of(const tf_world *world, int agent, tf_vec2 to);

/** Plans a route to `to` and makes it the agent's. */
tf_plan_result tf_travel_plan(const tf_mover *mover, tf_vec2 to);

/** In place of that, takes a neighbour's route, if `tf_share_route` finds one. */
bool tf_travel_share(const tf_mover *mover, tf_vec2 to);
/** Takes it back onto its own route, if `tf_rejoin_route` finds a way. */
bool tf_travel_rejoin(const tf_mover *mover);

/** Drops the agent's route, and notes that it can reach no side of this planet. */
void tf_travel_note_no_landing(const tf_mover *mover, int planet);

/** Makes `points` the agent's route, on its way to the target that it last planned for. */
void tf_travel_adopt(const tf_mover *mover, const tf_points *points);

/** Whether to plan: there is no route, the terrain changed, the body was pushed off course, or
 * moving planets have blocked the route or may have opened a better one. */
bool tf_travel_needs_plan(const tf_world *world, int agent);

/** The steering request of a body that has a clear way, with this much of it `left`. */
tf_steering_request tf_request_to_travel(tf_vec2 velocity, double left);

/** Sets the steering request that follows the route. With no route, the agent waits, but keeps out
 * of the way of moving planets. */
void tf_travel_fly(const tf_mover *mover);

/** Whether the body is at the end of its route, and slow enough to stop there. */
bool tf_travel_has_arrived(const tf_world *world, int agent);

/** The length of the way still to go: along the route, or straight to `target` if there is none. */
double tf_travel_left(const tf_world *world, int agent, tf_vec2 target);

void tf_travel_stop(tf_mind *mind);

/** Why the agent's journey has no route to `subject`. */
tf_reason tf_travel_failure(const tf_mind *mind, tf_subject subject);

#endif
