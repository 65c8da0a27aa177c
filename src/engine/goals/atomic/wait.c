/* Rest for a while, which may be drawn from a range. */
#include "engine/goals/kinds.h"

enum {
    STEPS = 1000000 /* into which the range is divided */
};

static tf_status draw_time(const tf_goal *goal)
{
    if (goal->term->numbers[0] != goal->term->numbers[1])
        goal->state->step = tf_random_below(goal->random, STEPS + 1);
    return TF_RUNNING;
}

static tf_status count_down(const tf_goal *goal)
{
    const double *range = goal->term->numbers;
    double seconds = range[0] + (range[1] - range[0]) * goal->state->step / STEPS;
    if (tf_seconds_since(goal->world, goal->state->started) < seconds)
        return TF_RUNNING;
    return tf_complete(goal, tf_because_of_amount(TF_REASON_WAITED, TF_NOBODY, seconds));
}

const tf_goal_kind tf_goal_wait = {
    .syntax = {"wait", "{wait: 2.5}", .parameters = {{.type = TF_TAKES_SECONDS_RANGE}},
               .category = TF_MOVEMENT, .help = "Keep still for some seconds."},
    .start = draw_time,
    .update = count_down,
    .never_fails = true,
};
