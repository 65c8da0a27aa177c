/* The child, cut short once a condition holds. */
#include "engine/goals/guards.h"

enum {
    WHEN,
    DO,
    FAIL_WHEN
};

static tf_status run_until(const tf_goal *goal)
{
    tf_verdict done = tf_test_guard(goal, goal->term->conditions[WHEN], true);
    if (done.holds) {
        tf_bind_it(goal, done.found);
        return tf_complete(goal, tf_explain(goal, done));
    }
    int fail_when = goal->term->conditions[FAIL_WHEN];
    tf_verdict hopeless =
        fail_when == TF_NONE ? (tf_verdict){0} : tf_test_guard(goal, fail_when, true);
    if (hopeless.holds) {
        tf_bind_it(goal, hopeless.found);
        goal->state->reason = tf_explain(goal, hopeless);
        goal->state->reason.framing = TF_GAVE_UP;
        return TF_FAILED;
    }
    tf_rebind_it(goal, goal->node + 1, done.found.is_bound ? done.found : hopeless.found);
    goal->state->reason = done.reason;
    return tf_goal_run_child(goal, goal->node + 1);
}

const tf_goal_kind tf_goal_until = {
    .syntax = {"until", "{until: {when: {sees: blue}, do: wander}}",
               .parameters = {[WHEN] = {TF_TAKES_CONDITION, .key = "when"},
                              [DO] = {TF_TAKES_GOAL, .key = "do"},
                              [FAIL_WHEN] = {TF_TAKES_CONDITION, .key = "fail_when",
                                             .optional = true}},
               .category = TF_DECORATORS, .help = "Run a goal until a condition holds."},
    .update = run_until,
    .can_interrupt = true,
};
