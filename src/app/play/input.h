/* Keys and mouse, turned into actions and orders. */
#ifndef TF_APP_PLAY_INPUT_H
#define TF_APP_PLAY_INPUT_H

#include "app/game.h"

/** `points_per_unit` converts the window's mouse coordinates to the view's points. */
void tf_handle_event(tf_game *game, const SDL_Event *event, double points_per_unit);

/** Acts on the keys, and any slider, that are being held. Call once a frame, after its events. */
void tf_handle_held_keys(tf_game *game, double seconds);

bool tf_shift_is_down(void);

/** For a text field: the key, with `TF_CTRL` added if that is held. */
SDL_Keycode tf_keycode_of(SDL_Keysym key);

tf_action tf_action_of_key(const tf_keymap *keys, tf_mode mode, const SDL_KeyboardEvent *key);

/** Lets go of held keys and drags, whose release the game is not going to see. */
void tf_release_input(tf_game *game);

/** Zooms the world, or returns what the panel under the pointer does with the wheel. */
tf_action tf_turn_wheel(tf_view *view, const SDL_MouseWheelEvent *wheel);

/** At the pointer, however that got there. */
void tf_click(tf_game *game);

/** If the pointer was the mouse's, it starts from the player's ship. */
void tf_show_reticle(tf_view *view);

/** Gives the steering keys to the pointer; or clicks, and gives them back. */
void tf_toggle_aiming(tf_game *game);

#endif
