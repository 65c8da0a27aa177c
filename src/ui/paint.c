#include "ui/paint.h"

#include "base/angle.h"

enum {
    MAX_SEGMENTS = 256, /* of a circle */
    CORNER_STEPS = 6,
    GLOW_BANDS = 4,
};

/* The longest that a sharp corner may stick out, in line widths. */
static const double MITRE_LIMIT = 3;

static double pixel_of(const tf_canvas *canvas)
{
    return 1 / canvas->scale;
}

static int segments_for(const tf_canvas *canvas, double radius)
{
    return (int)tf_clamp(5 * sqrt(tf_max(radius, 0) * canvas->scale), 10, MAX_SEGMENTS);
}

void tf_paint_rect(tf_canvas *canvas, tf_rect rect, tf_color color)
{
    double right = rect.x + rect.width;
    double bottom = rect.y + rect.height;
    tf_canvas_quad(canvas, NULL,
                   (tf_vertex[]){tf_plain(tf_vec(rect.x, rect.y), color),
                                 tf_plain(tf_vec(right, rect.y), color),
                                 tf_plain(tf_vec(right, bottom), color),
                                 tf_plain(tf_vec(rect.x, bottom), color)});
}

/* The offset at point `i` that moves both of its edges one unit to their left. */
static tf_vec2 mitre(const tf_vec2 *points, int count, int i, bool closed)
{
    tf_vec2 before = i > 0 || closed ? points[(i + count - 1) % count] : points[i];
    tf_vec2 after = i + 1 < count || closed ? points[(i + 1) % count] : points[i];
    tf_vec2 in = tf_toward(before, points[i]);
    tf_vec2 out = tf_toward(points[i], after);
    tf_vec2 along = tf_unit(tf_add(in, out));
    double squareness = tf_max(tf_dot(along, in), tf_dot(along, out));
    return tf_scale(tf_perpendicular(along), -1 / tf_max(squareness, 1 / MITRE_LIMIT));
}

/* A rim maps just inside its texture, whose very edge would blend with its far side. */
static tf_vertex in_skin(const tf_skin *skin, tf_vec2 point, tf_color color)
{
    if (!skin->texture)
        return tf_plain(point, color);
    tf_vec2 local = tf_unrotate(tf_sub(point, skin->centre), skin->axis);
    return (tf_vertex){point,
                       color,
                       {0.5 + 0.495 * tf_clamp(local.x / skin->half.x, -1, 1),
                        0.5 + 0.495 * tf_clamp(local.y / skin->half.y, -1, 1)}};
}

void tf_paint_skinned(tf_canvas *canvas, const tf_vec2 *points, int count, const tf_skin *skin,
                      tf_color tint)
{
    double area = 0;
    for (int i = 2; i < count; i++)
        area += tf_cross(tf_sub(points[i - 1], points[0]), tf_sub(points[i], points[0]));
    double outward = (area > 0 ? 0.5 : -0.5) * pixel_of(canvas);

    tf_vec2 middle = TF_ZERO;
    for (int i = 0; i < count; i++)
        middle = tf_advance(middle, points[i], 1.0 / count);
    tf_vertex hub = in_skin(skin, middle, tint);
    tf_vertex inner = {0};
    tf_vertex outer = {0};
    for (int i = 0; count > 0 && i <= count; i++) {
        tf_vec2 offset = mitre(points, count, i % count, true);
        tf_vertex next_inner = in_skin(skin, tf_advance(points[i % count], offset, -outward), tint);
        tf_vertex next_outer =
            in_skin(skin, tf_advance(points[i % count], offset, outward), tf_fade(tint, 0));
        if (i > 0) {
            tf_canvas_quad(canvas, skin->texture,
                           (tf_vertex[]){inner, outer, next_outer, next_inner});
            tf_canvas_triangle(canvas, skin->texture, (tf_vertex[]){hub, inner, next_inner});
        }
        inner = next_inner;
        outer = next_outer;
    }
}

/* The fringe is all outside, since drawing the corners in could turn a thin triangle over. */
void tf_paint_triangulated(tf_canvas *canvas, const tf_vec2 *points, int count,
                           const int *triangles, const tf_skin *skin, tf_color tint)
{
    for (int i = 0; i < 3 * (count - 2); i += 3)
        tf_canvas_triangle(canvas, skin->texture,
                           (tf_vertex[]){in_skin(skin, points[triangles[i]], tint),
                                         in_skin(skin, points[triangles[i + 1]], tint),
                                         in_skin(skin, points[triangles[i + 2]], tint)});
    tf_vertex fringe[4] = {0};
    for (int i = 0; count > 0 && i <= count; i++) {
        tf_vec2 point = points[i % count];
        fringe[0] = fringe[3];
        fringe[1] = fringe[2];
        fringe[2] = in_skin(
            skin, tf_advance(point, mitre(points, count, i % count, true), 0.7 * pixel_of(canvas)),
            tf_fade(tint, 0));
        fringe[3] = in_skin(skin, point, tint);
        if (i > 0)
            tf_canvas_quad(canvas, skin->texture, fringe);
    }
}

