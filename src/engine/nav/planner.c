#include "engine/nav/planner.h"

#include "engine/geometry/free_space.h"
#include "engine/nav/entry_nodes.h"
#include "engine/nav/gaps.h"
#include "engine/nav/regions.h"
#include "engine/nav/string_pulling.h"

enum {

    NODE_DRAWS = 64, /* at random, before falling back on a scan */
    MAX_GAPS_TRIED = 4,
};

const tf_graph *tf_planner_graph(tf_planner *planner, double radius)
{
    return tf_graph_cache_graph(&planner->graph_cache, planner->terrain, planner->spacing, radius);
}

void tf_planner_release(tf_planner *planner)
{
    tf_graph_cache_release(&planner->graph_cache);
    tf_jps_release(&planner->jps);
}

static tf_vec2 copy_near(const tf_planner *planner, tf_vec2 origin, tf_vec2 point)
{
    return tf_nearest_copy(&planner->terrain->bounds, origin, point);
}

static bool free_both_ends(const tf_planner *planner, tf_trip *trip)
{
    bool has_room = tf_nearest_free_point(planner->terrain, trip->radius, &trip->from) &&
                    tf_nearest_free_point(planner->terrain, trip->radius, &trip->to);
    trip->to = copy_near(planner, trip->from, trip->to);
    return has_room;
}

static bool is_straight(const tf_planner *planner, tf_trip trip)
{
    return tf_terrain_clear(planner->terrain, trip.from, trip.to, trip.radius);
}

static tf_plan_result choose_entry_nodes(tf_planner *planner, tf_trip trip, tf_entry_node *start,
                                         tf_entry_node *end)
{
    const tf_graph *graph = tf_planner_graph(planner, trip.radius);
    tf_entry_nodes starts = tf_find_entry_nodes(graph, planner->terrain, trip.from);
    if (starts.count == 0)
        return TF_PLAN_START_CUT_OFF;
    tf_entry_nodes ends = tf_find_entry_nodes(graph, planner->terrain, trip.to);
    if (ends.count == 0)
        return TF_PLAN_END_CUT_OFF;
    return tf_match_entry_nodes(&starts, &ends, start, end) ? TF_PLAN_FOUND : TF_PLAN_OTHER_REGION;
}

tf_plan_result tf_planner_check(tf_planner *planner, tf_trip trip)
{
    tf_entry_node start;
    tf_entry_node end;
    if (!free_both_ends(planner, &trip))
        return TF_PLAN_NO_ROOM;
    return is_straight(planner, trip) ? TF_PLAN_FOUND
                                      : choose_entry_nodes(planner, trip, &start, &end);
}

/* On a torus the search may end at another copy of its entry node than the one that is near the
 * target.
 */
static void add_searched_way(const tf_jps *jps, tf_entry_node start, tf_entry_node end,
                             tf_vec2 target, tf_points *points)
{
    int first = points->count;
    tf_jps_trace(jps, points);
    tf_vec2 shift = tf_sub(start.position, points->items[first]);
    for (int i = first; i < points->count; i++)
        points->items[i] = tf_add(points->items[i], shift);
    shift = tf_sub(TF_LAST(*points), end.position);
    TF_PUSH(*points, tf_add(end.via, shift));
    TF_PUSH(*points, tf_add(target, shift));
}

static tf_plan_result search_graph(tf_planner *planner, tf_trip trip, tf_plan *plan)
{
    tf_entry_node start;
    tf_entry_node end;
    tf_plan_result result = choose_entry_nodes(planner, trip, &start, &end);
    if (result != TF_PLAN_FOUND)
        return result;

    tf_jps_run(&planner->jps, tf_planner_graph(planner, trip.radius), start.node, end.node);
    planner->expanded += (uint64_t)planner->jps.expanded;
    plan->expanded = planner->jps.expanded;
    plan->start_node = start.node;
    plan->end_node = end.node;
    TF_PUSH(plan->points, trip.from);
    TF_PUSH(plan->points, start.via);
    add_searched_way(&planner->jps, start, end, trip.to, &plan->points);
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
    trip.to = copy_near(planner, trip.from, trip.to);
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
    for (int i = 0; i < tf_min_int(gaps.count, MAX_GAPS_TRIED); i++) {
        tf_gap gap = gaps.items[i];
        double length = tf_polyline_length(route);
        clear_plan(&other);
        if (gap.least_length >= length ||
            !extend_route(planner, (tf_trip){trip.from, gap.entry, trip.radius}, &other))
            continue;
        tf_vec2 exit = tf_add(gap.exit, tf_sub(TF_LAST(other.points), gap.entry));
        if (!extend_route(planner, (tf_trip){exit, trip.to, trip.radius}, &other))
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
    tf_entry_nodes entry_nodes = tf_find_entry_nodes(graph, planner->terrain, trip->from);
    int size = tf_graph_size(graph);
    int node = 0;
    for (int attempt = 0; entry_nodes.count > 0 && attempt < NODE_DRAWS + size; attempt++) {
        node = attempt < NODE_DRAWS ? tf_random_below(random, size) : (node + 1) % size;
        for (int i = 0; i < entry_nodes.count; i++) {
            if (tf_graph_region(graph, node) == entry_nodes.items[i].region) {
                trip->to = tf_graph_position(graph, node);
                return true;
            }
        }
    }
    return false;
}
