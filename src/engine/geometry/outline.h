/* A shape's edge as a polygon, for searching along it and for drawing it. */
#ifndef TF_ENGINE_GEOMETRY_OUTLINE_H
#define TF_ENGINE_GEOMETRY_OUTLINE_H

#include "engine/geometry/shape.h"

/** Sets `points` to the corners, clockwise on screen, of a polygon that runs `height` above the
 * surface. They lie on that curve, and no side strays from it by more than `tolerance`. A negative
 * height is for an ellipse or a circle alone. Where the curve is in several parts, as round a wall
 * that closes a ring, cuts of no width join them. */
void tf_shape_outline(const tf_shape *shape, double height, double tolerance, tf_points *points);

/** A shape as every point within `radius` of a chain of points. A closed chain runs clockwise on
 * screen, and what it encloses is solid too. A circle is an open chain of one point, and a wall an
 * open chain that may cross itself. No point repeats the one before it. */
typedef struct tf_chain {
    tf_points points; /* from the shape's centre */
    double radius;
    bool is_closed;
} tf_chain;

/** Sets `chain`, reusing its memory. It holds the whole shape, and stands at most `tolerance` off a
 * curve that is not a circle's. */
void tf_shape_chain(const tf_shape *shape, double tolerance, tf_chain *chain);

#endif
