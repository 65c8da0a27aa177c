/* One of the children, drawn from the agent's own random stream. */
#include "engine/goals/kinds.h"

static tf_status draw_child(const tf_goal *goal)
{
    const tf_term *nodes = goal->tree->nodes;
    int count = 0;
    for (int child = goal->node + 1; child < goal->term->end; child = nodes[child].end)
        count++;
    int skipped = tf_random_below(goal->random, count);
    for (; skipped > 0; skipped--)
        goal->state->child = nodes[goal->state->child].end;
    return TF_RUNNING;
}

static tf_status run_drawn(const tf_goal *goal)
{
    return tf_goal_run_child(goal, goal->state->child);
}

const tf_goal_kind tf_goal_random = {
    .syntax = {"random", "{random: [seek, wander]}", .parameters = {{.type = TF_TAKES_GOALS}}},
    .start = draw_child,
    .update = run_drawn,
};
