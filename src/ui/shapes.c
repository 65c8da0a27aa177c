#include "ui/shapes.h"

#include "engine/geometry/outline.h"
#include "ui/contours.h"

/* How far a side may stray from its curve: in pixels, or as a share of a shape that is huge. */
static const double TOLERANCE = 0.2;
static const double TOLERANCE_IN_RADII = 2e-5;

enum {
    HALO_BANDS = 4
};

/* Valid until it is next called. */
static tf_points *trace(tf_canvas *canvas, const tf_shape *shape, double height)
{
    double tolerance = tf_max(TOLERANCE / canvas->scale, TOLERANCE_IN_RADII * shape->radius);
    tf_shape_outline(shape, height, tolerance, &canvas->outline);
    return &canvas->outline;
}

void tf_paint_shape(tf_canvas *canvas, const tf_shape *shape, const tf_skin *skin, tf_color tint)
{
    if (tf_contour_of(shape)) {
        tf_paint_contour(canvas, shape, skin, tint);
        return;
    }
    const tf_points *outline = trace(canvas, shape, 0);
    tf_paint_skinned(canvas, outline->items, outline->count, skin, tint);
}

void tf_paint_rim(tf_canvas *canvas, const tf_shape *shape, double height, double share, tf_pen pen)
{
    if (tf_contour_of(shape)) {
        tf_paint_contour_rim(canvas, shape, height, share, pen);
        return;
    }
    tf_points *points = trace(canvas, shape, height);
    int count = points->count;
    if (count < 2)
        return;
    if (share >= 1 && pen.dash <= 0) {
        tf_paint_outline(canvas, points->items, count, pen);
        return;
    }
    int top = 0;
    for (int i = 1; i < count; i++)
        top = points->items[i].y < points->items[top].y ? i : top;
    double left =
        share * (tf_polyline_length(points) + tf_distance(TF_LAST(*points), points->items[0]));

    /* The line goes in the same array, after the outline. */
    tf_vec2 here = points->items[top];
    TF_PUSH(*points, here);
    for (int i = 1; i <= count && left > 0; i++) {
        tf_vec2 leg = tf_sub(points->items[(top + i) % count], here);
        here = tf_add(here, tf_limit(leg, left));
        left -= tf_length(leg);
        TF_PUSH(*points, here);
    }
    tf_paint_polyline(canvas, &points->items[count], points->count - count, pen);
}

static tf_vertex in_halo(tf_surface foot, int band, double spread, tf_color color)
{
    double out = (double)band / HALO_BANDS;
    return tf_plain(tf_advance(foot.point, foot.normal, out * spread - 1),
                    tf_fade(color, (1 - out) * (1 - out)));
}

void tf_paint_halo(tf_canvas *canvas, const tf_shape *shape, double spread, tf_color color)
{
    if (tf_contour_of(shape)) {
        tf_paint_contour_halo(canvas, shape, spread, color);
        return;
    }
    const tf_points *outline = trace(canvas, shape, spread);
    tf_surface behind = tf_shape_surface(shape, TF_LAST(*outline));
    for (int i = 0; i < outline->count; i++) {
        tf_surface ahead = tf_shape_surface(shape, outline->items[i]);
        for (int band = 0; band < HALO_BANDS; band++)
            tf_canvas_quad(canvas, NULL,
                           (tf_vertex[]){in_halo(behind, band, spread, color),
                                         in_halo(behind, band + 1, spread, color),
                                         in_halo(ahead, band + 1, spread, color),
                                         in_halo(ahead, band, spread, color)});
        behind = ahead;
    }
}

tf_disc tf_disc_to_mark(const tf_shape *shape)
{
    return (tf_disc){tf_shape_anchor(shape),
                     tf_contour_of(shape) ? tf_shape_thickness(shape) / 2 : shape->radius};
}

void tf_paint_surround(tf_canvas *canvas, const tf_shape *shape, tf_color color)
{
    const double beyond = 3; /* times the shape, which is enough to cover a triangle's box */
    const tf_points *outline = trace(canvas, shape, 0);
    for (int i = 0; i < outline->count; i++) {
        tf_vec2 a = outline->items[i];
        tf_vec2 b = outline->items[(i + 1) % outline->count];
        tf_canvas_quad(
            canvas, NULL,
            (tf_vertex[]){tf_plain(a, color), tf_plain(tf_lerp(shape->centre, a, beyond), color),
                          tf_plain(tf_lerp(shape->centre, b, beyond), color), tf_plain(b, color)});
    }
}
