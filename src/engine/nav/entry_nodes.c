#include "engine/nav/entry_nodes.h"

#include "engine/nav/regions.h"

/* How far to look for nodes, in lattice steps. */
static const double NEAR_STEPS = 2.5;
static const double FAR_STEPS = 8;

static int entry_node_to_region(const tf_entry_nodes *entry_nodes, int region)
{
    for (int i = 0; i < entry_nodes->count; i++)
        if (entry_nodes->items[i].region == region)
            return i;
    return TF_NONE;
}

/* Puts `entry_node` in the place of entry `replaced`, then moves it up to keep the nearest first.
 */
static void keep_entry_node(tf_entry_nodes *entry_nodes, int replaced, tf_entry_node entry_node)
{
    entry_nodes->count = tf_max_int(entry_nodes->count, replaced + 1);
    for (; replaced > 0 && entry_nodes->items[replaced - 1].distance > entry_node.distance;
         replaced--)
        entry_nodes->items[replaced] = entry_nodes->items[replaced - 1];
    entry_nodes->items[replaced] = entry_node;
}

static void consider_node(const tf_graph *graph, const tf_terrain *terrain, tf_vec2 point,
                          int column, int row, tf_entry_nodes *entry_nodes)
{
    int node = tf_graph_node(graph, column, row);
    if (!tf_graph_is_free(graph, node))
        return;
    tf_vec2 position = tf_graph_point(graph, column, row);
    tf_entry_node entry_node = {node, tf_graph_region(graph, node), position,
                                tf_distance(point, position)};
    int rival = entry_node_to_region(entry_nodes, entry_node.region);
    if (rival == TF_NONE)
        rival = tf_min_int(entry_nodes->count, TF_MAX_ENTRY_NODES - 1);
    bool nearer =
        rival == entry_nodes->count || entry_node.distance < entry_nodes->items[rival].distance;
    if (nearer && tf_terrain_clear(terrain, point, position, graph->radius))
        keep_entry_node(entry_nodes, rival, entry_node);
}

static void look_around(const tf_graph *graph, const tf_terrain *terrain, tf_vec2 point,
                        double steps, tf_entry_nodes *entry_nodes)
{
    tf_graph_window window =
        tf_graph_window_of(graph, tf_box_around(point, steps * graph->spacing));
    for (int row = window.first_row; row <= window.last_row; row++)
        for (int column = window.first_column; column <= window.last_column; column++)
            consider_node(graph, terrain, point, column, row, entry_nodes);
}

/* An entry into a region of only a node or two leads nowhere, so the search goes on past it. */
static bool opens_on_space(const tf_graph *graph, const tf_entry_nodes *entry_nodes)
{
    for (int i = 0; i < entry_nodes->count; i++)
        if (__builtin_popcount(graph->moves[entry_nodes->items[i].node]) >= 3)
            return true;
    return false;
}

tf_entry_nodes tf_find_entry_nodes(const tf_graph *graph, const tf_terrain *terrain, tf_vec2 point)
{
    tf_entry_nodes entry_nodes = {0};
    look_around(graph, terrain, point, NEAR_STEPS, &entry_nodes);
    if (!opens_on_space(graph, &entry_nodes))
        look_around(graph, terrain, point, FAR_STEPS, &entry_nodes);
    return entry_nodes;
}

bool tf_match_entry_nodes(const tf_entry_nodes *starts, const tf_entry_nodes *ends,
                          tf_entry_node *start, tf_entry_node *end)
{
    for (int i = 0; i < starts->count; i++) {
        int match = entry_node_to_region(ends, starts->items[i].region);
        if (match != TF_NONE) {
            *start = starts->items[i];
            *end = ends->items[match];
            return true;
        }
    }
    return false;
}
