/* Collision avoidance for birds that follow a leader. The leader's rule steers them all alike or
 * all to one point, and a weighted separation gives way under that, so this is a constraint. */
#ifndef TF_ENGINE_STEERING_FLOCK_SPACING_H
#define TF_ENGINE_STEERING_FLOCK_SPACING_H

#include "engine/steering/flocking.h"

/** Adds the separation that keeps a led bird clear of other bodies, then sums the forces again
 * within `most_force`. `steering` must be summed already. Does nothing to a bird with no leader. */
void tf_keep_led_bird_clear(const tf_bird *bird, tf_steering *steering, double most_force);

#endif
