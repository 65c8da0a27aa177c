/* Getting on and off the graph from a point that is not a node. */
#ifndef TF_ENGINE_NAV_ENTRY_NODES_H
#define TF_ENGINE_NAV_ENTRY_NODES_H

#include "engine/nav/graph.h"

enum {
    TF_MOST_DOORS = 4
};

/** A node that a body can reach from a point, in a straight line or by way of one other point. */
typedef struct tf_door {
    int node, region;
    tf_vec2 via;      /* the point itself, unless it lies in a crevice that sees no node */
    tf_vec2 position; /* of the node; on a torus, of the copy that is reached */
    double distance;
} tf_door;

/** The nearest door of each nearby region, nearest first. A point in a gap may have several. */
typedef struct tf_doors {
    tf_door items[TF_MOST_DOORS];
    int count;
} tf_doors;

tf_doors tf_find_doors(const tf_graph *graph, const tf_terrain *terrain, tf_vec2 point);

/** Picks a door from each set so that both open on one region; false if none do. */
bool tf_match_doors(const tf_doors *starts, const tf_doors *ends, tf_door *start, tf_door *end);

#endif
