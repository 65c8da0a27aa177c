/* A shape's edge as a polygon, for searching along it and for drawing it. */
#ifndef TF_ENGINE_GEOMETRY_OUTLINE_H
#define TF_ENGINE_GEOMETRY_OUTLINE_H

#include "engine/geometry/shape.h"

/** Sets `points` to the corners, clockwise on screen, of a polygon that runs `height` above the
 * surface. They lie on that curve, and no side strays from it by more than `tolerance`. A negative
 * height is for an ellipse or a circle alone. */
void tf_shape_outline(const tf_shape *shape, double height, double tolerance, tf_points *points);

#endif
