/* Static analysis of goal trees: goals that can never run or work, and times that can never come.
 */
#ifndef TF_DEBUG_GOAL_LINT_H
#define TF_DEBUG_GOAL_LINT_H

#include "engine/defs/level.h"

/** Warns only of what is certain, whatever happens in the world. */
void tf_lint_goals(const tf_level *level, tf_diagnostics *diagnostics);

#endif
