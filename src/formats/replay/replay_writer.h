/* Writing a replay file: the seed, the settings, the player's orders and a checksum of each tick.
 * formats/level/recording.h reads one. */
#ifndef TF_FORMATS_REPLAY_REPLAY_WRITER_H
#define TF_FORMATS_REPLAY_REPLAY_WRITER_H

#include "engine/defs/level.h"
#include "engine/sim/sim.h"

/** Adds the text of an orders file that plays this game again. */
void tf_text_add_replay(tf_text *text, const tf_sim *sim);

/** Adds the order as one mapping on one line, which reads back as the same order. It must be one
 * that was given from outside the level. */
void tf_text_add_order(tf_text *text, const tf_level *level, const tf_order *order);

#endif
