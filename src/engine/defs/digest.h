/* A hash of the structure and targets of a goal tree. The names that a level gives are no part
 * of it. */
#ifndef TF_ENGINE_DEFS_DIGEST_H
#define TF_ENGINE_DEFS_DIGEST_H

#include "engine/defs/goal_tree.h"

uint64_t tf_digest_tree(const tf_goal_tree *tree);

#endif
