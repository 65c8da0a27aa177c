/* `sequence` and `first`: the composites that try their children in turn. */
#include "goals/kinds.h"

/* Moves on, within the tick, each time a child ends as `move_on`. Returns that after the last. */
static tf_status run_in_turn(const tf_goal *goal, tf_status move_on)
{
    for (int *child = &goal->state->child; *child < goal->term->end;) {
        goal->state->reason = (tf_reason){0};
        tf_status status = tf_goal_run_child(goal, *child);
        if (status != move_on)
            return status;
        *child = goal->tree->nodes[*child].end;
    }
    return move_on;
}

static tf_status run_each(const tf_goal *goal)
{
    tf_status status = run_in_turn(goal, TF_COMPLETED);
    return status == TF_COMPLETED ? tf_complete(goal, tf_because(TF_WHY_ALL_DONE, TF_NOBODY))
                                  : status;
}

static tf_status run_first_that_works(const tf_goal *goal)
{
    tf_status status = run_in_turn(goal, TF_FAILED);
    if (status == TF_FAILED)
        goal->state->reason.framing = TF_LAST_OPTION;
    return status;
}

const tf_goal_kind tf_goal_sequence = {
    .syntax = {"sequence", "{sequence: [{go_to: gate}, return]}", {{.type = TF_TAKES_GOALS}}},
    .update = run_each,
};

const tf_goal_kind tf_goal_first = {
    .syntax = {"first", "{first: [{go_to: vault}, wander]}", {{.type = TF_TAKES_GOALS}}},
    .update = run_first_that_works,
};
