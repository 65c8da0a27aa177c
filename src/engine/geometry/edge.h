/* An edge of a polygon or a wall, as a capsule: every point within a radius of a segment. */
#ifndef TF_ENGINE_GEOMETRY_EDGE_H
#define TF_ENGINE_GEOMETRY_EDGE_H

#include "engine/geometry/primitives.h"

typedef struct tf_edge {
    tf_vec2 a, b;
    double radius;
} tf_edge;

/** The least distance between the segments from `a` to `b` and from `c` to `d`. */
double tf_distance_between_segments(tf_vec2 a, tf_vec2 b, tf_vec2 c, tf_vec2 d);

/** How far, from 0 to 1, a point gets from `from` to `to` before it is in the edge; infinite if
 * it never is. */
double tf_edge_entry(tf_edge edge, tf_vec2 from, tf_vec2 to);

/** A part of a segment, in fractions of it. It is empty if `enter` is above `leave`. */
typedef struct tf_interval {
    double enter, leave;
} tf_interval;

/** The part of a segment that is in the edge. */
static inline tf_interval tf_edge_span(tf_edge edge, tf_vec2 from, tf_vec2 to)
{
    return (tf_interval){tf_edge_entry(edge, from, to), 1 - tf_edge_entry(edge, to, from)};
}

#endif
