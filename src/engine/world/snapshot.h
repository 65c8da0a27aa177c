/* Snapshots: the state of a world as bytes, to hash, save and restore. */
#ifndef TF_ENGINE_WORLD_SNAPSHOT_H
#define TF_ENGINE_WORLD_SNAPSHOT_H

#include "engine/world/world.h"

uint64_t tf_world_hash(const tf_world *world);

/** Adds a snapshot to `bytes`. It is for this world in this process, and is no file format. */
void tf_world_save(const tf_world *world, tf_text *bytes);

/** Goes back, or on, to a snapshot, and brings all that is worked out from the state into line. */
void tf_world_restore(tf_world *world, const char *bytes);

#endif
