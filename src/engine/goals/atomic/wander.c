/* Roam at random, for good. */
#include "engine/goals/roaming.h"

static tf_status roam(const tf_goal *goal)
{
    tf_request_steering(goal, tf_request_to_roam(tf_roam(goal, &goal->state->point)));
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_wander = {
    .syntax = {.name = "wander",
               .example = "wander",
               .category = TF_MOVEMENT,
               .help = "Roam at random."},
    .update = roam,
    .never_completes = true,
    .never_fails = true,
};
