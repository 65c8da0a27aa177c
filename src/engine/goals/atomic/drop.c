/* Let go of the cargo. */
#include "engine/goals/requests.h"

/* It completes at once, so that the steps after it run before a `carrying` above cuts them off. */
static tf_status let_go(const tf_goal *goal)
{
    tf_subject cargo = tf_agent_subject(goal->world, tf_cargo_kept(goal));
    if (tf_is_nobody(cargo))
        return tf_fail(goal, tf_because(TF_REASON_CARRYING_NOTHING, TF_NOBODY));
    tf_hand_in(goal, TF_REQUEST_DROP, cargo);
    return tf_complete(goal, tf_because(TF_REASON_DROPPED, cargo));
}

const tf_goal_kind tf_goal_drop = {
    .syntax = {.name = "drop",
               .example = "drop",
               .category = TF_ACTIONS,
               .help = "Put down what it carries."},
    .update = let_go,
};
