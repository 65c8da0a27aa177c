/* Anti-aliased lines and polygons: each has a fringe, one pixel wide, that fades to nothing. */
#ifndef TF_UI_PAINT_H
#define TF_UI_PAINT_H

#include "ui/canvas.h"

typedef struct tf_pen {
    tf_color color;
    double width;
    double dash, gap; /* 0 for a solid line */
} tf_pen;

/** A texture laid over a rectangle, which reaches `half.x` from its centre along `axis`. */
typedef struct tf_skin {
    SDL_Texture *texture;
    tf_vec2 centre, axis, half;
} tf_skin;

static inline tf_pen tf_solid(tf_color color, double width)
{
    return (tf_pen){.color = color, .width = width};
}

void tf_paint_rect(tf_canvas *canvas, tf_rect rect, tf_color color);

/** A rectangle with round corners, and a hairline `border` unless that is transparent. */
void tf_paint_rounded_rect(tf_canvas *canvas, tf_rect rect, double corner, tf_color fill,
                           tf_color border);

/** A convex polygon. */
void tf_paint_polygon(tf_canvas *canvas, const tf_vec2 *points, int count, tf_color color);
void tf_paint_outline(tf_canvas *canvas, const tf_vec2 *points, int count, tf_pen pen);

void tf_paint_line(tf_canvas *canvas, tf_vec2 from, tf_vec2 to, tf_pen pen);
void tf_paint_polyline(tf_canvas *canvas, const tf_vec2 *points, int count, tf_pen pen);

/** A solid line that thins and fades away towards its last point. */
void tf_paint_streak(tf_canvas *canvas, const tf_vec2 *points, int count, tf_pen pen);
void tf_paint_arrow(tf_canvas *canvas, tf_vec2 from, tf_vec2 to, tf_pen pen);
void tf_paint_cross(tf_canvas *canvas, tf_vec2 centre, double reach, tf_pen pen);

void tf_paint_disc(tf_canvas *canvas, tf_disc disc, tf_color color);
void tf_paint_ring(tf_canvas *canvas, tf_disc ring, tf_pen pen);
void tf_paint_arc(tf_canvas *canvas, tf_disc ring, double from_degrees, double sweep_degrees,
                  tf_pen pen);

/** A convex polygon, cut from a texture. */
void tf_paint_skinned(tf_canvas *canvas, const tf_vec2 *points, int count, const tf_skin *skin,
                      tf_color tint);

/** A polygon that runs clockwise and may be concave, as `count - 2` triangles of its points. */
void tf_paint_triangulated(tf_canvas *canvas, const tf_vec2 *points, int count,
                           const int *triangles, const tf_skin *skin, tf_color tint);

/** A halo that is `color` at the rim of `core`, and nothing `spread` beyond it. */
void tf_paint_glow(tf_canvas *canvas, tf_disc core, double spread, tf_color color);

#endif
