/* The navigation graph: a square lattice whose nodes join their eight neighbours. */
#ifndef TF_ENGINE_NAV_GRAPH_H
#define TF_ENGINE_NAV_GRAPH_H

#include <stdint.h>

#include "engine/geometry/terrain.h"

enum {
    TF_MOVES = 8,            /* clockwise from east; the odd ones are diagonal */
    TF_MAX_GRAPH_SIDE = 4096 /* steps along either side of the lattice */
};

extern const int TF_MOVE_COLUMNS[TF_MOVES];
extern const int TF_MOVE_ROWS[TF_MOVES];

/** Node `row * columns + column` stands at `(column, row) * spacing`. On a torus, columns and rows
 * count on past the seams; the step across one may be shorter than the rest, and costs the same. */
typedef struct tf_graph {
    int columns, rows;
    double spacing;
    tf_vec2 period;         /* the size of a torus; else zero */
    double radius;          /* of the body that the graph is for */
    uint8_t *moves;         /* for each node, a bit for each move that is open */
    int *links;             /* `TF_NONE` if the node is blocked; else see `tf_graph_region` */
    struct tf_jumps *jumps; /* for each node; or NULL */
} tf_graph;

/** A lattice with every node blocked. */
tf_graph tf_graph_blank(int columns, int rows, double spacing);

/** Only where the nodes of a world's lattice stand. It holds no memory. */
tf_graph tf_graph_layout(const tf_bounds *bounds, double spacing);

/** The graph for a body of `radius`: a node where it fits, an edge where it can sweep. */
tf_graph tf_graph_build(const tf_terrain *terrain, double spacing, double radius);

/** Brings the graph up to date, given that the terrain has changed only within these boxes. */
void tf_graph_repair(tf_graph *graph, const tf_terrain *terrain, const tf_box *changes, int count);
void tf_graph_release(tf_graph *graph);

static inline int tf_graph_size(const tf_graph *graph)
{
    return graph->columns * graph->rows;
}

static inline bool tf_graph_is_free(const tf_graph *graph, int node)
{
    return graph->links[node] != TF_NONE;
}

static inline bool tf_graph_can_move(const tf_graph *graph, int node, int move)
{
    return (graph->moves[node] & (1U << (unsigned)move)) != 0;
}

static inline bool tf_graph_wraps(const tf_graph *graph)
{
    return graph->period.x > 0;
}

int tf_graph_node(const tf_graph *graph, int column, int row);
tf_vec2 tf_graph_point(const tf_graph *graph, int column, int row);

static inline int tf_graph_neighbour(const tf_graph *graph, int node, int move)
{
    if (tf_graph_wraps(graph))
        return tf_graph_node(graph, node % graph->columns + TF_MOVE_COLUMNS[move],
                             node / graph->columns + TF_MOVE_ROWS[move]);
    return node + TF_MOVE_ROWS[move] * graph->columns + TF_MOVE_COLUMNS[move];
}

static inline tf_vec2 tf_graph_position(const tf_graph *graph, int node)
{
    int row = node / graph->columns;
    return tf_scale(tf_vec(node % graph->columns, row), graph->spacing);
}

/** The columns and rows, ends included, of the nodes that lie within a box. */
typedef struct tf_graph_window {
    int first_column, last_column, first_row, last_row;
} tf_graph_window;

tf_graph_window tf_graph_window_of(const tf_graph *graph, tf_box box);

#endif
