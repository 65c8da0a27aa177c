/* Steering a swarm: in batches where it is in the open, and bird by bird where it is not. */
#ifndef TF_ENGINE_STEERING_SWARMING_H
#define TF_ENGINE_STEERING_SWARMING_H

#include "engine/steering/batch.h"
#include "engine/world/world.h"

/** Sets the force on each of its birds. */
void tf_steer_swarm(tf_world *world, tf_batch_steerer *steer_batch, int threads);

#endif
