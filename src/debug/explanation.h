/* Why a goal tree stands as it does, beyond each node's own reason. The inspector, `explain` and
 * the trace all take their facts and their wording from here. Each `goal` is from `tf_goal_of`. */
#ifndef TF_DEBUG_EXPLANATION_H
#define TF_DEBUG_EXPLANATION_H

#include "engine/goals/goal.h"

typedef enum tf_row_result {
    TF_ROW_UNTESTED, /* its `priority` is not running, or a higher row holds */
    TF_ROW_HOLDS,
    TF_ROW_DOES_NOT_HOLD,
    TF_ROW_PASSED_OVER, /* its goal has just failed */
} tf_row_result;

/** Its place among the rows of a `priority`, from 1; or 0 if its parent is not one. */
int tf_row_number(const tf_goal *goal);
tf_row_result tf_result_of_row(const tf_goal *goal);

/** "when sees: blue" or "otherwise"; nothing if it is not a row of a `priority`. */
void tf_text_add_guard(tf_text *text, const tf_goal *goal);

/** "no: blue is hidden behind gate"; nothing if the row was not tested or has no condition. */
void tf_text_add_verdict(tf_text *text, const tf_goal *goal);

/** Whether it is a `priority` whose reason is only the verdict of the row that it runs. */
bool tf_repeats_verdict(const tf_goal *goal);

/** The step that an interrupted row will go on from; `TF_NONE` unless it is such a row. */
int tf_suspended_at(const tf_goal *goal);

/** Whether its parent is a `random` that has weights. If so, gives the weight and the chance. */
bool tf_weight_of_row(const tf_goal *goal, double *weight, double *chance);

/** What its parent has learnt of it; NULL unless that is a `learn`. */
const tf_node_memory *tf_learnt_of(const tf_goal *goal);

/** The innermost `parallel` or `race` that the node is within, or `TF_NONE`. */
int tf_concurrent_ancestor(const tf_goal_tree *tree, int node);

/** Whether it is within one of those, and moves the ship. */
bool tf_is_moving_branch(const tf_goal *goal);

/** Walks the running branches other than the active one: the last node of the next after `leaf`, or
 * `TF_NONE`. Start from `TF_NONE`. */
int tf_next_other_branch(const tf_world *world, int agent, int leaf);

/** Whichever of these apply: that it moves the ship, where it is suspended, its weight, and the
 * estimate of `learn`. */
void tf_text_add_remarks(tf_text *text, const tf_goal *goal);

#endif
