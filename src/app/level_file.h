/* The level's file: opening, reloading and saving it, and asking before unsaved work is lost. */
#ifndef TF_APP_LEVEL_FILE_H
#define TF_APP_LEVEL_FILE_H

#include "debug/run.h"
#include "formats/edit/draft.h"
#include "formats/edit/file_watch.h"
#include "ui/action.h"

typedef struct tf_open_file_state {
    tf_draft draft; /* its path is NULL if the level came from no file that can be read again */
    tf_watch watch;
    const tf_level_options *options; /* for each level that is played; or NULL */
    bool keeps_tick;                 /* a reloaded level runs on to the tick of the old one */
    tf_text warning;                 /* the first about the reloaded level */
    tf_text fault; /* the first error in the file, in full, while that cannot be loaded */
    bool has_offered_autosave;
    bool has_tree_edits;
    const char *shipped;  /* the folder of the levels that come with the game */
    tf_action once_saved; /* what waits for unsaved work to be saved or given up */
    tf_text dropped;      /* the path of the file that was last dropped on the window */
} tf_open_file_state;

void tf_open_file(tf_app *app, const char *path);
/** Makes the draft the reload of the game. False, after saying why, if it cannot be loaded. */
bool tf_play_draft(tf_app *app);
/** Likewise, and it runs on to the present tick with the player's orders. */
bool tf_replay_draft(tf_app *app);
/** Call when editing begins. Once for each file, it offers the copy that a crash left. */
void tf_offer_autosave(tf_app *app);
/** Call when the file has changed on disk. */
void tf_handle_file_change(tf_app *app);
/** False if there is unsaved work. The player is then asked, and `action` is tried again once that
 * is settled. */
bool tf_may_leave_level(tf_app *app, tf_action action);
/** Plays another file from its start. False, after saying why, if it cannot be loaded. */
bool tf_open_level(tf_app *app, const char *path);

/** False, after saying why, if `tf_open_level` would fail. */
bool tf_is_loadable(tf_app *app, const char *path);

/** Call when the draft has changed. It keeps a copy against a crash. */
void tf_autosave_draft(tf_app *app);

/** Goes back to the draft as it was last saved. */
void tf_discard_changes(tf_app *app);

void tf_do_save(tf_app *app, int unused);
void tf_do_quit(tf_app *app, int unused);
void tf_do_keep_tick(tf_app *app, int unused);

#endif
