/* One of the children, drawn by weight from the agent's own random stream. */
#include "engine/goals/composite/random.h"

#include "engine/goals/arguments.h"
#include "engine/goals/kinds.h"

double tf_row_weight(const tf_goal *goal, int child)
{
    const tf_row *row = &goal->tree->nodes[child].row;
    return row->weight_variable == TF_NONE
               ? row->weight
               : tf_max(0, tf_value_of(goal, row->weight_variable).number);
}

static tf_status draw_child(const tf_goal *goal)
{
    const tf_term *nodes = goal->tree->nodes;
    int count = 0;
    double total = 0;
    bool is_even = true;
    for (int child = goal->node + 1; child < goal->term->end; child = nodes[child].end) {
        count++;
        total += tf_row_weight(goal, child);
        is_even = is_even && tf_row_weight(goal, child) == 1;
    }
    if (total == 0)
        return tf_fail(goal, tf_because(TF_REASON_NO_WEIGHT, TF_NOBODY));
    double left =
        is_even ? tf_random_below(goal->random, count) : tf_random_range(goal->random, 0, total);
    for (int child = goal->node + 1; child < goal->term->end && left >= 0;
         child = nodes[child].end) {
        if (tf_row_weight(goal, child) > 0)
            goal->state->child = child;
        left -= tf_row_weight(goal, child);
    }
    return TF_RUNNING;
}

static tf_status run_drawn(const tf_goal *goal)
{
    return tf_goal_run_child(goal, goal->state->child);
}

const tf_goal_kind tf_goal_random = {
    .syntax = {"random", "{random: [seek, wander]}",
               .parameters = {{.type = TF_TAKES_WEIGHTED_GOALS}}, .category = TF_COMPOSITES,
               .help = "Run one goal, chosen at random."},
    .start = draw_child,
    .update = run_drawn,
};
