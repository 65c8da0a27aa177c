/* Capsules: every point within a radius of a segment. Each edge of a polygon or a wall is one. */
#ifndef TF_ENGINE_GEOMETRY_CAPSULE_H
#define TF_ENGINE_GEOMETRY_CAPSULE_H

#include "engine/geometry/primitives.h"

typedef struct tf_capsule {
    tf_vec2 a, b;
    double radius;
} tf_capsule;

/** The least distance between the segments from `a` to `b` and from `c` to `d`. */
double tf_distance_between_segments(tf_vec2 a, tf_vec2 b, tf_vec2 c, tf_vec2 d);

/** How far, from 0 to 1, a point gets from `from` to `to` before it is in the capsule; infinite if
 * it never is. */
double tf_capsule_entry(tf_capsule capsule, tf_vec2 from, tf_vec2 to);

/** A part of a segment, in fractions of it. It is empty if `enter` is above `leave`. */
typedef struct tf_span {
    double enter, leave;
} tf_span;

/** The part of a segment that is in the capsule. */
static inline tf_span tf_capsule_span(tf_capsule capsule, tf_vec2 from, tf_vec2 to)
{
    return (tf_span){tf_capsule_entry(capsule, from, to), 1 - tf_capsule_entry(capsule, to, from)};
}

#endif
