#include "steering/steering.h"

#include "steering/dodging.h"
#include "steering/flocking.h"
#include "steering/separation.h"

/* The seconds over which a dodge builds up and dies away. Without them it would switch on and off
 * from one tick to the next, and the body would shake. */
static const double LEAN_SECONDS = 0.12;
static const double URGENCY_RISE_SECONDS = 0.08;
static const double URGENCY_FALL_SECONDS = 0.2;
static const double NEGLIGIBLE = 0.005;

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

static double ease(double value, double wanted, double share)
{
    value += (wanted - value) * tf_min(1, share);
    return wanted == 0 && fabs(value) < NEGLIGIBLE ? 0 : value;
}

bool tf_uses_feelers(const tf_world *world, int agent, const tf_wish *wish)
{
    return wish->manner == TF_ROAMING || (wish->manner == TF_FLOCKING &&
                                          tf_traits(world, agent)->flock.avoid == TF_AVOID_FEELERS);
}

void tf_heed_surroundings(tf_world *world, int agent)
{
    tf_mind *mind = tf_mind_of(world, agent);
    if (!mind)
        return;
    tf_intent *intent = &mind->intent;
    tf_body body = tf_body_of(world, agent);
    tf_wish wish = wish_of(mind, &body);
    int looks = tf_looks_due(world, agent);
    if (looks > 0)
        intent->lean =
            ease(intent->lean, tf_wanted_lean(world, agent, &wish), looks * body.dt / LEAN_SECONDS);

    tf_feelers feelers = {.hit.fraction = 1};
    if (wish.manner == TF_FLOCKING)
        intent->whim = tf_random_range(&world->agents.random[agent], -1, 1);
    if (tf_uses_feelers(world, agent, &wish))
        feelers = tf_feel_ahead(&world->terrain, &body);
    double depth = 1 - feelers.hit.fraction;
    intent->urgency =
        ease(intent->urgency, depth,
             body.dt / (depth > intent->urgency ? URGENCY_RISE_SECONDS : URGENCY_FALL_SECONDS));
    if (feelers.hit.found)
        intent->swerving = tf_side_to_swerve(&world->terrain, &body, &feelers, intent->swerving);
    else if (intent->urgency < 10 * NEGLIGIBLE)
        intent->swerving = 0;
}

/* Wishes are mixed as velocities, where a weak one still counts beside a strong one. Each change
 * then gets its share of the one force that results. */
tf_steering tf_steer(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    tf_body body = tf_body_of(world, agent);
    tf_wish wish = wish_of(mind, &body);
    if (wish.manner == TF_FLOCKING || tf_is_swarming(world, agent))
        return tf_steer_bird(world, agent, &body);
    tf_steering steering = {.facing = wish.facing};

    tf_vec2 apart =
        tf_limit(tf_add(wish.velocity, tf_separate(world, agent, &wish)), body.max_speed);
    tf_vec2 desired = apart;
    if (mind && wish.manner == TF_ROAMING) {
        desired = tf_swerve(&body, mind->intent.swerving, mind->intent.urgency, apart);
        /* Against a surface the velocity no longer turns, so the nose has to lead. */
        if (mind->intent.swerving && tf_length(body.velocity) < tf_length(desired) / 2)
            steering.facing = desired;
    }

    if (wish.is_wary)
        desired = tf_dodge_planets(world, &body, wish.landing, desired);
    steering.total = tf_force_for(&body, desired);
    double change = tf_distance(body.velocity, desired);
    double share = change > 0 ? tf_length(steering.total) / change : 0;
    steering.parts[TF_FORCE_GOAL] = tf_scale(tf_sub(wish.velocity, body.velocity), share);
    steering.parts[TF_FORCE_SEPARATE] = tf_scale(tf_sub(apart, wish.velocity), share);
    steering.parts[TF_FORCE_AVOID] = tf_scale(tf_sub(desired, apart), share);
    return steering;
}

const char *tf_force_name(const tf_world *world, int agent, tf_force_part part)
{
    static const char *const names[TF_FORCE_PARTS] = {
        [TF_FORCE_GOAL] = "goal",    [TF_FORCE_AVOID] = "avoid",   [TF_FORCE_SEPARATE] = "separate",
        [TF_FORCE_ALIGN] = "align",  [TF_FORCE_COHERE] = "cohere", [TF_FORCE_CRUISE] = "cruise",
        [TF_FORCE_FLEE] = "flee",    [TF_FORCE_CHASE] = "chase",   [TF_FORCE_RANDOM] = "random",
        [TF_FORCE_LEADER] = "leader"};
    const char *own = tf_is_flocking(world, agent) ? tf_model_of(world, agent)->names[part] : NULL;
    return own ? own : names[part];
}
