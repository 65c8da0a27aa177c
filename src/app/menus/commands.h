/* Going between screens and levels, and recording a win. */
#ifndef TF_APP_MENUS_COMMANDS_H
#define TF_APP_MENUS_COMMANDS_H

#include "app/app.h"
#include "app/menus/menus.h"

void tf_save_settings(tf_app *app);

/** Gives the chord to the command that waits for one. With NULL, it keeps the old one. */
void tf_finish_rebinding(tf_app *app, const tf_chord *chord);

/** Brings up the result a moment after a game is decided, and records a win. */
void tf_watch_outcome(tf_app *app, double seconds);

/** Where the level being played stands in the campaign, or `TF_NONE`. */
int tf_place_in_campaign(const tf_app *app);
/** The first that has not been won; or else the first. */
int tf_next_in_campaign(const tf_app *app);

/** If that screen is up already, it is filled in again and the same item stays chosen. */
void tf_show_screen(tf_app *app, tf_screen screen);

/** Opens a level, with its briefing if it is a mission. Unsaved work must be settled first. */
void tf_play_level(tf_app *app, const char *path);

void tf_play_skirmish(tf_app *app);
void tf_edit_new_level(tf_app *app);

/** Goes back ten seconds from now, or from the loss. */
void tf_try_again(tf_app *app);

/** To the screen that this one came from, or to the game. */
void tf_go_back(tf_app *app);

void tf_do_screen(tf_app *app, int screen);
void tf_do_demo(tf_app *app, int unused);

#endif
