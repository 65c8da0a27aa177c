/* Replays: the seed, the settings and the player's orders, with a check of each tick so that a
 * replay can tell when it no longer matches. */
#ifndef TF_ENGINE_SIM_REPLAY_H
#define TF_ENGINE_SIM_REPLAY_H

#include "engine/sim/sim.h"

/** Starts keeping checks. Call at tick 0. */
void tf_replay_record(tf_sim *sim);

/** Keeps the present tick's check, and compares it with that of the recording being played. */
void tf_replay_note(tf_sim *sim);

/** The game goes its own way from here on. */
void tf_replay_branch(tf_sim *sim);

/** Adds the text of an orders file that plays this game again. */
void tf_text_add_replay(tf_text *text, const tf_sim *sim);

#endif
