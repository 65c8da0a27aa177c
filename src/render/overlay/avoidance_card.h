/* The card of the avoidance layer, and the pens that it shares with that layer's marks. */
#ifndef TF_RENDER_OVERLAY_AVOIDANCE_CARD_H
#define TF_RENDER_OVERLAY_AVOIDANCE_CARD_H

#include "render/scene.h"

#define TF_PREFERRED_PEN tf_solid(TF_INK, 1.3)
#define TF_CHOSEN_PEN tf_solid(TF_GREEN, 2.6)
#define TF_HEEDED_PEN tf_solid(tf_rgb(0xfff27a), 1.5)
#define TF_WAITING_PEN tf_solid(TF_RED, 1.5)
#define TF_MAKING_WAY_PEN tf_solid(TF_VIOLET, 1.5)
#define TF_RESTING_PLACE_PEN ((tf_pen){TF_VIOLET, 1.3, 3, 3})

/** The velocities of the ship in focus, what it is doing about its neighbours, and the legend. */
void tf_draw_avoidance_card(const tf_scene *scene);

#endif
