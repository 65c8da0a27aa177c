/* A gamepad: the left stick steers, the right one moves the pointer, and the buttons stand for
 * keys. */
#ifndef TF_APP_SHELL_GAMEPAD_H
#define TF_APP_SHELL_GAMEPAD_H

#include "app/app.h"

/** False for an event that is no gamepad's. */
bool tf_handle_gamepad(tf_app *app, const SDL_Event *event);

/** As if the sticks and triggers were let go. */
void tf_centre_gamepad(tf_app *app);

#endif
