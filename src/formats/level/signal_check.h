/* Finds signals that are listened for and never sent. */
#ifndef TF_FORMATS_LEVEL_SIGNAL_CHECK_H
#define TF_FORMATS_LEVEL_SIGNAL_CHECK_H

#include "engine/defs/level.h"

/** Warns of each. The level must have been read with no error. */
void tf_check_signals(const tf_level *level, tf_diagnostics *diagnostics);

#endif
