/* Have a new member of a group appear here. */
#include "engine/defs/names.h"
#include "engine/goals/requests.h"

static tf_status ask(const tf_goal *goal)
{
    tf_target group = goal->term->target;
    if (!tf_can_grow(goal->world->level, group.members.group))
        return tf_fail(goal,
                       tf_because(TF_REASON_CANNOT_GROW, tf_group_subject(group.members.group)));
    tf_hand_in(goal, TF_REQUEST_SPAWN, tf_group_subject(group.members.group));
    return TF_RUNNING;
}

/* The answer is left in its reason, at the end of the tick in which it asked. */
static tf_status await_answer(const tf_goal *goal)
{
    if (goal->state->started == goal->world->clock.tick)
        return TF_RUNNING;
    return goal->state->reason.code == TF_REASON_SPAWNED ? TF_COMPLETED : TF_FAILED;
}

const tf_goal_kind tf_goal_spawn = {
    .syntax = {"spawn", "{spawn: drones}", .parameters = {{.type = TF_TAKES_GROUP}},
               .category = TF_ACTIONS, .help = "Add a member to a group."},
    .start = ask,
    .update = await_answer,
};
