/* What a program's goal can ask and do. */
#include "trifleet/goal.h"
#include "api/range.h"
#include "engine/goals/pursuit.h"
#include "engine/goals/roaming.h"
#include "engine/world/perception.h"

const tf_sim *tf_goal_sim(const tf_goal *goal)
{
    return (const tf_sim *)goal->world;
}

int tf_goal_agent(const tf_goal *goal)
{
    return goal->agent;
}

double tf_goal_seconds(const tf_goal *goal)
{
    return tf_seconds_since(goal->world, goal->state->started);
}

tf_vec2 tf_goal_target(const tf_goal *goal)
{
    return tf_copy_nearest_agent(goal->world, goal->agent, goal->state->point);
}

double tf_goal_amount(const tf_goal *goal)
{
    return goal->term->numbers[goal->term->target.kind == TF_TARGET_NONE ? 0 : 1];
}

void tf_goal_move(const tf_goal *goal, tf_vec2 velocity)
{
    double max_speed = tf_traits(goal->world, goal->agent)->max_speed;
    tf_request_steering(goal, isfinite(tf_length(velocity))
                                  ? tf_request_to_roam(tf_limit(velocity, max_speed))
                                  : TF_REST);
}

bool tf_goal_travel(const tf_goal *goal, tf_vec2 to)
{
    if (!tf_is_in_range(to))
        return false;
    const tf_mover *mover = tf_request_movement(goal);
    return !mover ||
           tf_pursue(mover, (tf_quarry){.target.position = to, .agent = TF_NONE}).result ==
               TF_PLAN_FOUND;
}
