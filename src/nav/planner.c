#include "nav/planner.h"

#include <string.h>

#include "base/angle.h"
#include "geometry/free_space.h"
#include "nav/doors.h"
#include "nav/gaps.h"
#include "nav/regions.h"
#include "nav/taut.h"

enum {
    MOST_CACHED_NODES = 64 * 1024 * 1024, /* over all graphs, at 5 bytes each */
    NODE_DRAWS = 64,                      /* at random, before falling back on a scan */
    LEAST_LANDINGS = 32,                  /* places tried round a planet */
    MOST_LANDINGS = 512,
    MOST_GAPS_TRIED = 4,
};

/* A landing stands this far off the surface, clear of rounding. */
static const double LANDING_HEIGHT = 0.01;
/* The least distance between two landings, in radii of the body. */
static const double LANDING_ROOM = 3;

const tf_graph *tf_planner_graph(tf_planner *planner, double radius)
{
    int found = 0;
    while (found < planner->graphs.count && planner->graphs.items[found].radius != radius)
        found++;
    if (found == planner->graphs.count) {
        if (found > 0 && found >= MOST_CACHED_NODES / tf_graph_size(planner->graphs.items))
            tf_graph_release(&planner->graphs.items[--planner->graphs.count]);
        found =
            TF_PUSH(planner->graphs, tf_graph_build(planner->terrain, planner->spacing, radius));
    }
    tf_graph *graphs = planner->graphs.items;
    tf_graph wanted = graphs[found];
    memmove(graphs + 1, graphs, (size_t)found * sizeof *graphs);
    graphs[0] = wanted;
    return graphs;
}

void tf_planner_planet_changed(tf_planner *planner, int planet)
{
    for (int i = 0; i < planner->graphs.count; i++)
        tf_graph_repair(&planner->graphs.items[i], planner->terrain, planet);
}

void tf_planner_release(tf_planner *planner)
{
    for (int i = 0; i < planner->graphs.count; i++)
        tf_graph_release(&planner->graphs.items[i]);
    TF_RELEASE(planner->graphs);
    tf_search_release(&planner->search);
}

static bool free_both_ends(const tf_planner *planner, tf_trip *trip)
{
    return tf_nearest_free_point(planner->terrain, trip->radius, &trip->from) &&
           tf_nearest_free_point(planner->terrain, trip->radius, &trip->to);
}

static bool is_straight(const tf_planner *planner, tf_trip trip)
{
    return tf_terrain_clear(planner->terrain, trip.from, trip.to, trip.radius);
}

static tf_plan_result choose_doors(tf_planner *planner, tf_trip trip, tf_door *start, tf_door *end)
{
    const tf_graph *graph = tf_planner_graph(planner, trip.radius);
    tf_doors starts = tf_find_doors(graph, planner->terrain, trip.from);
    if (starts.count == 0)
        return TF_PLAN_START_CUT_OFF;
    tf_doors ends = tf_find_doors(graph, planner->terrain, trip.to);
    if (ends.count == 0)
        return TF_PLAN_END_CUT_OFF;
    return tf_match_doors(&starts, &ends, start, end) ? TF_PLAN_FOUND : TF_PLAN_OTHER_REGION;
}

tf_plan_result tf_planner_check(tf_planner *planner, tf_trip trip)
{
    tf_door start;
    tf_door end;
    if (!free_both_ends(planner, &trip))
        return TF_PLAN_NO_ROOM;
    return is_straight(planner, trip) ? TF_PLAN_FOUND : choose_doors(planner, trip, &start, &end);
}

static tf_plan_result search_graph(tf_planner *planner, tf_trip trip, tf_plan *plan)
{
    tf_door start;
    tf_door end;
    tf_plan_result result = choose_doors(planner, trip, &start, &end);
    if (result != TF_PLAN_FOUND)
        return result;
    tf_search_run(&planner->search, tf_planner_graph(planner, trip.radius), start.node, end.node);
    planner->expanded += (uint64_t)planner->search.expanded;
    plan->expanded = planner->search.expanded;
    plan->start_node = start.node;
    plan->end_node = end.node;
    TF_PUSH(plan->points, trip.from);
    TF_PUSH(plan->points, start.via);
    tf_search_trace(&planner->search, end.node, &plan->points);
    TF_PUSH(plan->points, end.via);
    TF_PUSH(plan->points, trip.to);
    plan->graph_length = tf_polyline_length(&plan->points);
    return TF_PLAN_FOUND;
}

static void clear_plan(tf_plan *plan)
{
    *plan = (tf_plan){.points = plan->points, .start_node = TF_NONE, .end_node = TF_NONE};
    plan->points.count = 0;
}

static void make_straight(tf_plan *plan, tf_trip trip)
{
    plan->points.count = 0;
    TF_PUSH(plan->points, trip.from);
    TF_PUSH(plan->points, trip.to);
}

