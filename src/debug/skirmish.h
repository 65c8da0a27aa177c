/* The skirmish generator, which makes a level from a seed: gather strays, dig into a vault, and
 * keep clear of sentries. */
#ifndef TF_DEBUG_SKIRMISH_H
#define TF_DEBUG_SKIRMISH_H

#include "base/text.h"

/** Sets `level` to its text, and adds to `solution` (or NULL) a replay that wins it: a layout is
 * kept only once the test bot has won on it. */
void tf_make_skirmish(uint64_t seed, tf_text *level, tf_text *solution);

#endif
