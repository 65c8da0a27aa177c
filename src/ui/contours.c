#include "ui/contours.h"

#include "base/angle.h"
#include "engine/geometry/border.h"
#include "engine/geometry/contour.h"

/* In points: how far a side may stray from its curve, and how far apart two that join may end. */
static const double TOLERANCE = 0.2;
static const double JOINED = 0.01;
static const double FINEST_STEP = 4; /* between a halo's spokes, in points */

enum {
    HALO_BANDS = 3,
    MAX_CAP_SIDES = 64,
    MANY_SIDES = 100,
    MAX_HALO_STEPS = 4096 /* along one side */
};

static tf_disc view_of(const tf_canvas *canvas, double margin)
{
    tf_rect clip = canvas->clip;
    return (tf_disc){tf_rect_centre(clip), tf_length(tf_vec(clip.width, clip.height)) / 2 + margin};
}

static void paint_edge(tf_canvas *canvas, tf_edge edge, const tf_skin *skin, tf_color tint)
{
    edge.radius = tf_max(edge.radius, 0.5); /* a thin wall still shows from afar */
    int sides =
        (int)tf_clamp(ceil(sqrt(1.3 * edge.radius * canvas->scale / TOLERANCE)), 2, MAX_CAP_SIDES);
    tf_vec2 corners[2 * (MAX_CAP_SIDES + 1)];
    for (int i = 0; i <= sides; i++) {
        tf_vec2 out = tf_rotate(tf_edge_normal(edge), tf_direction(180.0 * i / sides));
        corners[i] = tf_advance(edge.b, out, edge.radius);
        corners[sides + 1 + i] = tf_advance(edge.a, out, -edge.radius);
    }
    tf_paint_skinned(canvas, corners, 2 * (sides + 1), skin, tint);
}

void tf_paint_contour(tf_canvas *canvas, const tf_shape *shape, const tf_skin *skin, tf_color tint)
{
    if (tf_shape_width(shape) > 0) {
        tf_disc view = view_of(canvas, 1);
        tf_edge_walk walk;
        for (tf_begin_edges(&walk, shape, view.centre, view.centre, view.radius);
             tf_next_edge(&walk);)
            paint_edge(canvas, walk.edge, skin, tint);
        return;
    }
    tf_points *corners = &canvas->outline;
    TF_RESIZE(*corners, tf_corner_count(shape));
    for (int i = 0; i < corners->count; i++)
        corners->items[i] = tf_shape_corner(shape, i);
    tf_paint_triangulated(canvas, corners->items, corners->count, shape->contour->triangles, skin,
                          tint);
}

static const tf_segments *trace(tf_canvas *canvas, const tf_shape *shape, double height,
                                tf_disc near)
{
    tf_shape_border(shape, height, TOLERANCE / canvas->scale, near, &canvas->sides);
    return &canvas->sides;
}

void tf_paint_contour_rim(tf_canvas *canvas, const tf_shape *shape, double height, double share,
                          tf_pen pen)
{
    /* A share is of the whole, and dashes must not shift as sides go out of view. */
    bool needs_all = share < 1 || pen.dash > 0;
    const tf_segments *sides =
        trace(canvas, shape, height, view_of(canvas, needs_all ? INFINITY : pen.width));
    double left = share < 1 ? 0 : INFINITY;
    for (int i = 0; i < sides->count; i++)
        left += share * tf_distance(sides->items[i].a, sides->items[i].b);
    tf_points *line = &canvas->outline;
    line->count = 0;
    for (int i = 0; i < sides->count && left > 0; i++) {
        tf_segment side = sides->items[i];
        if (line->count == 0)
            TF_PUSH(*line, side.a);
        TF_PUSH(*line, tf_add(side.a, tf_limit(tf_sub(side.b, side.a), left)));
        left -= tf_distance(side.a, side.b);
        if (left <= 0 || i + 1 == sides->count ||
            tf_distance(side.b, sides->items[i + 1].a) > JOINED) {
            tf_paint_polyline(canvas, line->items, line->count, pen);
            line->count = 0;
        }
    }
}

/* A halo is a strip of spokes that stand on the surface. */
typedef struct spoke {
    tf_vec2 foot, normal;
    double length;
} spoke;

typedef struct halo {
    tf_canvas *canvas;
    const tf_shape *shape;
    double spread;
    tf_color color;
    spoke last;
} halo;

/* A spoke ends where another surface is as near as its own, so that the halo never overlaps itself
 * in a hollow. The disc that touches at its foot shrinks until it is empty. */
