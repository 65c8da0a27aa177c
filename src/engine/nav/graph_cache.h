/* A cache of navigation graphs, one for each body radius. Each is repaired only when it is asked
 * for, so moving planets cost nothing while nobody plans. */
#ifndef TF_ENGINE_NAV_GRAPH_CACHE_H
#define TF_ENGINE_NAV_GRAPH_CACHE_H

#include "engine/nav/graph.h"

/** Once the graphs hold this many bytes, a new one replaces the least recently used. */
#define TF_GRAPH_CACHE_BUDGET ((size_t)320 * 1000 * 1000)

/** All zeros is empty. */
typedef struct tf_graph_cache {
    TF_ARRAY(struct tf_graph_cache_page) pages; /* latest first */
    TF_ARRAY(tf_box) changes;
} tf_graph_cache;

/** Valid until the cache is next used. `terrain` and `spacing` are the same each time. */
const tf_graph *tf_graph_cache_graph(tf_graph_cache *graph_cache, const tf_terrain *terrain,
                                     double spacing, double radius);
void tf_graph_cache_release(tf_graph_cache *graph_cache);

#endif
