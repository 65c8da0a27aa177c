/* Getting an agent somewhere: planning, planning again when need be, and flying. */
#ifndef TF_GOALS_TRAVEL_H
#define TF_GOALS_TRAVEL_H

#include "world/world.h"

/** Something that moves, to be met. */
typedef struct tf_quarry {
    tf_vec2 position, velocity;
    double standoff; /* how far from it to stop */
    int agent;       /* or `TF_NONE` */
} tf_quarry;

/** The agent's trip from where it stands to `to`. */
tf_trip tf_trip_of(const tf_world *world, int agent, tf_vec2 to);

/** Plans a route to `to` and makes it the agent's. */
tf_plan_result tf_travel_plan(tf_world *world, int agent, tf_vec2 to);

/** In place of that, takes a neighbour's route, if `tf_share_route` finds one. */
bool tf_travel_share(tf_world *world, int agent, tf_vec2 to);
/** Takes it back onto its own route, if `tf_rejoin_route` finds a way. */
bool tf_travel_rejoin(tf_world *world, int agent);

/** Drops the agent's route, and notes that it has just planned, with this result. */
void tf_travel_note_plan(tf_world *world, int agent, tf_plan_result result);

/** Makes `points` the agent's route, on its way to the target that it last planned for. */
void tf_travel_adopt(tf_world *world, int agent, const tf_points *points);

/** Whether to plan: there is no route, the terrain changed, the body was pushed off course, or
 * moving planets have blocked the route or may have opened a better one. */
bool tf_travel_needs_plan(const tf_world *world, int agent);

/** Wishes to fly the route. */
void tf_travel_fly(tf_world *world, int agent);

/** Whether the body is at the end of its route, and slow enough to stop there. */
bool tf_travel_has_arrived(const tf_world *world, int agent);

/** Wishes to close on a moving quarry: straight at it when the way is clear, and else by a route
 * that is planned again as it moves. */
tf_plan_result tf_pursue(tf_world *world, int agent, tf_quarry quarry);

/** The length of the way still to go: along the route, or straight to `target` if there is none. */
double tf_travel_left(const tf_world *world, int agent, tf_vec2 target);

void tf_travel_stop(tf_mind *mind);

/** A failed plan in words. */
tf_reason tf_no_route(tf_plan_result result, tf_subject subject);

#endif
