/* Fly at full speed on one bearing, for good. It is what the steering keys order. */
#include "base/angle.h"
#include "engine/goals/kinds.h"

static tf_status hold_bearing(const tf_goal *goal)
{
    tf_vec2 bearing = tf_direction(goal->term->numbers[0]);
    double speed = tf_traits(goal->world, goal->agent)->max_speed;
    tf_request_steering(goal, (tf_steering_request){.mode = TF_PILOTED,
                                                    .sought = TF_NONE,
                                                    .velocity = tf_scale(bearing, speed)});
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_steer = {
    .syntax = {"steer", "{steer: 90}", .parameters = {{.type = TF_TAKES_ANGLE}},
               .category = TF_MOVEMENT, .help = "Fly on a bearing."},
    .update = hold_bearing,
    .never_completes = true,
    .never_fails = true,
};
