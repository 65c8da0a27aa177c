/* Sets of directions, as sorted intervals of pseudo-angle. A pseudo-angle orders directions as the
 * true angle does, clockwise on screen from east, but costs only a division. A full turn is 4, and
 * a quarter turn always adds 1. */
#ifndef TF_ENGINE_NAV_EXACT_ANGLE_SET_H
#define TF_ENGINE_NAV_EXACT_ANGLE_SET_H

#include "engine/geometry/primitives.h"

#define TF_FULL_TURN 4.0

/** Clockwise from `from` to `to`. It runs through east if `to` is the lesser. */
typedef struct tf_angles {
    double from, to;
} tf_angles;

/** None of its intervals runs through east. */
typedef TF_ARRAY(tf_angles) tf_angle_set;

/** `direction` has any length but zero. */
static inline double tf_pseudo_angle(tf_vec2 direction)
{
    double share = direction.x / (fabs(direction.x) + fabs(direction.y));
    return direction.y < 0 ? 3 + share : 1 - share;
}

/** The unit vector at a pseudo-angle from 0 to 4. */
static inline tf_vec2 tf_pseudo_direction(double angle)
{
    double x = fabs(angle - 2) - 1;
    tf_vec2 on_diamond = tf_vec(x, angle < 2 ? 1 - fabs(x) : fabs(x) - 1);
    return tf_scale(on_diamond, 1 / tf_length(on_diamond));
}

/** Brings an angle that is less than a turn out of range back into it. */
static inline double tf_wrap_angle(double angle)
{
    return angle < 0 ? angle + TF_FULL_TURN : angle > TF_FULL_TURN ? angle - TF_FULL_TURN : angle;
}

/** Makes the set one interval. */
void tf_angle_set_reset(tf_angle_set *set, tf_angles angles);
void tf_angle_set_remove(tf_angle_set *set, tf_angles angles);
bool tf_angle_set_has(const tf_angle_set *set, double angle);

#endif
