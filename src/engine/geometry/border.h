/* The curve at a given height above a polygon or a wall. Unlike a convex shape's outline it may be
 * in several parts, since pockets close and walls cross. */
#ifndef TF_ENGINE_GEOMETRY_BORDER_H
#define TF_ENGINE_GEOMETRY_BORDER_H

#include "engine/geometry/shape.h"

/** Sets `sides` to all of the curve that is in the disc `near`, and some that is not, in order and
 * with the solid on their right. Every point of them is from `height` (0 or more) to `height +
 * tolerance` above the shape, which must have a contour. */
void tf_shape_border(const tf_shape *shape, double height, double tolerance, tf_disc near,
                     tf_segments *sides);

#endif
