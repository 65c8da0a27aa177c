/* Close on a target until the two touch. */
#include "goals/approach.h"
#include "goals/kinds.h"
#include "goals/targets.h"

/* The target is looked up each tick, so that in a group it is always the nearest member. */
static tf_status hunt(const tf_goal *goal)
{
    if (tf_aim(goal, tf_locate_standing(goal, goal->term->target)) == TF_FAILED)
        return TF_FAILED;
    return goal->state->subject.agent != TF_NONE ? tf_approach_agent(goal, 0)
                                                 : tf_approach_place(goal);
}

const tf_goal_kind tf_goal_chase = {
    .syntax = {"chase", "{chase: blue}", {{.type = TF_TAKES_THING}}, .remembers = true},
    .update = hunt,
};
