/* Each child in turn, until one fails. */
#include "engine/goals/kinds.h"

static tf_status run_each(const tf_goal *goal)
{
    tf_status status = tf_goal_run_in_turn(goal, TF_COMPLETED);
    return status == TF_COMPLETED ? tf_complete(goal, tf_because(TF_REASON_ALL_DONE, TF_NOBODY))
                                  : status;
}

const tf_goal_kind tf_goal_sequence = {
    .syntax = {"sequence", "{sequence: [{go_to: gate}, return]}",
               .parameters = {{.type = TF_TAKES_GOALS}}, .category = TF_COMPOSITES,
               .help = "Run goals in order, until one fails."},
    .update = run_each,
};
