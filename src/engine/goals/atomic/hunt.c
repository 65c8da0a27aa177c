/* Prowl until prey is in sight, and run the nearest down. */
#include "engine/goals/approach.h"
#include "engine/goals/progress.h"
#include "engine/goals/roaming.h"
#include "engine/world/ecology.h"
#include "engine/world/perception.h"

static const double PROWLING_PACE = 0.5; /* of its top speed */

static tf_status prowl(const tf_goal *goal, tf_reason reason)
{
    if (goal->state->subject.agent != TF_NONE)
        goal->state->point = TF_ZERO; /* it was the prey's place, and is now the bearing */
    goal->state->subject = TF_NOBODY;
    tf_restart_progress(goal);
    goal->state->reason = reason;
    tf_request_steering(
        goal, tf_request_to_roam(tf_scale(tf_roam(goal, &goal->state->point), PROWLING_PACE)));
    return TF_RUNNING;
}

static tf_status stalk(const tf_goal *goal)
{
    const tf_world *world = goal->world;
    tf_subject kill = tf_fresh_kill(world, goal->agent);
    if (tf_traits(world, goal->agent)->prey_count == 0)
        return tf_fail(goal, tf_because(TF_REASON_NO_HUNTER, TF_NOBODY));
    if (!tf_is_nobody(kill) && goal->state->started < world->clock.tick)
        return tf_complete(goal, tf_because(TF_REASON_ATE, kill));
    if (!tf_is_hungry(world, goal->agent))
        return prowl(goal, tf_appetite_of(world, goal->agent));
    int prey = tf_nearest_prey_in_sight(world, goal->agent);
    if (prey == TF_NONE)
        return prowl(goal, tf_because(TF_REASON_PROWLING, TF_NOBODY));

    if (!tf_same_agent_id(world->agents.id[prey], goal->state->subject.id))
        tf_restart_progress(goal);
    goal->state->subject = tf_agent_subject(world, prey);
    tf_status status = tf_approach_agent(goal, 0);
    if (status == TF_RUNNING && goal->state->reason.code == TF_REASON_NONE)
        goal->state->reason =
            tf_because_of_amount(TF_REASON_HUNTING, goal->state->subject,
                                 tf_distance_to(world, goal->agent, TF_NOBODY, goal->state->point));
    return status;
}

const tf_goal_kind tf_goal_hunt = {
    .syntax = {.name = "hunt",
               .example = "hunt",
               .category = TF_ACTIONS,
               .help = "Roam until hungry, then chase prey."},
    .update = stalk,
};
