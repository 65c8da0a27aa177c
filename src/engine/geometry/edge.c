#include "engine/geometry/edge.h"

static bool straddles(tf_vec2 a, tf_vec2 b, tf_vec2 c, tf_vec2 d)
{
    tf_vec2 along = tf_sub(b, a);
    return tf_cross(along, tf_sub(c, a)) * tf_cross(along, tf_sub(d, a)) < 0;
}

static bool ranges_meet(double a, double b, double c, double d)
{
    return tf_min(a, b) <= tf_max(c, d) && tf_min(c, d) <= tf_max(a, b);
}

static double squared_distance(tf_vec2 a, tf_vec2 b, tf_vec2 point)
{
    tf_vec2 apart = tf_sub(point, tf_segment_closest(a, b, point));
    return tf_dot(apart, apart);
}

double tf_distance_between_segments(tf_vec2 a, tf_vec2 b, tf_vec2 c, tf_vec2 d)
{
    /* Rounding can make two segments of one line straddle each other, so their boxes must meet. */
    if (straddles(a, b, c, d) && straddles(c, d, a, b) && ranges_meet(a.x, b.x, c.x, d.x) &&
        ranges_meet(a.y, b.y, c.y, d.y))
        return 0;
    return sqrt(tf_min(tf_min(squared_distance(a, b, c), squared_distance(a, b, d)),
                       tf_min(squared_distance(c, d, a), squared_distance(c, d, b))));
}

/* These two give the distance along the unit vector `way`, from a point that is outside. */
static double to_disc(tf_vec2 centre, double radius, tf_vec2 from, tf_vec2 way)
{
    tf_vec2 apart = tf_sub(centre, from);
    double ahead = tf_dot(apart, way);
    double aside = tf_cross(way, apart);
    return ahead < 0 || fabs(aside) > radius ? INFINITY
                                             : tf_max(0, ahead - tf_half_chord(radius, aside));
}

static double to_side(tf_edge edge, tf_vec2 from, tf_vec2 way)
{
    tf_vec2 axis = tf_toward(edge.a, edge.b);
    tf_vec2 start = tf_unrotate(tf_sub(from, edge.a), axis);
    way = tf_unrotate(way, axis);
    if (start.y * way.y >= 0)
        return INFINITY;
    double travelled = tf_max(0, fabs(start.y) - edge.radius) / fabs(way.y);
    double along = start.x + way.x * travelled;
    return along >= 0 && along <= tf_distance(edge.a, edge.b) ? travelled : INFINITY;
}

double tf_edge_entry(tf_edge edge, tf_vec2 from, tf_vec2 to)
{
    if (tf_segment_distance(edge.a, edge.b, from) <= edge.radius)
        return 0;
    double length = tf_distance(from, to);
    if (length == 0)
        return INFINITY;
    tf_vec2 way = tf_toward(from, to);
    double travelled =
        tf_min(to_side(edge, from, way), tf_min(to_disc(edge.a, edge.radius, from, way),
                                                to_disc(edge.b, edge.radius, from, way)));
    return travelled <= length ? travelled / length : INFINITY;
}
