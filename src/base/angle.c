#include "base/angle.h"

/* Enough terms of the Taylor series to reach the last bit within 45 degrees of zero. */
enum {
    SERIES_TERMS = 9
};

static tf_vec2 small_direction(double radians)
{
    double square = radians * radians;
    double cosine = 1;
    double sine = 1;
    for (int term = SERIES_TERMS; term >= 1; term--) {
        double n = 2.0 * term;
        cosine = 1 - cosine * square / (n * (n - 1));
        sine = 1 - sine * square / (n * (n + 1));
    }
    return tf_vec(cosine, sine * radians);
}

tf_vec2 tf_direction(double degrees)
{
    double quarters = floor(degrees / 90 + 0.5);
    tf_vec2 direction = small_direction((degrees - quarters * 90) * (TF_PI / 180));
    int turns = (int)(quarters - 4 * floor(quarters / 4));
    for (int i = 0; i < turns; i++)
        direction = tf_perpendicular(direction);
    return direction;
}

tf_vec2 tf_turn_toward(tf_vec2 heading, tf_vec2 wanted, double most_degrees)
{
    wanted = tf_unit(wanted);
    if (tf_same(wanted, TF_ZERO))
        return heading;
    /* A turn that is plainly within the limit needs no cosine, as this is never below it. */
    double square = most_degrees * most_degrees * (TF_PI / 180 * TF_PI / 180);
    if (tf_dot(heading, wanted) >= 1 + 1e-12 - square / 2 + square * square / 24)
        return wanted;
    tf_vec2 step = tf_direction(tf_min(most_degrees, 180));
    if (tf_dot(heading, wanted) >= step.x)
        return wanted;
    if (tf_cross(heading, wanted) < 0)
        step.y = -step.y;
    return tf_unit(tf_rotate(heading, step));
}
