/* Connected regions of the navigation graph, by flood fill. They answer "unreachable" with no
 * search. */
#ifndef TF_ENGINE_NAV_REGIONS_H
#define TF_ENGINE_NAV_REGIONS_H

#include "engine/nav/graph.h"

/** The lowest node of the region that `node` is in, or `TF_NONE` if it is blocked. That name does
 * not depend on whether the graph was built or repaired. */
int tf_graph_region(const tf_graph *graph, int node);

bool tf_are_joined(const tf_graph *graph, int a, int b);

/** Finds every region by flood fill. `order`, if given, receives the nodes as they were reached. */
void tf_regions_fill(tf_graph *graph, tf_ints *order);

/** Joins the regions that edges within `window` now connect. */
void tf_regions_join(tf_graph *graph, tf_graph_window window);

/** After moves have closed only within `window`: true if that has surely cut no region. */
bool tf_regions_survive(const tf_graph *graph, tf_graph_window window);

#endif
