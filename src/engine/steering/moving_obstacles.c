/* Each sampled velocity stands for a path: full force until the body has that velocity, then
 * straight on. The path is cut into legs, and each leg is tested in the frame of each planet, where
 * the planet stands still. The cost is continuous in the velocity, so the choice does not jump. */
#include "engine/steering/moving_obstacles.h"

#include "base/angle.h"
#include "engine/steering/path_following.h"

enum {
    LEGS = 6,
    BROWNIAN_LEGS = 3, /* beyond these, nobody can tell where such a planet will be */
    MAX_NEARBY = 24,   /* planets of each sort; the nearest count */
    DIRECTIONS = 16,
    REFINEMENTS = 7
};

/* How far ahead a body looks, in seconds: longer if it is slow to turn, shorter as it arrives. */
static const double HORIZON = 2;
static const double SHORTEST_HORIZON = 0.5;
static const double LONGEST_HORIZON = 6;
/* Where each leg ends, as a share of the horizon, and what it costs to lose the whole margin on it.
 * Giving up the desired velocity for a standstill costs 1. */
static const double LEG_END[LEGS] = {0.05, 0.125, 0.25, 0.45, 0.7, 1};
static const double LEG_WEIGHT[LEGS] = {12, 6, 3, 0.4, 0.1, 0.02};
/* Beyond the margin lies contact, where the cost rises by this many weights for each margin. */
static const double CONTACT = 20;
/* The margin kept from a planet: this much, and what the planet covers in this time. */
static const double MARGIN = 2;
static const double MARGIN_SECONDS = 0.06;
/* The margin from a planet whose course is not known grows by this share of its way, for so
 * many seconds. */
typedef struct doubt {
    double share, seconds;
} doubt;
static const doubt FLOWING_DOUBT = {0.75, 0.6};
static const doubt BROWNIAN_DOUBT = {0.42, 0.4};
/* A body can back away from one brownian planet, but not from two on opposite sides. This is the
 * cost of being between two, within what each covers in this time. */
static const double PINCH = 25;
static const double PINCH_SECONDS = 0.38;
/* How a body weighs and makes a change of velocity. */
typedef struct tuning {
    double progress; /* the share of the cost that is progress lost, and not just any difference */
    double inertia;  /* the cost of a change, which keeps it to the side that it has chosen */
    double response; /* the seconds over which it makes a small one */
} tuning;
static const tuning USUAL_TUNING = {0, 0.15, 0};
/* It swerves sooner than it slows, to keep the speed to get away. The forecast jitters, so it
 * responds gently. */
static const tuning BROWNIAN_TUNING = {0.6, 0.08, 0.065};
/* The cost of flying into a wall or a still planet at top speed. */
static const double CRASH = 20;

typedef struct obstacle {
    tf_shape shape;
    double gap;
    tf_vec2 shift[LEGS + 1]; /* how far it will have moved at the start of each leg */
    double margin[LEGS];
    int legs;           /* those for which it is predicted */
    double pinch_reach; /* 0 unless it is brownian */
} obstacle;

typedef struct obstacles {
    obstacle items[MAX_NEARBY];
    int count;
} obstacles;

typedef struct forecast {
    const tf_bounds *bounds;
    tf_body body;
    tf_vec2 desired;
    double time[LEGS + 1];
    obstacles moving, still;
    tuning tuning;
} forecast;

typedef struct sample {
    tf_vec2 velocity;
    double cost;
} sample;

static double horizon_of(const tf_world *world, int agent, const tf_body *body)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    double to_stop = body->max_speed / body->max_force;
    double horizon = tf_clamp(3 * to_stop, HORIZON, LONGEST_HORIZON);
    if (!mind || mind->route.count == 0)
        return horizon;
    return tf_clamp(tf_route_left(mind, body->position) / body->max_speed + to_stop,
                    SHORTEST_HORIZON, horizon);
}

/* The seconds' worth of its present velocity that a brownian planet covers on average. That decays
 * exponentially; a series stands in for `exp`, which differs between platforms. */
static double mean_persistence(double seconds)
{
    const double turn = TF_BROWNIAN_TURN * TF_PI / 180;
    const double lifetime = 2 / (turn * turn);
    double x = seconds / lifetime;
    return lifetime * (1 - 1 / (1 + x + x * x / 2));
}

