/* Menu navigation, by mouse, keys or gamepad. */
#ifndef TF_APP_MENUS_INPUT_H
#define TF_APP_MENUS_INPUT_H

#include "app/app.h"

void tf_menu_key(tf_app *app, const SDL_KeyboardEvent *key);

/** An arrow, Enter, Space or Esc. These are the same whatever is rebound. */
void tf_menu_navigate(tf_app *app, SDL_Keycode key);

/** Chooses the item under the pointer and, with `clicks`, takes it. */
void tf_menu_point(tf_app *app, bool clicks);

#endif
