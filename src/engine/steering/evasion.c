/* Context steering: each of a ring of directions is scored by the danger along it. */
#include "engine/steering/evasion.h"

#include "base/angle.h"

enum {
    DIRECTIONS = 16,
    SAMPLES = 5,
    REFINEMENTS = 3, /* each halves the angle between the directions that are tried */
};

/* Danger is sampled this many panic distances along, and then at each half of that. The far
 * samples count for less, and are there to show up a dead end. */
static const double FARTHEST_SAMPLE = 2;
/* A threat counts as no faster than this share of the body's speed. If it could not be outrun at
 * all, every direction would look as bad as the next. */
static const double FASTEST_THREAT = 0.75;
/* How much safer a direction must be for the body to turn right round for it. */
static const double RELUCTANCE = 0.15;

typedef struct scene {
    const tf_terrain *terrain;
    const tf_body *body;
    const tf_threat *threats;
    int count;
    double panic;
} scene;

/* Grows as the inverse square of the gap that a threat would leave, and goes on growing once it
 * would leave none, so that a body that is surrounded still picks the widest opening. */
static double danger_of_gap(double gap, double radius)
{
    double share = gap / radius;
    return share > 0 ? 1 / ((1 + share) * (1 + share)) : 2 - 1 / (1 - share);
}

static double danger_along(const scene *s, tf_vec2 direction)
{
    const tf_body *body = s->body;
    double length = FARTHEST_SAMPLE * s->panic;
    tf_sweep run = {body->position, tf_advance(body->position, direction, length), body->radius,
                    TF_NONE};
    double room = length * tf_terrain_sweep(s->terrain, run).fraction;
    /* The ground that it loses to the threats while it turns. */
    double change = tf_distance(body->velocity, tf_scale(direction, body->max_speed));
    double lag = tf_min(change * change / (2 * body->max_force), s->panic / 2);
    double danger = 0;
    for (int k = 0; k < SAMPLES; k++) {
        tf_vec2 there = tf_advance(body->position, direction, tf_min(length, room));
        for (int i = 0; i < s->count; i++) {
            double pace = tf_min(s->threats[i].speed / body->max_speed, FASTEST_THREAT);
            double gap = tf_distance(there, s->threats[i].position) - pace * (length + lag);
            danger += danger_of_gap(gap, 2 * body->radius) / length;
        }
        length /= 2;
    }
    double alignment = tf_dot(direction, body->velocity) / body->max_speed;
    return danger * (1 - RELUCTANCE / 2 * alignment);
}

typedef struct choice {
    tf_vec2 direction;
    double danger;
} choice;

static void try_direction(const scene *s, tf_vec2 direction, choice *best)
{
    double danger = danger_along(s, direction);
    if (danger < best->danger)
        *best = (choice){direction, danger};
}

tf_vec2 tf_evade(const tf_terrain *terrain, const tf_body *body, const tf_threat *threats,
                 int count, double panic)
{
    if (body->max_speed <= 0 || body->max_force <= 0)
        return TF_ZERO;
    const scene s = {terrain, body, threats, count,
                     tf_clamp(panic, body->radius, tf_length(terrain->bounds.size))};
    choice best = {body->heading, INFINITY};
    double angle = 360.0 / DIRECTIONS;
    /* The ring turns with the body, so that a steady course is among those tried. */
    for (int i = 0; i < DIRECTIONS; i++)
        try_direction(&s, tf_rotate(body->heading, tf_direction(angle * i)), &best);
    for (int i = 0; i < REFINEMENTS; i++) {
        angle /= 2;
        tf_vec2 middle = best.direction;
        try_direction(&s, tf_rotate(middle, tf_direction(angle)), &best);
        try_direction(&s, tf_rotate(middle, tf_direction(-angle)), &best);
    }
    return tf_scale(best.direction, body->max_speed);
}
