/* Target selection: which agent, planet or point a target such as `nearest` or a group name stands
 * for now. */
#ifndef TF_ENGINE_GOALS_TARGETS_H
#define TF_ENGINE_GOALS_TARGETS_H

#include "engine/goals/goal.h"

typedef struct tf_located {
    bool found;
    bool is_unknown;  /* it is not found because the agent has no belief about it */
    tf_reason reason; /* if not found */
    tf_subject subject;
    tf_vec2 point, velocity;
    bool is_remembered; /* as in `tf_known` */
} tf_located;

/** `random` draws a reachable node. A planet named alone is found even once it is destroyed. */
tf_located tf_locate(const tf_goal *goal, tf_target target);

/** As `tf_locate`, but a planet that is destroyed is not found. */
tf_located tf_locate_standing(const tf_goal *goal, tf_target target);

/** As `tf_locate_standing`, but it also finds the agent itself, if the target names just that. */
tf_located tf_locate_any(const tf_goal *goal, tf_target target);

/** As `tf_locate`, for digging: `random` draws a reachable planet that can be dug, and a point
 * stands for the planet nearest to it. A planet that cannot be dug is not found. */
tf_located tf_locate_planet(const tf_goal *goal, tf_target written);

/** What a goal is about, for showing: what it has aimed at or, before it starts, what it would aim
 * at now. Not found if it has no target, or only chance could tell. It draws no random number. */
tf_located tf_target_of(const tf_goal *goal);

/** Makes what was located the goal's subject and point; or fails the goal. */
tf_status tf_aim(const tf_goal *goal, tf_located located);

/** For a goal that never ends, when its target is not found: it waits, but with `knows: seen` it
 * fails for want of an agent. */
tf_status tf_lack_target(const tf_goal *goal, tf_located located);

/** Chooses the planet that `$planet` stands for in the goals below this one; or fails the goal. */
tf_status tf_choose_planet(const tf_goal *goal);

#endif