tf_vec2 tf_predict_planet_shift(const tf_world *world, int planet, double seconds)
{
    const tf_planet *state = &world->planets.items[planet];
    const tf_motion *motion = &tf_planet_traits(world, planet)->motion;
    if (motion->kind == TF_ORBITING) {
        tf_vec2 turn = tf_direction(state->sense * 360 * seconds / motion->orbit.period);
        return tf_sub(tf_rotate(state->course, turn), state->course);
    }
    if (motion->kind == TF_BROWNIAN)
        return tf_scale(state->velocity, mean_persistence(seconds));
    const tf_bounds *bounds = tf_world_bounds(world);
    const tf_shape *shape = &world->terrain.shapes.items[planet];
    tf_vec2 shift = tf_scale(state->velocity, seconds);
    if (motion->kind != TF_DRIFTING || !tf_is_round(shape) ||
        !tf_bounds_hold(bounds, shape->centre, shape->radius))
        return shift;
    tf_vec2 beyond = tf_add(shape->centre, shift);
    return tf_advance(shift, tf_sub(tf_bounds_confine(bounds, beyond, shape->radius), beyond), 2);
}

/* Returns whether the body could get within the margin at all. */
static bool predict(const tf_world *world, const forecast *f, int planet, obstacle *o)
{
    int kind = tf_planet_traits(world, planet)->motion.kind;
    double speed = tf_length(world->planets.items[planet].velocity);
    doubt unknown = kind == TF_BROWNIAN  ? BROWNIAN_DOUBT
                    : kind == TF_FLOWING ? FLOWING_DOUBT
                                         : (doubt){0, 0};
    o->legs = kind == TF_BROWNIAN ? BROWNIAN_LEGS : LEGS;
    o->pinch_reach = kind == TF_BROWNIAN ? speed * PINCH_SECONDS : 0;
    bool is_in_reach = false;
    for (int leg = 0; leg < tf_min_int(o->legs + 1, LEGS); leg++) {
        double end = f->time[leg + 1];
        o->shift[leg + 1] = tf_predict_planet_shift(world, planet, end);
        o->margin[leg] =
            MARGIN + speed * (MARGIN_SECONDS + unknown.share * tf_min(end, unknown.seconds));
        double room = f->body.radius + tf_max(o->margin[leg], o->pinch_reach);
        is_in_reach =
            is_in_reach || tf_shape_is_within(&o->shape, tf_sub(f->body.position, o->shift[leg]),
                                              tf_sub(f->body.position, o->shift[leg + 1]),
                                              room + f->body.max_speed * end);
    }
    return is_in_reach;
}

static void keep_if_near(obstacles *list, const obstacle *o)
{
    if (list->count < MAX_NEARBY) {
        list->items[list->count++] = *o;
        return;
    }
    obstacle *farthest = list->items;
    for (int i = 1; i < list->count; i++)
        if (list->items[i].gap > farthest->gap)
            farthest = &list->items[i];
    if (o->gap < farthest->gap)
        *farthest = *o;
}

static void find_obstacles(const tf_world *world, int landing, forecast *f)
{
    const tf_body *body = &f->body;
    double flight = body->radius + body->max_speed * f->time[LEGS];
    double reach = flight + MARGIN +
                   world->clock.fastest_planet * (f->time[LEGS] + MARGIN_SECONDS +
                                                  FLOWING_DOUBT.share * FLOWING_DOUBT.seconds);
    f->moving.count = f->still.count = 0;
    f->tuning = USUAL_TUNING;
    tf_planet_walk walk = tf_planets_around(&world->terrain, body->position, reach);
    while (tf_next_planet(&walk)) {
        if (walk.planet == landing)
            continue;
        obstacle o = {.shape = *walk.shape, .gap = tf_shape_distance(walk.shape, body->position)};
        if (tf_same(world->planets.items[walk.planet].velocity, TF_ZERO)) {
            if (o.gap < flight)
                keep_if_near(&f->still, &o);
        } else if (predict(world, f, walk.planet, &o)) {
            keep_if_near(&f->moving, &o);
            f->tuning = o.pinch_reach > 0 ? BROWNIAN_TUNING : f->tuning;
        }
    }
}

