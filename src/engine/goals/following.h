/* Formation keeping (offset pursuit), for `follow`, `return` and a follower with no goal. */
#ifndef TF_ENGINE_GOALS_FOLLOWING_H
#define TF_ENGINE_GOALS_FOLLOWING_H

#include "engine/goals/pursuit.h"

/** Steers to reach and hold the agent's slot. With no way to it, the agent rests. */
tf_pursuit tf_keep_formation(const tf_mover *mover);

/** Notes that a leader has just moved on from `earlier`, for its followers to retrace. */
void tf_lay_trail(tf_world *world, int leader, tf_vec2 earlier);

#endif
