/* What the player does in the lab. Every change reaches the simulation as an order. */
#ifndef TF_APP_LAB_COMMANDS_H
#define TF_APP_LAB_COMMANDS_H

#include "engine/geometry/primitives.h"
#include "ui/action.h"

/** Uses the tool that is in hand, on a disc of the screen; of radius 0 for a click. */
void tf_use_tool(tf_app *app, tf_disc gesture);

/** `position` is the index of a tunable times `TF_TUNABLE_STRIDE`, plus a step of its slider. */
void tf_do_tune(tf_app *app, int position);

void tf_do_lab_group(tf_app *app, int group);
void tf_do_lab_page(tf_app *app, int page);
void tf_do_avoid_by(tf_app *app, int way);

/* Each takes a tool in hand, or puts it down. */
void tf_do_add_members(tf_app *app, int group);
void tf_do_add_obstacles(tf_app *app, int kind);
void tf_do_remove_tool(tf_app *app, int unused);

#endif
