/* Finding the wall between two points: a closed chain of planets with no room for a body between
 * one and the next. */
#ifndef TF_ENGINE_NAV_EXACT_BARRIER_H
#define TF_ENGINE_NAV_EXACT_BARRIER_H

#include "engine/nav/exact/overlap_graph.h"

/** All zeros is ready for use. */
typedef struct tf_barrier {
    tf_ints planets; /* from near the straight line outwards */
    tf_points links; /* the chain itself: both ends of each of its segments */
    bool meets_edge; /* the edge of the world closes the chain */
} tf_barrier;

/** Both points are free. False if they are in one region. On a torus the wall may be two chains
 * that each go right round. */
bool tf_trace_barrier(tf_overlap_graph *graph, tf_vec2 from, tf_vec2 to, tf_barrier *barrier);
void tf_barrier_release(tf_barrier *barrier);

#endif
