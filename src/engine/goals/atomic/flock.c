/* Fly with the group, by its flock model, for good. */
#include "engine/goals/kinds.h"

static tf_status keep_company(const tf_goal *goal)
{
    tf_request_steering(goal, (tf_steering_request){.mode = TF_FLOCKING, .sought = TF_NONE});
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_flock = {
    .syntax = {.name = "flock",
               .example = "flock",
               .category = TF_MOVEMENT,
               .help = "Fly with its group."},
    .update = keep_company,
    .never_completes = true,
    .never_fails = true,
};
