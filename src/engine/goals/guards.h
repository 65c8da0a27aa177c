/* Guards: conditions that decide whether a goal runs, and that bind `$it` for it.
 *
 * Each node has its own `$it`, so branches that run at once do not disturb each other. A node takes
 * its parent's when it starts, and hands its own back when it ends. */
#ifndef TF_ENGINE_GOALS_GUARDS_H
#define TF_ENGINE_GOALS_GUARDS_H

#include "engine/goals/conditions.h"

/** As `tf_test`, for a goal that is running. With `keeps`, the condition finds again what it was
 * last bound to, if that still qualifies. */
tf_verdict tf_test_guard(const tf_goal *goal, int condition, bool keeps);

/** Makes `found`, if it is anything, `$it` for the children that the goal starts from now on. */
void tf_bind_it(const tf_goal *goal, tf_binding found);

/** Gives the goal its parent's `$it` again. */
void tf_unbind_it(const tf_goal *goal);

/** As `tf_bind_it`, while `child` may be running. If that is still heading for what was found
 * before, it is aborted so as to start again. */
void tf_rebind_it(const tf_goal *goal, int child, tf_binding found);

/** Whether a goal under `child` is about to complete, since it has just dug away, eaten or picked
 * up what the condition found. */
bool tf_has_just_dealt_with_it(const tf_goal *goal, int child);

#endif
