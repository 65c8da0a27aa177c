/* Stall detection. It marks an agent that is stuck, sooner than its goal would give up, and
 * changes nothing else. */
#ifndef TF_ENGINE_GOALS_WATCHDOG_H
#define TF_ENGINE_GOALS_WATCHDOG_H

#include "engine/world/world.h"

/** Call after the agent has thought. Raises an event when it becomes stalled. */
void tf_watch_for_stall(tf_world *world, int agent);

/** Why the agent counts as stalled; of `TF_REASON_NONE` if it does not. */
tf_reason tf_stall_of(const tf_world *world, int agent);

#endif
