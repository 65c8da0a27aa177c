/* The app as a whole. The shell is the only part that knows every feature: it creates them, lays
 * out the frame, and passes each event to whichever has the player's attention. */
#ifndef TF_APP_SHELL_SHELL_H
#define TF_APP_SHELL_SHELL_H

#include "app/app.h"

/** NULL, with SDL's error set, if the art cannot be loaded. `ui` outlives it. Attach a run next. */
tf_app *tf_app_create(tf_ui *ui);

/** Leaves the played run to the caller. Takes NULL too. */
void tf_app_destroy(tf_app *app);

/** Starts to play the attached run: watches its file, and loads the player's settings and progress.
 * `shipped` is the folder of the levels that come with the game. */
void tf_app_begin(tf_app *app, const char *shipped);

/* A frame is these, in order. */

void tf_app_advance(tf_app *app, double seconds);

/** `points_per_unit` converts the window's mouse coordinates to the canvas's points. */
void tf_app_handle_event(tf_app *app, const SDL_Event *event, double points_per_unit);

/** Reloads the level's file if it has been saved. `now` is in seconds. True if it had changed. */
bool tf_app_watch(tf_app *app, double now);

/** Acts on what is being held or dragged, and on a reload or an outcome. */
void tf_app_settle(tf_app *app, double seconds);

/** `density` is pixels for each of the desktop's points. */
void tf_app_draw(tf_app *app, tf_vec2 pixels, double density);

#endif
