#ifndef TF_GAME_APP_H
#define TF_GAME_APP_H

/* All that goes on in the window: a level's file, the game that plays it, and the editor that
 * changes it. */
#include "edit/watch.h"
#include "game/editor/editor.h"
#include "game/reload.h"

typedef struct tf_app {
    tf_view *view;
    tf_game game;
    tf_run played; /* the caller ends whichever is here last */
    tf_successor successor;
    const tf_level_options *options; /* for each level that is played; or NULL */
    bool keeps_tick;
    tf_text warning; /* the first about the successor */

    tf_draft draft; /* its path is NULL if the level came from no file that can be read again */
    tf_watch watch;
    tf_editor editor;
    bool has_offered_rescue;

    bool quits_once_saved, close_requested, quitting;
} tf_app;

/** The view is attached to `played` already. `app` stays where it is until released. */
void tf_app_begin(tf_app *app, tf_view *view, tf_run played, tf_breakpoints *breakpoints);
void tf_app_release(tf_app *app);

void tf_app_act(tf_app *app, tf_action action);

/** Call before a frame's events. */
void tf_app_advance(tf_app *app, double seconds);

/** Call after them. */
void tf_app_settle(tf_app *app, double seconds);

/** Looks at the file, and reloads it if it has been saved. `now` is in seconds. True if there is
 * news to draw. */
bool tf_app_watch(tf_app *app, double now);

#endif
