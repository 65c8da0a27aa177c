/* Entry nodes: connecting a start or a target that is not a node to the navigation graph. */
#ifndef TF_ENGINE_NAV_ENTRY_NODES_H
#define TF_ENGINE_NAV_ENTRY_NODES_H

#include "engine/nav/graph.h"

enum {
    TF_MAX_ENTRY_NODES = 4
};

/** A node that a body can reach from a point in a straight line. */
typedef struct tf_entry_node {
    int node, region;
    tf_vec2 position; /* of the node; on a torus, of the copy that is reached */
    double distance;
} tf_entry_node;

/** The nearest entry node of each nearby region, nearest first. A point in a gap may have several.
 */
typedef struct tf_entry_nodes {
    tf_entry_node items[TF_MAX_ENTRY_NODES];
    int count;
} tf_entry_nodes;

tf_entry_nodes tf_find_entry_nodes(const tf_graph *graph, const tf_terrain *terrain, tf_vec2 point);

/** Picks a node from each set so that both are in one region; false if none do. */
bool tf_match_entry_nodes(const tf_entry_nodes *starts, const tf_entry_nodes *ends,
                          tf_entry_node *start, tf_entry_node *end);

#endif
