#include "engine/nav/graph.h"

#include "engine/nav/jump_table.h"
#include "engine/nav/regions.h"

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

tf_graph tf_graph_build(const tf_terrain *terrain, double spacing, double radius)
{
    tf_bounds bounds = terrain->bounds;
    tf_graph graph = tf_graph_blank(lines_across(bounds.size.x, spacing, bounds.wraps),
                                    lines_across(bounds.size.y, spacing, bounds.wraps), spacing);
    graph.period = terrain->bounds.wraps ? bounds.size : TF_ZERO;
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
