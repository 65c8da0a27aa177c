/* Rectangles on the screen. */
#ifndef TF_UI_RECT_H
#define TF_UI_RECT_H

#include "base/vec2.h"

typedef struct tf_rect {
    double x, y, width, height;
} tf_rect;

bool tf_rect_contains(tf_rect rect, tf_vec2 point);
/** As `tf_rect_contains`, but of two that share an edge only one holds a point on it. */
bool tf_rect_owns(tf_rect rect, tf_vec2 point);
bool tf_rects_overlap(tf_rect a, tf_rect b);
tf_rect tf_rect_grown(tf_rect rect, double by);
tf_rect tf_rect_around(tf_vec2 centre, double reach);
tf_rect tf_rect_between(tf_vec2 a, tf_vec2 b);
tf_rect tf_rect_common(tf_rect a, tf_rect b);
tf_vec2 tf_rect_centre(tf_rect rect);

#endif
