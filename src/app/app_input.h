/* Passing each event to whichever has the player's attention: a question, the editor or the game.
 */
#ifndef TF_APP_APP_INPUT_H
#define TF_APP_APP_INPUT_H

#include "app/app.h"

/** `points_per_unit` converts the window's mouse coordinates to the view's points. */
void tf_app_handle_event(tf_app *app, const SDL_Event *event, double points_per_unit);

#endif
