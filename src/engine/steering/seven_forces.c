/* The forces model, after Berggren and others (2013): six forces that an animal wills, within its
 * `max_force`, and that of its surroundings on top. */
#include "base/angle.h"
#include "engine/steering/flock_avoidance.h"
#include "engine/steering/flocking.h"
#include "engine/world/neighbours.h"

/* Each force at a weight of 1, as a share of `max_force`. */
static const double FEAR = 1;
static const double PURSUIT = 1;
static const double REPULSION = 1;     /* from one of its kind on the same spot */
static const double ATTRACTION = 0.02; /* to each of its kind in sight */
static const double THRUST = 0.25;
static const double RANDOMNESS = 0.5;
static const double ENVIRONMENT = 2; /* at a touch, so that no will presses it against a wall */
static const double AVOIDING_TURN = 4;

static const double LONGEST_LEAD = 1; /* seconds */

static bool is_in_sight(const tf_bird *bird, const tf_neighbour_walk *other)
{
    return tf_terrain_blocker(&bird->world->terrain, other->centre,
                              tf_add(other->centre, other->offset)) == TF_NONE;
}

static void heed_mate(const tf_bird *bird, const tf_neighbour_walk *other, tf_neighbourhood *seen)
{
    const tf_flock *flock = bird->flock;
    double push = other->distance < flock->spacing
                      ? REPULSION * flock->separation * (1 - other->distance / flock->spacing)
                      : -ATTRACTION * flock->cohesion;
    seen->crowding =
        tf_advance(seen->crowding, tf_away_from(other->offset, other->distance, bird->agent), push);
    if (other->distance <= flock->radius) {
        seen->mates++;
        seen->velocity = tf_add(seen->velocity, bird->world->agents.velocity[other->agent]);
    }
}

static tf_neighbourhood look_round(const tf_bird *bird)
{
    const tf_world *world = bird->world;
    const tf_agent_group *traits = tf_traits(world, bird->agent);
    int own = world->agents.id[bird->agent].group;
    tf_neighbourhood seen = {
        .body = TF_NO_NEIGHBOUR, .hunter = TF_NO_NEIGHBOUR, .prey = TF_NO_NEIGHBOUR};
    double weights = 0;
    for (tf_neighbour_walk other = tf_neighbours_of(world, bird->agent, tf_range_of_senses(traits));
         tf_next_neighbour(&other);) {
        if (tf_overlooks(bird, &other) || tf_is_own_cargo(bird, &other))
            continue;
        int group = world->agents.id[other.agent].group;
        tf_nearest met = {other.agent, other.offset, other.distance};
        if (group == own) {
            heed_mate(bird, &other, &seen);
            continue;
        }
        if (tf_hunts(tf_traits(world, other.agent), own) && is_in_sight(bird, &other)) {
            double weight = 1 / tf_max(other.distance, TF_TOUCH);
            seen.danger = tf_advance(
                seen.danger, tf_away_from(other.offset, other.distance, bird->agent), weight);
            weights += weight;
            seen.hunter = met.distance < seen.hunter.distance ? met : seen.hunter;
        }
        if (met.distance < seen.prey.distance && tf_hunts(traits, group) &&
            is_in_sight(bird, &other))
            seen.prey = met;
    }
    seen.danger = tf_scale(seen.danger, weights > 0 ? 1 / weights : 0);
    seen.velocity = tf_scale(seen.velocity, seen.mates > 0 ? 1.0 / seen.mates : 0);
    return seen;
}

/* Towards where the prey will be by the time that it could get to where it is. */
static tf_vec2 pursuit(const tf_bird *bird)
{
    tf_nearest prey = bird->neighbourhood.prey;
    if (prey.agent == TF_NONE)
        return bird->lure;
    double lead = tf_min(LONGEST_LEAD, prey.distance / tf_max(bird->body->max_speed, TF_TOUCH));
    return tf_unit(tf_advance(prey.offset, bird->world->agents.velocity[prey.agent], lead));
}

static tf_vec2 environment(const tf_bird *bird)
{
    if (bird->flock->avoid != TF_AVOID_REPEL)
        return tf_scale(tf_avoiding_turn(bird), AVOIDING_TURN);
    return tf_scale(tf_repulsion(&bird->world->terrain, bird->body, bird->flock->obstacle_range),
                    ENVIRONMENT);
}

static void steer(const tf_bird *bird, tf_steering *steering)
{
    const tf_body *body = bird->body;
    const tf_flock *flock = bird->flock;
    const tf_neighbourhood *neighbourhood = &bird->neighbourhood;
    tf_vec2 *parts = steering->parts;
    double full = body->max_force;

    parts[TF_FORCE_FLEE] = tf_scale(neighbourhood->danger, full * FEAR * flock->fear);
    parts[TF_FORCE_CHASE] = tf_scale(pursuit(bird), full * PURSUIT * flock->pursuit);
    parts[TF_FORCE_COHERE] = tf_scale(neighbourhood->crowding, full);
    parts[TF_FORCE_ALIGN] = tf_aligning_force(bird);
    parts[TF_FORCE_CRUISE] = tf_scale(bird->course, full * THRUST * flock->thrust);
    parts[TF_FORCE_RANDOM] =
        tf_scale(tf_direction(180 * bird->random_turn), full * RANDOMNESS * flock->randomness);
    tf_sum_forces(steering, full);

    parts[TF_FORCE_AVOID] = tf_scale(environment(bird), full * flock->avoidance);
    steering->total = tf_add(steering->total, parts[TF_FORCE_AVOID]);
}

const tf_flock_model TF_SEVEN_FORCES_MODEL = {
    .look_round = look_round,
    .steer = steer,
    .names = {[TF_FORCE_FLEE] = "predator",
              [TF_FORCE_CHASE] = "prey",
              [TF_FORCE_COHERE] = "mutual",
              [TF_FORCE_ALIGN] = "arrayal",
              [TF_FORCE_CRUISE] = "forward",
              [TF_FORCE_RANDOM] = "random",
              [TF_FORCE_AVOID] = "environment"},
};
