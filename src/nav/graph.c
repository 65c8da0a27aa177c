#include "nav/graph.h"

#include "nav/regions.h"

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
    *graph = (tf_graph){0};
}

tf_graph_window tf_graph_window_of(const tf_graph *graph, tf_box box)
{
    return (tf_graph_window){
        .first_column = (int)tf_clamp(ceil(box.low.x / graph->spacing), 0, graph->columns),
        .last_column = (int)tf_clamp(floor(box.high.x / graph->spacing), -1, graph->columns - 1),
        .first_row = (int)tf_clamp(ceil(box.low.y / graph->spacing), 0, graph->rows),
        .last_row = (int)tf_clamp(floor(box.high.y / graph->spacing), -1, graph->rows - 1),
    };
}

static uint8_t open_moves(const tf_graph *graph, const tf_terrain *terrain, int column, int row)
{
    tf_vec2 here = tf_scale(tf_vec(column, row), graph->spacing);
    if (tf_terrain_fits(terrain, here, graph->radius + 1.5 * graph->spacing))
        return UINT8_MAX;
    unsigned moves = 0;
    for (int move = 0; move < TF_MOVES; move++) {
        int to_column = column + TF_MOVE_COLUMNS[move];
        int to_row = row + TF_MOVE_ROWS[move];
        bool on_lattice =
            to_column >= 0 && to_column < graph->columns && to_row >= 0 && to_row < graph->rows;
        tf_vec2 there = tf_scale(tf_vec(to_column, to_row), graph->spacing);
        if (on_lattice && tf_terrain_clear(terrain, here, there, graph->radius))
            moves |= 1U << (unsigned)move;
    }
    return (uint8_t)moves;
}

/* A node that was blocked and is now free starts as a region of its own. */
static void survey(tf_graph *graph, const tf_terrain *terrain, tf_graph_window window)
{
    for (int row = window.first_row; row <= window.last_row; row++) {
        for (int column = window.first_column; column <= window.last_column; column++) {
            int node = row * graph->columns + column;
            bool fits = tf_terrain_fits(terrain, tf_graph_position(graph, node), graph->radius);
            graph->moves[node] = fits ? open_moves(graph, terrain, column, row) : 0;
            if (fits != tf_graph_is_free(graph, node))
                graph->links[node] = fits ? node : TF_NONE;
        }
    }
}

tf_graph tf_graph_build(const tf_terrain *terrain, double spacing, double radius)
{
    tf_graph graph = tf_graph_blank((int)(terrain->size.x / spacing) + 1,
                                    (int)(terrain->size.y / spacing) + 1, spacing);
    graph.radius = radius;
    survey(&graph, terrain, (tf_graph_window){0, graph.columns - 1, 0, graph.rows - 1});
    tf_regions_fill(&graph, NULL);
    return graph;
}

void tf_graph_repair(tf_graph *graph, const tf_terrain *terrain, int planet)
{
    tf_box reach = tf_box_grown(tf_shape_box(&terrain->shapes.items[planet]),
                                graph->radius + 1.5 * graph->spacing);
    tf_graph_window window = tf_graph_window_of(graph, reach);
    survey(graph, terrain, window);
    /* A hole can only join regions, which shows locally. A new planet may cut one anywhere. */
    if (terrain->solid.items[planet])
        tf_regions_fill(graph, NULL);
    else
        tf_regions_join(graph, window);
}
