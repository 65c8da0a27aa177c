/* Level lint: warnings of what will go wrong in play, found without running the level. */
#ifndef TF_DEBUG_LEVEL_LINT_H
#define TF_DEBUG_LEVEL_LINT_H

#include "engine/world/world.h"

/** The most nodes in a lattice that is built to look for gaps that it misses. */
#define TF_QUICK_LINT 7e4
#define TF_THOROUGH_LINT 2e7

/** `world` is at tick 0. */
void tf_lint_level(const tf_world *world, double most_nodes, tf_diagnostics *diagnostics);

#endif
