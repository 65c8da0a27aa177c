/* What the menus' items do. */
#ifndef TF_APP_MENUS_COMMANDS_H
#define TF_APP_MENUS_COMMANDS_H

#include "app/app.h"

/** Carries out the menus' verbs. */
void tf_menu_act(tf_app *app, tf_action action);

/** A step up or down; `wraps` past the end, as a click does. */
void tf_adjust_setting(tf_app *app, int setting, int direction, bool wraps);

/** Gives the chord to the command that waits for one. With NULL, it keeps the old one. */
void tf_finish_rebinding(tf_app *app, const tf_chord *chord);

/** Brings up the result a moment after a game is decided, and records a win. */
void tf_watch_outcome(tf_app *app, double seconds);

/** Shows what has gone wrong with the user's files, if anything, and releases it. */
void tf_tell_trouble(tf_app *app, tf_text *trouble);

#endif
