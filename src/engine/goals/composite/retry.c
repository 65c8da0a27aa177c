/* The child until it completes, at most so many times. */
#include "engine/goals/kinds.h"

enum {
    TIMES,
    DO
};

static tf_status count_attempts(const tf_goal *goal)
{
    tf_goal_state *state = goal->state;
    double times = floor(goal->term->numbers[TIMES]);
    tf_status status = tf_goal_run_again(goal, TF_FAILED, times);
    if (status == TF_RUNNING)
        state->reason = (tf_reason){TF_REASON_ATTEMPT_NUMBER, .subject = TF_NOBODY,
                                    .count = state->step + 1, .amount = times};
    else if (status == TF_FAILED && state->reason.code != TF_REASON_NONE && state->step > 0)
        state->reason.framing = TF_LAST_ATTEMPT;
    else if (status == TF_FAILED)
        state->reason = tf_because(TF_REASON_NO_ATTEMPTS, TF_NOBODY);
    return status;
}

const tf_goal_kind tf_goal_retry = {
    .syntax =
        {"retry", "{retry: {times: 3, do: {go_to: vault}}}",
         .parameters =
             {[TIMES] = {TF_TAKES_COUNT, .key = "times"}, [DO] = {TF_TAKES_GOAL, .key = "do"}},
         .may_loop = true, .category = TF_DECORATORS, .help = "Start a goal again if it fails."},
    .update = count_attempts,
};
