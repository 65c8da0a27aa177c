/* Asks the system what is printed on each key. */
#ifndef TF_UI_KEYBOARD_LAYOUT_H
#define TF_UI_KEYBOARD_LAYOUT_H

#include "ui/keyboard.h"

tf_layout tf_read_layout(SDL_Window *window);

#endif
