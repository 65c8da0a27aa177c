/* Jump point search on the navigation graph. On a graph with no jump table, such as a torus, it
 * runs plain A*. */
#ifndef TF_ENGINE_NAV_JUMP_POINT_SEARCH_H
#define TF_ENGINE_NAV_JUMP_POINT_SEARCH_H

#include "engine/nav/astar.h"

/** All zeros is ready for use. It keeps its memory, so one serves many searches. */
typedef struct tf_jps {
    bool is_plain; /* set it to keep to plain A* */
    int expanded;
    double length; /* of the route; 0 if there is none */

    const tf_graph *graph;
    int start, goal;
    tf_node_tallies tallies;
    tf_ints parents;
    TF_ARRAY(uint64_t) open;
    tf_search plain;
} tf_jps;

/** True if there is a route. Ends in different regions are answered with no node expanded. */
bool tf_jps_run(tf_jps *jps, const tf_graph *graph, int start, int goal);

/** Adds the positions of the nodes on the route that was found, as `tf_search_trace` does. */
void tf_jps_trace(const tf_jps *jps, tf_points *out);
void tf_jps_release(tf_jps *jps);

#endif
