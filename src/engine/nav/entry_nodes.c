#include "engine/nav/entry_nodes.h"

#include "engine/geometry/free_space.h"
#include "engine/nav/regions.h"

/* How far to look for nodes, in lattice steps. */
static const double NEAR_STEPS = 2.5;
static const double FAR_STEPS = 8;

/* The extra room, in lattice steps, of the places tried as a way out of a crevice. */
static const double CREVICE_ROOMS[] = {0.02, 0.1, 0.3, 0.8};

static int door_to_region(const tf_doors *doors, int region)
{
    for (int i = 0; i < doors->count; i++)
        if (doors->items[i].region == region)
            return i;
    return TF_NONE;
}

/* Puts `door` in the place of door `replaced`, then moves it up to keep the nearest first. */
static void keep_door(tf_doors *doors, int replaced, tf_door door)
{
    doors->count = tf_max_int(doors->count, replaced + 1);
    for (; replaced > 0 && doors->items[replaced - 1].distance > door.distance; replaced--)
        doors->items[replaced] = doors->items[replaced - 1];
    doors->items[replaced] = door;
}

static void consider_node(const tf_graph *graph, const tf_terrain *terrain, tf_vec2 via, int column,
                          int row, tf_doors *doors)
{
    int node = tf_graph_node(graph, column, row);
    if (!tf_graph_is_free(graph, node))
        return;
    tf_vec2 position = tf_graph_point(graph, column, row);
    tf_door door = {node, tf_graph_region(graph, node), via, position, tf_distance(via, position)};
    int rival = door_to_region(doors, door.region);
    if (rival == TF_NONE)
        rival = tf_min_int(doors->count, TF_MOST_DOORS - 1);
    bool nearer = rival == doors->count || door.distance < doors->items[rival].distance;
    if (nearer && tf_terrain_clear(terrain, via, position, graph->radius))
        keep_door(doors, rival, door);
}

static void look_around(const tf_graph *graph, const tf_terrain *terrain, tf_vec2 via, double steps,
                        tf_doors *doors)
{
    tf_graph_window window = tf_graph_window_of(graph, tf_box_around(via, steps * graph->spacing));
    for (int row = window.first_row; row <= window.last_row; row++)
        for (int column = window.first_column; column <= window.last_column; column++)
            consider_node(graph, terrain, via, column, row, doors);
}

/* A door that opens on a stray node or two is no way out, so it does not end the looking. */
static bool opens_on_space(const tf_graph *graph, const tf_doors *doors)
{
    for (int i = 0; i < doors->count; i++)
        if (__builtin_popcount(graph->moves[doors->items[i].node]) >= 3)
            return true;
    return false;
}

tf_doors tf_find_doors(const tf_graph *graph, const tf_terrain *terrain, tf_vec2 point)
{
    tf_doors doors = {0};
    look_around(graph, terrain, point, NEAR_STEPS, &doors);
    if (!opens_on_space(graph, &doors))
        look_around(graph, terrain, point, FAR_STEPS, &doors);
    for (int i = 0; i < TF_COUNT_OF(CREVICE_ROOMS) && doors.count == 0; i++) {
        tf_vec2 via = point;
        double radius = graph->radius + CREVICE_ROOMS[i] * graph->spacing;
        if (tf_free_point_within(terrain, radius, FAR_STEPS * graph->spacing, &via) &&
            tf_terrain_clear(terrain, point, via, graph->radius))
            look_around(graph, terrain, via, FAR_STEPS, &doors);
    }
    return doors;
}

bool tf_match_doors(const tf_doors *starts, const tf_doors *ends, tf_door *start, tf_door *end)
{
    for (int i = 0; i < starts->count; i++) {
        int match = door_to_region(ends, starts->items[i].region);
        if (match != TF_NONE) {
            *start = starts->items[i];
            *end = ends->items[match];
            return true;
        }
    }
    return false;
}
