#include "engine/steering/interception.h"

/* The body aims this far into the target's reach, so that a slight error is still a hit; or, if it
 * cannot get that far, just inside. */
static const double AIMS[] = {0.5, 0.95};
/* Each time tried for the meeting lies this much further past the closed form than the last. */
static const double STEP_GROWTH = 1.25;

enum {
    MAX_STEPS = 56,
    BISECTIONS = 14,
    MAX_LAPS = 32, /* of a torus by the target, counted in half worlds */
};

double tf_interception_time(tf_vec2 from, double speed, tf_moving_target target)
{
    /* |offset + velocity t| = speed t + reach, as a t^2 + 2 b t + c = 0. */
    tf_vec2 offset = tf_sub(target.position, from);
    double a = tf_dot(target.velocity, target.velocity) - speed * speed;
    double b = tf_dot(offset, target.velocity) - speed * target.reach;
    double c = tf_dot(offset, offset) - target.reach * target.reach;
    if (c <= 0)
        return 0;
    double discriminant = b * b - a * c;
    return discriminant >= 0 && sqrt(discriminant) > b ? c / (sqrt(discriminant) - b) : INFINITY;
}

/* The body changes its velocity at full force and then holds it. A change of size w moves it
 * w (t - w / 2a) from where it would have coasted to by time t. */
typedef struct manoeuvre {
    tf_vec2 direction;
    double needed;    /* how far it must move from where it would coast to */
    double shortfall; /* how much of that its limits do not allow; 0 or less if it can */
} manoeuvre;

static manoeuvre manoeuvre_for(const tf_body *body, const tf_moving_target *target, double seconds)
{
    tf_vec2 miss = tf_advance(tf_sub(target->position, body->position),
                              tf_sub(target->velocity, body->velocity), seconds);
    manoeuvre m = {.direction = tf_unit(miss), .needed = tf_length(miss) - target->reach};
    double within_top_speed =
        tf_half_chord(body->max_speed, tf_cross(body->velocity, m.direction)) -
        tf_dot(body->velocity, m.direction);
    double change = tf_clamp(within_top_speed, 0, body->max_force * seconds);
    m.shortfall = m.needed - change * (seconds - change / (2 * body->max_force));
    return m;
}

static tf_vec2 velocity_after(const tf_body *body, manoeuvre m, double seconds)
{
    double spare = tf_max(0, seconds * seconds - 2 * tf_max(0, m.needed) / body->max_force);
    double change = body->max_force * (seconds - sqrt(spare));
    return tf_limit(tf_advance(body->velocity, m.direction, change), body->max_speed);
}

/* Searches from `least`, before which no meeting is possible, up to `most`. */
static double earliest_meeting(const tf_body *body, const tf_moving_target *target, double least,
                               double most)
{
    double early = least;
    double step = body->dt / 2;
    for (int i = 0; i < MAX_STEPS && early < most; i++) {
        double late = early + step;
        if (manoeuvre_for(body, target, late).shortfall <= 0) {
            for (int k = 0; k < BISECTIONS; k++) {
                double middle = (early + late) / 2;
                *(manoeuvre_for(body, target, middle).shortfall <= 0 ? &late : &early) = middle;
            }
            return late;
        }
        early = late;
        step *= STEP_GROWTH;
    }
    return INFINITY;
}

static void keep_if_sooner(const tf_body *body, tf_moving_target target, tf_interception *best)
{
    const double reach = target.reach;
    double seconds = INFINITY;
    for (int i = 0; i < TF_COUNT_OF(AIMS) && isinf(seconds); i++) {
        target.reach = AIMS[i] * reach;
        double least = tf_interception_time(body->position, body->max_speed, target);
        seconds = earliest_meeting(body, &target, tf_max(least, body->dt), best->seconds);
    }
    if (seconds < best->seconds)
        *best =
            (tf_interception){seconds, target.position,
                              velocity_after(body, manoeuvre_for(body, &target, seconds), seconds)};
}

/* It can be quicker to turn round and meet the target as it comes over a seam. */
static void try_other_copies(const tf_bounds *bounds, const tf_body *body, tf_moving_target target,
                             tf_interception *best)
{
    double half_world = tf_min(bounds->size.x, bounds->size.y) / 2;
    double speed = tf_length(target.velocity);
    if (best->seconds * (speed + body->max_speed) + target.reach < half_world)
        return;
    const tf_vec2 nearest = target.position;
    for (int lap = 0; lap < MAX_LAPS && lap * half_world <= speed * best->seconds; lap++) {
        tf_vec2 later = tf_advance(nearest, tf_unit(target.velocity), lap * half_world);
        tf_vec2 shift = tf_sub(tf_nearest_copy(bounds, body->position, later), later);
        for (int down = -1; down <= 1; down++) {
            for (int across = -1; across <= 1; across++) {
                target.position =
                    tf_add(tf_add(nearest, shift), tf_stretch(tf_vec(across, down), bounds->size));
                keep_if_sooner(body, target, best);
            }
        }
    }
}

tf_interception tf_intercept(const tf_bounds *bounds, const tf_body *body, tf_moving_target target)
{
    target.position = tf_nearest_copy(bounds, body->position, target.position);
    tf_interception best = {.seconds = INFINITY, .position = target.position};
    if (body->max_force <= 0 || body->max_speed <= 0)
        return best;
    keep_if_sooner(body, target, &best);
    if (bounds->wraps && !tf_same(target.velocity, TF_ZERO))
        try_other_copies(bounds, body, target, &best);
    return best;
}

tf_vec2 tf_close_on(const tf_body *body, tf_moving_target target, double closing)
{
    tf_vec2 direction = tf_toward(body->position, target.position);
    /* What an oncoming target adds to the closing speed is no reason for the body to slow down. */
    double most = body->max_speed + tf_max(0, -tf_dot(target.velocity, direction));
    return tf_limit(tf_advance(target.velocity, direction, tf_min(closing, most)), body->max_speed);
}