static bool extend_route(tf_planner *planner, tf_trip trip, tf_plan *plan)
{
    if (!is_straight(planner, trip))
        return search_graph(planner, trip, plan) == TF_PLAN_FOUND;
    TF_PUSH(plan->points, trip.from);
    TF_PUSH(plan->points, trip.to);
    return true;
}

/* The graph misses gaps narrower than its spacing, and the way round one can be long. So the
 * likeliest few are tried, each with a search up to it and another on from it. */
static void try_gaps(tf_planner *planner, tf_trip trip, tf_points *route)
{
    tf_gaps gaps = {0};
    tf_plan other = {0};
    tf_find_gaps(planner->terrain, route, trip.radius, planner->spacing, &gaps);
    for (int i = 0; i < tf_min_int(gaps.count, MOST_GAPS_TRIED); i++) {
        tf_gap gap = gaps.items[i];
        double length = tf_polyline_length(route);
        clear_plan(&other);
        if (gap.least_length >= length ||
            !extend_route(planner, (tf_trip){trip.from, gap.entry, trip.radius}, &other) ||
            !extend_route(planner, (tf_trip){gap.exit, trip.to, trip.radius}, &other))
            continue;
        tf_pull_taut(planner->terrain, trip.radius, &other.points);
        if (tf_polyline_length(&other.points) < length) {
            tf_points longer = *route;
            *route = other.points;
            other.points = longer;
        }
    }
    TF_RELEASE(other.points);
    TF_RELEASE(gaps);
}

static tf_plan_result make_plan(tf_planner *planner, tf_trip trip, bool always_search,
                                tf_plan *plan)
{
    clear_plan(plan);
    if (!free_both_ends(planner, &trip))
        return TF_PLAN_NO_ROOM;
    if (is_straight(planner, trip)) {
        plan->graph_length = tf_distance(trip.from, trip.to);
        if (always_search && !tf_same(trip.from, trip.to))
            search_graph(planner, trip, plan);
        make_straight(plan, trip);
        return TF_PLAN_FOUND;
    }
    tf_plan_result result = search_graph(planner, trip, plan);
    if (result == TF_PLAN_FOUND) {
        tf_pull_taut(planner->terrain, trip.radius, &plan->points);
        try_gaps(planner, trip, &plan->points);
    }
    return result;
}

tf_plan_result tf_planner_plan(tf_planner *planner, tf_trip trip, tf_plan *plan)
{
    return make_plan(planner, trip, false, plan);
}

tf_plan_result tf_planner_survey(tf_planner *planner, tf_trip trip, tf_plan *plan)
{
    return make_plan(planner, trip, true, plan);
}

bool tf_planner_draw_node(tf_planner *planner, tf_trip *trip, tf_random *random)
{
    const tf_graph *graph = tf_planner_graph(planner, trip->radius);
    tf_doors doors = tf_find_doors(graph, planner->terrain, trip->from);
    int size = tf_graph_size(graph);
    int node = 0;
    for (int attempt = 0; doors.count > 0 && attempt < NODE_DRAWS + size; attempt++) {
        node = attempt < NODE_DRAWS ? tf_random_below(random, size) : (node + 1) % size;
        for (int i = 0; i < doors.count; i++) {
            if (tf_graph_region(graph, node) == doors.items[i].region) {
                trip->to = tf_graph_position(graph, node);
                return true;
            }
        }
    }
    return false;
}

static bool is_among(const tf_points *points, tf_vec2 point, double reach)
{
    for (int i = 0; points && i < points->count; i++)
        if (tf_distance(points->items[i], point) < reach)
            return true;
    return false;
}

bool tf_planner_find_landing(tf_planner *planner, tf_trip *trip, int planet, const tf_points *taken)
{
    const tf_shape *shape = &planner->terrain->shapes.items[planet];
    tf_vec2 nearest_side = tf_shape_normal(shape, trip->from);
    double girth = 2 * TF_PI * (shape->radius + trip->radius);
    int places = (int)tf_clamp(2 * girth / planner->spacing, LEAST_LANDINGS, MOST_LANDINGS);
    for (int i = 0; i < places; i++) {
        int steps_round = i % 2 ? (i + 1) / 2 : -i / 2;
        tf_vec2 side = tf_rotate(nearest_side, tf_direction(360.0 * steps_round / places));
        trip->to = tf_shape_point_above(shape, side, trip->radius + LANDING_HEIGHT);
        if (!is_among(taken, trip->to, LANDING_ROOM * trip->radius) &&
            tf_terrain_fits(planner->terrain, trip->to, trip->radius) &&
            tf_planner_check(planner, *trip) == TF_PLAN_FOUND)
            return true;
    }
    return false;
}
