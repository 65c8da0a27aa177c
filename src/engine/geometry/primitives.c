#include "engine/geometry/primitives.h"

tf_box tf_box_union(tf_box a, tf_box b)
{
    return (tf_box){tf_vec(tf_min(a.low.x, b.low.x), tf_min(a.low.y, b.low.y)),
                    tf_vec(tf_max(a.high.x, b.high.x), tf_max(a.high.y, b.high.y))};
}

tf_vec2 tf_box_clamp(tf_box box, tf_vec2 point)
{
    return tf_vec(tf_clamp(point.x, box.low.x, box.high.x),
                  tf_clamp(point.y, box.low.y, box.high.y));
}

double tf_segment_distance(tf_vec2 a, tf_vec2 b, tf_vec2 point)
{
    return tf_distance(point, tf_segment_closest(a, b, point));
}

double tf_polyline_length(const tf_points *points)
{
    double length = 0;
    for (int i = 1; i < points->count; i++)
        length += tf_distance(points->items[i - 1], points->items[i]);
    return length;
}

void tf_reverse_from(tf_points *points, int first)
{
    for (int last = points->count - 1; first < last; first++, last--) {
        tf_vec2 swapped = points->items[first];
        points->items[first] = points->items[last];
        points->items[last] = swapped;
    }
}
