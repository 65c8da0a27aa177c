#include "engine/defs/orders.h"

#include <stddef.h>

tf_order tf_goal_order(tf_target agents, const tf_spec *goal, bool queue)
{
    return (tf_order){.kind = TF_ORDER_GOAL, .target = agents, .goal = goal, .queue = queue};
}

tf_order tf_formation_order(tf_target leader, int formation)
{
    return (tf_order){.kind = TF_ORDER_FORMATION,
                      .target = leader,
                      .formation = formation,
                      .adjustment = {leader.members.group, offsetof(tf_agent_group, formation),
                                     true, .value = formation}};
}

tf_order tf_set_order(tf_adjustment adjustment)
{
    return (tf_order){.kind = TF_ORDER_SET, .adjustment = adjustment};
}

tf_order tf_add_agents_order(const tf_level *level, int group, int count)
{
    return (tf_order){.kind = TF_ORDER_ADD,
                      .target = tf_agent_target(level, (tf_agent_id){.group = group}),
                      .count = count,
                      .spread = INFINITY};
}

tf_order tf_add_planet_order(const tf_planet_group *planet)
{
    return (tf_order){.kind = TF_ORDER_ADD, .planet = planet, .count = 1};
}

tf_order tf_remove_order(tf_target agents_or_planets)
{
    return (tf_order){.kind = TF_ORDER_REMOVE, .target = agents_or_planets};
}

tf_shape_def tf_round_shape(tf_shape_def shape, int decimals)
{
    shape.at = tf_round_point(shape.at, decimals);
    shape.radius = tf_round_to(shape.radius, decimals);
    shape.size = tf_round_point(shape.size, decimals);
    for (int i = 0; i < 3; i++)
        shape.corners[i] = tf_round_point(shape.corners[i], decimals);
    return shape;
}
