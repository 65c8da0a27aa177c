/* What lies over and beside the world. */
#ifndef TF_VIEW_PANELS_PANELS_H
#define TF_VIEW_PANELS_PANELS_H

#include "view/panels/widgets.h"

/** The part of `stage` that the title and the buttons leave clear. */
tf_rect tf_hud_clearing(tf_rect stage);

/** The title, the clock, the buttons and any notice. */
void tf_draw_hud(tf_view *view, tf_rect stage);

/** The side panel: the agent in focus, and the layers. */
void tf_draw_inspector(tf_view *view, tf_rect panel);

/** The goal tree of the agent in focus, scrolled within `area`. */
void tf_draw_tree(tf_view *view, tf_rect area);

void tf_draw_help(tf_view *view);

#endif
