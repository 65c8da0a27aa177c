/* Angles without libm, whose sine and cosine differ from one processor to the next. */
#ifndef TF_BASE_ANGLE_H
#define TF_BASE_ANGLE_H

#include "base/vec2.h"

/** The unit vector (cos, sin) of an angle. Exact at multiples of 90. */
tf_vec2 tf_direction(double degrees);

/** The angle of a vector that is not zero, clockwise on screen from east: from 0 to 2 pi. */
double tf_radians_of(tf_vec2 direction);

/** The unit vector `heading`, turned towards `wanted` by at most `most_degrees`. */
tf_vec2 tf_turn_toward(tf_vec2 heading, tf_vec2 wanted, double most_degrees);

#endif