void tf_paint_polygon(tf_canvas *canvas, const tf_vec2 *points, int count, tf_color color)
{
    tf_paint_skinned(canvas, points, count, &(tf_skin){0}, color);
}

/* A line's cross-section: fringe, core, core, fringe. One thinner than a pixel is drawn fainter. */
typedef struct section {
    tf_vertex across[4];
} section;

static section section_at(const tf_canvas *canvas, tf_vec2 point, tf_vec2 offset, tf_pen pen)
{
    double pixel = pixel_of(canvas);
    double core = tf_max(0, pen.width - pixel) / 2;
    tf_color color = tf_fade(pen.color, pen.width / pixel);
    return (section){{tf_plain(tf_advance(point, offset, core + pixel), tf_fade(color, 0)),
                      tf_plain(tf_advance(point, offset, core), color),
                      tf_plain(tf_advance(point, offset, -core), color),
                      tf_plain(tf_advance(point, offset, -core - pixel), tf_fade(color, 0))}};
}

static void stroke(tf_canvas *canvas, const tf_vec2 *points, int count, tf_pen pen, bool closed,
                   bool tapered)
{
    section behind = {0};
    for (int i = 0; i < count + closed; i++) {
        double strength = tapered ? 1 - (double)i / (count - 1) : 1;
        section ahead =
            section_at(canvas, points[i % count], mitre(points, count, i % count, closed),
                       tf_solid(tf_fade(pen.color, strength), pen.width * strength));
        bool has_core = pen.width > pixel_of(canvas);
        for (int k = 0; i > 0 && k < 3; k += has_core ? 1 : 2)
            tf_canvas_quad(canvas, NULL,
                           (tf_vertex[]){behind.across[k], behind.across[k + 1],
                                         ahead.across[k + 1], ahead.across[k]});
        behind = ahead;
    }
}

/* Only the stretch that can show is cut into dashes: zoomed in, a leg may be miles long. */
static void dash_leg(tf_canvas *canvas, tf_vec2 from, tf_vec2 to, double travelled, tf_pen pen)
{
    double period = pen.dash + pen.gap;
    double length = tf_distance(from, to);
    tf_vec2 direction = tf_toward(from, to);
    double abreast = tf_dot(tf_sub(tf_rect_centre(canvas->clip), from), direction);
    double reach = (canvas->clip.width + canvas->clip.height) / 2;
    double last = tf_min(length, abreast + reach);
    double first = floor((travelled + tf_max(0, abreast - reach)) / period) * period - travelled;
    for (int i = 0; first + i * period < last; i++) {
        double start = tf_max(0, first + i * period);
        double end = tf_min(length, first + i * period + pen.dash);
        const tf_vec2 ends[] = {tf_advance(from, direction, start),
                                tf_advance(from, direction, end)};
        if (end > start && tf_canvas_shows(canvas, ends[0], period))
            stroke(canvas, ends, 2, pen, false, false);
    }
}

void tf_paint_polyline(tf_canvas *canvas, const tf_vec2 *points, int count, tf_pen pen)
{
    if (pen.dash <= 0) {
        stroke(canvas, points, count, pen, false, false);
        return;
    }
    double travelled = 0;
    for (int i = 1; i < count; i++) {
        dash_leg(canvas, points[i - 1], points[i], travelled, pen);
        travelled += tf_distance(points[i - 1], points[i]);
    }
}

void tf_paint_line(tf_canvas *canvas, tf_vec2 from, tf_vec2 to, tf_pen pen)
{
    tf_paint_polyline(canvas, (tf_vec2[]){from, to}, 2, pen);
}

void tf_paint_outline(tf_canvas *canvas, const tf_vec2 *points, int count, tf_pen pen)
{
    stroke(canvas, points, count, pen, true, false);
}

void tf_paint_streak(tf_canvas *canvas, const tf_vec2 *points, int count, tf_pen pen)
{
    if (count >= 2)
        stroke(canvas, points, count, pen, false, true);
}

void tf_paint_arrow(tf_canvas *canvas, tf_vec2 from, tf_vec2 to, tf_pen pen)
{
    double head = tf_min(4 + 2 * pen.width, tf_distance(from, to));
    tf_vec2 base = tf_advance(to, tf_toward(to, from), head);
    tf_vec2 barb = tf_scale(tf_perpendicular(tf_toward(from, to)), 0.45 * head);
    tf_paint_line(canvas, from, base, pen);
    tf_paint_polygon(canvas, (tf_vec2[]){to, tf_add(base, barb), tf_sub(base, barb)}, 3, pen.color);
}

