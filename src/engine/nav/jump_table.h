/* Precomputed jump distances, for jump point search (JPS+). */
#ifndef TF_ENGINE_NAV_JUMP_TABLE_H
#define TF_ENGINE_NAV_JUMP_TABLE_H

#include "engine/nav/graph.h"

typedef struct tf_jumps {
    /** For east, south, west and north: the steps to the next node with a forced move, or else
     * minus the steps to a dead end. */
    int16_t steps[4];
    uint8_t moves;
    uint8_t forcing; /* a bit for each move by which to arrive here forces another */
} tf_jumps;

/** Gives a graph that is no torus its `jumps`. `tf_graph_repair` then keeps them up to date. */
void tf_jumps_build(tf_graph *graph);

/** After moves have changed within the window. */
void tf_jumps_repair(tf_graph *graph, tf_graph_window window);

/** A bit for each move out of `node` that a route arriving by `move` may need, other than straight
 * on or, after a diagonal, along either of its sides. */
unsigned tf_forced_moves(const tf_graph *graph, int node, int move);

#endif
