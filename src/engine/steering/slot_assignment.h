/* Which follower takes which slot: the assignment with the least sum of squared distances. */
#ifndef TF_ENGINE_STEERING_SLOT_ASSIGNMENT_H
#define TF_ENGINE_STEERING_SLOT_ASSIGNMENT_H

#include "engine/world/world.h"

/** Lets followers exchange the slots that `tf_place_slots` has just given them, if the fleet's
 * review is due. Solves at most one problem of `TF_MAX_ASSIGNMENT` rows. */
void tf_reassign_slots(tf_world *world, const tf_fleet *fleet);

#endif
