/* The memory budget that a level is loaded with: `TRIFLEET_MEMORY_BUDGET` in the environment; else
 * 4 GB, or the process's limit if that is lower. */
#ifndef TF_FORMATS_LEVEL_MEMORY_LIMIT_H
#define TF_FORMATS_LEVEL_MEMORY_LIMIT_H

#include "engine/defs/level.h"

/** False, with an error, if the variable holds no size. */
bool tf_find_memory_budget(tf_memory_budget *budget, tf_diagnostics *diagnostics);

#endif
