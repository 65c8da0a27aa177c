/* Close on a target until the two touch. */
#include "goals/approach.h"
#include "goals/kinds.h"
#include "goals/targets.h"

/* The target is looked up each tick, so that in a group it is always the nearest member. */
static tf_status hunt(const tf_goal *goal)
{
    if (tf_aim(goal, tf_locate(goal, goal->term->target)) == TF_FAILED)
        return TF_FAILED;
    tf_subject subject = goal->state->subject;
    if (subject.planet != TF_NONE && !goal->world->terrain.solid.items[subject.planet])
        return tf_fail(goal, tf_because(TF_WHY_PLANET_GONE, subject));
    return subject.agent != TF_NONE ? tf_approach_agent(goal, 0) : tf_approach_place(goal);
}

const tf_goal_kind tf_goal_chase = {
    .syntax = {"chase", "{chase: blue}", {{.type = TF_TAKES_THING}}},
    .update = hunt,
};
