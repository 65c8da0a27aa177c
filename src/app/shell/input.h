/* The shell's input: the pointer and the keys while playing, the gamepad, and the desktop. */
#ifndef TF_APP_SHELL_INPUT_H
#define TF_APP_SHELL_INPUT_H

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

/** Lays the widgets out unseen, so that the one which the event is for acts on it before the next
 * event is read. Nothing happens if that widget has gone since it was drawn. */
void tf_deliver(tf_app *app, tf_widget_event event);

/** Closing, minimising, focus and dropped files; false for any other event. Frees the text of a
 * drop, as SDL requires. */
bool tf_handle_desktop_event(tf_app *app, const SDL_Event *event);

/** False for an event that is no gamepad's. */
bool tf_handle_gamepad(tf_app *app, const SDL_Event *event);

/** As if the sticks and triggers were let go. */
void tf_centre_gamepad(tf_app *app);

/** Tells the tree editor the state of the level editor. */
void tf_share_level_editing(tf_app *app);

#endif
