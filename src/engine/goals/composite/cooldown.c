/* The child, unless it ended too short a time ago, in whatever way. */
#include "engine/goals/composite/cooldown.h"

#include "engine/goals/arguments.h"

enum {
    SECONDS,
    DO
};

double tf_seconds_to_cool(const tf_goal *cooldown)
{
    int ended = tf_memory_of(cooldown, cooldown->node + 1)->ended;
    int variable = cooldown->term->variables[SECONDS];
    double seconds = variable == TF_NONE ? cooldown->term->numbers[SECONDS]
                                         : tf_value_of(cooldown, variable).number;
    return ended == TF_NONE ? 0 : seconds - tf_seconds_since(cooldown->world, ended);
}

static tf_status check_the_clock(const tf_goal *goal)
{
    double left = tf_seconds_to_cool(goal);
    return left > 0 ? tf_fail(goal, tf_because_of_amount(TF_REASON_COOLING_DOWN, TF_NOBODY, left))
                    : TF_RUNNING;
}

static tf_status run_child(const tf_goal *goal)
{
    return tf_goal_run_child(goal, goal->node + 1);
}

static void note_the_time(const tf_goal *goal)
{
    const tf_goal_state *child = &goal->mind->goals.items[goal->node + 1];
    if (child->status != TF_PENDING)
        tf_memory_of(goal, goal->node + 1)->ended = child->ended;
}

const tf_goal_kind tf_goal_cooldown = {
    .syntax = {"cooldown", "{cooldown: {seconds: 5, do: seek}}",
               .parameters = {[SECONDS] = {TF_TAKES_SECONDS, .key = "seconds"},
                              [DO] = {TF_TAKES_GOAL, .key = "do"}},
               .keeps_memory = true, .category = TF_DECORATORS,
               .help = "Keep a goal from running again too soon."},
    .start = check_the_clock,
    .update = run_child,
    .stop = note_the_time,
};
