/* The child, cut short once a condition holds. */
#include "goals/conditions.h"
#include "goals/kinds.h"

enum {
    WHEN,
    DO,
    FAIL_WHEN
};

static tf_status run_until(const tf_goal *goal)
{
    tf_verdict done = tf_test(goal, goal->term->conditions[WHEN]);
    goal->state->reason = done.reason;
    if (done.holds)
        return TF_COMPLETED;
    int hopeless = goal->term->conditions[FAIL_WHEN];
    if (hopeless != TF_NONE && tf_test(goal, hopeless).holds) {
        goal->state->reason.framing = TF_GAVE_UP;
        return TF_FAILED;
    }
    return tf_goal_run_child(goal, goal->node + 1);
}

const tf_goal_kind tf_goal_until = {
    .syntax = {"until", "{until: {when: {sees: blue}, do: wander}}",
               .parameters = {[WHEN] = {TF_TAKES_CONDITION, .key = "when"},
                              [DO] = {TF_TAKES_GOAL, .key = "do"},
                              [FAIL_WHEN] = {TF_TAKES_CONDITION, .key = "fail_when",
                                             .optional = true}}},
    .update = run_until,
};
