#include "engine/geometry/outline.h"

#include "engine/geometry/border.h"

/* How far apart the two sides of a corner may end. */
static const double JOINED = 1e-5;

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

/* The unused side that goes on from `side`, or `TF_NONE` if its loop closes there. */
static int side_after(const tf_segments *sides, const bool *is_used, int side, tf_vec2 loop_start)
{
    tf_vec2 end = sides->items[side].b;
    int after = side + 1;
    if (after < sides->count && !is_used[after] && tf_distance(end, sides->items[after].a) < JOINED)
        return after;
    after = TF_NONE;
    double least = tf_distance(end, loop_start);
    for (int i = 0; i < sides->count; i++) {
        if (!is_used[i] && tf_distance(end, sides->items[i].a) < least) {
            least = tf_distance(end, sides->items[i].a);
            after = i;
        }
    }
    return after;
}

/* Each loop after the first is reached from the first point, and left the same way. */
static void join_border(const tf_shape *shape, double height, double tolerance, tf_points *points)
{
    tf_segments sides = {0};
    tf_shape_border(shape, height, tolerance, (tf_disc){shape->centre, INFINITY}, &sides);
    bool *is_used = TF_NEW(bool, sides.count);
    points->count = 0;
    for (int first = 0; first < sides.count; first++) {
        if (is_used[first])
            continue;
        tf_vec2 start = sides.items[first].a;
        if (first > 0)
            TF_PUSH(*points, sides.items[0].a);
        for (int i = first; i != TF_NONE; i = side_after(&sides, is_used, i, start)) {
            is_used[i] = true;
            TF_PUSH(*points, sides.items[i].a);
        }
        if (first > 0)
            TF_PUSH(*points, start);
    }
    free(is_used);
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
