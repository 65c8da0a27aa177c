/* Replay checksums: recording one for each tick, and finding the first tick at which a replay
 * differs from its recording. */
#ifndef TF_ENGINE_SIM_REPLAY_H
#define TF_ENGINE_SIM_REPLAY_H

#include "engine/sim/sim.h"

/** Starts keeping checks. Call at tick 0. */
void tf_replay_record(tf_sim *sim);

/** Keeps the present tick's check, and compares it with that of the recording being played. */
void tf_replay_note(tf_sim *sim);

/** The game goes its own way from here on. */
void tf_replay_branch(tf_sim *sim);

#endif
