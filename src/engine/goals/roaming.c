#include "engine/goals/roaming.h"

#include "base/angle.h"
#include "engine/steering/behaviours.h"

tf_vec2 tf_roam(const tf_goal *goal, tf_vec2 *bearing)
{
    const tf_world *world = goal->world;
    if (tf_same(*bearing, TF_ZERO))
        *bearing = tf_direction(tf_random_range(goal->random, 0, 360));
    /* Else it would lean back into whatever it has just swerved from, and scrape along that. */
    if (bearing->y * world->agents.reflexes[goal->agent].swerving < 0)
        bearing->y = -bearing->y;
    tf_body body = tf_body_of(world, goal->agent);
    return tf_wander(&body, &tf_traits(world, goal->agent)->wander, bearing, goal->random);
}
