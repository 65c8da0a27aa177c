#include "engine/nav/planner.h"

#include "engine/geometry/free_space.h"
#include "engine/nav/grid_route.h"

/* How far out of a crevice a route may start, where it is too tight for the exact planner. */
static const double CREVICE_DEPTH = 32;
/* A way along the lattice is at most this much longer than the straight way beside it: the ratio
 * at 22.5 degrees, and the steps that it takes to get on and off. */
static const double LATTICE_STRETCH = 1.0824;
static const double LATTICE_STEPS_LOST = 2;

/** A trip as it is searched. Both ends are outside the roadmap's obstacles, which may be slightly
 * larger than the planets. On a torus, `from` is in the world itself and `to` is the copy nearest
 * to it. */
typedef struct query {
    tf_roadmap *roadmap;
    tf_vec2 from, to;
    tf_vec2 shift; /* from the world itself to the copy in which the trip starts */
} query;

const tf_graph *tf_planner_graph(tf_planner *planner, double radius)
{
    return tf_graph_cache_graph(&planner->graph_cache, planner->terrain, planner->spacing,
                                tf_max(radius, TF_LEAST_RADIUS));
}

tf_roadmap *tf_planner_roadmap(tf_planner *planner, double radius)
{
    return tf_roadmap_for(&planner->roadmaps, planner->terrain, radius);
}

void tf_planner_release(tf_planner *planner)
{
    tf_roadmaps_release(&planner->roadmaps);
    tf_tangent_search_release(&planner->search);
    TF_RELEASE(planner->bends);
    tf_graph_cache_release(&planner->graph_cache);
    tf_jps_release(&planner->jps);
}

/* A point fits on the seam between two shapes that abut, but no route leads from there. */
static bool free_end(const tf_terrain *terrain, double radius, tf_vec2 *end)
{
    tf_vec2 free = *end;
    if (!tf_nearest_free_point(terrain, tf_max(radius, TF_LEAST_RADIUS), &free))
        return false;
    if (radius >= TF_LEAST_RADIUS || tf_distance(*end, free) > TF_CURVE_TOLERANCE ||
        !tf_terrain_clear(terrain, *end, free, radius))
        *end = free;
    return true;
}

static bool free_both_ends(const tf_terrain *terrain, tf_trip *trip)
{
    bool has_room =
        free_end(terrain, trip->radius, &trip->from) && free_end(terrain, trip->radius, &trip->to);
    trip->to = tf_nearest_copy(&terrain->bounds, trip->from, trip->to);
    return has_room;
}

static bool is_straight(const tf_terrain *terrain, tf_trip trip)
{
    return tf_same(trip.from, trip.to) ||
           tf_terrain_clear(terrain, trip.from, trip.to, tf_max(trip.radius, TF_LEAST_RADIUS));
}

static bool leave_obstacles(const tf_terrain *terrain, const tf_obstacles *obstacles, double radius,
                            tf_vec2 *point)
{
    const tf_vec2 start = *point;
    if (tf_obstacles_push_out(obstacles, point) &&
        (tf_same(start, *point) || tf_terrain_clear(terrain, start, *point, radius)))
        return true;
    *point = start;
    return tf_free_point_within(terrain, obstacles->radius + TF_CURVE_TOLERANCE, CREVICE_DEPTH,
                                point) &&
           tf_terrain_clear(terrain, start, *point, radius) &&
           tf_obstacles_push_out(obstacles, point);
}

/* The trip's ends are free. False if one is wedged with no room to spare. */
static bool prepare_query(tf_planner *planner, tf_trip trip, query *q)
{
    const tf_terrain *terrain = planner->terrain;
    q->roadmap = tf_planner_roadmap(planner, trip.radius);
    q->from = tf_wrap(&terrain->bounds, trip.from);
    q->to = tf_nearest_copy(&terrain->bounds, q->from, trip.to);
    q->shift = tf_sub(trip.from, q->from);
    return leave_obstacles(terrain, &q->roadmap->obstacles, trip.radius, &q->from) &&
           leave_obstacles(terrain, &q->roadmap->obstacles, trip.radius, &q->to);
}

static bool is_in_one_region(tf_planner *planner, tf_trip trip, query *q)
{
    return prepare_query(planner, trip, q) &&
           tf_region_from(&q->roadmap->overlaps, q->from, q->to) == 0;
}

tf_plan_result tf_planner_check(tf_planner *planner, tf_trip trip)
{
    query q;
    if (!free_both_ends(planner->terrain, &trip))
        return TF_PLAN_NO_ROOM;
    return is_straight(planner->terrain, trip) || is_in_one_region(planner, trip, &q)
               ? TF_PLAN_FOUND
               : TF_PLAN_OTHER_REGION;
}

