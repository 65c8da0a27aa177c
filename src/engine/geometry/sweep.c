/* Lines against a shape. The distance to a convex shape is convex along any line, which is all that
 * these rely on. A shape with a contour is passed on to contour_sweep.c. */
#include "engine/geometry/contour.h"

/* Overlap this slight is rounding, and must not stop a body that slides along a surface. */
static const double ROUNDING = 1e-9;
enum {
    MAX_STEPS = 64
};

/* The point of the shape that is nearest to the whole line, or one inside that is on it. */
static tf_vec2 nearest_to_line(const tf_shape *shape, tf_vec2 a, tf_vec2 b)
{
    tf_vec2 across = tf_perpendicular(tf_toward(a, b));
    double apart = tf_dot(tf_sub(a, shape->centre), across);
    if (apart == 0)
        return shape->centre;
    tf_vec2 extreme = tf_shape_extreme(shape, apart > 0 ? across : tf_scale(across, -1));
    return tf_lerp(shape->centre, extreme,
                   tf_min(1, apart / tf_dot(tf_sub(extreme, shape->centre), across)));
}

/* Taking a segment's ends in a fixed order gives the same bits from either. */
static bool is_backwards(tf_vec2 a, tf_vec2 b)
{
    return b.x < a.x || (a.x == b.x && b.y < a.y);
}

double tf_shape_segment_distance(const tf_shape *shape, tf_vec2 a, tf_vec2 b)
{
    if (is_backwards(a, b))
        return tf_shape_segment_distance(shape, b, a);
    if (tf_contour_of(shape))
        return tf_contour_segment_distance(shape, a, b);
    tf_vec2 nearest = shape->kind == TF_CIRCLE ? shape->centre : nearest_to_line(shape, a, b);
    return tf_shape_distance(shape, tf_segment_closest(a, b, nearest));
}

static bool is_far_from(const tf_shape *shape, tf_vec2 a, tf_vec2 b, double reach)
{
    return shape->kind != TF_CIRCLE &&
           tf_segment_distance(a, b, shape->centre) > shape->radius + reach + ROUNDING;
}

bool tf_shape_is_within(const tf_shape *shape, tf_vec2 a, tf_vec2 b, double reach)
{
    if (tf_contour_of(shape))
        return is_backwards(a, b) ? tf_contour_is_within(shape, b, a, reach)
                                  : tf_contour_is_within(shape, a, b, reach);
    return !is_far_from(shape, a, b, reach) && tf_shape_segment_distance(shape, a, b) < reach;
}

static double sweep_circle(const tf_shape *shape, tf_vec2 from, tf_vec2 to, double radius)
{
    double allowed = tf_min(radius, tf_shape_distance(shape, from));
    if (tf_shape_segment_distance(shape, from, to) >= allowed - ROUNDING)
        return INFINITY;
    tf_vec2 direction = tf_toward(from, to);
    tf_vec2 to_centre = tf_sub(shape->centre, from);
    double travelled = tf_dot(to_centre, direction) -
                       tf_half_chord(shape->radius + radius, tf_cross(direction, to_centre));
    return tf_clamp(travelled / tf_distance(from, to), 0, 1);
}

/* Each step goes as far as the tangent at the nearest point, behind which the whole shape lies. */
double tf_shape_sweep(const tf_shape *shape, tf_vec2 from, tf_vec2 to, double radius)
{
    if (shape->kind == TF_CIRCLE)
        return sweep_circle(shape, from, to, radius);
    if (is_far_from(shape, from, to, radius))
        return INFINITY;
    if (tf_contour_of(shape))
        return tf_contour_sweep(shape, from, to, radius, &(tf_vec2){0});
    double fraction = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
        tf_surface surface = tf_shape_surface(shape, tf_lerp(from, to, fraction));
        double gap = tf_max(0, surface.distance - radius);
        double closing = tf_dot(surface.normal, tf_sub(from, to));
        if (closing * (1 - fraction) <= gap + ROUNDING)
            return INFINITY;
        if (gap <= ROUNDING)
            break;
        fraction += gap / closing;
    }
    return fraction;
}

tf_vec2 tf_shape_sweep_normal(const tf_shape *shape, tf_vec2 from, tf_vec2 to, double radius,
                              double fraction)
{
    tf_vec2 normal = TF_ZERO;
    if (tf_contour_of(shape) && tf_contour_sweep(shape, from, to, radius, &normal) <= 1)
        return normal;
    return tf_shape_surface(shape, tf_lerp(from, to, fraction)).normal;
}

/* A line from the eye to any point of the shape swings outwards to the point farthest from it. */
static tf_vec2 grazed_point(const tf_shape *shape, tf_vec2 eye, double side)
{
    tf_vec2 point = shape->centre;
    for (int step = 0; step < MAX_STEPS; step++) {
        tf_vec2 outwards = tf_scale(tf_perpendicular(tf_toward(eye, point)), side);
        tf_vec2 farthest = tf_shape_extreme(shape, outwards);
        if (tf_dot(tf_sub(farthest, point), outwards) <= ROUNDING)
            break;
        point = farthest;
    }
    return point;
}

bool tf_shape_silhouette(const tf_shape *shape, tf_vec2 eye, tf_vec2 edges[2])
{
    if (tf_shape_distance(shape, eye) <= 0)
        return false;
    edges[0] = grazed_point(shape, eye, -1);
    edges[1] = grazed_point(shape, eye, 1);
    return true;
}

static void add_silhouette(const tf_shape *shape, tf_vec2 eye, tf_segments *occluders)
{
    tf_vec2 edges[2];
    if (tf_shape_silhouette(shape, eye, edges))
        TF_PUSH(*occluders, (tf_segment){edges[0], edges[1]});
}

static void add_if_facing(tf_vec2 a, tf_vec2 b, tf_vec2 eye, tf_segments *occluders)
{
    if (tf_cross(tf_sub(b, a), tf_sub(eye, a)) < 0)
        TF_PUSH(*occluders, (tf_segment){a, b});
}

/* A wall is a box along each edge and a disc at each point. */
void tf_shape_occluders(const tf_shape *shape, tf_vec2 eye, double reach, tf_segments *occluders)
{
    if (!tf_contour_of(shape)) {
        add_silhouette(shape, eye, occluders);
        return;
    }
    if (tf_shape_distance(shape, eye) <= 0)
        return;
    tf_edge_walk walk;
    for (tf_begin_edges(&walk, shape, eye, eye, reach); tf_next_edge(&walk);) {
        tf_edge edge = walk.edge;
        tf_vec2 out = tf_scale(tf_edge_normal(edge), edge.radius);
        add_if_facing(tf_add(edge.a, out), tf_add(edge.b, out), eye, occluders);
        if (edge.radius == 0)
            continue;
        add_if_facing(tf_sub(edge.b, out), tf_sub(edge.a, out), eye, occluders);
        for (int end = walk.index > 0; end < 2; end++) {
            tf_shape joint = tf_circle(end ? edge.b : edge.a, edge.radius);
            add_silhouette(&joint, eye, occluders);
        }
    }
}
