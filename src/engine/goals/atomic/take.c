/* Go to a portable agent, and pick it up. */
#include "engine/goals/approach.h"
#include "engine/goals/progress.h"
#include "engine/goals/requests.h"
#include "engine/goals/targets.h"
#include "engine/world/agent_pool.h"
#include "engine/world/perception.h"

/* It reaches across this gap, and so comes alongside without knocking its cargo away. */
static const double REACH = 1;

static tf_located refused(tf_reason_code why, tf_subject subject)
{
    return (tf_located){.reason = tf_because(why, subject), .subject = subject};
}

static tf_located find_cargo(const tf_goal *goal)
{
    const tf_world *world = goal->world;
    tf_target target = goal->term->target;
    tf_located nearest = tf_locate(goal, target);
    int agent = nearest.subject.agent;
    if (!nearest.found)
        return nearest;
    if (agent == TF_NONE || !tf_traits(world, agent)->portable)
        return refused(TF_REASON_NOT_PORTABLE, nearest.subject);
    if (tf_is_free_to_take(world, goal->agent, agent))
        return nearest;
    int other = tf_nearest_free_to_take(world, goal->agent, target);
    if (other != TF_NONE)
        return (tf_located){.found = true,
                            .subject = tf_agent_subject(world, other),
                            .point = world->agents.position[other]};
    if (tf_outermost_carrier(world, agent) == tf_outermost_carrier(world, goal->agent))
        return refused(TF_REASON_OWN_CARRIER, nearest.subject);
    return tf_members_of(world, target).count > 1
               ? refused(TF_REASON_ALL_CARRIED, tf_group_subject(target.members.group))
               : refused(TF_REASON_CARRIED_BY_OTHER, nearest.subject);
}

static tf_status end_with_cargo(const tf_goal *goal, tf_subject cargo)
{
    if (!tf_target_includes(goal->term->target, cargo.id))
        return tf_fail(goal, tf_because(TF_REASON_CARRYING_OTHER, cargo));
    goal->state->subject = cargo;
    return tf_complete(goal, tf_because(TF_REASON_CARRYING, cargo));
}

/* The target is looked up each tick, so one that loses its choice to another goes on to the next.
 */
static tf_status fetch(const tf_goal *goal)
{
    int cargo = tf_cargo_of(goal->world, goal->agent);
    if (cargo != TF_NONE)
        return tf_cargo_kept(goal) == TF_NONE
                   ? TF_RUNNING
                   : end_with_cargo(goal, tf_agent_subject(goal->world, cargo));
    tf_subject earlier = goal->state->subject;
    if (tf_aim(goal, find_cargo(goal)) == TF_FAILED)
        return TF_FAILED;
    if (earlier.agent != TF_NONE &&
        (!tf_is_present(goal->world, earlier) || tf_is_carried(goal->world, earlier.agent)))
        tf_restart_progress(goal);
    tf_status status = tf_approach_agent(goal, REACH);
    if (status != TF_COMPLETED)
        return status;
    goal->state->reason = (tf_reason){0};
    tf_hand_in(goal, TF_REQUEST_TAKE, goal->state->subject);
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_take = {
    .syntax = {"take", "{take: ore}", {{.type = TF_TAKES_AGENTS}}, .remembers = true},
    .update = fetch,
};
