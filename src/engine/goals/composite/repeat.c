/* The child again each time it ends. It starts at most once a tick, so no tick can hang. */
#include "engine/goals/kinds.h"

static tf_status run_again(const tf_goal *goal)
{
    tf_goal child = tf_goal_at(goal, goal->node + 1);
    if (tf_goal_run(&child) != TF_RUNNING && child.state->started != goal->world->clock.tick)
        tf_goal_run(&child);
    /* For the watchdog: a child that only ever fails on the spot is getting nowhere. */
    if (child.state->status != TF_FAILED)
        goal->state->progress_tick = goal->world->clock.tick;
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_repeat = {
    .syntax = {"repeat", "{repeat: seek}", .parameters = {{.type = TF_TAKES_GOAL}}},
    .update = run_again,
    .never_completes = true,
    .never_fails = true,
};
