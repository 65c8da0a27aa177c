/* All the children at once, until one ends. Of two that would end in one tick, the earlier wins. */
#include "engine/goals/kinds.h"

static tf_status run_to_first_end(const tf_goal *goal)
{
    tf_status status = TF_RUNNING;
    for (int node = goal->node + 1; node < goal->term->end && status == TF_RUNNING;
         node = goal->tree->nodes[node].end)
        status = tf_goal_run_child(goal, node);
    return status;
}

const tf_goal_kind tf_goal_race = {
    .syntax = {"race", "{race: [wander, {wait: 5}]}", .parameters = {{.type = TF_TAKES_GOALS}},
               .is_concurrent = true, .category = TF_COMPOSITES,
               .help = "Run goals at once, until one ends."},
    .update = run_to_first_end,
    .can_interrupt = true,
};
