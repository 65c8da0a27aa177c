/* The child, which fails if it takes too long. */
#include "engine/goals/kinds.h"

static tf_status run_against_the_clock(const tf_goal *goal)
{
    double allowed = goal->term->numbers[0];
    double left = allowed - tf_seconds_since(goal->world, goal->state->started);
    goal->state->reason = tf_because_of_amount(TF_REASON_TIME_LEFT, TF_NOBODY, left);
    /* The child has this tick too, so one that takes just the time allowed succeeds. */
    tf_status status = tf_goal_run_child(goal, goal->node + 1);
    if (status == TF_RUNNING && left <= 0)
        return tf_fail(goal, tf_because_of_amount(TF_REASON_TIMED_OUT, TF_NOBODY, allowed));
    return status;
}

const tf_goal_kind tf_goal_timeout = {
    .syntax = {"timeout", "{timeout: {after: 10, do: seek}}",
               .parameters = {{TF_TAKES_SECONDS, .key = "after"}, {TF_TAKES_GOAL, .key = "do"}},
               .category = TF_DECORATORS, .help = "Fail if a goal takes too long."},
    .update = run_against_the_clock,
    .can_interrupt = true,
};
