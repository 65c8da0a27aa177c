#include "engine/nav/graph.h"

const int TF_MOVE_COLUMNS[TF_MOVES] = {1, 1, 0, -1, -1, -1, 0, 1};
const int TF_MOVE_ROWS[TF_MOVES] = {0, 1, 1, 1, 0, -1, -1, -1};

tf_graph tf_graph_blank(int columns, int rows, double spacing)
{
    tf_graph graph = {.columns = columns, .rows = rows, .spacing = spacing};
    int size = tf_graph_size(&graph);
    graph.moves = TF_NEW(uint8_t, size);
    graph.links = TF_NEW(int, size);
    for (int node = 0; node < size; node++)
        graph.links[node] = TF_NONE;
    return graph;
}

void tf_graph_release(tf_graph *graph)
{
    free(graph->moves);
    free(graph->links);
    free(graph->jumps);
    *graph = (tf_graph){0};
}

static int wrapped(int index, int count)
{
    return index >= 0 && index < count ? index : (index % count + count) % count;
}

int tf_graph_node(const tf_graph *graph, int column, int row)
{
    return wrapped(row, graph->rows) * graph->columns + wrapped(column, graph->columns);
}

static double coordinate_of(int index, int count, double spacing, double period)
{
    int within = wrapped(index, count);
    int tile = (index - within) / count;
    return tile * period + within * spacing;
}

tf_vec2 tf_graph_point(const tf_graph *graph, int column, int row)
{
    return tf_vec(coordinate_of(column, graph->columns, graph->spacing, graph->period.x),
                  coordinate_of(row, graph->rows, graph->spacing, graph->period.y));
}

/* The last line of the lattice at or before `coordinate`. */
static int line_before(double coordinate, int count, double spacing, double period)
{
    double tile = period > 0 ? floor(coordinate / period) : 0;
    return (int)(tile * count +
                 tf_clamp(floor((coordinate - tile * period) / spacing), -1, count - 1));
}

tf_graph_window tf_graph_window_of(const tf_graph *graph, tf_box box)
{
    tf_vec2 period = graph->period;
    tf_vec2 before = tf_sub(box.low, tf_vec(TF_TOUCH, TF_TOUCH));
    return (tf_graph_window){
        .first_column = line_before(before.x, graph->columns, graph->spacing, period.x) + 1,
        .last_column = line_before(box.high.x, graph->columns, graph->spacing, period.x),
        .first_row = line_before(before.y, graph->rows, graph->spacing, period.y) + 1,
        .last_row = line_before(box.high.y, graph->rows, graph->spacing, period.y),
    };
}
