/* Keep still, for good, and so spend nothing on moving. */
#include "engine/goals/kinds.h"

static tf_status keep_still(const tf_goal *goal)
{
    (void)goal;
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_rest = {
    .syntax = {.name = "rest",
               .example = "rest",
               .category = TF_MOVEMENT,
               .help = "Keep still, with no end."},
    .update = keep_still,
    .never_completes = true,
    .never_fails = true,
};
