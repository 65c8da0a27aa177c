/* The rules that more than one flock model uses. */
#include "engine/steering/flock_avoidance.h"
#include "engine/steering/flocking.h"

double tf_range_of_senses(const tf_agent_group *traits)
{
    return traits->flock.model == TF_SEVEN_FORCES && isfinite(traits->sight) ? traits->sight
                                                                             : traits->flock.radius;
}

tf_vec2 tf_avoiding_turn(const tf_bird *bird)
{
    tf_vec2 wanted = tf_avoiding_course(bird->world, bird->agent, bird->body, bird->course);
    double side = tf_cross(bird->course, wanted) >= 0 ? 1 : -1;
    return tf_scale(tf_perpendicular(bird->course), side * tf_distance(bird->course, wanted));
}

bool tf_can_feel(const tf_world *world, int agent, tf_force_part part)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    bool has_seven = traits->flock.model == TF_SEVEN_FORCES;
    switch (part) {
    case TF_FORCE_GOAL:
        return false;
    case TF_FORCE_LEADER:
        return world->agents.leader[agent] != TF_NONE && !has_seven;
    case TF_FORCE_CHASE:
        return has_seven || traits->prey_count > 0 || traits->grazes;
    case TF_FORCE_FLEE:
        return has_seven || traits->is_hunted;
    case TF_FORCE_RANDOM:
        return has_seven || (traits->is_hunted && traits->flock.model == TF_BOIDS);
    case TF_FORCE_SEPARATE:
        return !has_seven;
    default:
        return true;
    }
}

tf_vec2 tf_aligning_force(const tf_bird *bird)
{
    const tf_body *body = bird->body;
    if (bird->neighbourhood.mates == 0 || body->max_speed <= 0)
        return TF_ZERO;
    return tf_scale(tf_sub(bird->neighbourhood.velocity, body->velocity),
                    body->max_force * bird->flock->alignment / body->max_speed);
}
