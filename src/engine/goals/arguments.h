/* Arguments that are known only as a goal runs: variables, `$it`, `$self` and `$leader`. The runner
 * resolves them before each call, so a goal or a condition sees plain numbers and targets. */
#ifndef TF_ENGINE_GOALS_ARGUMENTS_H
#define TF_ENGINE_GOALS_ARGUMENTS_H

#include "engine/goals/goal.h"

/** The value of a variable for the goal's agent. */
tf_value tf_value_of(const tf_goal *goal, int variable);

/** What `$it` stands for at this goal; of kind `TF_TARGET_NONE` if nothing has been found. */
tf_target tf_it(const tf_goal *goal);
tf_target tf_target_of_binding(const tf_level *level, tf_binding binding);

/** What the target stands for now. Of kind `TF_TARGET_NONE` if that is nothing. */
tf_target tf_resolve_target(const tf_goal *goal, tf_target target);

/** Why `written` stands for nothing that a goal could use. */
tf_reason tf_unresolved(const tf_goal *goal, tf_target written);

/** Fills `resolved` with a copy of `term` that has plain arguments. False, with the reason, if a
 * target is nothing, or of a kind that the term cannot take. */
bool tf_resolve_term(const tf_goal *goal, const tf_term *term, tf_term *resolved, tf_reason *why);

#endif
