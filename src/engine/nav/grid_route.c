#include "engine/nav/grid_route.h"

#include "engine/nav/entry_nodes.h"

/* Room to spare that a shortcut keeps, so that flying it does not scrape the surface. */
static const double MARGIN = 1;
/* A leg that runs along a flat side is no nearer to it than its ends are, but for this. */
static const double ROUNDING = 1e-9;

/* A leg may enter the margin only as far as one of its ends already has. */
static bool is_shortcut(const tf_terrain *terrain, double radius, tf_vec2 a, tf_vec2 b)
{
    double roomy = radius + MARGIN;
    for (tf_planet_walk walk = tf_planets_along(terrain, a, b, roomy); tf_next_planet(&walk);) {
        const tf_shape *shape = walk.shape;
        if (tf_shape_is_within(shape, a, b, roomy) &&
            tf_shape_segment_distance(shape, a, b) <
                tf_min(tf_shape_distance(shape, a), tf_shape_distance(shape, b)) - ROUNDING)
            return false;
    }
    return true;
}

/* Drops each point whose neighbours are in a clear line, until none is left to drop. */
static void drop_corners(const tf_terrain *terrain, double radius, tf_points *route)
{
    tf_vec2 *points = route->items;
    for (int before = 0; before != route->count;) {
        before = route->count;
        int kept = 1;
        for (int i = 1; i < before; i++)
            if (i + 1 == before || !is_shortcut(terrain, radius, points[kept - 1], points[i + 1]))
                points[kept++] = points[i];
        route->count = kept;
    }
}

bool tf_find_grid_route(tf_planner *planner, const tf_graph *graph, tf_trip trip, tf_plan *plan)
{
    tf_entry_nodes starts = tf_find_entry_nodes(graph, planner->terrain, trip.from);
    tf_entry_nodes ends = tf_find_entry_nodes(graph, planner->terrain, trip.to);
    tf_entry_node start;
    tf_entry_node end;
    if (!tf_match_entry_nodes(&starts, &ends, &start, &end))
        return false;
    tf_jps_run(&planner->jps, graph, start.node, end.node);
    plan->expanded = planner->jps.expanded;
    plan->start_node = start.node;
    plan->end_node = end.node;

    /* On a torus the search may run between other copies of its two nodes. */
    tf_points *points = &plan->points;
    TF_PUSH(*points, trip.from);
    tf_jps_trace(&planner->jps, points);
    tf_vec2 shift = tf_sub(start.position, points->items[1]);
    for (int i = 1; i < points->count; i++)
        points->items[i] = tf_add(points->items[i], shift);
    shift = tf_sub(TF_LAST(*points), end.position);
    TF_PUSH(*points, tf_add(trip.to, shift));
    plan->graph_length = tf_polyline_length(points);
    drop_corners(planner->terrain, trip.radius, points);
    return true;
}
