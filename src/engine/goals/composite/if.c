/* One child or the other, by a condition that is tested once, at the start. */
#include "engine/goals/guards.h"

static tf_status choose_branch(const tf_goal *goal)
{
    tf_verdict verdict = tf_test_guard(goal, goal->term->conditions[0], false);
    tf_bind_it(goal, verdict.found);
    goal->state->reason = tf_explain(goal, verdict);
    goal->state->reason.framing = verdict.holds ? TF_HELD : TF_DID_NOT_HOLD;
    if (!verdict.holds)
        goal->state->child = goal->tree->nodes[goal->state->child].end;
    return goal->state->child < goal->term->end ? TF_RUNNING : TF_COMPLETED;
}

static tf_status run_branch(const tf_goal *goal)
{
    return tf_goal_run_child(goal, goal->state->child);
}

const tf_goal_kind tf_goal_if = {
    .syntax = {"if", "{if: {when: {sees: blue}, then: {chase: blue}, else: wander}}",
               .parameters = {{TF_TAKES_CONDITION, .key = "when"},
                              {TF_TAKES_GOAL, .key = "then"},
                              {TF_TAKES_GOAL, .key = "else", .optional = true}},
               .category = TF_COMPOSITES,
               .help = "Test a condition once, and run one of two goals."},
    .start = choose_branch,
    .update = run_branch,
};
