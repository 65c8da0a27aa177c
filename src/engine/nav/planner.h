/* The path planner: routes through a terrain, for bodies of any size. All that it holds can be
 * rebuilt from the terrain, so it is no part of the simulated state. */
#ifndef TF_ENGINE_NAV_PLANNER_H
#define TF_ENGINE_NAV_PLANNER_H

#include "base/random.h"
#include "engine/nav/graph_cache.h"
#include "engine/nav/jump_point_search.h"

/** Set `terrain` and `spacing`; leave the rest zero. */
typedef struct tf_planner {
    const tf_terrain *terrain;
    double spacing;

    tf_graph_cache graph_cache;
    tf_jps jps;
    uint64_t expanded; /* nodes, over all searches */
} tf_planner;

/** An end where the body does not fit stands for the nearest point where it does. On a torus a
 * route runs on unbroken from `from`, to whichever copy of `to` it reaches. */
typedef struct tf_trip {
    tf_vec2 from, to;
    double radius;
} tf_trip;

typedef enum tf_plan_result {
    TF_PLAN_FOUND,
    TF_PLAN_NO_ROOM,       /* the body fits nowhere */
    TF_PLAN_START_CUT_OFF, /* no node can be reached from the start */
    TF_PLAN_END_CUT_OFF,
    TF_PLAN_OTHER_REGION,
} tf_plan_result;

/** All zeros is ready for use. */
typedef struct tf_plan {
    tf_points points;    /* the taut route, both ends included */
    double graph_length; /* before it was pulled taut, with the legs on and off the graph */
    int expanded;
    int start_node, end_node; /* `TF_NONE` if no search was made */
} tf_plan;

/** The graph for a body size. Valid until the planner is next used. */
const tf_graph *tf_planner_graph(tf_planner *planner, double radius);

void tf_planner_release(tf_planner *planner);

/** Whether there is a route, found with no search. */
tf_plan_result tf_planner_check(tf_planner *planner, tf_trip trip);

/** The straight line if it is clear; otherwise A*, pulled taut, and cut short through any narrow
 * gap that the graph has missed. */
tf_plan_result tf_planner_plan(tf_planner *planner, tf_trip trip, tf_plan *plan);

/** The same route as `tf_planner_plan`, but A* runs even for a straight one, to give its figures.
 */
tf_plan_result tf_planner_survey(tf_planner *planner, tf_trip trip, tf_plan *plan);

/** Sets `trip->to` to a node, drawn from those that can be reached. False if there is none. */
bool tf_planner_draw_node(tf_planner *planner, tf_trip *trip, tf_random *random);

/** Sets `trip->to` to the nearest reachable place at which the body touches `planet`, clear of any
 * that are `taken` (which may be NULL). */
bool tf_planner_find_landing(tf_planner *planner, tf_trip *trip, int planet,
                             const tf_points *taken);

#endif
