/* Finds rows of `priority` and `random` that can never run. */
#ifndef TF_FORMATS_LEVEL_ROW_CHECK_H
#define TF_FORMATS_LEVEL_ROW_CHECK_H

#include "engine/defs/level.h"

/** Warns of each. The level must have been read with no error. */
void tf_check_rows(const tf_level *level, tf_diagnostics *diagnostics);

#endif
