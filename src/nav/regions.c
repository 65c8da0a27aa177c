/* A node links to a lower node of its region, and the lowest links to itself. Joining two regions
 * then takes one write. */
#include "nav/regions.h"

enum {
    NOT_REACHED = -2
};

int tf_graph_region(const tf_graph *graph, int node)
{
    while (node != TF_NONE && graph->links[node] != node)
        node = graph->links[node];
    return node;
}

bool tf_are_joined(const tf_graph *graph, int a, int b)
{
    int region = tf_graph_region(graph, a);
    return region != TF_NONE && region == tf_graph_region(graph, b);
}

static void flood(tf_graph *graph, int seed, tf_ints *queue)
{
    graph->links[seed] = seed;
    for (int next = TF_PUSH(*queue, seed); next < queue->count; next++) {
        int node = queue->items[next];
        for (int move = 0; move < TF_MOVES; move++) {
            int neighbour = tf_graph_neighbour(graph, node, move);
            if (tf_graph_can_move(graph, node, move) && graph->links[neighbour] == NOT_REACHED) {
                graph->links[neighbour] = seed;
                TF_PUSH(*queue, neighbour);
            }
        }
    }
}

/* The same regions as flooding gives, in two passes through memory. The first joins each node to
 * those before it, and in open space finds that they all agree. */
static void fill_by_rows(tf_graph *graph)
{
    const int before[] = {-1, -graph->columns - 1, -graph->columns, -graph->columns + 1};
    int *links = graph->links;
    int size = tf_graph_size(graph);
    for (int node = 0; node < size; node++) {
        int lowest = links[node] == TF_NONE ? TF_NONE : node;
        for (unsigned back = graph->moves[node] >> 4U; back; back &= back - 1) {
            int other = links[node + before[__builtin_ctz(back)]];
            if (other == lowest)
                continue;
            while (links[other] != other)
                other = links[other] = links[links[other]];
            links[tf_max_int(lowest, other)] = tf_min_int(lowest, other);
            lowest = tf_min_int(lowest, other);
        }
        links[node] = lowest;
    }
    for (int node = 0; node < size; node++)
        links[node] = links[node] == TF_NONE ? TF_NONE : links[links[node]];
}

void tf_regions_fill(tf_graph *graph, tf_ints *order)
{
    if (!order && !tf_graph_wraps(graph)) {
        fill_by_rows(graph);
        return;
    }
    int size = tf_graph_size(graph);
    for (int node = 0; node < size; node++)
        if (tf_graph_is_free(graph, node))
            graph->links[node] = NOT_REACHED;
    tf_ints queue = {0};
    for (int node = 0; node < size; node++)
        if (graph->links[node] == NOT_REACHED)
            flood(graph, node, order ? order : &queue);
    TF_RELEASE(queue);
}

static void join(tf_graph *graph, int a, int b)
{
    int region_a = tf_graph_region(graph, a);
    int region_b = tf_graph_region(graph, b);
    int lowest = tf_min_int(region_a, region_b);
    graph->links[region_a] = graph->links[region_b] = lowest;
    graph->links[a] = graph->links[b] = lowest;
}

void tf_regions_join(tf_graph *graph, tf_graph_window window)
{
    for (int row = window.first_row; row <= window.last_row; row++) {
        for (int column = window.first_column; column <= window.last_column; column++) {
            int node = tf_graph_node(graph, column, row);
            for (int move = 0; move < TF_MOVES; move++)
                if (tf_graph_can_move(graph, node, move))
                    join(graph, node, tf_graph_neighbour(graph, node, move));
        }
    }
}
