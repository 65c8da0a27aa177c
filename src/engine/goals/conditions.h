/* Conditions: the questions that a goal tree can ask of the world. */
#ifndef TF_ENGINE_GOALS_CONDITIONS_H
#define TF_ENGINE_GOALS_CONDITIONS_H

#include "engine/goals/goal.h"

/** An answer with the fact behind it, which is the same whichever way `not` turns the answer. */
typedef struct tf_verdict {
    bool holds;
    tf_reason reason;
    tf_vec2 point;    /* to which there is no route, if that is the reason */
    tf_binding found; /* for `$it` */
} tf_verdict;

/** Tests condition number `condition` of the goal's tree. Time counts from the start of `goal`,
 * whose agent may be `TF_NONE` if the condition needs none. */
tf_verdict tf_test(const tf_goal *goal, int condition);

/** The verdict's reason in full, for a goal that ends by it. It may search for a wall. */
tf_reason tf_explain(const tf_goal *goal, tf_verdict verdict);

/** NULL after the last. */
const tf_syntax *tf_condition_syntax(int index);

#endif
