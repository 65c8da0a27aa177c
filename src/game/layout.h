/* Asks the system what is printed on each key. */
#ifndef TF_GAME_LAYOUT_H
#define TF_GAME_LAYOUT_H

#include "view/keyboard.h"

tf_layout tf_read_layout(SDL_Window *window);

#endif
