/* Setting the app up as the arguments say, for `render` and for playing alike. */
#ifndef TF_CLI_SCENE_SETUP_H
#define TF_CLI_SCENE_SETUP_H

#include "app/shell/window.h"
#include "cli/loaded_level.h"

/** False, after saying why, if `--overlay` names no layers that exist. */
bool tf_check_overlay(const tf_arguments *arguments);

/** Attaches the run, runs on to tick `ticks` or a breakpoint, and shows what was asked for. */
bool tf_set_up_scene(tf_app *app, tf_loaded_level *loaded, const tf_arguments *arguments,
                     int ticks);

/** False, after saying why, if there can be none. Close it either way. */
bool tf_open_window(tf_window *window, tf_vec2 size);

#endif
