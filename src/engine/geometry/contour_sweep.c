/* Lines against a contour. */
#include "engine/geometry/contour.h"

/* Overlap this slight is rounding, and must not stop a body that slides along a surface. */
static const double ROUNDING = 1e-9;
/* A corner this near to a line is on it. */
static const double ON_LINE = 2e-6;

/* A segment, cut wherever it meets a polygon's outline, so that each piece is wholly inside it,
 * outside it or along it. `start` and `end` are distances from `from`. */
typedef struct piece {
    const tf_shape *shape;
    tf_vec2 from, way;
    double length, start, end;
} piece;

static piece before_first_piece(const tf_shape *shape, tf_vec2 from, tf_vec2 to)
{
    return (piece){shape, from, tf_toward(from, to), .length = tf_distance(from, to)};
}

static tf_vec2 point_at(const piece *p, double distance)
{
    return tf_advance(p->from, p->way, distance);
}

static void cut_at(piece *p, tf_edge_walk *walk, double distance)
{
    if (distance > p->start + ROUNDING && distance < p->end) {
        p->end = distance;
        tf_shorten_edge_walk(walk, point_at(p, distance));
    }
}

static bool next_piece(piece *p)
{
    if (p->end >= p->length)
        return false;
    p->start = p->end;
    p->end = p->length;
    tf_edge_walk walk;
    tf_begin_edges(&walk, p->shape, point_at(p, p->start), point_at(p, p->end), ON_LINE);
    while (tf_next_edge(&walk)) {
        tf_vec2 a = tf_unrotate(tf_sub(walk.edge.a, p->from), p->way);
        tf_vec2 b = tf_unrotate(tf_sub(walk.edge.b, p->from), p->way);
        if (fabs(a.y) <= ON_LINE)
            cut_at(p, &walk, a.x);
        if (a.y * b.y < 0)
            cut_at(p, &walk, a.x + (b.x - a.x) * a.y / (a.y - b.y));
    }
    return true;
}

static double height_of_middle(const piece *p)
{
    return tf_contour_surface(p->shape, point_at(p, (p->start + p->end) / 2)).distance;
}

static double without_rounding(double distance)
{
    return distance < 0 && distance >= -ROUNDING ? 0 : distance;
}

/* These two return as soon as they find less than `enough`. This one returns `most` if no edge is
 * nearer than that. */
static double distance_to_edges(const tf_shape *shape, tf_vec2 a, tf_vec2 b, double most,
                                double enough)
{
    tf_edge_walk walk;
    for (tf_begin_edges(&walk, shape, a, b, most); walk.reach >= enough && tf_next_edge(&walk);) {
        double distance = tf_distance_between_segments(a, b, walk.edge.a, walk.edge.b);
        walk.reach = tf_min(walk.reach, without_rounding(distance - walk.edge.radius));
    }
    return walk.reach;
}

/* Negative if the segment cuts into a polygon, and otherwise 0. */
static double penetration(const tf_shape *shape, tf_vec2 a, tf_vec2 b, double enough)
{
    double least = tf_min(0, without_rounding(tf_contour_surface(shape, a).distance));
    if (tf_same(a, b))
        return least;
    for (piece p = before_first_piece(shape, a, b); least >= enough && next_piece(&p);)
        least = tf_min(least, without_rounding(height_of_middle(&p)));
    return least < enough ? least
                          : tf_min(least, without_rounding(tf_contour_surface(shape, b).distance));
}

double tf_contour_segment_distance(const tf_shape *shape, tf_vec2 a, tf_vec2 b)
{
    double distance = distance_to_edges(shape, a, b, INFINITY, -INFINITY);
    if (shape->contour->width > 0)
        return distance;
    double depth = penetration(shape, a, b, -INFINITY);
    return depth < 0 ? depth : distance;
}

static bool may_hold(const tf_shape *shape, tf_vec2 point)
{
    tf_vec2 local =
        tf_scale(tf_unrotate(tf_sub(point, shape->centre), shape->axis), 1 / shape->scale);
    return tf_same(local, tf_box_clamp(shape->contour->boxes[1], local));
}

bool tf_contour_is_within(const tf_shape *shape, tf_vec2 a, tf_vec2 b, double reach)
{
    if (shape->contour->width > 0)
        return distance_to_edges(shape, a, b, reach, reach) < reach;
    double near = tf_max(reach, ON_LINE);
    double distance = distance_to_edges(shape, a, b, near, reach > 0 ? reach : near);
    if (distance < reach)
        return true;
    if (distance >= near && (!may_hold(shape, a) || tf_contour_surface(shape, a).distance > 0))
        return false;
    return (distance >= near && reach > 0) || penetration(shape, a, b, reach) < tf_min(reach, 0);
}

static double sweep_point(const tf_shape *shape, tf_vec2 from, tf_vec2 to, tf_surface start,
                          tf_vec2 *normal)
{
    piece p = before_first_piece(shape, from, to);
    bool is_leaving = start.distance < -ROUNDING && tf_dot(start.normal, p.way) >= 0;
    while (next_piece(&p)) {
        bool is_inside = height_of_middle(&p) < -ROUNDING;
        if (is_inside && !is_leaving) {
            *normal = tf_contour_surface(shape, point_at(&p, p.start)).normal;
            return p.start / p.length;
        }
        is_leaving = is_leaving && is_inside;
    }
    return INFINITY;
}

double tf_contour_sweep(const tf_shape *shape, tf_vec2 from, tf_vec2 to, double radius,
                        tf_vec2 *normal)
{
    bool is_polygon = shape->contour->width == 0;
    double near = radius + ON_LINE;
    if (distance_to_edges(shape, from, to, near, near) >= near &&
        !(is_polygon && may_hold(shape, from)))
        return INFINITY;
    tf_surface start = tf_contour_surface(shape, from);
    double allowed = tf_min(radius, start.distance);
    if (is_polygon && allowed < 4 * ROUNDING)
        return sweep_point(shape, from, to, start, normal);

    double first = INFINITY;
    tf_edge_walk walk;
    for (tf_begin_edges(&walk, shape, from, to, allowed); first > 0 && tf_next_edge(&walk);) {
        tf_edge grown = {walk.edge.a, walk.edge.b, walk.edge.radius + allowed};
        if (tf_distance_between_segments(from, to, grown.a, grown.b) >= grown.radius - ROUNDING)
            continue;
        double fraction = tf_edge_entry(grown, from, to);
        if (fraction >= first)
            continue;
        first = fraction;
        tf_vec2 stop = tf_lerp(from, to, fraction);
        *normal = tf_toward(tf_segment_closest(grown.a, grown.b, stop), stop);
        tf_shorten_edge_walk(&walk, stop);
    }
    return first;
}