bool tf_planner_find_barrier(tf_planner *planner, tf_trip trip, tf_barrier *barrier)
{
    query q;
    return free_both_ends(planner->terrain, &trip) && prepare_query(planner, trip, &q) &&
           tf_trace_barrier(&q.roadmap->overlaps, q.from, q.to, barrier);
}

static bool search_tangents(tf_planner *planner, const query *q, tf_plan *plan)
{
    tf_tangent_search *search = &planner->search;
    bool is_found = tf_tangent_search_run(search, &q->roadmap->tangents, q->from, q->to);
    plan->expanded += search->expanded;
    return is_found;
}

static void take_exact_route(tf_planner *planner, tf_plan *plan)
{
    const tf_tangent_search *search = &planner->search;
    plan->points.count = 0;
    plan->graph_length = 0;
    tf_add_waypoints(search, search->goal, &planner->bends, &plan->points);
}

/* A route on the lattice that is longer than the lattice alone explains has gone round a gap. */
static bool search_grid(tf_planner *planner, const query *q, tf_plan *plan)
{
    tf_trip trip = {q->from, q->to, q->roadmap->obstacles.radius};
    double least =
        tf_find_grid_route(planner, tf_planner_graph(planner, trip.radius), trip, plan)
            ? (tf_polyline_length(&plan->points) - LATTICE_STEPS_LOST * planner->spacing) /
                  LATTICE_STRETCH
            : INFINITY;
    if (least <= tf_distance(q->from, q->to))
        return true;
    int on_lattice = plan->expanded;
    plan->has_missed_gap = search_tangents(planner, q, plan) &&
                           planner->search.nodes.items[planner->search.goal].g < least;
    if (plan->has_missed_gap)
        take_exact_route(planner, plan);
    else
        plan->expanded = on_lattice;
    return plan->points.count > 0;
}

static bool search(tf_planner *planner, const query *q, tf_plan *plan)
{
    bool is_found = planner->kind == TF_GRID_PLANNER ? search_grid(planner, q, plan)
                                                     : search_tangents(planner, q, plan);
    if (is_found && planner->kind == TF_EXACT_PLANNER)
        take_exact_route(planner, plan);
    plan->has_searched = true;
    planner->expanded += (uint64_t)plan->expanded;
    return is_found;
}

/* Puts the trip's own end in place of the last point or, if the leg to it would not be clear, after
 * it. */
static void end_at(const tf_terrain *terrain, double radius, tf_vec2 end, tf_points *points)
{
    if (!tf_same(end, TF_LAST(*points)) &&
        !tf_terrain_clear(terrain, points->items[points->count - 2], end, radius))
        TF_PUSH(*points, end);
    TF_LAST(*points) = end;
}

static void join_ends(const tf_terrain *terrain, tf_trip trip, const query *q, tf_points *points)
{
    for (int i = 0; i < points->count; i++)
        points->items[i] = tf_add(points->items[i], q->shift);
    end_at(terrain, trip.radius, tf_nearest_copy(&terrain->bounds, TF_LAST(*points), trip.to),
           points);
    if (!tf_same(points->items[0], trip.from)) {
        tf_reverse_from(points, 0);
        end_at(terrain, trip.radius, trip.from, points);
        tf_reverse_from(points, 0);
    }
}

static tf_plan_result make_plan(tf_planner *planner, tf_trip trip, bool always_search,
                                tf_plan *plan)
{
    const tf_terrain *terrain = planner->terrain;
    *plan = (tf_plan){.points = plan->points, .start_node = TF_NONE, .end_node = TF_NONE};
    plan->points.count = 0;
    if (!free_both_ends(terrain, &trip))
        return TF_PLAN_NO_ROOM;
    query q;
    if (is_straight(terrain, trip)) {
        plan->graph_length = tf_distance(trip.from, trip.to);
        if (always_search && plan->graph_length > 0 && prepare_query(planner, trip, &q))
            search(planner, &q, plan);
        plan->has_missed_gap = false;
        plan->points.count = 0;
        TF_PUSH(plan->points, trip.from);
        TF_PUSH(plan->points, trip.to);
        return TF_PLAN_FOUND;
    }
    if (!is_in_one_region(planner, trip, &q) || !search(planner, &q, plan))
        return TF_PLAN_OTHER_REGION;
    join_ends(terrain, trip, &q, &plan->points);
    plan->graph_length = tf_max(plan->graph_length, tf_polyline_length(&plan->points));
    return TF_PLAN_FOUND;
}

tf_plan_result tf_planner_plan(tf_planner *planner, tf_trip trip, tf_plan *plan)
{
    return make_plan(planner, trip, false, plan);
}

tf_plan_result tf_planner_survey(tf_planner *planner, tf_trip trip, tf_plan *plan)
{
    return make_plan(planner, trip, true, plan);
}
