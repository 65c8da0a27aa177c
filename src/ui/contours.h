/* What the functions of shapes.h do for a polygon or a wall. */
#ifndef TF_UI_CONTOURS_H
#define TF_UI_CONTOURS_H

#include "ui/paint.h"

/** A wall's edges are painted one over another, so its tint should be opaque. */
void tf_paint_contour(tf_canvas *canvas, const tf_shape *shape, const tf_skin *skin, tf_color tint);
void tf_paint_contour_rim(tf_canvas *canvas, const tf_shape *shape, double height, double share,
                          tf_pen pen);
void tf_paint_contour_halo(tf_canvas *canvas, const tf_shape *shape, double spread, tf_color color);

#endif
