/* A checksum of what a goal tree does, and not of what anything in it is called. */
#ifndef TF_ENGINE_DEFS_DIGEST_H
#define TF_ENGINE_DEFS_DIGEST_H

#include "engine/defs/goal_tree.h"

uint64_t tf_digest_tree(const tf_goal_tree *tree);

#endif
