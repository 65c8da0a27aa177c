/* Add to variables, and complete. */
#include "engine/goals/arguments.h"
#include "engine/goals/kinds.h"

static tf_status add_to_each(const tf_goal *goal)
{
    for (int i = 0; i < goal->term->assignment_count; i++) {
        const tf_assignment *addition = &goal->term->assignments[i];
        tf_value amount = addition->source == TF_NONE ? tf_number_value(addition->number)
                                                      : tf_value_of(goal, addition->source);
        tf_request_write(goal, (tf_variable_write){addition->variable, true, .value = amount});
        goal->state->reason = (tf_reason){TF_REASON_ADDED, .subject = TF_NOBODY,
                                          .count = addition->variable, .amount = amount.number};
    }
    return TF_COMPLETED;
}

const tf_goal_kind tf_goal_add = {
    .syntax = {"add", "{add: {ore: 1}}", .parameters = {{.type = TF_TAKES_ADDITIONS}},
               .category = TF_ACTIONS, .help = "Add to a number variable."},
    .update = add_to_each,
    .never_fails = true,
};
