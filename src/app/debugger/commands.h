/* What the player does with time, breakpoints, the stepper and the panels. */
#ifndef TF_APP_DEBUGGER_COMMANDS_H
#define TF_APP_DEBUGGER_COMMANDS_H

#include "app/game.h"

/** Carries out the verbs from `TF_DO_PAUSE` on. */
void tf_debugger_act(tf_game *game, tf_action action);

/** Pauses, and shows the agent, if an event of the present tick meets a breakpoint. */
void tf_stop_at_breakpoint(tf_game *game);

#endif
