#include "geometry/shape.h"

/* Overlap this slight is rounding, and must not stop a body that slides along a surface. */
static const double ROUNDING = 1e-9;

tf_box tf_box_around(tf_vec2 centre, double reach)
{
    return tf_box_grown((tf_box){centre, centre}, reach);
}

tf_box tf_box_grown(tf_box box, double by)
{
    return (tf_box){tf_sub(box.low, tf_vec(by, by)), tf_add(box.high, tf_vec(by, by))};
}

tf_vec2 tf_box_clamp(tf_box box, tf_vec2 point)
{
    return tf_vec(tf_clamp(point.x, box.low.x, box.high.x),
                  tf_clamp(point.y, box.low.y, box.high.y));
}

tf_vec2 tf_segment_closest(tf_vec2 a, tf_vec2 b, tf_vec2 point)
{
    tf_vec2 along = tf_sub(b, a);
    double reach = tf_dot(tf_sub(point, a), along);
    double whole = tf_dot(along, along);
    if (reach <= 0)
        return a;
    return reach >= whole ? b : tf_advance(a, along, reach / whole);
}

double tf_polyline_length(const tf_points *points)
{
    double length = 0;
    for (int i = 1; i < points->count; i++)
        length += tf_distance(points->items[i - 1], points->items[i]);
    return length;
}

tf_box tf_shape_box(const tf_shape *shape)
{
    return tf_box_around(shape->centre, shape->radius);
}

double tf_shape_distance(const tf_shape *shape, tf_vec2 point)
{
    return tf_distance(shape->centre, point) - shape->radius;
}

double tf_shape_segment_distance(const tf_shape *shape, tf_vec2 a, tf_vec2 b)
{
    bool in_order = a.x < b.x || (a.x == b.x && a.y < b.y);
    return tf_shape_distance(shape,
                             tf_segment_closest(in_order ? a : b, in_order ? b : a, shape->centre));
}

tf_vec2 tf_shape_normal(const tf_shape *shape, tf_vec2 point)
{
    tf_vec2 normal = tf_toward(shape->centre, point);
    return tf_same(normal, TF_ZERO) ? tf_vec(1, 0) : normal;
}

tf_vec2 tf_shape_point_above(const tf_shape *shape, tf_vec2 normal, double height)
{
    return tf_advance(shape->centre, normal, shape->radius + height);
}

/* Half the chord that a line at `offset` from a circle's centre cuts from it. */
static double half_chord(double radius, double offset)
{
    return sqrt(tf_max(0, (radius - offset) * (radius + offset)));
}

double tf_shape_sweep(const tf_shape *shape, tf_vec2 from, tf_vec2 to, double radius)
{
    double allowed = tf_min(radius, tf_shape_distance(shape, from));
    if (tf_shape_segment_distance(shape, from, to) >= allowed - ROUNDING)
        return INFINITY;
    tf_vec2 direction = tf_toward(from, to);
    tf_vec2 to_centre = tf_sub(shape->centre, from);
    double travelled = tf_dot(to_centre, direction) -
                       half_chord(shape->radius + radius, tf_cross(direction, to_centre));
    return tf_clamp(travelled / tf_distance(from, to), 0, 1);
}

bool tf_shape_silhouette(const tf_shape *shape, tf_vec2 eye, tf_vec2 edges[2])
{
    double distance = tf_distance(shape->centre, eye);
    if (distance <= shape->radius)
        return false;
    tf_vec2 to_eye = tf_toward(shape->centre, eye);
    double cosine = shape->radius / distance;
    double sine = half_chord(1, cosine);
    edges[0] = tf_shape_point_above(shape, tf_rotate(to_eye, tf_vec(cosine, sine)), 0);
    edges[1] = tf_shape_point_above(shape, tf_rotate(to_eye, tf_vec(cosine, -sine)), 0);
    return true;
}

void tf_shape_line_crossings(const tf_shape *shape, tf_vec2 a, tf_vec2 b, double height,
                             tf_points *out)
{
    tf_vec2 direction = tf_toward(a, b);
    tf_vec2 foot = tf_advance(a, direction, tf_dot(tf_sub(shape->centre, a), direction));
    double offset = tf_distance(foot, shape->centre);
    if (offset > shape->radius + height)
        return;
    double half = half_chord(shape->radius + height, offset);
    TF_PUSH(*out, tf_advance(foot, direction, half));
    TF_PUSH(*out, tf_advance(foot, direction, -half));
}

void tf_shape_crossings(const tf_shape *a, const tf_shape *b, double height, tf_points *out)
{
    double apart = tf_distance(a->centre, b->centre);
    double reach_a = a->radius + height;
    double reach_b = b->radius + height;
    if (apart > reach_a + reach_b || apart <= fabs(reach_a - reach_b))
        return;
    tf_vec2 axis = tf_toward(a->centre, b->centre);
    double to_chord = (apart + (reach_a - reach_b) * (reach_a + reach_b) / apart) / 2;
    tf_vec2 middle = tf_advance(a->centre, axis, to_chord);
    tf_shape_line_crossings(a, middle, tf_add(middle, tf_perpendicular(axis)), height, out);
}
