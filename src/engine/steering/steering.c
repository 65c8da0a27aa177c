#include "engine/steering/steering.h"

#include "engine/steering/flocking.h"
#include "engine/steering/moving_obstacles.h"

/* The seconds over which a swerve builds up and dies away. Without them it would switch on and off
 * from one tick to the next, and the body would shake. */
static const double URGENCY_RISE_SECONDS = 0.08;
static const double URGENCY_FALL_SECONDS = 0.2;
/* The seconds over which a jostled ship's nose follows its course. */
static const double NOSE_SECONDS = 0.25;
static const double NEGLIGIBLE = 0.005;

/* Whatever its goal wants, a body that has left off digging first gets out of the planet. */
static tf_steering_request request_of(const tf_mind *mind, const tf_body *body)
{
    if (!mind)
        return TF_REST;
    const tf_burrow *burrow = &mind->intent.burrow;
    if (burrow->planet == TF_NONE || burrow->digging)
        return mind->intent.request;
    return (tf_steering_request){
        .mode = TF_TRAVELLING, .sought = TF_NONE, .velocity = tf_arrive(body, burrow->mouth)};
}

static double ease(double value, double wanted, double share)
{
    value += (wanted - value) * tf_min(1, share);
    return wanted == 0 && fabs(value) < NEGLIGIBLE ? 0 : value;
}

bool tf_uses_feelers(const tf_world *world, int agent, const tf_steering_request *request)
{
    return request->mode == TF_ROAMING ||
           (request->mode == TF_FLOCKING &&
            tf_traits(world, agent)->flock.avoid == TF_AVOID_FEELERS);
}

void tf_update_swerve(tf_world *world, int agent, const tf_body *body,
                      const tf_steering_request *request)
{
    tf_reflexes *reflexes = &world->agents.reflexes[agent];
    bool feels = tf_uses_feelers(world, agent, request);
    if (!feels && reflexes->urgency == 0 && reflexes->swerving == 0)
        return;
    tf_feelers feelers =
        feels ? tf_feel_ahead(&world->terrain, body) : (tf_feelers){.hit.fraction = 1};
    double depth = 1 - feelers.hit.fraction;
    reflexes->urgency =
        ease(reflexes->urgency, depth,
             body->dt / (depth > reflexes->urgency ? URGENCY_RISE_SECONDS : URGENCY_FALL_SECONDS));
    if (feelers.hit.found)
        reflexes->swerving = tf_side_to_swerve(&world->terrain, body, &feelers, reflexes->swerving);
    else if (reflexes->urgency < 10 * NEGLIGIBLE)
        reflexes->swerving = 0;
}

/* Updates how the agent turns at random, and swerves. */
static void heed_surroundings(tf_world *world, int agent, const tf_body *body,
                              const tf_steering_request *request)
{
    if (request->mode == TF_FLOCKING)
        tf_random_advance(&world->agents.random[agent]); /* for its random turn */
    tf_update_swerve(world, agent, body, request);
}

/* A ship that is slowed or jostled keeps its nose towards where it is going, and follows small
 * changes of that gently. */
static tf_vec2 facing_in_crowd(const tf_body *body, const tf_steering_request *request)
{
    if (request->mode == TF_RESTING)
        return body->heading;
    tf_vec2 course = tf_unit(tf_advance(request->velocity, body->velocity, 0.8));
    return tf_dot(course, body->heading) < 0
               ? course
               : tf_lerp(body->heading, course, tf_min(1, body->dt / NOSE_SECONDS));
}

/* The velocity that a ship wants, as each consideration in turn leaves it. */
typedef struct wants {
    tf_vec2 apart, desired, facing;
} wants;

/* Behaviours are blended as velocities, so that a weak one still counts beside a strong one. */
static inline wants wants_of(const tf_world *world, int agent, const tf_body *body,
                             const tf_steering_request *request)
{
    const tf_reflexes *reflexes = &world->agents.reflexes[agent];
    const tf_ship *ship = tf_ship_at(&world->crowd, agent);
    tf_vec2 change = ship ? ship->own.change : TF_ZERO;
    tf_vec2 apart = tf_limit(tf_add(request->velocity, change), body->max_speed);
    wants w = {apart, apart, request->facing};
    if (ship && tf_same(w.facing, TF_ZERO) && request->mode != TF_ROAMING &&
        (!tf_same(change, TF_ZERO) || ship->own.hindered > 0))
        w.facing = facing_in_crowd(body, request);
    if (request->mode == TF_ROAMING) {
        w.desired = tf_swerve(body, reflexes->swerving, reflexes->urgency, apart);
        /* Against a surface the velocity no longer turns, so the nose has to lead. */
        if (reflexes->swerving && tf_length(body->velocity) < tf_length(w.desired) / 2)
            w.facing = w.desired;
    }
    if (request->avoids_moving_planets && world->moving_planets.count > 0)
        w.desired = tf_dodge_planets(world, agent, request->landing, w.desired);
    return w;
}

/* Each change of mind gets its share of the one force that results. */
tf_steering tf_steer(const tf_world *world, int agent)
{
    tf_body body = tf_body_of(world, agent);
    tf_steering_request request = request_of(tf_mind_of(world, agent), &body);
    if (request.mode == TF_FLOCKING)
        return tf_steer_bird(world, agent, &body);
    wants w = wants_of(world, agent, &body, &request);
    tf_steering steering = {.facing = w.facing, .total = tf_force_for(&body, w.desired)};
    double change = tf_distance(body.velocity, w.desired);
    double share = change > 0 ? tf_length(steering.total) / change : 0;
    steering.parts[TF_FORCE_GOAL] = tf_scale(tf_sub(request.velocity, body.velocity), share);
    steering.parts[TF_FORCE_SEPARATE] = tf_scale(tf_sub(w.apart, request.velocity), share);
    steering.parts[TF_FORCE_AVOID] = tf_scale(tf_sub(w.desired, w.apart), share);
    return steering;
}

bool tf_decide_force(tf_world *world, int agent, tf_reason *reason)
{
    tf_mind *mind = tf_mutable_mind(world, agent);
    tf_body body = tf_body_of(world, agent);
    tf_steering_request request = request_of(mind, &body);
    if (mind)
        heed_surroundings(world, agent, &body, &request);
    if (request.mode == TF_FLOCKING) {
        *reason = tf_decide_bird_force(world, agent, &body);
        return reason->code != TF_REASON_NONE;
    }
    wants w = wants_of(world, agent, &body, &request);
    world->agents.force[agent] = tf_force_for(&body, w.desired);
    world->agents.facing[agent] = w.facing;
    return false;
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
