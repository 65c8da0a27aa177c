/* Run from a threat while it is within the panic distance, and rest while it is not. */
#include "goals/kinds.h"
#include "goals/roaming.h"
#include "goals/targets.h"
#include "steering/feelers.h"
#include "world/senses.h"

static tf_status keep_away(const tf_goal *goal)
{
    tf_located threat = tf_locate_standing(goal, goal->term->target);
    goal->state->subject = threat.subject;
    goal->state->point = threat.point;
    goal->state->reason = threat.reason;
    if (!threat.found)
        return TF_RUNNING;
    threat.point = tf_as_seen_by(goal->world, goal->agent, threat.point);
    tf_body body = tf_body_of(goal->world, goal->agent);
    goal->state->reason = tf_because_of_amount(TF_WHY_DISTANCE, threat.subject,
                                               tf_distance(body.position, threat.point));
    tf_vec2 velocity = tf_flee(&body, threat.point, tf_traits(goal->world, goal->agent)->panic);
    if (!tf_same(velocity, TF_ZERO))
        goal->mind->intent.wish = tf_wish_to_roam(tf_skirt(&goal->world->terrain, &body, velocity));
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_flee = {
    .syntax = {"flee", "{flee: leader}", .parameters = {{.type = TF_TAKES_THING}}},
    .update = keep_away,
    .never_completes = true,
    .never_fails = true,
};
