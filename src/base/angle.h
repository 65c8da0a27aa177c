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

/** The same in two parts, for many turns with one limit. Here `wanted` is a unit vector. */
static inline tf_vec2 tf_largest_turn(double most_degrees)
{
    return tf_direction(tf_min(most_degrees, 180));
}

static inline tf_vec2 tf_turn_within(tf_vec2 heading, tf_vec2 wanted, tf_vec2 largest_turn)
{
    if (tf_dot(heading, wanted) >= largest_turn.x)
        return wanted;
    largest_turn.y *= 1 - 2 * (tf_cross(heading, wanted) < 0); /* with no branch to mispredict */
    return tf_unit(tf_rotate(heading, largest_turn));
}

#endif
