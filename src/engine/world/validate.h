/* The invariants of the whole state, for tests and fuzzers to check after every tick. */
#ifndef TF_ENGINE_WORLD_VALIDATE_H
#define TF_ENGINE_WORLD_VALIDATE_H

#include "engine/world/world.h"

/** False if any is broken; the first is then described in `problem`. It takes time in proportion to
 * the state, and allocates nothing unless it fails. */
bool tf_world_validate(const tf_world *world, tf_text *problem);

#endif
