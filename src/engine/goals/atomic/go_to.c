/* Plan with A*, fly the route, and arrive. */
#include "engine/goals/approach.h"
#include "engine/goals/sightings.h"
#include "engine/goals/targets.h"

/* Going to an agent ends this far from its body, so that neither has to make room. */
static const double ALONGSIDE = 1;

static bool planet_is_gone(const tf_goal *goal)
{
    int planet = goal->state->subject.planet;
    return planet != TF_NONE && !goal->world->terrain.solid.items[planet];
}

static tf_status find_target(const tf_goal *goal)
{
    return tf_aim(goal, tf_locate_standing(goal, goal->term->target));
}

static tf_status travel(const tf_goal *goal)
{
    tf_subject subject = goal->state->subject;
    /* A group's name still stands for its nearest member when the first choice has gone. */
    if (subject.agent != TF_NONE && tf_is_gone(tf_observer_of(goal), subject) &&
        find_target(goal) == TF_FAILED)
        return tf_fail(goal, tf_because(TF_REASON_AGENT_GONE, subject));
    if (subject.agent != TF_NONE)
        return tf_approach_agent(goal, ALONGSIDE);
    /* Someone else got there first. That is no failure: the steps after this one still apply. */
    if (planet_is_gone(goal))
        return tf_complete(goal, tf_because(TF_REASON_PLANET_GONE, goal->state->subject));
    return tf_approach_place(goal);
}

const tf_goal_kind tf_goal_go_to = {
    .syntax = {"go_to", "{go_to: [800, 400]}", .parameters = {{.type = TF_TAKES_TARGET}},
               .category = TF_MOVEMENT, .help = "Plan a route to a target, and fly it."},
    .start = find_target,
    .update = travel,
};
