/* Rest for a while. */
#include "engine/goals/kinds.h"

static tf_status count_down(const tf_goal *goal)
{
    double seconds = goal->term->numbers[0];
    if (tf_seconds_since(goal->world, goal->state->started) < seconds)
        return TF_RUNNING;
    return tf_complete(goal, tf_because_of_amount(TF_REASON_WAITED, TF_NOBODY, seconds));
}

const tf_goal_kind tf_goal_wait = {
    .syntax = {"wait", "{wait: 2.5}", .parameters = {{.type = TF_TAKES_SECONDS}}},
    .update = count_down,
    .never_fails = true,
};
