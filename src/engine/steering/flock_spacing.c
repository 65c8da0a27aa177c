#include "engine/steering/flock_spacing.h"

/* A bird may close on a body no faster than would use up the gap between them in this time. */
static const double CLOSING_SECONDS = 0.3;
/* The gap is measured to this multiple of the distance at which the two would touch. */
static const double CLEARANCE = 2;
/* An intrusion into that clearance is at its worst at this depth, in the same unit. */
static const double YIELDING = 0.4;

enum {
    MAX_CONSTRAINTS = 16, /* the nearest; those behind them are their concern */
    PASSES = 8,
};

/* The half plane of velocities whose component along `away` is at least `least`. */
typedef struct constraint {
    tf_vec2 away;
    double least, gap;
} constraint;

typedef struct constraints {
    constraint items[MAX_CONSTRAINTS]; /* by rising gap */
    int count;
} constraints;

static void keep_if_near(constraints *all, constraint added)
{
    if (all->count == MAX_CONSTRAINTS && added.gap >= all->items[all->count - 1].gap)
        return;
    all->count = tf_min_int(all->count + 1, MAX_CONSTRAINTS);
    int i = all->count - 1;
    for (; i > 0 && all->items[i - 1].gap > added.gap; i--)
        all->items[i] = all->items[i - 1];
    all->items[i] = added;
}

static bool is_led_bird(const tf_world *world, int agent)
{
    return tf_can_feel(world, agent, TF_FORCE_LEADER) && tf_is_flocking(world, agent);
}

/* A bird's share of keeping clear of another led bird: half, so that a flock can push and turn as
 * one. As `intrusion` rises to 1 it falls to whichever flies at the other, so that the back of a
 * flock brakes when its front meets a wall. */
static double share_of_avoiding(double own_approach, double other_approach, double intrusion)
{
    double own = tf_max(0, own_approach);
    double both = own + tf_max(0, other_approach);
    return both > 0 ? 0.5 + (own / both - 0.5) * tf_clamp(intrusion, 0, 1) : 0.5;
}

/* Any body but a led bird is expected to hold its course. Prey is not avoided. */
static void add_bodies(const tf_bird *bird, double seconds, constraints *all)
{
    const tf_world *world = bird->world;
    const tf_body *body = bird->body;
    double reach = CLEARANCE * (body->radius + world->largest_radius) +
                   seconds * (tf_length(body->velocity) + body->max_speed);
    for (tf_neighbour_walk other = tf_neighbours_of(world, bird->agent, reach);
         tf_next_neighbour(&other);) {
        if (tf_hunts(tf_traits(world, bird->agent), world->agents.id[other.agent].group) ||
            !tf_is_aware_of(world, bird->agent, other.agent) || tf_is_own_cargo(bird, &other))
            continue;
        double touching = body->radius + tf_traits(world, other.agent)->radius;
        double gap = other.distance - CLEARANCE * touching;
        tf_vec2 away = tf_away_from(other.offset, other.distance, bird->agent);
        double own_approach = -tf_dot(body->velocity, away);
        double other_approach = tf_dot(world->agents.velocity[other.agent], away);
        double excess = own_approach + other_approach - gap / seconds;
        if (is_led_bird(world, other.agent))
            excess *= share_of_avoiding(own_approach, other_approach, -gap / (YIELDING * touching));
        keep_if_near(all, (constraint){away, excess - own_approach, gap});
    }
}

static void add_surface(const tf_body *body, tf_surface surface, double seconds, constraints *all)
{
    double gap = surface.distance - 2 * CLEARANCE * body->radius;
    keep_if_near(all, (constraint){surface.normal, -gap / seconds, gap});
}

/* So that making room does not press a bird against a planet or a wall. */
static void add_terrain(const tf_bird *bird, double seconds, constraints *all)
{
    const tf_terrain *terrain = &bird->world->terrain;
    const tf_body *body = bird->body;
    double reach = 2 * CLEARANCE * body->radius + seconds * body->max_speed;
    for (tf_planet_walk walk = tf_planets_around(terrain, body->position, reach);
         tf_next_planet(&walk);) {
        tf_faces faces = tf_shape_faces(walk.shape, body->position, reach);
        for (int i = 0; i < faces.count; i++)
            add_surface(body, faces.items[i], seconds, all);
    }
    if (tf_bounds_hold(&terrain->bounds, body->position, reach))
        return;
    tf_walls walls = tf_walls_around(&terrain->bounds, body->position);
    for (int i = 0; i < walls.count; i++)
        add_surface(body, walls.items[i], seconds, all);
}

/* Averaged projections (Cimmino's method): they favour no neighbour, and settle on a compromise
 * when a crowd leaves no velocity that meets every constraint. */
static tf_vec2 constrain(tf_vec2 velocity, const constraints *all, double max_speed)
{
    for (int pass = 0; pass < PASSES; pass++) {
        tf_vec2 correction = TF_ZERO;
        int broken = 0;
        for (int i = 0; i < all->count; i++) {
            double shortfall = all->items[i].least - tf_dot(velocity, all->items[i].away);
            if (shortfall > 0) {
                correction = tf_advance(correction, all->items[i].away, shortfall);
                broken++;
            }
        }
        if (broken == 0)
            break;
        velocity = tf_limit(tf_advance(velocity, correction, 1.0 / broken), max_speed);
    }
    return velocity;
}

void tf_keep_led_bird_clear(const tf_bird *bird, tf_steering *steering, double most_force)
{
    if (!is_led_bird(bird->world, bird->agent))
        return;
    const tf_body *body = bird->body;
    double seconds = tf_max(CLOSING_SECONDS, 2 * body->dt);
    constraints all = {.count = 0};
    add_bodies(bird, seconds, &all);
    add_terrain(bird, seconds, &all);
    tf_vec2 wanted = tf_advance(body->velocity, steering->total, body->dt);
    tf_vec2 change = tf_sub(constrain(wanted, &all, body->max_speed), wanted);
    steering->parts[TF_FORCE_SEPARATE] =
        tf_advance(steering->parts[TF_FORCE_SEPARATE], change, 1 / body->dt);
    tf_sum_forces(steering, most_force);
}
