/* Keys, sticks and clicks in the world, turned into orders. */
#ifndef TF_APP_PLAY_INPUT_H
#define TF_APP_PLAY_INPUT_H

#include "app/play/play.h"

/** The key of a direction has gone down: quarter turns from east, and 4 more for the second set. */
void tf_do_steer(tf_app *app, int direction);
void tf_release_steering_key(tf_app *app, SDL_Keysym key);

/** Acts on the keys and sticks that are being held. Call once a frame, after its events. */
void tf_handle_held_keys(tf_app *app, double seconds);

/** A left click at the pointer: it selects, or gives an order. */
void tf_click_world(tf_app *app);

/** If the pointer was the mouse's, it starts from the player's ship. */
void tf_show_reticle(tf_app *app);

#endif
