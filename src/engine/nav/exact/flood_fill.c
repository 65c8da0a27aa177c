/* Labelling the links of the overlap graph, and telling regions apart by those labels. */
#include <string.h>

#include "base/random.h"
#include "engine/nav/exact/overlap_graph.h"

/* The line is moved by this much, so that it does not run exactly through a symmetric level's
 * links. */
static const tf_vec2 NUDGE = {0.61e-7, 0.79e-7};
enum {
    UNREACHED = -2
};

/* A counting sort of the links' ends by capsule. */
static void index_ends(tf_overlap_graph *graph)
{
    int nodes = tf_walls_node(graph) + 1;
    TF_RESIZE(graph->starts, nodes + 1);
    TF_RESIZE(graph->ends, 2 * graph->links.count);
    int *starts = graph->starts.items;
    memset(starts, 0, (size_t)(nodes + 1) * sizeof *starts);
    for (int end = 0; end < graph->ends.count; end++)
        starts[tf_far_end(graph, end)]++;
    for (int node = 1; node <= nodes; node++)
        starts[node] += starts[node - 1];
    for (int end = graph->ends.count - 1; end >= 0; end--)
        graph->ends.items[--starts[tf_far_end(graph, end ^ 1)]] = end;
}

/* A link to a capsule that was already reached closes a cycle, and gives it a label. */
static void flood_from(tf_overlap_graph *graph, int root)
{
    int *reached_by = graph->reached_by.items;
    int next = graph->order.count++;
    graph->order.items[next] = root;
    reached_by[root] = TF_NONE;
    for (; next < graph->order.count; next++) {
        int node = graph->order.items[next];
        for (int i = graph->starts.items[node]; i < graph->starts.items[node + 1]; i++) {
            int end = graph->ends.items[i];
            int other = tf_far_end(graph, end);
            if (reached_by[other] == UNREACHED) {
                reached_by[other] = end;
                graph->order.items[graph->order.count++] = other;
            } else if (end % 2 == 0 && reached_by[node] != end + 1) {
                uint64_t label = tf_scramble((uint64_t)end + 1);
                graph->links.items[end / 2].label = label;
                graph->marks.items[node] ^= label;
                graph->marks.items[other] ^= label;
            }
        }
    }
}

void tf_overlap_graph_flood(tf_overlap_graph *graph)
{
    int nodes = tf_walls_node(graph) + 1;
    index_ends(graph);
    TF_RESIZE(graph->reached_by, nodes);
    TF_RESERVE(graph->order, nodes);
    graph->order.count = 0;
    for (int node = 0; node < nodes; node++) {
        graph->reached_by.items[node] = UNREACHED;
        graph->marks.items[node] = 0;
    }
    for (int node = nodes - 1; node >= 0; node--)
        if (graph->reached_by.items[node] == UNREACHED &&
            graph->starts.items[node] < graph->starts.items[node + 1])
            flood_from(graph, node);

    /* A link of the flood's tree is in the cycles that have just one end in the branch beyond it.
     */
    for (int i = graph->order.count - 1; i >= 0; i--) {
        int node = graph->order.items[i];
        int end = graph->reached_by.items[node];
        if (end != TF_NONE) {
            graph->links.items[end / 2].label = graph->marks.items[node];
            graph->marks.items[tf_far_end(graph, end ^ 1)] ^= graph->marks.items[node];
        }
    }
    memset(graph->marks.items, 0, (size_t)nodes * sizeof *graph->marks.items);
    graph->windings[0] = graph->windings[1] = 0;
    for (int i = 0; graph->obstacles->bounds.wraps && i < graph->links.count; i++) {
        const tf_overlap *link = &graph->links.items[i];
        graph->windings[0] ^= link->tile.y % 2 ? link->label : 0;
        graph->windings[1] ^= link->tile.x % 2 ? link->label : 0;
    }
}

/* Half of a link lies within its capsule, so only the capsules on the line need be looked at. */
static void cross_capsule(tf_overlap_graph *graph, int number, tf_vec2 from, tf_vec2 line)
{
    tf_vec2 corner = tf_sub(graph->obstacles->capsules.items[number].a, from);
    double corner_height = tf_cross(line, corner);
    for (int i = graph->starts.items[number]; i < graph->starts.items[number + 1]; i++) {
        int end = graph->ends.items[i];
        const tf_overlap *link = &graph->links.items[end / 2];
        tf_vec2 pinch = tf_sub(link->pinch, from);
        if (end % 2)
            pinch = tf_sub(pinch, tf_tile_shift(graph->obstacles, link->tile));
        double height = tf_cross(line, pinch);
        if ((height > 0) == (corner_height > 0))
            continue;
        double along =
            tf_dot(line, tf_lerp(corner, pinch, corner_height / (corner_height - height)));
        if (along > 0 && along < tf_dot(line, line))
            TF_PUSH(graph->crossed, end / 2);
    }
}

void tf_find_crossed_links(tf_overlap_graph *graph, tf_vec2 from, tf_vec2 to)
{
    const tf_index *index = &graph->obstacles->index;
    tf_index_walk walk = tf_index_along(index, from, to, 0);
    graph->crossed.count = 0;
    for (int tile_x = INT16_MAX, tile_y = 0; tf_index_next_row(&walk);) {
        if (walk.tile_x != tile_x || walk.tile_y != tile_y)
            graph->serial++;
        tile_x = walk.tile_x;
        tile_y = walk.tile_y;
        for (int entry = walk.entry; entry < walk.row_end; entry++) {
            int found = index->entries.items[entry];
            if (graph->marks.items[found] != graph->serial)
                cross_capsule(graph, found, tf_sub(tf_add(from, NUDGE), walk.shift),
                              tf_sub(to, from));
            graph->marks.items[found] = graph->serial;
        }
    }
}

uint64_t tf_region_from(tf_overlap_graph *graph, tf_vec2 from, tf_vec2 to)
{
    tf_find_crossed_links(graph, from, to);
    uint64_t label = 0;
    for (int i = 0; i < graph->crossed.count; i++)
        label ^= graph->links.items[graph->crossed.items[i]].label;
    /* On a torus there are three more kinds of way between the points. */
    const uint64_t *windings = graph->windings;
    const uint64_t others[] = {label ^ windings[0], label ^ windings[1],
                               label ^ windings[0] ^ windings[1]};
    for (int i = 0; i < TF_COUNT_OF(others); i++)
        label = others[i] < label ? others[i] : label;
    return label;
}
