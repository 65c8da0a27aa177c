/* The common tangents of two circles. A signed radius says which way round a circle is passed:
 * clockwise on screen if it is positive. A point has radius 0. */
#ifndef TF_ENGINE_NAV_EXACT_TANGENT_H
#define TF_ENGINE_NAV_EXACT_TANGENT_H

#include "engine/nav/exact/obstacles.h"

typedef struct tf_tangent {
    tf_vec2 heading; /* a unit vector */
    double length;   /* negative if the circles overlap too much to have one */
} tf_tangent;

/** The tangent that leaves one circle and meets another. */
static inline tf_tangent tf_tangent_between(tf_disc from, tf_disc to)
{
    tf_vec2 apart = tf_sub(to.centre, from.centre);
    double square = tf_dot(apart, apart);
    double aside = to.radius - from.radius;
    if (square > aside * aside) {
        double length = sqrt(square - aside * aside);
        return (tf_tangent){tf_scale(tf_unrotate(apart, tf_vec(length, aside)), 1 / square),
                            length};
    }
    bool touches = square > 0 && sqrt(square) >= fabs(aside) - 2 * TF_GRAZE;
    return (tf_tangent){tf_scale(tf_perpendicular(tf_unit(apart)), aside > 0 ? -1 : 1),
                        touches ? 0 : -1};
}

/** Where a tangent with this heading touches a circle. */
static inline tf_vec2 tf_tangent_point(tf_disc circle, tf_vec2 heading)
{
    return tf_advance(circle.centre, tf_perpendicular(heading), -circle.radius);
}

/** The direction of that point from the centre. */
static inline tf_vec2 tf_tangent_normal(tf_disc circle, tf_vec2 heading)
{
    return tf_scale(tf_perpendicular(heading), circle.radius > 0 ? -1 : 1);
}

#endif
