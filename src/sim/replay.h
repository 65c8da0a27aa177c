/* Saving a game as a replay: the level's name, the seed, the settings and the player's orders. */
#ifndef TF_SIM_REPLAY_H
#define TF_SIM_REPLAY_H

#include "sim/sim.h"

/** Adds the text of an orders file that plays this game again. */
void tf_text_add_replay(tf_text *text, const tf_sim *sim);

#endif
