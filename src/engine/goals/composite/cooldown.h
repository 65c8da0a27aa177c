/* What `priority` needs to know of a row that is a `cooldown`. */
#ifndef TF_ENGINE_GOALS_COMPOSITE_COOLDOWN_H
#define TF_ENGINE_GOALS_COMPOSITE_COOLDOWN_H

#include "engine/goals/goal.h"

/** The seconds until the goal can start again; 0 or less if it can now. */
double tf_seconds_to_cool(const tf_goal *cooldown);

#endif
