/* Building the graph from the terrain, and repairing it after a change. */
#include "engine/nav/graph.h"
#include "engine/nav/jump_table.h"
#include "engine/nav/regions.h"

static uint8_t open_moves(const tf_graph *graph, const tf_terrain *terrain, int column, int row)
{
    tf_vec2 here = tf_graph_point(graph, column, row);
    if (tf_terrain_fits(terrain, here, graph->radius + 1.5 * graph->spacing))
        return UINT8_MAX;
    unsigned moves = 0;
    for (int move = 0; move < TF_MOVES; move++) {
        int to_column = column + TF_MOVE_COLUMNS[move];
        int to_row = row + TF_MOVE_ROWS[move];
        bool on_lattice = tf_graph_wraps(graph) || (to_column >= 0 && to_column < graph->columns &&
                                                    to_row >= 0 && to_row < graph->rows);
        tf_vec2 there = tf_graph_point(graph, to_column, to_row);
        if (on_lattice && tf_terrain_clear(terrain, here, there, graph->radius))
            moves |= 1U << (unsigned)move;
    }
    return (uint8_t)moves;
}

/* Returns whether anything has closed. A node that has come free starts as a region of its own. */
static bool survey(tf_graph *graph, const tf_terrain *terrain, tf_graph_window window)
{
    bool has_closed = false;
    for (int row = window.first_row; row <= window.last_row; row++) {
        for (int column = window.first_column; column <= window.last_column; column++) {
            int node = tf_graph_node(graph, column, row);
            bool fits = tf_terrain_fits(terrain, tf_graph_position(graph, node), graph->radius);
            uint8_t moves =
                fits ? open_moves(graph, terrain, node % graph->columns, node / graph->columns) : 0;
            has_closed = has_closed || (graph->moves[node] & ~moves) != 0;
            graph->moves[node] = moves;
            if (fits != tf_graph_is_free(graph, node))
                graph->links[node] = fits ? node : TF_NONE;
        }
    }
    return has_closed;
}

/* On a torus the far edge is the near one again, and gets no line of its own. */
static int lines_across(double length, double spacing, bool wraps)
{
    return (int)((length - (wraps ? TF_TOUCH : 0)) / spacing) + 1;
}

tf_graph tf_graph_layout(const tf_bounds *bounds, double spacing)
{
    return (tf_graph){.columns = lines_across(bounds->size.x, spacing, bounds->wraps),
                      .rows = lines_across(bounds->size.y, spacing, bounds->wraps),
                      .spacing = spacing,
                      .period = bounds->wraps ? bounds->size : TF_ZERO};
}

tf_graph tf_graph_build(const tf_terrain *terrain, double spacing, double radius)
{
    tf_graph layout = tf_graph_layout(&terrain->bounds, spacing);
    tf_graph graph = tf_graph_blank(layout.columns, layout.rows, spacing);
    graph.period = layout.period;
    graph.radius = radius;
    survey(&graph, terrain, (tf_graph_window){0, graph.columns - 1, 0, graph.rows - 1});
    tf_regions_fill(&graph, NULL);
    return graph;
}

static tf_graph_window window_affected(const tf_graph *graph, tf_box change)
{
    return tf_graph_window_of(graph, tf_box_grown(change, graph->radius + 1.5 * graph->spacing));
}

void tf_graph_repair(tf_graph *graph, const tf_terrain *terrain, const tf_box *changes, int count)
{
    bool has_closed = false;
    for (int i = 0; i < count; i++)
        has_closed = survey(graph, terrain, window_affected(graph, changes[i])) || has_closed;
    for (int i = 0; graph->jumps && i < count; i++)
        tf_jumps_repair(graph, window_affected(graph, changes[i]));
    /* An opening can only join regions, which shows locally. So does a way round a closure. */
    bool may_be_cut =
        has_closed && (count > 1 || !tf_regions_survive(graph, window_affected(graph, changes[0])));
    if (may_be_cut)
        tf_regions_fill(graph, NULL);
    for (int i = 0; !may_be_cut && i < count; i++)
        tf_regions_join(graph, window_affected(graph, changes[i]));
}
