#include "ui/rect.h"

bool tf_rect_contains(tf_rect rect, tf_vec2 point)
{
    return point.x >= rect.x && point.x <= rect.x + rect.width && point.y >= rect.y &&
           point.y <= rect.y + rect.height;
}

bool tf_rect_owns(tf_rect rect, tf_vec2 point)
{
    return tf_rect_contains(rect, point) && point.x < rect.x + rect.width &&
           point.y < rect.y + rect.height;
}

bool tf_rects_overlap(tf_rect a, tf_rect b)
{
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height &&
           b.y < a.y + a.height;
}

tf_rect tf_rect_grown(tf_rect rect, double by)
{
    return (tf_rect){rect.x - by, rect.y - by, rect.width + 2 * by, rect.height + 2 * by};
}

tf_rect tf_rect_around(tf_vec2 centre, double reach)
{
    return tf_rect_grown((tf_rect){centre.x, centre.y, 0, 0}, reach);
}

tf_rect tf_rect_between(tf_vec2 a, tf_vec2 b)
{
    return (tf_rect){tf_min(a.x, b.x), tf_min(a.y, b.y), fabs(a.x - b.x), fabs(a.y - b.y)};
}

tf_rect tf_rect_common(tf_rect a, tf_rect b)
{
    double x = tf_max(a.x, b.x);
    double y = tf_max(a.y, b.y);
    return (tf_rect){x, y, tf_max(0, tf_min(a.x + a.width, b.x + b.width) - x),
                     tf_max(0, tf_min(a.y + a.height, b.y + b.height) - y)};
}

tf_vec2 tf_rect_centre(tf_rect rect)
{
    return tf_vec(rect.x + rect.width / 2, rect.y + rect.height / 2);
}
