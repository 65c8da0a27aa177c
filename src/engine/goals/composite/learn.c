/* One of the children, chosen as an epsilon-greedy bandit: each once, and after that mostly the one
 * that has taken the least time for each completion. */
#include "engine/goals/composite/learn.h"

#include "engine/goals/kinds.h"

static const double EXPLORING_SHARE = 0.15;
/* What an option's earlier runs count for after each new one, so that it follows a changing world.
 */
static const double DISCOUNT = 0.7;

static tf_status choose_option(const tf_goal *goal)
{
    const tf_term *nodes = goal->tree->nodes;
    tf_goal_state *state = goal->state;
    tf_reason reason = {TF_REASON_QUICKEST, .subject = TF_NOBODY, .amount = INFINITY};
    int count = 0;
    for (int child = goal->node + 1; child < goal->term->end; child = nodes[child].end) {
        const tf_node_memory *option = tf_memory_of(goal, child);
        count++;
        if (option->runs == 0) {
            state->child = child;
            state->reason = (tf_reason){TF_REASON_UNTRIED, .subject = TF_NOBODY, .count = count};
            return TF_RUNNING;
        }
        if (tf_learnt_seconds(option) < reason.amount) {
            state->child = child;
            reason.count = count;
            reason.amount = tf_learnt_seconds(option);
        }
    }
    if (isinf(reason.amount) || tf_random_range(goal->random, 0, 1) < EXPLORING_SHARE) {
        int drawn = tf_random_below(goal->random, count);
        if (drawn + 1 != reason.count)
            reason = (tf_reason){TF_REASON_EXPLORING, .subject = TF_NOBODY, .count = drawn + 1};
        for (state->child = goal->node + 1; drawn > 0; drawn--)
            state->child = nodes[state->child].end;
    }
    state->reason = reason;
    return TF_RUNNING;
}

static tf_status run_option(const tf_goal *goal)
{
    return tf_goal_run_child(goal, goal->state->child);
}

/* A run that fails or is aborted adds its time, and no completion. */
static void learn_from_run(const tf_goal *goal)
{
    const tf_goal_state *run = &goal->mind->goals.items[goal->state->child];
    tf_node_memory *option = tf_memory_of(goal, goal->state->child);
    if (run->status == TF_PENDING)
        return;
    double seconds = tf_max(goal->world->dt, tf_seconds_since(goal->world, run->started));
    option->runs++;
    option->seconds = DISCOUNT * option->seconds + seconds;
    option->completions = DISCOUNT * option->completions + (run->status == TF_COMPLETED);
}

const tf_goal_kind tf_goal_learn = {
    .syntax = {"learn", "{learn: [{go_to: north}, {go_to: south}]}",
               .parameters = {{.type = TF_TAKES_GOALS}}, .keeps_memory = true,
               .category = TF_COMPOSITES, .help = "Favour the goal that has worked best so far."},
    .start = choose_option,
    .update = run_option,
    .stop = learn_from_run,
};
