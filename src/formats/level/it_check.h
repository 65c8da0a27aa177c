/* Checks that each `$it` in a tree has a condition that can bind it first. */
#ifndef TF_FORMATS_LEVEL_IT_CHECK_H
#define TF_FORMATS_LEVEL_IT_CHECK_H

#include "engine/defs/goal_tree.h"

/** The tree may be a lone condition. It must have been read with no error. */
void tf_check_it_is_bound(const tf_goal_tree *tree, tf_diagnostics *diagnostics);

#endif
