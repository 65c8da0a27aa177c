/* The pointer and the keys while playing: clicks, drags, sliders and the wheel. */
#ifndef TF_APP_SHELL_POINTER_H
#define TF_APP_SHELL_POINTER_H

#include "app/app.h"

void tf_handle_game_event(tf_app *app, const SDL_Event *event, double points_per_unit);

/** Acts on the slider that is held, if any. Call once a frame, and not for each motion of the
 * mouse: every one may mean a rewind. */
void tf_drag_slider(tf_app *app);

/** Gives it to the panel under the pointer, or else zooms the world. */
void tf_turn_wheel(tf_app *app, const SDL_MouseWheelEvent *wheel);

/** At the pointer, however that got there. */
void tf_click(tf_app *app);

/** Gives the steering keys to the pointer; or clicks, and gives them back. */
void tf_do_aim(tf_app *app, int unused);

#endif
