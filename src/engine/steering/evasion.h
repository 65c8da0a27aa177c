/* Evasion: choosing the way to run from several threats at once. */
#ifndef TF_ENGINE_STEERING_EVASION_H
#define TF_ENGINE_STEERING_EVASION_H

#include "engine/steering/behaviours.h"

/** The velocity, at top speed, that keeps the body farthest from all the threats if each comes
 * straight for it. Running away from their mean would not do: between two, that goes nowhere. */
tf_vec2 tf_evade(const tf_terrain *terrain, const tf_body *body, const tf_threat *threats,
                 int count, double panic);

#endif
