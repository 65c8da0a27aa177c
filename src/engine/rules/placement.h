/* Placing every planet and agent at the start, and finding room for those added later. */
#ifndef TF_ENGINE_RULES_PLACEMENT_H
#define TF_ENGINE_RULES_PLACEMENT_H

#include "engine/world/world.h"

/** False, with an error, if there is no room for something. */
bool tf_spawn(tf_world *world, tf_diagnostics *diagnostics);

/** Makes the next planet, solid and not yet indexed, from traits that the world already has for it.
 */
int tf_append_planet(tf_world *world);

/** Places an agent that has just been enrolled: in `area` or, if that is NULL, anywhere free. False
 * if there is no room for it. */
bool tf_place_newcomer(tf_world *world, int agent, const tf_disc *area);

#endif
