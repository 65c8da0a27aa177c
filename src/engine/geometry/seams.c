#include "engine/geometry/seams.h"

#include "engine/geometry/contour.h"

/* What touches a segment only this near to an end is behind that end, and not beside it. A
 * curve stays within `TF_TOUCH` of its tangent for about so far. */
static const double END_MARGIN = 0.05;

static double rightwards(const tf_seam_search *search, tf_vec2 point)
{
    return tf_cross(tf_toward(search->from, search->to), tf_sub(point, search->from));
}

static bool is_edge_on_right(const tf_seam_search *search, tf_edge edge, tf_interval span)
{
    tf_vec2 touch = tf_lerp(search->from, search->to, (span.enter + span.leave) / 2);
    if (edge.radius > 0)
        return rightwards(search, tf_segment_closest(edge.a, edge.b, touch)) > 0;
    double a = rightwards(search, edge.a);
    double b = rightwards(search, edge.b);
    if (tf_max(fabs(a), fabs(b)) > 2 * TF_TOUCH && span.leave - span.enter < 1 &&
        tf_min(tf_distance(touch, edge.a), tf_distance(touch, edge.b)) < END_MARGIN)
        return a + b > 0; /* only its corner touches */
    return tf_dot(tf_sub(edge.b, edge.a), tf_sub(search->to, search->from)) > 0;
}

static double first_touch(const tf_shape *shape, tf_vec2 from, tf_vec2 to)
{
    return tf_shape_distance(shape, from) <= TF_TOUCH ? 0
                                                      : tf_shape_sweep(shape, from, to, TF_TOUCH);
}

void tf_add_grazes(tf_seam_search *search, int planet, const tf_shape *shape)
{
    tf_vec2 from = search->from;
    tf_vec2 to = search->to;
    if (!tf_contour_of(shape)) {
        tf_interval span = {first_touch(shape, from, to), 1 - first_touch(shape, to, from)};
        if (span.enter <= span.leave)
            TF_PUSH(search->grazes,
                    (tf_graze){span, rightwards(search, shape->centre) > 0, planet});
        return;
    }
    tf_edge_walk walk;
    for (tf_begin_edges(&walk, shape, from, to, TF_TOUCH); tf_next_edge(&walk);) {
        tf_edge edge = walk.edge;
        tf_interval span =
            tf_edge_span((tf_edge){edge.a, edge.b, edge.radius + TF_TOUCH}, from, to);
        if (span.enter <= span.leave)
            TF_PUSH(search->grazes, (tf_graze){span, is_edge_on_right(search, edge, span), planet});
    }
}

/* The world is convex, so a segment that grazes its edge does so all the way. */
static void add_walls(tf_seam_search *search, const tf_bounds *bounds)
{
    tf_walls first = tf_walls_around(bounds, search->from);
    tf_walls middle = tf_walls_around(bounds, tf_lerp(search->from, search->to, 0.5));
    for (int i = 0; i < tf_min_int(first.count, middle.count); i++)
        if (fabs(first.items[i].distance) <= TF_TOUCH && fabs(middle.items[i].distance) <= TF_TOUCH)
            TF_PUSH(search->grazes, (tf_graze){{0, 1},
                                               tf_cross(tf_sub(search->to, search->from),
                                                        first.items[i].normal) < 0,
                                               TF_NONE});
}

tf_hit tf_first_seam(tf_seam_search *search, const tf_bounds *bounds)
{
    tf_hit seam = {.planet = TF_NONE, .fraction = 1};
    int on_planets = search->grazes.count;
    double length = tf_distance(search->from, search->to);
    if (on_planets > 0)
        add_walls(search, bounds);
    for (int i = 0; length > 2 * END_MARGIN && i < on_planets; i++) {
        for (int k = i + 1; k < search->grazes.count; k++) {
            tf_graze one = search->grazes.items[i];
            tf_graze other = search->grazes.items[k];
            double enter = tf_max(one.span.enter, other.span.enter);
            double leave = tf_min(one.span.leave, other.span.leave);
            if (one.is_on_right != other.is_on_right && enter <= leave && enter < seam.fraction &&
                leave * length > END_MARGIN && (1 - enter) * length > END_MARGIN)
                seam = (tf_hit){true, one.planet, enter, tf_toward(search->to, search->from)};
        }
    }
    TF_RELEASE(search->grazes);
    return seam;
}
