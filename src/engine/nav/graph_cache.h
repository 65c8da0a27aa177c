/* The graphs of one terrain, one for each body size. Each catches up with the terrain only when it
 * is asked for, so planets that move cost nothing while nobody plans. */
#ifndef TF_ENGINE_NAV_GRAPH_CACHE_H
#define TF_ENGINE_NAV_GRAPH_CACHE_H

#include "engine/nav/graph.h"

/** Once the graphs hold this many bytes, a new one replaces the least recently used. */
#define TF_ATLAS_BUDGET ((size_t)320 * 1000 * 1000)

/** All zeros is empty. */
typedef struct tf_atlas {
    TF_ARRAY(struct tf_atlas_page) pages; /* latest first */
    TF_ARRAY(tf_box) changes;
} tf_atlas;

/** Valid until the atlas is next used. `terrain` and `spacing` are the same each time. */
const tf_graph *tf_atlas_graph(tf_atlas *atlas, const tf_terrain *terrain, double spacing,
                               double radius);
void tf_atlas_release(tf_atlas *atlas);

#endif
