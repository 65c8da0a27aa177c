/* The child again each time it ends, for ever or so many times. It starts at most once a tick, so
 * no tick can hang. */
#include "engine/goals/kinds.h"

enum {
    TIMES,
    DO
};

static tf_status count_runs(const tf_goal *goal)
{
    tf_goal_state *state = goal->state;
    double times = floor(goal->term->numbers[TIMES]);
    tf_status status = tf_goal_run_again(goal, TF_COMPLETED, times);
    state->progress_tick = goal->world->clock.tick;
    if (status == TF_RUNNING)
        state->reason = (tf_reason){TF_REASON_RUN_NUMBER, .subject = TF_NOBODY,
                                    .count = state->step + 1, .amount = times};
    else if (status == TF_COMPLETED)
        state->reason =
            (tf_reason){TF_REASON_RUNS_DONE, .subject = TF_NOBODY, .count = state->step};
    return status;
}

static tf_status run_again(const tf_goal *goal)
{
    if (tf_is_given(goal->term, TIMES))
        return count_runs(goal);
    tf_goal child = tf_goal_at(goal, goal->node + 1);
    if (tf_goal_run(&child) != TF_RUNNING && child.state->started != goal->world->clock.tick)
        tf_goal_run(&child);
    /* For the watchdog: a child that only ever fails on the spot is getting nowhere. */
    if (child.state->status != TF_FAILED)
        goal->state->progress_tick = goal->world->clock.tick;
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_repeat = {
    .syntax = {"repeat", "{repeat: seek}",
               .parameters = {[TIMES] = {TF_TAKES_COUNT, .key = "times", .optional = true},
                              [DO] = {TF_TAKES_GOAL, .key = "do", .may_be_bare = true}},
               .may_loop = true, .category = TF_DECORATORS,
               .help = "Start a goal again each time it ends."},
    .update = run_again,
};
