/* Close on a target until the two touch. */
#include "engine/goals/approach.h"
#include "engine/goals/sightings.h"
#include "engine/goals/targets.h"
#include "engine/world/agent_pool.h"
#include "engine/world/ecology.h"

/* The target is looked up each tick, so that in a group it is always the nearest member. */
static tf_status hunt(const tf_goal *goal)
{
    /* What it eats is gone by the time that it would find the two touching. */
    tf_subject kill = tf_fresh_kill(goal->world, goal->agent);
    if (!tf_is_nobody(kill) && tf_target_includes(goal->term->target, kill.id) &&
        goal->state->started < goal->world->clock.tick)
        return tf_complete(goal, tf_because(TF_REASON_ATE, kill));
    tf_located target = tf_locate_standing(goal, goal->term->target);
    tf_subject quarry = goal->state->subject;
    bool is_on_its_trail =
        target.is_unknown && quarry.agent != TF_NONE && !tf_is_gone(tf_observer_of(goal), quarry);
    if (!is_on_its_trail && tf_aim(goal, target) == TF_FAILED)
        return TF_FAILED;
    if (goal->state->subject.agent == TF_NONE)
        return tf_approach_place(goal);
    tf_status status = tf_approach_agent(goal, 0);
    /* It has been after whichever was nearest, so it is the group that it got no nearer to. */
    if (status == TF_FAILED && goal->state->reason.code == TF_REASON_CANNOT_CATCH_UP &&
        tf_count_known(tf_observer_of(goal), goal->term->target, INFINITY) > 1)
        goal->state->reason.subject.id = goal->term->target.members;
    return status;
}

const tf_goal_kind tf_goal_chase = {
    .syntax = {"chase",
               "{chase: blue}",
               {{.type = TF_TAKES_THING}},
               .remembers = true,
               .category = TF_MOVEMENT,
               .help = "Intercept a target at full speed."},
    .update = hunt,
};
