/* Ear clipping. Clipping a corner changes only whether its two neighbours are ears, so only they
 * are tested again, and the contour's hierarchy finds the corners that could spoil an ear. */
#include "engine/geometry/triangulation.h"

typedef struct corner {
    int before, after;
    int turn; /* its latest place in the queue */
    bool is_clipped;
} corner;

typedef struct clipper {
    tf_shape shape;
    corner *corners;
    tf_ints queue;
} clipper;

static double twice_area(tf_vec2 a, tf_vec2 b, tf_vec2 c)
{
    return tf_cross(tf_sub(b, a), tf_sub(c, a));
}

static double bend_at(const clipper *c, int tip)
{
    const tf_vec2 *points = c->shape.contour->points;
    return twice_area(points[c->corners[tip].before], points[tip], points[c->corners[tip].after]);
}

static bool is_ear(const clipper *c, int tip)
{
    if (bend_at(c, tip) <= 0)
        return false;
    const tf_vec2 *points = c->shape.contour->points;
    corner ends = c->corners[tip];
    tf_vec2 a = points[ends.before];
    tf_vec2 b = points[tip];
    tf_vec2 d = points[ends.after];
    /* A corner that rounding puts just beyond the cut is on it. */
    double slack = 1e-9 * tf_distance(a, d);
    tf_edge_walk walk;
    tf_begin_edges(&walk, &c->shape, a, d, tf_segment_distance(a, d, b));
    while (tf_next_edge(&walk)) {
        int other = walk.index;
        tf_vec2 p = points[other];
        if (!c->corners[other].is_clipped && other != tip && other != ends.before &&
            other != ends.after && twice_area(a, b, p) >= 0 && twice_area(b, d, p) >= 0 &&
            twice_area(d, a, p) >= -slack)
            return false;
    }
    return true;
}

/* When rounding leaves no ear, the corner that matters least goes. */
static int flattest_corner(const clipper *c)
{
    int flattest = TF_NONE;
    for (int i = 0; i < c->shape.contour->edge_count; i++)
        if (!c->corners[i].is_clipped &&
            (flattest == TF_NONE || fabs(bend_at(c, i)) < fabs(bend_at(c, flattest))))
            flattest = i;
    return flattest;
}

static int next_ear(const clipper *c, int *turn)
{
    while (*turn < c->queue.count) {
        int tip = c->queue.items[*turn];
        if (c->corners[tip].turn == (*turn)++ && is_ear(c, tip))
            return tip;
    }
    return flattest_corner(c);
}

/* Going to the back of the queue keeps the triangles from fanning out of one corner. */
static void enqueue(clipper *c, int tip)
{
    c->corners[tip].turn = TF_PUSH(c->queue, tip);
}

void tf_triangulate(const tf_contour *polygon, int *triangles)
{
    int count = polygon->edge_count;
    clipper c = {tf_contour_shape(polygon, 0), .corners = TF_NEW(corner, count)};
    c.shape.centre = TF_ZERO;
    for (int i = 0; i < count; i++) {
        c.corners[i] = (corner){.before = (i + count - 1) % count, .after = (i + 1) % count};
        enqueue(&c, i);
    }
    for (int turn = 0; count > 2; count--) {
        int tip = next_ear(&c, &turn);
        corner *ear = &c.corners[tip];
        *triangles++ = ear->before;
        *triangles++ = tip;
        *triangles++ = ear->after;
        ear->is_clipped = true;
        c.corners[ear->before].after = ear->after;
        c.corners[ear->after].before = ear->before;
        enqueue(&c, ear->before);
        enqueue(&c, ear->after);
    }
    free(c.corners);
    TF_RELEASE(c.queue);
}
