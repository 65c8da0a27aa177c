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

/* For 0 <= y <= x. It starts from the nearest eighth, so that a short series does the rest. */
static double small_radians(double x, double y)
{
    static const double of_eighths[] = {0.0,
                                        0.12435499454676144,
                                        0.24497866312686414,
                                        0.35877067027057225,
                                        0.4636476090008061,
                                        0.5585993153435624,
                                        0.6435011087932844,
                                        0.7188299996216245,
                                        0.7853981633974483};
    int eighths = (int)(8 * y / x + 0.5);
    double t = (8 * y - eighths * x) / (8 * x + eighths * y);
    double square = t * t;
    return of_eighths[eighths] +
           t * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7 - square / 9))));
}

double tf_radians_of(tf_vec2 direction)
{
    double x = fabs(direction.x);
    double y = fabs(direction.y);
    double angle = small_radians(tf_max(x, y), tf_min(x, y));
    angle = y > x ? TF_PI / 2 - angle : angle;
    angle = direction.x < 0 ? TF_PI - angle : angle;
    return direction.y < 0 ? 2 * TF_PI - angle : angle;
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
    return tf_turn_within(heading, wanted, tf_largest_turn(most_degrees));
}
