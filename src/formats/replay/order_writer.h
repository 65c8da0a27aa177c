/* Writing an order as YAML, for replays. */
#ifndef TF_FORMATS_REPLAY_ORDER_WRITER_H
#define TF_FORMATS_REPLAY_ORDER_WRITER_H

#include "engine/defs/level.h"

/** Adds the order as one mapping on one line, which reads back as the same order. It must be one
 * that was given from outside the level. */
void tf_text_add_order(tf_text *text, const tf_level *level, const tf_order *order);

#endif
