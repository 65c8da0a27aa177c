/* Boids, after Alvestad (2016). Every term is a share of `max_force`. */
#include "engine/steering/boids.h"

#include "engine/steering/flock_spacing.h"
#include "engine/steering/flocking.h"

/* A hunter repels as this many neighbours would from touching distance. */
static const double TERROR = 4;
static const double PANIC_TURNS = 1.5;
static const double PURSUIT = 0.8;
static const double AVOIDANCE = 4;
static const double MATCHING_SECONDS = 0.3; /* in which a bird takes its leader's velocity */

static double push(const tf_bird *bird, double distance, bool is_hunter)
{
    double nearness = 1 - distance / bird->flock->radius;
    if (is_hunter)
        return TERROR * (0.25 + 0.75 * nearness);
    return (tf_exponential(TF_PUSH_STEEPNESS * nearness) - 1) /
           (tf_exponential(TF_PUSH_STEEPNESS) - 1);
}

/* It makes for its leader and takes that one's velocity in place of cruising, as far as it is not
 * fleeing or chasing. At a cruising speed of its own it would overshoot and lose the leader. */
static void follow_leader(const tf_bird *bird, tf_vec2 *parts)
{
    const tf_agents *agents = &bird->world->agents;
    const tf_body *body = bird->body;
    int leader = agents->leader[bird->agent];
    double range = bird->flock->leader_range;
    if (leader == TF_NONE || range == 0)
        return;
    tf_vec2 offset =
        tf_offset(tf_world_bounds(bird->world), body->position, agents->position[leader]);
    if (tf_length(offset) > range)
        return;
    double distraction = tf_max(bird->panic, tf_min(1, tf_length(bird->lure)));
    parts[TF_FORCE_CRUISE] = tf_scale(parts[TF_FORCE_CRUISE], distraction);
    parts[TF_FORCE_LEADER] = tf_advance(tf_scale(offset, body->max_force / range),
                                        tf_sub(agents->velocity[leader], body->velocity),
                                        (1 - distraction) / tf_max(MATCHING_SECONDS, body->dt));
}

static void steer(const tf_bird *bird, tf_steering *steering)
{
    const tf_body *body = bird->body;
    const tf_flock *flock = bird->flock;
    const tf_neighbourhood *neighbourhood = &bird->neighbourhood;
    tf_vec2 *parts = steering->parts;
    double full = body->max_force;
    parts[TF_FORCE_SEPARATE] = tf_scale(neighbourhood->crowding, full * flock->separation);
    parts[TF_FORCE_ALIGN] = tf_aligning_force(bird);
    parts[TF_FORCE_COHERE] =
        tf_scale(neighbourhood->offset, full * flock->cohesion / flock->radius);
    parts[TF_FORCE_AVOID] = tf_scale(tf_avoiding_turn(bird), full * AVOIDANCE * flock->avoidance);
    parts[TF_FORCE_FLEE] = tf_scale(neighbourhood->danger, full * flock->fear);
    parts[TF_FORCE_CHASE] = tf_scale(bird->lure, full * PURSUIT * flock->pursuit);
    parts[TF_FORCE_RANDOM] = tf_scale(tf_perpendicular(bird->course),
                                      full * PANIC_TURNS * bird->panic * bird->random_turn);
    double speed = bird->cruising_speed + (body->max_speed - bird->cruising_speed) * bird->panic;
    parts[TF_FORCE_CRUISE] = tf_scale(bird->course, (speed - tf_length(body->velocity)) /
                                                        tf_max(TF_CRUISE_SECONDS, body->dt));
    follow_leader(bird, parts);
    tf_sum_forces(steering, full);
    tf_keep_led_bird_clear(bird, steering, full);
}

const tf_flock_model TF_BOIDS_MODEL = {.push = push, .steer = steer};
