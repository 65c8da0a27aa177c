/* Cargo: picking an agent up, moving it with its carrier, and putting it down. */
#ifndef TF_ENGINE_RULES_CARGO_H
#define TF_ENGINE_RULES_CARGO_H

#include "engine/world/world.h"

/** The carrier has no cargo, and `tf_is_free_to_take` holds. */
void tf_pick_up(tf_world *world, int carrier, int cargo);

/** Puts the carrier's cargo, if any, at the nearest point where it fits. If the planets have left
 * it none, it is returned, and the caller must remove it; else the result is `TF_NONE`. */
int tf_put_down(tf_world *world, int carrier);

/** For an agent that is about to go: its carrier, if any, is left with nothing. */
void tf_detach_from_carrier(tf_world *world, int agent);

/** Brings all cargo to where its carriers are now. */
void tf_move_cargo(tf_world *world);

#endif
