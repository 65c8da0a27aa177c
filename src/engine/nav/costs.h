/* Integer edge costs and per-node search records, shared by A* and jump point search. */
#ifndef TF_ENGINE_NAV_COSTS_H
#define TF_ENGINE_NAV_COSTS_H

#include <string.h>

#include "engine/nav/graph.h"

/* Whole numbers make ties exact. This ratio is the square root of 2 to 12 digits. */
enum {
    TF_STRAIGHT_COST = 470832,
    TF_DIAGONAL_COST = 665857,
};

/** Of going so many columns and rows, with nothing in the way. It fits in 32 bits on any graph. */
static inline uint32_t tf_open_cost(int across, int down)
{
    uint32_t least = (uint32_t)(across < down ? across : down);
    return (uint32_t)(across + down) * TF_STRAIGHT_COST -
           least * (2 * TF_STRAIGHT_COST - TF_DIAGONAL_COST);
}

static inline double tf_length_of_cost(const tf_graph *graph, uint64_t cost)
{
    return (double)cost / TF_STRAIGHT_COST * graph->spacing;
}

/** One word for a node. From the top: the number of the search, the cost so far counted down,
 * whether it is closed, and the move that reached it. A greater word is thus newer or cheaper, and
 * nothing needs clearing between searches. */
typedef uint64_t tf_node_tally;

enum {
    TF_TALLY_MOVE = 7,
    TF_TALLY_CLOSED = 8,
    TF_TALLY_FLAGS = 15,
    TF_TALLY_COST_SHIFT = 4,
    TF_TALLY_SEARCH_SHIFT = 48,
};

/** All zeros is ready for use. */
typedef struct tf_node_tallies {
    TF_ARRAY(tf_node_tally) nodes;
    tf_node_tally at_start; /* for no cost, in the present search */
} tf_node_tallies;

static inline void tf_tallies_begin(tf_node_tallies *tallies, const tf_graph *graph)
{
    const tf_node_tally one_search = (tf_node_tally)1 << TF_TALLY_SEARCH_SHIFT;
    TF_RESERVE(tallies->nodes, tf_graph_size(graph));
    tf_node_tally search = (tallies->at_start & ~(one_search - 1)) + one_search;
    if (search == 0) {
        memset(tallies->nodes.items, 0, (size_t)tallies->nodes.capacity * sizeof(tf_node_tally));
        search = one_search;
    }
    tallies->at_start = search | (one_search - 1 - TF_TALLY_FLAGS);
}

/** With its flags clear, so that it is greater than another only if it is cheaper. */
static inline tf_node_tally tf_tally_after(tf_node_tally from, uint64_t cost)
{
    return (from & ~(tf_node_tally)TF_TALLY_FLAGS) - (cost << TF_TALLY_COST_SHIFT);
}

static inline bool tf_is_reached(const tf_node_tallies *tallies, int node)
{
    return (tallies->nodes.items[node] ^ tallies->at_start) >> TF_TALLY_SEARCH_SHIFT == 0;
}

static inline uint64_t tf_cost_in(const tf_node_tallies *tallies, tf_node_tally tally)
{
    return (tallies->at_start >> TF_TALLY_COST_SHIFT) - (tally >> TF_TALLY_COST_SHIFT);
}

#endif
