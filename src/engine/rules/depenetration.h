/* Depenetration: pushing bodies out of a planet that moves or appears, and carrying its diggers
 * along. If a body has nowhere to go, the planet gives way. */
#ifndef TF_ENGINE_RULES_DEPENETRATION_H
#define TF_ENGINE_RULES_DEPENETRATION_H

#include "engine/world/world.h"

/** Set `world`; leave the rest zero. */
typedef struct tf_depenetration {
    tf_world *world;
    double slack; /* the farthest that any body is from where the world's index has it */
    TF_ARRAY(struct tf_depenetrate) displacements;
} tf_depenetration;

/** Moves a planet by `step`, for which the terrain is indexed. If that would crush a body, nothing
 * moves: it returns false, with the way that the body pushes back in `against`. */
bool tf_depenetrate(tf_depenetration *solver, int planet, tf_vec2 step, tf_vec2 *against);

/** Call once the planets have moved, and the terrain is indexed again. */
void tf_depenetration_finish(tf_depenetration *solver);

/** Moves each body that overlaps a planet which has just appeared to the nearest free point. False,
 * with none moved, if there is none for one of them. */
bool tf_push_bodies_out(tf_world *world, int planet);

#endif
