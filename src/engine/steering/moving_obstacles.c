#include "engine/steering/moving_obstacles.h"

/* The room that a body keeps: this much, and what the planet covers in this time. */
static const double BERTH = 2;
static const double BERTH_SECONDS = 0.15;
/* The share of its force that it counts on for stopping. The rest is for turning meanwhile. */
static const double BRAKING_SHARE = 0.4;
static const double RETREAT = 6; /* speed, for each unit of the berth that it has lost */

/* The speed away from the planet comes first; what is left of the top speed goes along it. */
static tf_vec2 with_speed_outwards(const tf_body *body, tf_vec2 desired, tf_vec2 normal,
                                   double speed)
{
    speed = tf_min(speed, body->max_speed);
    tf_vec2 along = tf_advance(desired, normal, -tf_dot(desired, normal));
    return tf_advance(tf_limit(along, tf_half_chord(body->max_speed, speed)), normal, speed);
}

tf_vec2 tf_dodge_planets(const tf_world *world, const tf_body *body, int landing, tf_vec2 desired)
{
    double fastest = world->clock.fastest_planet;
    double braking = 2 * BRAKING_SHARE * body->max_force;
    if (fastest == 0 || braking == 0)
        return desired;
    double closing = body->max_speed + fastest;
    double reach = body->radius + BERTH + BERTH_SECONDS * fastest + closing * closing / braking;
    tf_planet_walk walk = tf_planets_around(&world->terrain, body->position, reach);
    while (tf_next_planet(&walk)) {
        tf_vec2 velocity = world->planets.items[walk.planet].velocity;
        if (walk.planet == landing || tf_same(velocity, TF_ZERO))
            continue;
        tf_faces faces = tf_shape_faces(walk.shape, body->position, reach);
        for (int i = faces.count - 1; i >= 0; i--) { /* the nearest has the last word */
            tf_surface side = faces.items[i];
            double gap = side.distance - body->radius - BERTH - BERTH_SECONDS * tf_length(velocity);
            double allowed = gap > 0 ? tf_min(sqrt(braking * gap), RETREAT * gap) : RETREAT * gap;
            double least = tf_dot(velocity, side.normal) - allowed;
            if (tf_dot(desired, side.normal) < least)
                desired = with_speed_outwards(body, desired, side.normal, least);
        }
    }
    return desired;
}
