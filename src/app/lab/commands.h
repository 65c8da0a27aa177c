/* What the player does in the lab. Every change reaches the simulation as an order. */
#ifndef TF_APP_LAB_COMMANDS_H
#define TF_APP_LAB_COMMANDS_H

#include "app/game.h"

/** Carries out the lab's verbs. */
void tf_lab_act(tf_game *game, tf_action action);

/** Uses the tool that is in hand, on a disc of the screen; of radius 0 for a click. */
void tf_use_tool(tf_game *game, tf_disc gesture);

#endif
