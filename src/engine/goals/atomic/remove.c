/* Take an agent or a planet out of the world, from any distance. */
#include "engine/goals/requests.h"
#include "engine/goals/targets.h"

static tf_status ask(const tf_goal *goal)
{
    if (tf_aim(goal, tf_locate_any(goal, goal->term->target)) == TF_FAILED)
        return TF_FAILED;
    tf_subject target = goal->state->subject;
    /* A second `remove` of a group waits until the first one's choice has gone. */
    if (tf_has_handed_in(goal, TF_REQUEST_REMOVE, target))
        return TF_RUNNING;
    tf_hand_in(goal, TF_REQUEST_REMOVE, target);
    return tf_complete(goal, tf_because(TF_REASON_REMOVED_TARGET, target));
}

const tf_goal_kind tf_goal_remove = {
    .syntax = {"remove", "{remove: ore}", .parameters = {{.type = TF_TAKES_NAME}},
               .category = TF_ACTIONS, .help = "Take an agent or a planet out of the world."},
    .update = ask,
};
