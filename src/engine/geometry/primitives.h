/* Boxes, discs, segments and polylines. */
#ifndef TF_ENGINE_GEOMETRY_PRIMITIVES_H
#define TF_ENGINE_GEOMETRY_PRIMITIVES_H

#include "base/memory.h"
#include "base/vec2.h"

typedef TF_ARRAY(tf_vec2) tf_points;

/** Points that something else owns. */
typedef struct tf_point_list {
    const tf_vec2 *items;
    int count;
} tf_point_list;

typedef struct tf_segment {
    tf_vec2 a, b;
} tf_segment;
typedef TF_ARRAY(tf_segment) tf_segments;

typedef struct tf_box {
    tf_vec2 low, high;
} tf_box;

typedef struct tf_disc {
    tf_vec2 centre;
    double radius;
} tf_disc;

static inline tf_box tf_box_grown(tf_box box, double by)
{
    return (tf_box){tf_sub(box.low, tf_vec(by, by)), tf_add(box.high, tf_vec(by, by))};
}

static inline tf_box tf_box_around(tf_vec2 centre, double reach)
{
    return tf_box_grown((tf_box){centre, centre}, reach);
}

tf_box tf_box_union(tf_box a, tf_box b);
tf_vec2 tf_box_clamp(tf_box box, tf_vec2 point);

/** The point of the segment from `a` to `b` that is closest to `point`. */
static inline tf_vec2 tf_segment_closest(tf_vec2 a, tf_vec2 b, tf_vec2 point)
{
    tf_vec2 along = tf_sub(b, a);
    double reach = tf_dot(tf_sub(point, a), along);
    double whole = tf_dot(along, along);
    if (reach <= 0)
        return a;
    return reach >= whole ? b : tf_advance(a, along, reach / whole);
}

double tf_segment_distance(tf_vec2 a, tf_vec2 b, tf_vec2 point);
double tf_polyline_length(const tf_points *points);
void tf_reverse_from(tf_points *points, int first);

#endif
