/* Drawing a reachable point of the lattice at random. The lattice itself is not built for this. */
#include "engine/nav/planner.h"

enum {
    DRAWS_IN_WORLD = 64,
    DRAWS_IN_WINDOW = 32,
};

static bool draw_within(tf_planner *planner, tf_trip *trip, tf_random *random, double reach)
{
    tf_graph lattice = tf_graph_layout(&planner->terrain->bounds, planner->spacing);
    tf_graph_window window = {0, lattice.columns - 1, 0, lattice.rows - 1};
    if (isfinite(reach))
        window = tf_graph_window_of(&lattice, tf_box_around(trip->from, reach));
    int columns = window.last_column - window.first_column + 1;
    int size = columns * (window.last_row - window.first_row + 1);
    for (int i = 0; size > 0 && i < (isfinite(reach) ? DRAWS_IN_WINDOW : DRAWS_IN_WORLD); i++) {
        int drawn = tf_random_below(random, size);
        trip->to = tf_graph_position(&lattice,
                                     tf_graph_node(&lattice, window.first_column + drawn % columns,
                                                   window.first_row + drawn / columns));
        if (tf_terrain_fits(planner->terrain, trip->to, trip->radius) &&
            tf_planner_check(planner, *trip) == TF_PLAN_FOUND)
            return true;
    }
    return false;
}

/* A small region is seldom hit in the whole world, so the draws close in on the body. */
bool tf_planner_draw_node(tf_planner *planner, tf_trip *trip, tf_random *random)
{
    tf_vec2 size = planner->terrain->bounds.size;
    double reach = tf_max(size.x, size.y);
    bool is_found = draw_within(planner, trip, random, INFINITY);
    while (!is_found && reach > planner->spacing) {
        reach /= 2;
        is_found = draw_within(planner, trip, random, reach);
    }
    return is_found;
}
