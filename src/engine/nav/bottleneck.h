/* Tells a real wall from a gap that the navigation graph misses, for the level lint. */
#ifndef TF_ENGINE_NAV_BOTTLENECK_H
#define TF_ENGINE_NAV_BOTTLENECK_H

#include "engine/nav/planner.h"

typedef struct tf_bottleneck {
    double spacing; /* at which a graph would find the way; 0 if none was found */
    bool is_located;
    tf_vec2 place;
} tf_bottleneck;

/** For a trip that the planner has no route for. Finer graphs are tried up to `most_nodes`. */
tf_bottleneck tf_find_bottleneck(tf_planner *planner, tf_trip trip, double most_nodes);

#endif
