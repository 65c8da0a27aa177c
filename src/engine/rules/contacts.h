/* Pushing apart the ships that overlap in spite of avoidance. It changes positions, never
 * velocities, and never pushes a ship into a planet. */
#ifndef TF_ENGINE_RULES_CONTACTS_H
#define TF_ENGINE_RULES_CONTACTS_H

#include "engine/world/world.h"

/** Call it once all have moved. It goes by the neighbours that each ship last heeded. */
void tf_resolve_contacts(tf_world *world);

#endif
