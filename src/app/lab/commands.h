/* What the player does in the lab. Every change reaches the simulation as an order. */
#ifndef TF_APP_LAB_COMMANDS_H
#define TF_APP_LAB_COMMANDS_H

#include "app/lab/tunables.h"
#include "engine/geometry/primitives.h"
#include "ui/action.h"

/** Uses the tool that is in hand, on a disc of the screen; of radius 0 for a click. */
void tf_use_tool(tf_app *app, tf_disc gesture);

/** Takes a tool in hand or, if it is in hand already, puts it down. */
void tf_take_tool(tf_app *app, tf_tool tool, int subject);

/** Sets a key to the value at a step of its slider. */
void tf_tune(tf_app *app, const tf_tunable *tunable, int step);
void tf_choose_avoidance(tf_app *app, int way);

#endif
