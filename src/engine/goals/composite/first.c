/* The first child that does not fail. */
#include "engine/goals/kinds.h"

static tf_status run_first_that_works(const tf_goal *goal)
{
    tf_status status = tf_goal_run_in_turn(goal, TF_FAILED);
    if (status == TF_FAILED)
        goal->state->reason.framing = TF_LAST_OPTION;
    return status;
}

const tf_goal_kind tf_goal_first = {
    .syntax = {"first", "{first: [{go_to: vault}, wander]}",
               .parameters = {{.type = TF_TAKES_GOALS}}, .category = TF_COMPOSITES,
               .help = "Try each goal in turn until one does not fail."},
    .update = run_first_that_works,
};
