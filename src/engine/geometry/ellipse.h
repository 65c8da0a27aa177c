/* The closest point of an ellipse, which has no closed form worth using. */
#ifndef TF_ENGINE_GEOMETRY_ELLIPSE_H
#define TF_ENGINE_GEOMETRY_ELLIPSE_H

#include "engine/geometry/shape.h"

/** For an ellipse about the origin, with `radii` along x and y. */
tf_surface tf_ellipse_surface(tf_vec2 radii, tf_vec2 point);

#endif
