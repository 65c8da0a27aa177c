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

void tf_regions_fill(tf_graph *graph, tf_ints *order)
{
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
