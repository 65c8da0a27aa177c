/* The path planner: routes through a terrain, for bodies of any size. All that it holds can be
 * rebuilt from the terrain, so it is no part of the simulated state. */
#ifndef TF_ENGINE_NAV_PLANNER_H
#define TF_ENGINE_NAV_PLANNER_H

#include "base/random.h"
#include "engine/nav/exact/barrier.h"
#include "engine/nav/exact/roadmap.h"
#include "engine/nav/exact/waypoints.h"
#include "engine/nav/graph_cache.h"
#include "engine/nav/jump_point_search.h"

/** In the order of the choices for `world.planner`. */
typedef enum tf_planner_kind {
    TF_EXACT_PLANNER, /* A* over tangents and arcs */
    TF_GRID_PLANNER,  /* A* over the lattice */
} tf_planner_kind;

/** Set `terrain`, `spacing` and `kind`; leave the rest zero. `kind` may be changed at any time. */
typedef struct tf_planner {
    const tf_terrain *terrain;
    double spacing;
    tf_planner_kind kind;

    tf_roadmaps roadmaps;
    tf_tangent_search search; /* the latest */
    tf_bends bends;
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
    TF_PLAN_NO_ROOM, /* the body fits nowhere */
    TF_PLAN_OTHER_REGION,
} tf_plan_result;

/** All zeros is ready for use. */
typedef struct tf_plan {
    tf_points points;    /* those that are flown, both ends included */
    double graph_length; /* before a lattice route's corners were cut; else the route's own */
    int expanded;
    bool has_searched;
    bool has_missed_gap;      /* the lattice has, so this is the exact planner's route */
    int start_node, end_node; /* of the lattice; `TF_NONE` if it was not searched */
} tf_plan;

/** The lattice for a body size. Valid until the planner is next used. */
const tf_graph *tf_planner_graph(tf_planner *planner, double radius);
/** Likewise the exact planner's obstacles, regions and tangent graph. */
tf_roadmap *tf_planner_roadmap(tf_planner *planner, double radius);

void tf_planner_release(tf_planner *planner);

/** Whether there is a route, found with no search. Both kinds of planner answer alike. */
tf_plan_result tf_planner_check(tf_planner *planner, tf_trip trip);

/** The straight line if it is clear; otherwise A*. */
tf_plan_result tf_planner_plan(tf_planner *planner, tf_trip trip, tf_plan *plan);

/** The same route as `tf_planner_plan`, but A* runs even for a straight one, to give its figures.
 */
tf_plan_result tf_planner_survey(tf_planner *planner, tf_trip trip, tf_plan *plan);

/** False if no wall parts the trip's ends. */
bool tf_planner_find_barrier(tf_planner *planner, tf_trip trip, tf_barrier *barrier);

/** Sets `trip->to` to a point of the lattice, drawn from those that can be reached. False if none
 * is found. */
bool tf_planner_draw_node(tf_planner *planner, tf_trip *trip, tf_random *random);

/** Sets `trip->to` to the nearest reachable place at which the body touches `planet`, clear of any
 * that are `taken` (which may be NULL). */
bool tf_planner_find_landing(tf_planner *planner, tf_trip *trip, int planet,
                             const tf_points *taken);

#endif
