/* All that the exact planner knows of the terrain for one size of body, and a cache of those. Each
 * is repaired only when it is asked for, so moving planets cost nothing while nobody plans. */
#ifndef TF_ENGINE_NAV_EXACT_ROADMAP_H
#define TF_ENGINE_NAV_EXACT_ROADMAP_H

#include "engine/nav/exact/overlap_graph.h"
#include "engine/nav/exact/tangent_graph.h"

/** Once the roadmaps hold this many bytes, the least recently used are dropped. */
#define TF_ROADMAP_BUDGET ((size_t)128 * 1000 * 1000)
/** About what a roadmap holds for each capsule, before any edge is built. */
#define TF_BYTES_PER_CAPSULE 600

typedef struct tf_roadmap {
    tf_obstacles obstacles;
    tf_overlap_graph overlaps;
    tf_tangent_graph tangents;
    uint64_t revision; /* of the terrain */
} tf_roadmap;

/** Latest first. All zeros is empty. */
typedef TF_ARRAY(tf_roadmap *) tf_roadmaps;

/** Valid until the cache is next used. `terrain` is the same each time. */
tf_roadmap *tf_roadmap_for(tf_roadmaps *roadmaps, const tf_terrain *terrain, double radius);
void tf_roadmaps_release(tf_roadmaps *roadmaps);

#endif
