/* Each edge is moved outwards and each convex corner rounded. Then whatever comes too near to
 * another edge is cut away. */
#include "engine/geometry/border.h"

#include "engine/geometry/contour.h"

/* A side may come this much too near, so that rounding does not cut it from its own edge. */
static const double SLACK = 1e-7;

typedef struct tracer {
    const tf_shape *shape;
    double height, tolerance;
    double offset; /* from the edges' centre lines */
    tf_vec2 pen;
    TF_ARRAY(tf_interval) covered;
    tf_segments *sides;
} tracer;

static int by_entry(const void *a, const void *b)
{
    double first = ((const tf_interval *)a)->enter;
    double second = ((const tf_interval *)b)->enter;
    return (first > second) - (first < second);
}

static int ascending(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

static void line_to(tracer *t, tf_vec2 to)
{
    tf_vec2 from = t->pen;
    t->pen = to;
    t->covered.count = 0;
    tf_edge_walk walk;
    tf_begin_edges(&walk, t->shape, from, to, t->height);
    while (t->offset > SLACK && tf_next_edge(&walk)) {
        walk.edge.radius = t->offset - SLACK;
        tf_interval span = tf_edge_span(walk.edge, from, to);
        if (span.enter == 0 && span.leave == 1)
            return;
        if (span.enter < span.leave)
            TF_PUSH(t->covered, span);
    }
    TF_PUSH(t->covered, (tf_interval){1, 1});
    qsort(t->covered.items, (size_t)t->covered.count, sizeof(tf_interval), by_entry);
    double free_from = 0;
    for (int i = 0; i < t->covered.count; i++) {
        tf_interval span = t->covered.items[i];
        if ((span.enter - free_from) * tf_distance(from, to) > SLACK)
            TF_PUSH(*t->sides, (tf_segment){tf_lerp(from, to, free_from),
                                            span.enter < 1 ? tf_lerp(from, to, span.enter) : to});
        free_from = tf_max(free_from, span.leave);
    }
}

/* Goes clockwise round `corner` between two normals, along tangents so as never to cut in. */
static void turn(tracer *t, tf_vec2 corner, tf_vec2 from, tf_vec2 to)
{
    tf_vec2 middle =
        tf_dot(from, to) > 0 ? tf_unit(tf_add(from, to)) : tf_perpendicular(tf_toward(to, from));
    double cosine = tf_dot(middle, from);
    if (cosine > 0.5 && t->offset <= (t->offset + t->tolerance) * cosine) {
        line_to(t, tf_advance(corner, middle, t->offset / cosine));
    } else {
        turn(t, corner, from, middle);
        turn(t, corner, middle, to);
    }
}

static tf_edge reversed(tf_edge edge)
{
    return (tf_edge){edge.b, edge.a, edge.radius};
}

/* The left side of an edge, and the corner at its end. `step` is -1 for the way back along a wall.
 */
static void trace_edge(tracer *t, int index, int step)
{
    const tf_contour *contour = t->shape->contour;
    int count = contour->edge_count;
    tf_edge edge = tf_contour_edge(t->shape, index);
    tf_edge next = tf_contour_edge(t->shape, (index + step + count) % count);
    edge = step > 0 ? edge : reversed(edge);
    next = step > 0 ? next : reversed(next);
    if (!tf_same(edge.b, next.a))
        next = reversed(edge);
    tf_vec2 normal = tf_edge_normal(edge);
    tf_vec2 after = tf_edge_normal(next);
    t->pen = tf_advance(edge.a, normal, t->offset);
    line_to(t, tf_advance(edge.b, normal, t->offset));
    double bend = tf_cross(normal, after);
    if (t->offset > 0 && (bend > 0 || (bend == 0 && tf_dot(normal, after) < 0))) {
        turn(t, edge.b, normal, after);
        line_to(t, tf_advance(edge.b, after, t->offset));
    }
}

void tf_shape_border(const tf_shape *shape, double height, double tolerance, tf_disc near,
                     tf_segments *sides)
{
    tracer t = {shape, height, tolerance, height + tf_shape_width(shape) / 2, .sides = sides};
    sides->count = 0;
    tf_ints edges = {0};
    tf_edge_walk walk;
    tf_begin_edges(&walk, shape, near.centre, near.centre, near.radius + height + tolerance);
    while (tf_next_edge(&walk))
        TF_PUSH(edges, walk.index);
    if (edges.count > 0)
        qsort(edges.items, (size_t)edges.count, sizeof *edges.items, ascending);
    for (int i = 0; i < edges.count; i++)
        trace_edge(&t, edges.items[i], 1);
    for (int i = edges.count - 1; i >= 0 && shape->contour->width > 0; i--)
        trace_edge(&t, edges.items[i], -1);
    TF_RELEASE(edges);
    TF_RELEASE(t.covered);
}
