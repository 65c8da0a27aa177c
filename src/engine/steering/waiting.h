/* What follows from a ship's decisions over time: being held up, slipping through, and going back
 * to where it rested. */
#ifndef TF_ENGINE_STEERING_WAITING_H
#define TF_ENGINE_STEERING_WAITING_H

#include "engine/steering/avoidance.h"

/** `seconds` is the time that the decision stands for. */
void tf_update_waiting(const tf_world *world, tf_ship *ship, const tf_decision *decision,
                       double seconds);

/** The ship that has been holding the agent up for a while, or `TF_NONE`. */
int tf_waiting_for(const tf_world *world, int agent);
/** Whether ships are holding the agent up, and will not do so for ever. */
bool tf_is_queuing(const tf_world *world, int agent);
/** The ship that it, or the queue ahead of it, can neither pass nor slip through; or `TF_NONE`. */
int tf_blocked_by(const tf_world *world, int agent);

#endif
