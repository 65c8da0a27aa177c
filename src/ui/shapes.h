/* Painting the shapes that planets and worlds have. Each is given in points of the screen. */
#ifndef TF_UI_SHAPES_H
#define TF_UI_SHAPES_H

#include "engine/geometry/shape.h"
#include "ui/paint.h"

void tf_paint_shape(tf_canvas *canvas, const tf_shape *shape, const tf_skin *skin, tf_color tint);

/** A line `height` above the surface: `share` of the way round, clockwise from the top or, with
 * a contour, from its first corner. */
void tf_paint_rim(tf_canvas *canvas, const tf_shape *shape, double height, double share,
                  tf_pen pen);

/** A halo that is `color` at the surface, and nothing `spread` beyond it. */
void tf_paint_halo(tf_canvas *canvas, const tf_shape *shape, double spread, tf_color color);

/** What a marker should ring: the whole shape or, if it may be concave, its thickest part. */
tf_disc tf_disc_to_mark(const tf_shape *shape);

/** Everything outside the shape, at least as far as the box that holds it. */
void tf_paint_surround(tf_canvas *canvas, const tf_shape *shape, tf_color color);

#endif
