#include "engine/geometry/outline.h"

#include "engine/geometry/border.h"

enum {
    MAX_HALVINGS = 16 /* of a turn of up to 180 degrees */
};

typedef struct tracer {
    const tf_shape *shape;
    double height, tolerance;
    tf_points *points;
} tracer;

/* The point whose normal is `normal`; for a polygon, the one above `corner`. */
static tf_vec2 point_facing(const tracer *t, int corner, tf_vec2 normal)
{
    tf_vec2 foot = t->shape->corner_count > 0 ? tf_add(t->shape->centre, t->shape->corners[corner])
                                              : tf_shape_extreme(t->shape, normal);
    return tf_advance(foot, normal, t->height);
}

/* Adds the points after that of the normal `from`, up to and with that of `to`. */
static void trace_turn(const tracer *t, int corner, tf_vec2 from, tf_vec2 to, int halvings)
{
    tf_vec2 start = point_facing(t, corner, from);
    tf_vec2 end = point_facing(t, corner, to);
    tf_vec2 across = tf_perpendicular(tf_toward(end, start));
    across = tf_dot(across, tf_add(from, to)) < 0 ? tf_scale(across, -1) : across;
    double bulge = fabs(tf_dot(tf_sub(point_facing(t, corner, across), start), across));
    if (bulge > t->tolerance && halvings < MAX_HALVINGS) {
        trace_turn(t, corner, from, across, halvings + 1);
        trace_turn(t, corner, across, to, halvings + 1);
    } else if (!tf_same(start, end)) {
        TF_PUSH(*t->points, end);
    }
}

static void join_border(const tf_shape *shape, double height, double tolerance, tf_points *points)
{
    const double same = 1e-4; /* how far apart the two sides of a corner may end */
    tf_segments sides = {0};
    tf_shape_border(shape, height, tolerance, (tf_disc){shape->centre, INFINITY}, &sides);
    points->count = 0;
    for (int i = 0; i < sides.count; i++) {
        TF_PUSH(*points, sides.items[i].a);
        if (tf_distance(sides.items[i].b, sides.items[(i + 1) % sides.count].a) > same)
            TF_PUSH(*points, sides.items[i].b);
    }
    TF_RELEASE(sides);
}

void tf_shape_outline(const tf_shape *shape, double height, double tolerance, tf_points *points)
{
    if (tf_contour_of(shape)) {
        join_border(shape, height, tolerance, points);
        return;
    }
    const tracer t = {shape, height, tolerance, points};
    int count = shape->corner_count;
    points->count = 0;
    for (int i = 0; i < count; i++) {
        const tf_vec2 *corners = shape->corners;
        tf_vec2 before = tf_perpendicular(tf_toward(corners[i], corners[(i + count - 1) % count]));
        tf_vec2 after = tf_perpendicular(tf_toward(corners[(i + 1) % count], corners[i]));
        TF_PUSH(*points, point_facing(&t, i, before));
        trace_turn(&t, i, before, after, 0);
    }
    tf_vec2 normal = shape->axis;
    for (int quarter = 0; count == 0 && quarter < 4; quarter++, normal = tf_perpendicular(normal))
        trace_turn(&t, 0, normal, tf_perpendicular(normal), 0);
}

void tf_shape_chain(const tf_shape *shape, double tolerance, tf_chain *chain)
{
    chain->points.count = 0;
    chain->radius = tf_shape_width(shape) / 2;
    chain->is_closed = shape->kind != TF_CIRCLE && shape->kind != TF_WALL;
    tf_shape centred = tf_shape_scaled(shape, TF_ZERO, 1);
    if (shape->kind == TF_CIRCLE) {
        TF_PUSH(chain->points, TF_ZERO);
        chain->radius = shape->radius;
    } else if (shape->kind == TF_ELLIPSE) {
        tf_shape_outline(&centred, 0, tolerance, &chain->points);
        chain->radius = tolerance;
    }
    for (int i = 0; i < tf_corner_count(shape); i++)
        TF_PUSH(chain->points, tf_shape_corner(&centred, i));
}
