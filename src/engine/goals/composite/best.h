/* The state of a `best` node (a utility selector) that the debugger shows. */
#ifndef TF_ENGINE_GOALS_COMPOSITE_BEST_H
#define TF_ENGINE_GOALS_COMPOSITE_BEST_H

#include "engine/goals/goal.h"

/** The seconds for which the option at node `option` is still passed over, having failed; or 0. */
double tf_seconds_until_retry(const tf_goal *best, int option);

#endif