void tf_paint_cross(tf_canvas *canvas, tf_vec2 centre, double reach, tf_pen pen)
{
    for (int slope = -1; slope <= 1; slope += 2) {
        tf_vec2 arm = tf_vec(reach, slope * reach);
        tf_paint_line(canvas, tf_sub(centre, arm), tf_add(centre, arm), pen);
    }
}

void tf_paint_rounded_rect(tf_canvas *canvas, tf_rect rect, double corner, tf_color fill,
                           tf_color border)
{
    corner = tf_min(corner, tf_min(rect.width, rect.height) / 2 - 0.01);
    tf_rect hubs = tf_rect_grown(rect, -corner);
    tf_vec2 points[4 * (CORNER_STEPS + 1)];
    int count = 0;
    for (int quarter = 0; quarter < 4; quarter++) {
        tf_vec2 hub = tf_vec(hubs.x + (quarter == 0 || quarter == 3 ? hubs.width : 0),
                             hubs.y + (quarter < 2 ? hubs.height : 0));
        for (int step = 0; step <= CORNER_STEPS; step++)
            points[count++] =
                tf_advance(hub, tf_direction(90 * (quarter + (double)step / CORNER_STEPS)), corner);
    }
    if (fill.a > 0)
        tf_paint_polygon(canvas, points, count, fill);
    if (border.a > 0)
        tf_paint_outline(canvas, points, count, tf_solid(border, 1));
}

void tf_paint_arc(tf_canvas *canvas, tf_disc ring, double from_degrees, double sweep_degrees,
                  tf_pen pen)
{
    if (!tf_canvas_shows(canvas, ring.centre, ring.radius + pen.width))
        return;
    tf_vec2 points[MAX_SEGMENTS + 1];
    double share = tf_min(1, fabs(sweep_degrees) / 360);
    int segments = tf_max_int(2, (int)(segments_for(canvas, ring.radius) * share));
    for (int i = 0; i <= segments; i++)
        points[i] = tf_advance(
            ring.centre, tf_direction(from_degrees + sweep_degrees * i / segments), ring.radius);
    if (share == 1 && pen.dash <= 0)
        tf_paint_outline(canvas, points, segments, pen);
    else
        tf_paint_polyline(canvas, points, segments + 1, pen);
}

void tf_paint_ring(tf_canvas *canvas, tf_disc ring, tf_pen pen)
{
    tf_paint_arc(canvas, ring, 0, 360, pen);
}

/* What lies between two circles about one centre, with a colour at each. */
typedef struct band {
    double inner, outer;
    tf_color inner_color, outer_color;
} band;

static void paint_band(tf_canvas *canvas, tf_disc disc, band b)
{
    if (!tf_canvas_shows(canvas, disc.centre, b.outer))
        return;
    int segments = segments_for(canvas, disc.radius);
    tf_vec2 step = tf_direction(360.0 / segments);
    tf_vec2 spoke = tf_vec(1, 0);
    tf_vertex quad[4] = {0};
    for (int i = 0; i <= segments; i++) {
        quad[2] = tf_plain(tf_advance(disc.centre, spoke, b.outer), b.outer_color);
        quad[3] = tf_plain(tf_advance(disc.centre, spoke, b.inner), b.inner_color);
        if (i > 0)
            (b.inner > 0 ? tf_canvas_quad : tf_canvas_triangle)(canvas, NULL, quad);
        quad[0] = quad[3];
        quad[1] = quad[2];
        spoke = i + 1 == segments ? tf_vec(1, 0) : tf_rotate(spoke, step);
    }
}

void tf_paint_disc(tf_canvas *canvas, tf_disc disc, tf_color color)
{
    double pixel = pixel_of(canvas);
    double solid = tf_max(0, disc.radius - pixel / 2);
    paint_band(canvas, disc, (band){0, solid, color, color});
    paint_band(canvas, disc, (band){solid, solid + pixel, color, tf_fade(color, 0)});
}

void tf_paint_glow(tf_canvas *canvas, tf_disc core, double spread, tf_color color)
{
    tf_disc whole = {core.centre, core.radius + spread};
    for (int i = 0; i < GLOW_BANDS; i++) {
        double from = (double)i / GLOW_BANDS;
        double to = (double)(i + 1) / GLOW_BANDS;
        paint_band(canvas, whole,
                   (band){core.radius + spread * from, core.radius + spread * to,
                          tf_fade(color, (1 - from) * (1 - from)),
                          tf_fade(color, (1 - to) * (1 - to))});
    }
}
