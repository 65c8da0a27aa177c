/* What the menus' items do. */
#ifndef TF_APP_MENUS_COMMANDS_H
#define TF_APP_MENUS_COMMANDS_H

#include "app/app.h"
#include "app/menus/menus.h"

/** A step up or down; `wraps` past the end, as a click does. */
void tf_adjust_setting(tf_app *app, int setting, int direction, bool wraps);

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

void tf_do_screen(tf_app *app, int screen);
void tf_do_back(tf_app *app, int unused);
void tf_do_demo(tf_app *app, int unused);
void tf_do_try_again(tf_app *app, int unused);
void tf_do_start_again(tf_app *app, int unused);
void tf_do_look_back(tf_app *app, int unused);
void tf_do_show_help(tf_app *app, int unused);
void tf_do_edit_level(tf_app *app, int unused);

/* Each of these asks about unsaved work first. */
void tf_do_open(tf_app *app, int index);
void tf_do_campaign(tf_app *app, int unused);
void tf_do_next_level(tf_app *app, int unused);
void tf_do_skirmish(tf_app *app, int unused);
void tf_do_new_level(tf_app *app, int unused);

void tf_do_collection(tf_app *app, int collection);
void tf_do_turn_page(tf_app *app, int unused);
void tf_do_adjust(tf_app *app, int setting);
void tf_do_rebind(tf_app *app, int binding);
void tf_do_reset_keys(tf_app *app, int unused);
void tf_do_key_page(tf_app *app, int page);

#endif
