/* All that goes on in the window: a level's file, its game, its editor, and the menus. */
#ifndef TF_APP_APP_H
#define TF_APP_APP_H

#include "formats/edit/file_watch.h"
#include "app/editor/editor.h"
#include "app/menus/level_catalogue.h"
#include "app/profile.h"
#include "app/reload.h"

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
    bool has_offered_autosave;

    tf_action once_saved; /* what waits for unsaved work to be saved or given up */

    const char *shipped; /* the folder of the levels that come with the game */
    tf_listing campaign, shelved;
    tf_collection collection;
    int page;
    tf_progress_record progress;
    bool is_in_lobby;            /* the demo runs behind the menus, and nobody is playing it */
    const tf_binding *rebinding; /* waits for its new key; or NULL */
    tf_key_page key_page;
    double decided_seconds; /* since the game was won or lost */

    tf_text dropped; /* the path of the file that was last dropped on the window */
    bool is_minimised;
    bool quitting;
} tf_app;

/** The view is attached to `played` already. `app` stays where it is until released. */
void tf_app_begin(tf_app *app, tf_view *view, tf_run played, tf_breakpoints *breakpoints,
                  const char *shipped);
void tf_app_release(tf_app *app);

void tf_app_act(tf_app *app, tf_action action);

/** Goes back to the game as it was, without playing the draft. */
void tf_leave_editor(tf_app *app);

/** Carries out what the game was asked for and could not do itself. */
void tf_take_up_passed_action(tf_app *app);

/** Whether something other than a pause keeps the game from running. */
bool tf_app_is_halted(const tf_app *app);

/** Pauses a game that is being played, and shows `why`, a prompt, until it goes on. */
void tf_app_interrupt(tf_app *app, const char *why);

/** Call before a frame's events. */
void tf_app_advance(tf_app *app, double seconds);

/** Call after them. */
void tf_app_settle(tf_app *app, double seconds);

/** Looks at the file, and reloads it if it has been saved. `now` is in seconds. True if there is
 * news to draw. */
bool tf_app_watch(tf_app *app, double now);

#endif
