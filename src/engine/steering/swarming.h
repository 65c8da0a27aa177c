/* Steering swarms: in batches where birds are calm and in the open, and else bird by bird. */
#ifndef TF_ENGINE_STEERING_SWARMING_H
#define TF_ENGINE_STEERING_SWARMING_H

#include "engine/steering/batch.h"
#include "engine/world/world.h"

/** Sets the force on each bird that has the shared mind. */
void tf_steer_swarms(tf_world *world, tf_batch_steerer *steer_batch, int threads);

#endif
