/* What a planet leaves behind when it is dug away. */
#ifndef TF_ENGINE_RULES_YIELDS_H
#define TF_ENGINE_RULES_YIELDS_H

#include "engine/world/world.h"

/** For each planet that was dug away in this tick. */
void tf_leave_yields(tf_world *world);

#endif
