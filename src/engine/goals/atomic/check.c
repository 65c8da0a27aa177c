/* End at once, as a condition says. */
#include "engine/goals/guards.h"

static tf_status test_once(const tf_goal *goal)
{
    tf_verdict verdict = tf_test_guard(goal, goal->term->conditions[0], false);
    tf_bind_it(goal, verdict.found);
    goal->state->reason = tf_explain(goal, verdict);
    return verdict.holds ? TF_COMPLETED : TF_FAILED;
}

const tf_goal_kind tf_goal_check = {
    .syntax = {"check", "{check: {sees: blue}}", .parameters = {{.type = TF_TAKES_CONDITION}},
               .category = TF_ACTIONS, .help = "Complete if a condition holds, else fail."},
    .update = test_once,
};
