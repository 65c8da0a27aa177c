/* What the desktop does to the window: closing, minimising, focus, and dropped files. */
#ifndef TF_APP_SHELL_DESKTOP_H
#define TF_APP_SHELL_DESKTOP_H

#include "app/app.h"

/** False for an event that is none of those. Frees the text of a drop, as SDL requires. */
bool tf_handle_desktop_event(tf_app *app, const SDL_Event *event);

#endif
