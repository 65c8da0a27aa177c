/* All the children at once, until all have completed or one fails. */
#include "engine/goals/kinds.h"

static tf_status run_all(const tf_goal *goal)
{
    bool is_done = true;
    for (int node = goal->node + 1; node < goal->term->end; node = goal->tree->nodes[node].end) {
        tf_goal branch = tf_goal_at(goal, node);
        tf_status status =
            branch.state->status == TF_COMPLETED ? TF_COMPLETED : tf_goal_run(&branch);
        if (status == TF_FAILED)
            return tf_fail(goal, branch.state->reason);
        is_done = is_done && status == TF_COMPLETED;
    }
    if (!is_done)
        return TF_RUNNING;
    /* What follows gets the latest thing that any branch found. */
    if (goal->mind->memory.count > 0)
        for (int node = goal->node + 1; node < goal->term->end; node = goal->tree->nodes[node].end)
            if (tf_same_binding(tf_memory_of(goal, node)->it, goal->mind->latest_found))
                tf_memory_of(goal, goal->node)->it = goal->mind->latest_found;
    return tf_complete(goal, tf_because(TF_REASON_ALL_BRANCHES_DONE, TF_NOBODY));
}

const tf_goal_kind tf_goal_parallel = {
    .syntax = {"parallel", "{parallel: [{go_to: gate}, {wait: 5}]}",
               .parameters = {{.type = TF_TAKES_GOALS}}, .is_concurrent = true,
               .category = TF_COMPOSITES, .help = "Run goals at once, until all complete."},
    .update = run_all,
    .can_interrupt = true,
};