static spoke spoke_at(const halo *h, tf_vec2 foot, tf_vec2 normal)
{
    double length = h->spread;
    for (int step = 0; step < 4 && length > 0.5; step++) {
        tf_surface other = tf_shape_surface(h->shape, tf_advance(foot, normal, length));
        if (other.distance > length - 0.5)
            break;
        tf_vec2 chord = tf_sub(other.point, foot);
        double touching = tf_dot(chord, chord) / (2 * tf_max(tf_dot(chord, normal), 1e-9));
        length = tf_min(touching, other.distance > 0 ? length : length / 2);
    }
    return (spoke){foot, normal, length};
}

static tf_vertex on_spoke(const halo *h, spoke s, int band)
{
    double out = tf_min(s.length / h->spread, (double)band / HALO_BANDS);
    return tf_plain(tf_advance(s.foot, s.normal, out * h->spread),
                    tf_fade(h->color, (1 - out) * (1 - out)));
}

static void extend_halo(halo *h, spoke next)
{
    /* Where spokes shorten into a corner, one between keeps the strip from cutting it off. */
    if (fabs(next.length - h->last.length) > 1 &&
        tf_distance(next.foot, h->last.foot) > FINEST_STEP) {
        extend_halo(h, spoke_at(h, tf_lerp(h->last.foot, next.foot, 0.5), next.normal));
        extend_halo(h, next);
        return;
    }
    double longest = tf_max(h->last.length, next.length);
    for (int band = 0; band < HALO_BANDS && band * h->spread < HALO_BANDS * longest; band++)
        tf_canvas_quad(h->canvas, NULL,
                       (tf_vertex[]){on_spoke(h, h->last, band), on_spoke(h, h->last, band + 1),
                                     on_spoke(h, next, band + 1), on_spoke(h, next, band)});
    h->last = next;
}

static tf_vec2 normal_of(tf_segment side)
{
    return tf_perpendicular(tf_toward(side.b, side.a));
}

static void glow_along(halo *h, tf_segment side)
{
    tf_vec2 normal = normal_of(side);
    tf_disc view = view_of(h->canvas, h->spread);
    tf_interval shown =
        tf_edge_span((tf_edge){view.centre, view.centre, view.radius}, side.a, side.b);
    if (shown.enter > shown.leave)
        return;
    side = (tf_segment){tf_lerp(side.a, side.b, shown.enter), tf_lerp(side.a, side.b, shown.leave)};
    double length = tf_distance(side.a, side.b);
    int steps =
        (int)tf_clamp(ceil(length / h->spread), length > FINEST_STEP ? 2 : 1, MAX_HALO_STEPS);
    h->last = spoke_at(h, side.a, normal);
    for (int i = 1; i <= steps; i++)
        extend_halo(h, spoke_at(h, tf_lerp(side.a, side.b, (double)i / steps), normal));
}

static void glow_round_corner(halo *h, tf_vec2 corner, tf_vec2 to)
{
    tf_vec2 step = tf_direction(30);
    while (tf_dot(h->last.normal, to) < step.x && tf_cross(h->last.normal, to) > 0)
        extend_halo(h, spoke_at(h, corner, tf_rotate(h->last.normal, step)));
    extend_halo(h, spoke_at(h, corner, to));
}

/* A map seen from afar has thousands of tiny sides, whose halo would cost most of a frame. */
static bool is_too_fine(const tf_segments *sides)
{
    double length = 0;
    for (int i = 0; i < sides->count; i++)
        length += tf_distance(sides->items[i].a, sides->items[i].b);
    return sides->count > MANY_SIDES && length < 2 * FINEST_STEP * sides->count;
}

void tf_paint_contour_halo(tf_canvas *canvas, const tf_shape *shape, double spread, tf_color color)
{
    halo h = {canvas, shape, spread, .color = color};
    const tf_segments *sides = trace(canvas, shape, 0, view_of(canvas, spread));
    if (tf_shape_width(shape) == 0 && is_too_fine(sides))
        return;
    for (int i = 0; i < sides->count; i++) {
        tf_segment side = sides->items[i];
        tf_segment next = sides->items[(i + 1) % sides->count];
        glow_along(&h, side);
        if (tf_distance(h.last.foot, next.a) < JOINED &&
            tf_cross(normal_of(side), normal_of(next)) > 0)
            glow_round_corner(&h, side.b, normal_of(next));
    }
}
