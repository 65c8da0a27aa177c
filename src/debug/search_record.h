/* A route search as plain data, so that it can be shown at any step. One form serves every kind. */
#ifndef TF_DEBUG_SEARCH_RECORD_H
#define TF_DEBUG_SEARCH_RECORD_H

#include <limits.h>

#include "engine/nav/planner.h"

#define TF_NEVER INT_MAX

/** The way from a node's parent: from `start` to `bend`, and then straight to `end`. */
typedef struct tf_search_edge {
    tf_vec2 start, bend, end;
    tf_disc circle; /* that it follows as far as `bend`, clockwise if the radius is positive */
} tf_search_edge;

typedef struct tf_recorded_node {
    tf_search_edge edge; /* on a torus, the copy that ends in the world itself */
    double g, h;
    int parent;
    int opened, closed, dropped; /* steps, or `TF_NEVER`. A dead end or a worse way is dropped */
} tf_recorded_node;

/** Step n expands a node, and the last step takes the goal. All zeros is empty. */
typedef struct tf_search_record {
    TF_ARRAY(tf_recorded_node) nodes; /* the start first */
    tf_ints taken;                    /* the node that each step takes from the open list */
} tf_search_record;

/* Each fills an empty record, from a search that found a route. */

/** Legs that the search opened untested, and that are blocked, are left out. */
void tf_record_tangent_search(tf_search_record *record, const tf_tangent_search *search);
/** The search ran by jumps. Of the ways to a jump point, only the best is kept. */
void tf_record_jump_point_search(tf_search_record *record, const tf_jps *jps);
/** Runs plain A* between two nodes. */
void tf_record_lattice_search(tf_search_record *record, const tf_graph *graph, int start, int goal);

void tf_search_record_release(tf_search_record *record);

static inline int tf_nodes_expanded(const tf_search_record *record)
{
    return tf_max_int(record->taken.count - 1, 0);
}

#endif
