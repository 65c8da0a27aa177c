/* What one agent's senses reach: its range of sight, its field of view, and touch. */
#ifndef TF_ENGINE_WORLD_SENSES_H
#define TF_ENGINE_WORLD_SENSES_H

#include "engine/world/world.h"

/** Bodies come to rest a little short of each other, so within this gap they count as touching. */
#define TF_TOUCHING_GAP 1.0

static inline bool tf_sees_all_round(const tf_agent_group *traits)
{
    return traits->field_of_view >= 360;
}

/** Whether it has `knows: seen`. */
static inline bool tf_has_beliefs(const tf_world *world, int agent)
{
    return world->has_beliefs && tf_traits(world, agent)->knows == TF_KNOWS_SEEN;
}

static inline bool tf_in_same_fleet(const tf_world *world, int agent, int other)
{
    return tf_flagship_of(world, agent) == tf_flagship_of(world, other);
}

/** Whether a point that is `offset` from the agent lies within its field of view. */
static inline bool tf_is_in_view(const tf_world *world, int agent, tf_vec2 offset)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    return tf_sees_all_round(traits) || tf_dot(world->agents.heading[agent], offset) + TF_TOUCH >=
                                            traits->edge_of_view.x * tf_length(offset);
}

/** Whether a point is within the agent's `sight` and field of view, with no planet in between. On a
 * torus it looks at the nearest copy. */
bool tf_sees_point(const tf_world *world, int agent, tf_vec2 point);

/** Whether the agent would see or touch a body of that radius at that point. */
bool tf_senses_body(const tf_world *world, int agent, tf_vec2 point, double radius);

/** Whether the agent sees or touches the other. */
static inline bool tf_senses(const tf_world *world, int agent, int other)
{
    return tf_senses_body(world, agent, world->agents.position[other],
                          tf_traits(world, other)->radius);
}

/** Whether the agent may react to what the other is doing now. With `knows: seen` it must sense the
 * other, or be in its fleet. */
static inline bool tf_is_aware_of(const tf_world *world, int agent, int other)
{
    return !tf_has_beliefs(world, agent) || tf_in_same_fleet(world, agent, other) ||
           tf_senses(world, agent, other);
}

#endif
