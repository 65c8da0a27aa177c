/* The child, with completing and failing swapped. */
#include "engine/goals/kinds.h"

static tf_status run_inverted(const tf_goal *goal)
{
    tf_status status = tf_goal_run_child(goal, goal->node + 1);
    if (status == TF_RUNNING)
        return status;
    goal->state->reason.framing = TF_INVERTED;
    return status == TF_FAILED ? TF_COMPLETED : TF_FAILED;
}

const tf_goal_kind tf_goal_invert = {
    .syntax = {"invert", "{invert: {go_to: vault}}", .parameters = {{.type = TF_TAKES_GOAL}},
               .category = TF_DECORATORS, .help = "Swap a goal's completing and failing."},
    .update = run_inverted,
};
