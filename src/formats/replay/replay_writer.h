/* Writing a replay file: the seed, the settings, the player's orders and a checksum of each tick.
 * formats/level/recording.h reads one. */
#ifndef TF_FORMATS_REPLAY_REPLAY_WRITER_H
#define TF_FORMATS_REPLAY_REPLAY_WRITER_H

#include "engine/sim/sim.h"

/** Adds the text of an orders file that plays this game again. */
void tf_text_add_replay(tf_text *text, const tf_sim *sim);

#endif