static void trace_path(const forecast *f, tf_vec2 velocity, tf_vec2 path[LEGS + 1])
{
    tf_vec2 change = tf_sub(velocity, f->body.velocity);
    double turning = tf_length(change) / f->body.max_force;
    for (int i = 0; i <= LEGS; i++) {
        double t = f->time[i];
        double lag = t < turning ? t - t * t / (2 * turning) : turning / 2;
        path[i] = tf_advance(tf_advance(f->body.position, velocity, t), change, -lag);
    }
}

static tf_hit first_still_hit(const forecast *f, int leg, tf_vec2 from, tf_vec2 to)
{
    double radius = f->body.radius;
    double range = radius + f->body.max_speed * f->time[leg + 1];
    tf_hit hit = tf_bounds_sweep(f->bounds, from, to, radius);
    for (int i = 0; i < f->still.count; i++) {
        const obstacle *o = &f->still.items[i];
        double fraction = o->gap < range ? tf_shape_sweep(&o->shape, from, to, radius) : INFINITY;
        if (fraction < hit.fraction)
            hit = (tf_hit){.found = true,
                           .fraction = fraction,
                           .normal = tf_shape_sweep_normal(&o->shape, from, to, radius, fraction)};
    }
    return hit;
}

/* Lets the path slide along walls and still planets, which are no way out. Returns the most speed
 * that it loses to one which it meets too soon to brake for. */
static double slide_along_terrain(const forecast *f, tf_vec2 path[LEGS + 1])
{
    double impact = 0;
    for (int leg = 0; leg < LEGS; leg++) {
        tf_hit hit = first_still_hit(f, leg, path[leg], path[leg + 1]);
        if (!hit.found)
            continue;
        tf_vec2 step = tf_sub(path[leg + 1], path[leg]);
        double into = tf_max(0, -tf_dot(step, hit.normal));
        for (int i = leg + 1; i <= LEGS; i++)
            path[i] = tf_advance(path[i], hit.normal, into * (1 - hit.fraction));
        double seconds = f->time[leg + 1] - f->time[leg];
        double warning = f->time[leg] + hit.fraction * seconds;
        impact = tf_max(impact, into / seconds - f->body.max_force * warning);
    }
    return impact;
}

/* The sum, over each pair of brownian planets near the end of a leg, of how near both are and how
 * nearly opposite. */
static double pinch_at(const forecast *f, int leg, tf_vec2 end)
{
    double pinch = 0;
    double nearnesses = 0;
    tf_vec2 pushes = TF_ZERO;
    for (int i = 0; i < f->moving.count; i++) {
        const obstacle *o = &f->moving.items[i];
        tf_vec2 point = tf_sub(end, o->shift[leg + 1]);
        tf_vec2 offset = tf_sub(point, o->shape.centre);
        double reach = o->shape.radius + f->body.radius + o->pinch_reach;
        if (o->pinch_reach == 0 || tf_dot(offset, offset) >= reach * reach)
            continue;
        tf_surface surface = tf_shape_surface(&o->shape, point);
        double nearness = tf_clamp(1 - (surface.distance - f->body.radius) / o->pinch_reach, 0, 1);
        pinch += nearness * (nearnesses - tf_dot(surface.normal, pushes)) / 2;
        nearnesses += nearness;
        pushes = tf_advance(pushes, surface.normal, nearness);
    }
    return pinch;
}

/* The cost of coming within the margins of moving planets, or between them. Gives up once it is
 * above `limit`. */
