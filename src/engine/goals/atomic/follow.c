/* Keep the slot in formation, for good. With no leader, rest. */
#include "engine/goals/following.h"
#include "engine/goals/kinds.h"
#include "engine/goals/travel.h"

static tf_status hold_slot(const tf_goal *goal)
{
    int leader = goal->world->agents.leader[goal->agent];
    if (leader == TF_NONE)
        return TF_RUNNING;
    goal->state->subject = tf_agent_subject(goal->world, leader);
    goal->state->point = goal->mind->intent.slot;
    const tf_mover *mover = tf_request_movement(goal);
    if (!mover)
        return TF_RUNNING;
    tf_plan_result result = tf_keep_formation(mover).result;
    goal->state->reason = result == TF_PLAN_FOUND
                              ? (tf_reason){0}
                              : tf_travel_failure(goal->mind, goal->state->subject);
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_follow = {
    .syntax = {.name = "follow",
               .example = "follow",
               .category = TF_MOVEMENT,
               .help = "Keep its place in its leader's formation."},
    .update = hold_slot,
    .never_completes = true,
    .never_fails = true,
};
