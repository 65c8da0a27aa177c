/* Roam at random, for good. */
#include "base/angle.h"
#include "goals/kinds.h"
#include "steering/behaviours.h"

static tf_status pick_bearing(const tf_goal *goal)
{
    tf_random *random = &goal->world->agents.random[goal->agent];
    goal->state->point = tf_direction(tf_random_range(random, 0, 360));
    return TF_RUNNING;
}

static tf_status roam(const tf_goal *goal)
{
    tf_world *world = goal->world;
    tf_body body = tf_body_of(world, goal->agent);
    /* Else it would lean back into whatever it has just swerved from, and scrape along that. */
    tf_vec2 *bearing = &goal->state->point;
    if (bearing->y * goal->mind->intent.swerving < 0)
        bearing->y = -bearing->y;
    tf_vec2 velocity = tf_wander(&body, &tf_traits(world, goal->agent)->wander, bearing,
                                 &world->agents.random[goal->agent]);
    goal->mind->intent.wish = (tf_wish){.manner = TF_ROAMING,
                                        .sought = TF_NONE,
                                        .is_wary = true,
                                        .landing = TF_NONE,
                                        .velocity = velocity,
                                        .courtesy = 1};
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_wander = {
    .syntax = {.name = "wander", .example = "wander"},
    .start = pick_bearing,
    .update = roam,
};
