/* The heading model, after Pashkevich (2020): a bird keeps its speed and only turns. Its rules set
 * the velocity outright, so each part of the force is the change that one rule made. */
#include "base/angle.h"
#include "engine/steering/flock_avoidance.h"
#include "engine/steering/flock_spacing.h"
#include "engine/steering/flocking.h"

/* The source's figures are for each step, at this many steps a second. */
static const double STEPS_A_SECOND = 60;
static const double DEGREES_IN_A_RADIAN = 180 / TF_PI;
static const double SEPARATING_TURN = 0.02; /* radians */
static const double GATHERING_TURN = 0.05;
static const double HUNTING_TURN = 0.1;
static const double QUARTER_TURN = TF_PI / 2;
static const double SPEED_CHANGE = 0.06;
/* A share of no speed is none, so it grows as if from this share of the speed that it aims at. */
static const double STARTING_SHARE = 0.1;

typedef struct flight {
    const tf_bird *bird;
    tf_steering *steering;
    double steps; /* of the source's, in this tick */
    tf_vec2 course;
    double speed;
    tf_vec2 velocity; /* as the rules before left it */
} flight;

/* Every hunter in range counts, the nearer the more. Only the direction of the sum is used. */
static double push(const tf_bird *bird, double distance, bool is_hunter)
{
    (void)bird;
    return is_hunter ? 1 / tf_max(distance, TF_TOUCH) : 0;
}

static void credit(flight *f, tf_force_part part)
{
    tf_vec2 velocity = tf_scale(f->course, f->speed);
    f->steering->parts[part] =
        tf_advance(f->steering->parts[part], tf_sub(velocity, f->velocity), 1 / f->bird->body->dt);
    f->velocity = velocity;
}

static void turn(flight *f, tf_force_part part, tf_vec2 wanted, double radians_a_step)
{
    f->course = tf_turn_toward(f->course, wanted, radians_a_step * f->steps * DEGREES_IN_A_RADIAN);
    credit(f, part);
}

static void change_speed(flight *f, tf_force_part part, double wanted)
{
    double most = SPEED_CHANGE * f->steps * tf_max(f->speed, STARTING_SHARE * wanted);
    f->speed = tf_clamp(wanted, f->speed - most, f->speed + most);
    credit(f, part);
}

/* Away from a flockmate's heading. A stranger, or a mate on the same heading, is just turned from.
 */
static void separate(flight *f, tf_nearest other)
{
    const tf_agents *agents = &f->bird->world->agents;
    bool is_mate = agents->id[other.agent].group == agents->id[f->bird->agent].group;
    double towards = is_mate ? tf_cross(f->course, tf_unit(agents->velocity[other.agent])) : 0;
    if (fabs(towards) < TF_TOUCH)
        towards =
            other.distance > TF_TOUCH ? tf_cross(f->course, other.offset) : f->bird->random_turn;
    turn(f, TF_FORCE_SEPARATE, tf_scale(tf_perpendicular(f->course), towards > 0 ? -1 : 1),
         SEPARATING_TURN * f->bird->flock->separation);
}

static void heed_flock(flight *f)
{
    const tf_flock *flock = f->bird->flock;
    const tf_neighbourhood *neighbourhood = &f->bird->neighbourhood;
    if (neighbourhood->body.distance < flock->spacing) {
        separate(f, neighbourhood->body);
    } else {
        turn(f, TF_FORCE_ALIGN, neighbourhood->heading, GATHERING_TURN * flock->alignment);
        turn(f, TF_FORCE_COHERE, neighbourhood->offset, GATHERING_TURN * flock->cohesion);
    }
    turn(f, TF_FORCE_CHASE, f->bird->lure,
         HUNTING_TURN * flock->pursuit * tf_length(f->bird->lure));
    turn(f, TF_FORCE_FLEE, neighbourhood->danger, HUNTING_TURN * flock->fear);
}

/* False if it has no leader in range. */
static bool heed_leader(flight *f)
{
    const tf_world *world = f->bird->world;
    int leader = world->agents.leader[f->bird->agent];
    if (leader == TF_NONE ||
        tf_separation(tf_world_bounds(world), f->bird->body->position,
                      world->agents.position[leader]) > f->bird->flock->leader_range)
        return false;
    tf_vec2 lead = world->agents.velocity[leader];
    bool is_against = tf_dot(f->course, lead) < 0;
    turn(f, TF_FORCE_LEADER, lead, is_against ? QUARTER_TURN : TF_PI / f->steps);
    if (is_against)
        change_speed(f, TF_FORCE_LEADER, 0);
    change_speed(f, TF_FORCE_LEADER, tf_min(tf_length(lead), f->bird->body->max_speed));
    return true;
}

static void steer(const tf_bird *bird, tf_steering *steering)
{
    const tf_body *body = bird->body;
    flight f = {
        bird,          steering, STEPS_A_SECOND * body->dt, bird->course, tf_length(body->velocity),
        body->velocity};
    heed_flock(&f);
    if (!heed_leader(&f)) {
        f.speed = f.speed > 0 ? f.speed : bird->cruising_speed;
        change_speed(&f, TF_FORCE_CRUISE, bird->cruising_speed);
    }
    tf_vec2 wanted = tf_avoiding_course(bird->world, bird->agent, body, f.course);
    if (bird->flock->avoidance >= 1)
        f.course = wanted;
    else if (!tf_same(wanted, f.course))
        f.course = tf_turn_toward(f.course, tf_lerp(f.course, wanted, bird->flock->avoidance), 180);
    credit(&f, TF_FORCE_AVOID);
    tf_sum_forces(steering, INFINITY);
    tf_keep_led_bird_clear(bird, steering, INFINITY);
}

const tf_flock_model TF_HEADING_MODEL = {.push = push, .steer = steer, .averages_headings = true};
