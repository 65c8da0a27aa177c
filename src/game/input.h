/* Keys and mouse, turned into actions and orders. */
#ifndef TF_GAME_INPUT_H
#define TF_GAME_INPUT_H

#include "game/game.h"

/** `points_per_unit` converts the window's mouse coordinates to the view's points. */
void tf_handle_event(tf_game *game, const SDL_Event *event, double points_per_unit);

/** Acts on the keys, and any slider, that are being held. Call once a frame, after its events. */
void tf_handle_held_keys(tf_game *game, double seconds);

#endif
