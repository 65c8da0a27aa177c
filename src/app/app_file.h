/* The app and its level's file: loading it again, saving it, and asking before anything is lost. */
#ifndef TF_APP_APP_FILE_H
#define TF_APP_APP_FILE_H

#include "app/app.h"

void tf_open_file(tf_app *app, const char *path);

/** Makes the draft the successor of the game. False, after saying why, if it cannot be loaded. */
bool tf_play_draft(tf_app *app);

/** Call when the file has changed on disk. */
void tf_heed_file(tf_app *app);

void tf_offer_autosave(tf_app *app);
void tf_ask_to_save(tf_app *app);

/** False if there is unsaved work. The player is then asked, and `action` is tried again once that
 * is settled. */
bool tf_may_leave_level(tf_app *app, tf_action action);

/** Plays another file from its start. False, after saying why, if it cannot be loaded. */
bool tf_open_level(tf_app *app, const char *path);

/** Opens a file that was dropped on the window, once any unsaved work is settled. */
void tf_drop_file(tf_app *app, const char *path);

void tf_take_answer(tf_app *app, tf_answer answer);

#endif
