#include "engine/steering/behaviours.h"

#include "base/angle.h"

/* The square law alone never arrives, so early braking keeps this share of the top speed. */
static const double CRAWL = 0.05;
/* The seconds that a wanderer takes to turn to its point. The point turns with it, so turning at
 * once would only make it spin as tightly as it can. */
static const double WANDER_RESPONSE = 0.4;
static const double GOLDEN_ANGLE = 137.50776405;

tf_body tf_body_of(const tf_world *world, int agent)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    return (tf_body){.position = world->agents.position[agent],
                     .velocity = world->agents.velocity[agent],
                     .heading = world->agents.heading[agent],
                     .radius = traits->radius,
                     .max_speed = traits->max_speed,
                     .max_force = traits->max_force,
                     .dt = world->dt};
}

tf_vec2 tf_force_for(const tf_body *body, tf_vec2 desired)
{
    return tf_limit(tf_scale(tf_sub(desired, body->velocity), 1 / body->dt), body->max_force);
}

tf_vec2 tf_away_from(tf_vec2 offset, double distance, int agent)
{
    return distance > TF_TOUCH ? tf_scale(offset, -1 / distance)
                               : tf_direction(GOLDEN_ANGLE * agent);
}

tf_vec2 tf_seek(const tf_body *body, tf_vec2 target)
{
    return tf_scale(tf_toward(body->position, target), body->max_speed);
}

tf_vec2 tf_flee(const tf_body *body, tf_vec2 threat, double panic)
{
    if (tf_distance(body->position, threat) > panic)
        return TF_ZERO;
    if (tf_same(body->position, threat))
        return tf_scale(body->heading, body->max_speed);
    return tf_scale(tf_seek(body, threat), -1);
}

/* The speed from which whole ticks of full braking cover exactly `distance`. In the last tick this
 * is distance / dt, which is what keeps a body from shaking on its target. */
static double exact_stopping_speed(const tf_body *body, double distance)
{
    double shed_in_a_tick = body->max_force * body->dt;
    if (distance <= shed_in_a_tick * body->dt)
        return distance / body->dt;
    if (shed_in_a_tick * body->dt < TF_TOUCH * TF_TOUCH)
        return 0;
    double steps = distance / (shed_in_a_tick * body->dt);
    double ticks = floor((sqrt(1 + 8 * steps) - 1) / 2);
    return shed_in_a_tick * (steps / (ticks + 1) + ticks / 2);
}

double tf_arrival_speed(const tf_body *body, double distance)
{
    double squared = 2 * TF_BRAKING_SHARE * body->max_force * distance;
    double ample = body->max_speed + body->max_force * body->dt;
    if (squared > ample * ample)
        return body->max_speed;
    return tf_min(body->max_speed, tf_min(sqrt(squared), exact_stopping_speed(body, distance)));
}

tf_vec2 tf_arrive(const tf_body *body, tf_vec2 target)
{
    return tf_scale(tf_toward(body->position, target),
                    tf_arrival_speed(body, tf_distance(body->position, target)));
}

double tf_early_braking_speed(const tf_body *body, double left, double whole)
{
    double share = left < whole ? left / whole : 1;
    return body->max_speed * tf_max(share * share, CRAWL);
}

tf_vec2 tf_wander_point(const tf_body *body, const tf_wander_circle *circle, tf_vec2 bearing)
{
    tf_vec2 centre = tf_advance(body->position, body->heading, circle->distance);
    return tf_advance(centre, tf_rotate(bearing, body->heading), circle->radius);
}

tf_vec2 tf_wander(const tf_body *body, const tf_wander_circle *circle, tf_vec2 *bearing,
                  tf_random *random)
{
    /* A random walk spreads with the root of time, so this drifts alike at any tick rate. */
    double most = circle->drift * sqrt(3 * body->dt);
    *bearing = tf_unit(tf_rotate(*bearing, tf_direction(tf_random_range(random, -most, most))));
    tf_vec2 wanted = tf_toward(body->position, tf_wander_point(body, circle, *bearing));
    tf_vec2 course = tf_lerp(body->heading, wanted, tf_min(1, body->dt / WANDER_RESPONSE));
    return tf_scale(tf_unit(course), body->max_speed);
}
