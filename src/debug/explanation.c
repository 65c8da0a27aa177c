#include "debug/explanation.h"

#include "engine/goals/composite/learn.h"
#include "engine/goals/composite/random.h"
#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"

static bool is_child_of(const tf_goal *goal, const tf_goal_kind *kind)
{
    return goal->term->parent != TF_NONE &&
           tf_is_kind(&goal->tree->nodes[goal->term->parent], kind);
}

int tf_row_number(const tf_goal *goal)
{
    if (!is_child_of(goal, &tf_goal_priority))
        return 0;
    int number = 1;
    for (int row = goal->term->parent + 1; row < goal->node; row = goal->tree->nodes[row].end)
        number++;
    return number;
}

tf_row_result tf_result_of_row(const tf_goal *goal)
{
    if (!is_child_of(goal, &tf_goal_priority))
        return TF_ROW_UNTESTED;
    const tf_goal_state *priority = &goal->mind->goals.items[goal->term->parent];
    if (priority->status != TF_FAILED &&
        (priority->status != TF_RUNNING || goal->node > priority->child))
        return TF_ROW_UNTESTED;
    tf_reason verdict = tf_memory_of(goal, goal->node)->verdict;
    if (verdict.code == TF_REASON_ROW_RESTING)
        return TF_ROW_PASSED_OVER;
    return verdict.framing == TF_DID_NOT_HOLD ? TF_ROW_DOES_NOT_HOLD : TF_ROW_HOLDS;
}

void tf_text_add_guard(tf_text *text, const tf_goal *goal)
{
    if (!is_child_of(goal, &tf_goal_priority))
        return;
    if (goal->term->row.guard == TF_NONE) {
        tf_text_add(text, goal->node == goal->term->parent + 1 ? "always" : "otherwise");
        return;
    }
    tf_text_add(text, "when ");
    tf_text_add_condition(text, goal->tree, goal->term->row.guard);
}

void tf_text_add_verdict(tf_text *text, const tf_goal *goal)
{
    if (tf_result_of_row(goal) != TF_ROW_UNTESTED)
        tf_text_add_reason(text, goal->world->level, tf_memory_of(goal, goal->node)->verdict);
}

bool tf_repeats_verdict(const tf_goal *goal)
{
    return tf_is_kind(goal->term, &tf_goal_priority) && goal->state->status == TF_RUNNING &&
           tf_same_reason(goal->state->reason, tf_memory_of(goal, goal->state->child)->verdict);
}

int tf_suspended_at(const tf_goal *goal)
{
    if (!goal->term->row.resumes || goal->mind->memory.count == 0)
        return TF_NONE;
    int step = TF_NONE;
    for (int node = goal->node, end = goal->term->end; node < end;) {
        if (tf_memory_of(goal, node)->is_suspended) {
            end = goal->tree->nodes[node].end;
            step = node++;
        } else {
            node = goal->tree->nodes[node].end;
        }
    }
    return step;
}

bool tf_weight_of_row(const tf_goal *goal, double *weight, double *chance)
{
    if (!is_child_of(goal, &tf_goal_random))
        return false;
    const tf_term *nodes = goal->tree->nodes;
    double total = 0;
    bool is_weighted = false;
    for (int row = goal->term->parent + 1; row < nodes[goal->term->parent].end;
         row = nodes[row].end) {
        total += tf_row_weight(goal, row);
        is_weighted =
            is_weighted || nodes[row].row.weight != 1 || nodes[row].row.weight_variable != TF_NONE;
    }
    *weight = tf_row_weight(goal, goal->node);
    *chance = total > 0 ? *weight / total : 0;
    return is_weighted;
}

const tf_node_memory *tf_learnt_of(const tf_goal *goal)
{
    return is_child_of(goal, &tf_goal_learn) ? tf_memory_of(goal, goal->node) : NULL;
}

int tf_concurrent_ancestor(const tf_goal_tree *tree, int node)
{
    do
        node = tree->nodes[node].parent;
    while (node != TF_NONE && !tree->nodes[node].syntax->is_concurrent);
    return node;
}

bool tf_is_moving_branch(const tf_goal *goal)
{
    return tf_has_movement(goal) && tf_concurrent_ancestor(goal->tree, goal->node) != TF_NONE;
}

int tf_next_other_branch(const tf_world *world, int agent, int leaf)
{
    const tf_goal_tree *tree = tf_tree_of(world, agent);
    int active = tf_active_leaf(world, agent);
    if (active == TF_NONE)
        return TF_NONE;
    const tf_goal_state *states = tf_mind_of(world, agent)->goals.items;
    for (int node = leaf + 1; node < tree->node_count; node++) {
        if (states[node].status != TF_RUNNING)
            node = tree->nodes[node].end - 1;
        else if (node != active && tf_next_active(world, agent, node) == TF_NONE)
            return node;
    }
    return TF_NONE;
}

static void add_estimate(tf_text *text, const tf_node_memory *option)
{
    const char *runs = option->runs == 1 ? "run" : "runs";
    if (option->runs == 0)
        tf_text_add(text, "not tried yet");
    else if (isinf(tf_learnt_seconds(option)))
        tf_text_format(text, "never completed in %d %s", option->runs, runs);
    else
        tf_text_format(text, "about %.1f s to complete, from %d %s", tf_learnt_seconds(option),
                       option->runs, runs);
}

static tf_text *next_remark(tf_text *text, int start)
{
    tf_text_add(text, text->count > start ? "; " : "");
    return text;
}

void tf_text_add_remarks(tf_text *text, const tf_goal *goal)
{
    int start = text->count;
    if (tf_is_moving_branch(goal))
        tf_text_add(text, "moves the ship");
    int step = tf_suspended_at(goal);
    if (step != TF_NONE) {
        tf_text_add(next_remark(text, start), "suspended, to go on from ");
        tf_text_add_goal(text, goal->world->level, goal->tree, step, NULL);
    }
    double weight = 0;
    double chance = 0;
    if (tf_weight_of_row(goal, &weight, &chance))
        tf_text_format(next_remark(text, start), "weight %g, a chance of %.0f%%", weight,
                       100 * chance);
    if (tf_learnt_of(goal))
        add_estimate(next_remark(text, start), tf_learnt_of(goal));
}