static double danger_on(const forecast *f, const tf_vec2 path[LEGS + 1], double limit)
{
    double danger = 0;
    for (int i = 0; i < f->moving.count && danger <= limit; i++) {
        const obstacle *o = &f->moving.items[i];
        for (int leg = 0; leg < o->legs; leg++) {
            tf_vec2 from = tf_sub(path[leg], o->shift[leg]);
            tf_vec2 to = tf_sub(path[leg + 1], o->shift[leg + 1]);
            double room = f->body.radius + o->margin[leg];
            if (tf_segment_distance(from, to, o->shape.centre) >= o->shape.radius + room)
                continue;
            double lost = (room - tf_shape_segment_distance(&o->shape, from, to)) / o->margin[leg];
            if (lost > 0)
                danger +=
                    LEG_WEIGHT[leg] * (lost < 1 ? lost * lost * lost : 1 + CONTACT * (lost - 1));
        }
    }
    for (int leg = 1; leg <= BROWNIAN_LEGS && danger <= limit; leg++)
        danger += PINCH * pinch_at(f, leg, path[leg + 1]);
    return danger;
}

static double cost_of_leaving_course(const forecast *f, tf_vec2 velocity)
{
    tf_vec2 lost = tf_sub(f->desired, velocity);
    tf_vec2 change = tf_sub(velocity, f->body.velocity);
    double cost = f->tuning.progress * fabs(tf_dot(lost, f->desired)) +
                  (1 - f->tuning.progress) * tf_dot(lost, lost) +
                  f->tuning.inertia * tf_dot(change, change);
    return cost / (f->body.max_speed * f->body.max_speed);
}

/* Makes `velocity` the best, if it is. */
static void consider(const forecast *f, tf_vec2 velocity, sample *best)
{
    const tf_body *body = &f->body;
    velocity = tf_limit(velocity, body->max_speed);
    double cost = cost_of_leaving_course(f, velocity);
    if (cost >= best->cost)
        return;
    tf_vec2 path[LEGS + 1];
    trace_path(f, velocity, path);
    double impact = slide_along_terrain(f, path) / body->max_speed;
    cost += CRASH * impact * impact;
    cost += danger_on(f, path, best->cost - cost);
    if (cost < best->cost)
        *best = (sample){velocity, cost};
}

/* A compass search: tries a step each way, and halves the step. */
static void refine(const forecast *f, tf_vec2 ahead, sample *best)
{
    tf_vec2 step = tf_scale(ahead, f->body.max_speed / 4);
    for (int round = 0; round < REFINEMENTS; round++) {
        for (int side = 0; side < 4; side++) {
            consider(f, tf_add(best->velocity, step), best);
            step = tf_perpendicular(step);
        }
        step = tf_scale(step, 0.5);
    }
}

static tf_vec2 best_velocity(const forecast *f)
{
    const tf_body *body = &f->body;
    tf_vec2 ahead = tf_same(f->desired, TF_ZERO) ? body->heading : tf_unit(f->desired);
    sample held = {body->velocity, INFINITY};
    consider(f, body->velocity, &held);
    refine(f, ahead, &held);

    sample best = held;
    consider(f, f->desired, &best);
    consider(f, TF_ZERO, &best);
    tf_vec2 turn = tf_direction(360.0 / DIRECTIONS);
    tf_vec2 full = tf_scale(ahead, body->max_speed);
    for (int i = 0; i < DIRECTIONS; i++) {
        consider(f, full, &best);
        consider(f, tf_scale(full, 0.5), &best);
        full = tf_rotate(full, turn);
    }
    if (best.cost < held.cost)
        refine(f, ahead, &best);
    return best.velocity;
}

tf_vec2 tf_dodge_planets(const tf_world *world, int agent, int landing, tf_vec2 desired)
{
    forecast f; /* too large to clear */
    f.body = tf_body_of(world, agent);
    if (world->clock.fastest_planet == 0 || f.body.max_force == 0 || f.body.max_speed == 0)
        return desired;
    f.bounds = tf_world_bounds(world);
    f.desired = desired;
    double horizon = horizon_of(world, agent, &f.body);
    f.time[0] = 0;
    for (int leg = 0; leg < LEGS; leg++)
        f.time[leg + 1] = horizon * LEG_END[leg];
    find_obstacles(world, landing, &f);
    if (f.moving.count == 0)
        return desired;

    tf_vec2 path[LEGS + 1];
    trace_path(&f, desired, path);
    slide_along_terrain(&f, path);
    if (danger_on(&f, path, 0) == 0)
        return desired;
    return tf_lerp(f.body.velocity, best_velocity(&f),
                   f.body.dt / tf_max(f.body.dt, f.tuning.response));
}
