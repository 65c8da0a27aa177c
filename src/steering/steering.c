#include "steering/steering.h"

#include "steering/separation.h"

/* Whatever its goal wants, a body that has left off digging first gets out of the planet. */
static tf_wish wish_of(const tf_mind *mind, const tf_body *body)
{
    if (!mind)
        return TF_REST;
    const tf_burrow *burrow = &mind->intent.burrow;
    if (burrow->planet == TF_NONE || burrow->digging)
        return mind->intent.wish;
    return (tf_wish){
        .manner = TF_TRAVELLING, .sought = TF_NONE, .velocity = tf_arrive(body, burrow->mouth)};
}

/* Wishes are mixed as velocities, where a weak one still counts beside a strong one. Each change
 * then gets its share of the one force that results. */
tf_steering tf_steer(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    tf_body body = tf_body_of(world, agent);
    tf_wish wish = wish_of(mind, &body);
    tf_steering steering = {.facing = wish.facing};

    tf_vec2 apart =
        tf_limit(tf_add(wish.velocity, tf_separate(world, agent, &wish)), body.max_speed);
    tf_vec2 desired = apart;
    if (mind && wish.manner == TF_ROAMING) {
        steering.has_feelers = true;
        steering.feelers = tf_feel_ahead(&world->terrain, &body, mind->intent.swerving);
        desired = tf_swerve(&body, &steering.feelers, apart);
        /* Against a surface the velocity no longer turns, so the nose has to lead. */
        if (steering.feelers.hit.found && tf_length(body.velocity) < tf_length(desired) / 2)
            steering.facing = desired;
    }

    steering.total = tf_force_for(&body, desired);
    double change = tf_distance(body.velocity, desired);
    double share = change > 0 ? tf_length(steering.total) / change : 0;
    steering.goal = tf_scale(tf_sub(wish.velocity, body.velocity), share);
    steering.separation = tf_scale(tf_sub(apart, wish.velocity), share);
    steering.avoidance = tf_scale(tf_sub(desired, apart), share);
    return steering;
}
