#include "engine/world/senses.h"

bool tf_sees_point(const tf_world *world, int agent, tf_vec2 point)
{
    tf_vec2 eye = world->agents.position[agent];
    point = tf_nearest_copy(tf_world_bounds(world), eye, point);
    return tf_distance(eye, point) <= tf_traits(world, agent)->sight &&
           tf_is_in_view(world, agent, tf_sub(point, eye)) &&
           tf_terrain_blocker(&world->terrain, eye, point) == TF_NONE;
}

bool tf_senses_body(const tf_world *world, int agent, tf_vec2 point, double radius)
{
    return tf_separation(tf_world_bounds(world), world->agents.position[agent], point) <=
               tf_traits(world, agent)->radius + radius + TF_TOUCHING_GAP ||
           tf_sees_point(world, agent, point);
}
