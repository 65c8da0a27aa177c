/* Fail at once. */
#include "engine/goals/kinds.h"

static tf_status give_up(const tf_goal *goal)
{
    return tf_fail(goal, tf_because(TF_REASON_ALWAYS_FAILS, TF_NOBODY));
}

const tf_goal_kind tf_goal_always_fail = {
    .syntax = {.name = "fail", .example = "fail", .category = TF_ACTIONS, .help = "Fail at once."},
    .update = give_up,
    .never_completes = true,
};
