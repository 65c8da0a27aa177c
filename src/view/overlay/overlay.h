/* The layers that show what agents think, drawn in the world. */
#ifndef TF_VIEW_OVERLAY_OVERLAY_H
#define TF_VIEW_OVERLAY_OVERLAY_H

#include "view/view.h"

void tf_draw_shadows(tf_view *view);
void tf_draw_sight_lines(tf_view *view);
void tf_draw_graph(tf_view *view);
void tf_draw_routes(tf_view *view);
void tf_draw_forces(tf_view *view);
void tf_draw_panic(tf_view *view);

/** Labels keep off what is reserved in the frame, so draw them late. */
void tf_draw_labels(tf_view *view);

#endif
