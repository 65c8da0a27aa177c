/* A node links to a lower node of its region, and the lowest links to itself. Joining two regions
 * then takes one write. */
#include "engine/nav/regions.h"

enum {
    NOT_REACHED = -2,
    DETOUR_STEPS = 8, /* beyond a closure, within which a way round it is looked for */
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

static tf_graph_window grown_within(const tf_graph *graph, tf_graph_window window, int by)
{
    return (tf_graph_window){tf_max_int(window.first_column - by, 0),
                             tf_min_int(window.last_column + by, graph->columns - 1),
                             tf_max_int(window.first_row - by, 0),
                             tf_min_int(window.last_row + by, graph->rows - 1)};
}

/* A copy of a part of the graph, with no move that leads out of it, and regions of its own. */
static tf_graph cutting_of(const tf_graph *graph, tf_graph_window part)
{
    enum {
        EASTWARDS = 0x83,
        SOUTHWARDS = 0x0e,
        WESTWARDS = 0x38,
        NORTHWARDS = 0xe0
    };
    tf_graph cutting = tf_graph_blank(part.last_column - part.first_column + 1,
                                      part.last_row - part.first_row + 1, graph->spacing);
    for (int row = part.first_row, copy = 0; row <= part.last_row; row++) {
        for (int column = part.first_column; column <= part.last_column; column++, copy++) {
            int node = row * graph->columns + column;
            int outwards = (column == part.first_column ? WESTWARDS : 0) |
                           (column == part.last_column ? EASTWARDS : 0) |
                           (row == part.first_row ? NORTHWARDS : 0) |
                           (row == part.last_row ? SOUTHWARDS : 0);
            cutting.moves[copy] = (uint8_t)(graph->moves[node] & ~outwards);
            cutting.links[copy] = tf_graph_is_free(graph, node) ? copy : TF_NONE;
        }
    }
    fill_by_rows(&cutting);
    return cutting;
}

/* Whether all that is free within the window is joined by ways that stay near it. */
static bool is_joined_nearby(const tf_graph *graph, tf_graph_window window)
{
    tf_graph_window part = grown_within(graph, window, DETOUR_STEPS);
    tf_graph cutting = cutting_of(graph, part);
    int only = TF_NONE;
    bool is_one = true;
    for (int row = window.first_row; row <= window.last_row; row++) {
        for (int column = window.first_column; column <= window.last_column; column++) {
            int region = cutting.links[tf_graph_node(&cutting, column - part.first_column,
                                                     row - part.first_row)];
            only = only == TF_NONE ? region : only;
            is_one = is_one && (region == TF_NONE || region == only);
        }
    }
    tf_graph_release(&cutting);
    return is_one;
}

static bool has_broken_link(const tf_graph *graph)
{
    const int *links = graph->links;
    for (int node = 0, size = tf_graph_size(graph); node < size; node++)
        if (links[node] != TF_NONE && links[links[node]] == TF_NONE)
            return true;
    return false;
}

bool tf_regions_survive(const tf_graph *graph, tf_graph_window window)
{
    return !tf_graph_wraps(graph) && is_joined_nearby(graph, window) && !has_broken_link(graph);
}
