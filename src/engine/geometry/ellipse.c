#include "engine/geometry/ellipse.h"

enum {
    MAX_STEPS = 100
};
/* Newton's method doubles its digits, so the step after one this small would change nothing. */
static const double LAST_STEP = 1e-9;
/* Nearer to the long axis than this share of the short one, a point counts as on it. */
static const double ON_AXIS = 1e-12;

/* Solves (a x / (s + a² - b²))² + (b y / s)² = 1. The usual unknown is s - b², which cancels near
 * the long axis. Each start makes one term 1, so the steps rise to the root and never pass it. */
static tf_vec2 closest_off_axis(double a, double b, tf_vec2 point)
{
    double spread = (a - b) * (a + b);
    double s = tf_max(b * point.y, a * point.x - spread);
    for (int i = 0; i < MAX_STEPS; i++) {
        double along = a * point.x / (s + spread);
        double across = b * point.y / s;
        double step = (along * along + across * across - 1) /
                      (2 * (along * along / (s + spread) + across * across / s));
        s += step;
        if (step <= LAST_STEP * s)
            break;
    }
    return tf_vec(a * a * point.x / (s + spread), b * b * point.y / s);
}

/* For a >= b and a point in the first quadrant. */
static tf_vec2 closest_in_quadrant(double a, double b, tf_vec2 point)
{
    if (point.y > ON_AXIS * b)
        return closest_off_axis(a, b, point);
    double spread = (a - b) * (a + b);
    if (a * point.x >= spread)
        return tf_vec(a, 0);
    double along = a * point.x / spread;
    return tf_vec(a * along, b * sqrt((1 - along) * (1 + along)));
}

static tf_vec2 swapped(tf_vec2 v)
{
    return tf_vec(v.y, v.x);
}

tf_surface tf_ellipse_surface(tf_vec2 radii, tf_vec2 point)
{
    tf_vec2 folded = tf_vec(fabs(point.x), fabs(point.y));
    tf_vec2 closest = radii.x >= radii.y
                          ? closest_in_quadrant(radii.x, radii.y, folded)
                          : swapped(closest_in_quadrant(radii.y, radii.x, swapped(folded)));
    closest = tf_vec(copysign(closest.x, point.x), copysign(closest.y, point.y));
    tf_vec2 normal =
        tf_unit(tf_vec(closest.x / (radii.x * radii.x), closest.y / (radii.y * radii.y)));
    return (tf_surface){closest, normal, tf_dot(tf_sub(point, closest), normal)};
}
