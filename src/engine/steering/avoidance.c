#include "engine/steering/avoidance.h"

#include <string.h>

#include "engine/steering/formation.h"
#include "engine/steering/waiting.h"

/* The gap at which it aims to pass, as a share of the two radii. */
static const double PASSING_GAP = 0.15;
/* Ships that meet nearly dead ahead keep right: they take the miss to be this share of the two
 * radii more to that side than it is. */
static const double KEEP_RIGHT = 0.15;
/* In seconds: the least in which it tries to clear another's way, and those over which a sidestep
 * and making way build up and die away. Without those two the ship would shake. */
static const double SOONEST = 0.25;
static const double SIDESTEP_SECONDS = 0.1;
static const double YIELD_SECONDS = 0.08;
/* While oncoming ships slow it, it veers right, so that a jam turns and lanes form. Within this
 * many radii of its destination it does not, as it would only circle. */
static const double VEERS_BEYOND = 6;

/* The gap that braking keeps: this share of the two radii, and what it flies in this time. */
static const double BERTH = 0.02;
static const double BERTH_SECONDS = 0.015;
/* It closes the last of a gap over this time, and so does not overshoot. */
static const double CLOSING_SECONDS = 0.1;
/* Against another that is being hindered too it keeps this share of its speed, unless it is being
 * squeezed. A crowd in which nobody presses on locks solid. */
static const double NUDGE = 0.6;

/* After being held up for so many seconds, a ship is given its right of way; or if it has been
 * giving way, it backs out. A right of way that is taken on lapses this long after it was last
 * used.
 */
static const double INSISTS_AFTER = 0.3;
static const double BACKS_OUT_AFTER = 4;
static const double RIGHT_LASTS = 0.5;
static const double BACKING_PACE = 0.7;
/* A ship this many times as large stays put until the other has been held up for this long. */
static const double MUCH_LARGER = 1.5;
static const double ASKS_LARGER_AFTER = 1;
/* Ships at rest settle this far apart, at this speed for each unit that they lack. */
static const double RESTING_GAP = 0.5;
static const double STIFFNESS = 6;
static const double SETTLED_SPEED = 0.1; /* a gentler push is ignored, so that a crowd stops */
/* A planet or wall this near limits a sidestep. */
static const double WALL_REACH = 1;

enum {
    MAX_REMOVES = 24, /* of a right of way */
    MAX_WALLS = TF_MAX_LIMITS - TF_MAX_HEEDED,
};

typedef struct deciding {
    const tf_world *world;
    const tf_ship *ship;
    tf_body body;
    tf_right_of_way right; /* its own */
    double way, left;      /* before it stops: the length, and the seconds */
    tf_decision *decision;
    double closing_rate; /* the share of a small gap that it may close in a second */
    bool is_piloted, yields_at_all;
    bool avoids[TF_MAX_HEEDED], yields[TF_MAX_HEEDED];
    int wall_count;         /* `TF_NONE` until they are needed */
    tf_speed_limits limits; /* the walls, and after them those of the step in hand */
} deciding;

static inline bool avoids(const tf_world *world, const tf_ship *ship, const tf_ship *other)
{
    if (ship->shown.sought == other->agent || other->shown.sought == ship->agent ||
        tf_slips_through(ship->shown.flags, other->shown.flags))
        return false;
    return !world->level->has_food_chain ||
           !(tf_hunts(tf_traits(world, ship->agent), other->id.group) ||
             tf_hunts(tf_traits(world, other->agent), ship->id.group));
}

bool tf_avoids(const tf_world *world, const tf_ship *ship, const tf_ship *other)
{
    return avoids(world, ship, other);
}

static bool makes_way_for(const tf_ship *follower, const tf_ship *leader)
{
    return follower->shown.leader == leader->agent &&
           !(follower->shown.flags & (TF_SHIP_FIXED | TF_SHIP_SOLID));
}

static bool must_yield(const deciding *d, const tf_ship *other)
{
    const tf_presence *own = &d->ship->shown;
    const tf_presence *its = &other->shown;
    if ((own->flags & TF_SHIP_SOLID) || its->right.holder == d->ship->agent ||
        its->right.removes >= MAX_REMOVES ||
        (!(its->flags & TF_SHIP_UNDER_WAY) && its->right.removes == 0))
        return false;
    if (own->leader == other->agent)
        return true;
    if ((own->flags & TF_SHIP_UNDER_WAY) && its->held < INSISTS_AFTER && its->right.removes == 0 &&
        (own->held < INSISTS_AFTER || tf_dot(own->requested, its->requested) >= 0))
        return false;
    /* A leader makes way only while it rests, and only for those of its fleet that are on errands.
     */
    if (((own->flags & TF_SHIP_UNDER_WAY) || its->right.left >= TF_FORMING_UP) &&
        !(its->flags & TF_SHIP_SOLID) && tf_is_alive(d->world, its->right.holder) &&
        tf_is_under(d->world, its->right.holder, d->ship->agent))
        return false;
    if (!(its->flags & TF_SHIP_SOLID) &&
        !tf_goes_before(its->right, own->right.holder == its->right.holder ? own->right : d->right))
        return false;
    if (own->flags & TF_SHIP_UNDER_WAY)
        return true;
    /* A wanderer may as well go round. */
    if (its->right.left >= TF_NO_DESTINATION && its->held < ASKS_LARGER_AFTER)
        return false;
    return (own->flags & TF_SHIP_DISPLACED) || own->radius < MUCH_LARGER * its->radius ||
           its->held >= ASKS_LARGER_AFTER;
}

/* The change of velocity that would take it clear of one neighbour before they collide. It goes by
 * the preferred velocity: the real one already holds the sidestep, and would call it off. */
static tf_vec2 sidestep_for(const deciding *d, const tf_heeded *other, tf_vec2 its_velocity)
{
    tf_vec2 closing = tf_sub(d->decision->preferred, its_velocity);
    double approach = tf_dot(other->offset, closing);
    double radii = d->body.radius + other->ship->shown.radius;
    double room = radii * (1 + PASSING_GAP);
    double across = tf_cross(other->offset, closing);
    /* One branch for both, as each alone is hard to predict. */
    if (tf_min(approach, room * room * tf_dot(closing, closing) - across * across) <= 0)
        return TF_ZERO;
    double speed = tf_length(closing);
    tf_vec2 right = tf_scale(tf_perpendicular(closing), 1 / speed);
    double miss = -tf_dot(other->offset, right);
    double nearest = approach / (speed * speed);
    double collision = tf_max(0, nearest - tf_half_chord(room, miss) / speed);
    if (collision >= tf_min(TF_AVOIDANCE_HORIZON, d->left))
        return TF_ZERO;
    double side = miss + KEEP_RIGHT * radii >= 0 ? 1 : -1;
    double urgency = tf_min(1, 2 * (1 - collision / TF_AVOIDANCE_HORIZON));
    double wanted = urgency * (room - side * miss) / tf_max(SOONEST, (collision + nearest) / 2);
    return tf_scale(right, side * tf_min(wanted, speed));
}

static tf_vec2 wanted_sidestep(const deciding *d)
{
    const tf_neighbourhood *neighbours = &d->decision->neighbours;
    bool is_under_way = d->ship->shown.flags & TF_SHIP_UNDER_WAY;
    tf_vec2 sum = TF_ZERO;
    if (d->is_piloted)
        return sum;
    for (int i = 0; i < neighbours->count; i++) {
        const tf_presence *its = &neighbours->items[i].ship->shown;
        /* If ships at rest stepped aside for each that is only making way, a crowd would scatter.
         */
        if (d->avoids[i] && !makes_way_for(neighbours->items[i].ship, d->ship) &&
            (is_under_way || (d->yields[i] && its->right.removes == 0)))
            sum = tf_add(sum, sidestep_for(d, &neighbours->items[i],
                                           d->yields[i] ? its->intent : its->velocity));
    }
    /* Near its destination that would only make it circle. */
    double far = is_under_way ? tf_clamp(d->way / (VEERS_BEYOND * d->body.radius) - 1, 0, 1) : 0;
    sum = tf_advance(sum, tf_perpendicular(d->decision->preferred), far * d->ship->own.slowed);
    return tf_limit(sum, d->body.max_speed);
}

static tf_vec2 settling(const deciding *d)
{
    const tf_neighbourhood *neighbours = &d->decision->neighbours;
    tf_vec2 push = TF_ZERO;
    for (int i = 0; i < neighbours->count && neighbours->items[i].gap < RESTING_GAP; i++)
        if (!((d->ship->shown.flags | neighbours->items[i].ship->shown.flags) &
              TF_SHIP_UNDER_WAY) &&
            !makes_way_for(neighbours->items[i].ship, d->ship))
            push = tf_advance(push, neighbours->items[i].direction,
                              neighbours->items[i].gap - RESTING_GAP);
    push = tf_scale(push, tf_min(STIFFNESS, 0.1 / d->body.dt));
    return tf_length(push) < SETTLED_SPEED ? TF_ZERO : push;
}

/* How fast the gap to a neighbour may shrink, for it to stop within half of that. */
static inline double closing_limit(const deciding *d, const tf_heeded *other, double speed)
{
    double gap =
        other->gap - BERTH * (d->body.radius + other->ship->shown.radius) - BERTH_SECONDS * speed;
    return tf_min(gap * d->closing_rate, sqrt(TF_BRAKING_SHARE * d->body.max_force * fabs(gap)));
}

static void add_wall(const deciding *d, tf_speed_limits *limits, tf_surface wall)
{
    double gap = wall.distance - d->body.radius;
    if (gap < WALL_REACH && limits->count < MAX_WALLS)
        limits->items[limits->count++] =
            (tf_speed_limit){tf_scale(wall.normal, -1), tf_max(0, gap) / d->body.dt};
}

static void add_walls(const deciding *d, tf_speed_limits *limits)
{
    const tf_terrain *terrain = &d->world->terrain;
    tf_vec2 here = d->body.position;
    double reach = d->body.radius + WALL_REACH;
    if (!tf_bounds_hold(&terrain->bounds, here, reach)) {
        tf_walls walls = tf_walls_around(&terrain->bounds, here);
        for (int i = 0; i < walls.count; i++)
            add_wall(d, limits, walls.items[i]);
    }
    if (!tf_index_may_touch(&terrain->index, (tf_box){here, here}, reach))
        return;
    for (tf_planet_walk walk = tf_planets_around(terrain, here, reach); tf_next_planet(&walk);) {
        tf_faces faces = tf_shape_faces(walk.shape, here, reach);
        for (int i = 0; i < faces.count; i++)
            add_wall(d, limits, faces.items[i]);
    }
}

/* Puts the planets and walls before the other limits, if any of those binds. */
static tf_vec2 keep_to(deciding *d, const tf_speed_limits *limits, tf_vec2 wanted)
{
    double excess = 0;
    for (int i = 0; i < limits->count; i++)
        excess = tf_max(excess, tf_dot(limits->items[i].direction, wanted) - limits->items[i].most);
    if (excess == 0)
        return wanted;
    tf_speed_limits *all = &d->limits;
    if (d->wall_count == TF_NONE) {
        all->count = 0;
        add_walls(d, all);
        d->wall_count = all->count;
    }
    all->count = d->wall_count;
    for (int i = 0; i < limits->count; i++)
        all->items[all->count++] = limits->items[i];
    return tf_nearest_allowed(all, wanted, d->body.max_speed);
}

static tf_vec2 make_way(deciding *d, tf_vec2 wanted)
{
    tf_decision *decision = d->decision;
    for (int i = 0; d->yields_at_all && i < decision->neighbours.count; i++) {
        const tf_heeded *other = &decision->neighbours.items[i];
        const tf_presence *its = &other->ship->shown;
        double coming = -tf_dot(other->direction, its->intent);
        if (!d->yields[i] || coming <= 0)
            continue;
        tf_speed_limit limit = {other->direction, closing_limit(d, other, coming) - coming};
        decision->making_way.items[decision->making_way.count++] = limit;
        if (limit.most < tf_min(0, tf_dot(limit.direction, wanted)) &&
            (!decision->yields_to ||
             tf_goes_before(its->right, decision->yields_to->ship->shown.right)))
            decision->yields_to = other;
    }
    /* Giving just enough soon dies away along a packed passage, so there the whole file turns
     * round. */
    bool backs_out = d->ship->own.right.opposes && d->ship->own.held >= BACKS_OUT_AFTER;
    tf_vec2 base = backs_out ? tf_limit(tf_advance(wanted, decision->preferred, -1 - BACKING_PACE),
                                        d->body.max_speed)
                             : wanted;
    return tf_sub(keep_to(d, &decision->making_way, base), wanted);
}

static double nudge_of(const tf_ship *ship, const tf_presence *other)
{
    bool may = (ship->shown.flags & other->flags & TF_SHIP_UNDER_WAY) &&
               !((ship->shown.flags | other->flags) & TF_SHIP_SOLID);
    return may ? NUDGE * (1 - ship->own.squeezed) * tf_min(1, 2 * other->hindered) : 0;
}

/* Standing still is always allowed, so there is always a velocity that keeps these limits. */
static void brake(deciding *d)
{
    tf_decision *decision = d->decision;
    double most_cut = 0;
    for (int i = 0; i < decision->neighbours.count; i++) {
        const tf_heeded *other = &decision->neighbours.items[i];
        if (!d->avoids[i])
            continue;
        double speed = tf_dot(other->direction, decision->intent);
        double nudge = nudge_of(d->ship, &other->ship->shown) * tf_max(0, speed);
        double receding = tf_max(0, tf_dot(other->direction, other->ship->shown.velocity));
        tf_speed_limit limit = {other->direction,
                                tf_max(nudge, receding + closing_limit(d, other, receding))};
        if (speed - limit.most > most_cut) {
            most_cut = speed - limit.most;
            decision->blocker = other;
        }
        /* A leader slows for its followers, but holds its course. */
        if (speed > limit.most && makes_way_for(other->ship, d->ship))
            limit = (tf_speed_limit){tf_unit(decision->intent),
                                     tf_length(decision->intent) * limit.most / speed};
        decision->braking.items[decision->braking.count++] = limit;
    }
    decision->chosen = keep_to(d, &decision->braking, decision->intent);
}

static bool would_collide(const deciding *d, const tf_heeded *other)
{
    tf_vec2 closing = tf_sub(d->decision->preferred, other->ship->shown.intent);
    return other->gap <= 0 || fabs(tf_cross(other->offset, closing)) <=
                                  (d->body.radius + other->ship->shown.radius) * tf_length(closing);
}

static void begin(deciding *d, const tf_world *world, const tf_ship *ship, tf_decision *decision)
{
    const tf_body *body = &d->body;
    d->world = world;
    d->ship = ship;
    d->decision = decision;
    d->right =
        ship->shown.right.removes == 0 ? ship->shown.right : tf_own_right_of_way(world, ship);
    d->way = d->left = INFINITY;
    d->closing_rate = 1 / tf_max(CLOSING_SECONDS, 2 * body->dt * world->level->world.avoid_every);
    d->wall_count = TF_NONE;
    d->yields_at_all = false;
    decision->preferred = tf_preferred_velocity(world, ship, body);
    decision->making_way.count = decision->braking.count = 0;
    decision->yields_to = decision->blocker = NULL;
    const tf_mind *mind = tf_mind_of(world, ship->agent);
    if ((ship->shown.flags & TF_SHIP_UNDER_WAY) &&
        (mind->intent.request.mode == TF_TRAVELLING || mind->intent.request.mode == TF_HOLDING)) {
        d->way = mind->intent.request.left;
        /* A slot that is on the move is no place to stop. */
        bool stops = mind->intent.request.mode != TF_HOLDING || ship->shown.leader == TF_NONE ||
                     tf_is_still(world, ship->shown.leader);
        d->left = stops ? d->way / tf_length(decision->preferred) : INFINITY;
    }
    d->is_piloted = mind && mind->intent.request.mode == TF_PILOTED;
    /* These two do not stir for a near miss, so that a pilot can touch a ship at rest. */
    bool is_steady =
        d->is_piloted || !(ship->shown.flags & (TF_SHIP_UNDER_WAY | TF_SHIP_DISPLACED));
    for (int i = 0; i < decision->neighbours.count; i++) {
        const tf_heeded *other = &decision->neighbours.items[i];
        d->avoids[i] = avoids(world, ship, other->ship) && (!is_steady || would_collide(d, other));
        d->yields[i] = d->avoids[i] && must_yield(d, other->ship);
        d->yields_at_all |= d->yields[i];
    }
}

static tf_vec2 eased(tf_vec2 value, tf_vec2 wanted, double share)
{
    value = tf_lerp(value, wanted, tf_min(1, share));
    return tf_same(wanted, TF_ZERO) && tf_length(value) < SETTLED_SPEED ? TF_ZERO : value;
}

/* `seconds` is how long the sidestep and the yielding have had to change since they were last set.
 */
static void choose(deciding *d, double seconds)
{
    tf_decision *decision = d->decision;
    const tf_avoidance *own = &d->ship->own;
    if (d->ship->shown.flags & TF_SHIP_FIXED) {
        decision->sidestep = decision->yielding = TF_ZERO;
        decision->intent = decision->chosen = decision->preferred;
        return;
    }
    decision->sidestep = eased(own->sidestep, wanted_sidestep(d), seconds / SIDESTEP_SECONDS);
    tf_vec2 wanted = tf_limit(tf_add(tf_add(decision->preferred, decision->sidestep), settling(d)),
                              d->body.max_speed);
    decision->yielding = eased(own->yielding, make_way(d, wanted), seconds / YIELD_SECONDS);
    decision->intent = tf_limit(tf_add(wanted, decision->yielding), d->body.max_speed);
    brake(d);
}

static void note_neighbours(tf_avoidance *own, const tf_neighbourhood *neighbours)
{
    own->heeded_count = neighbours->count;
    own->range = (float)(neighbours->range + 1e-6 * fabs(neighbours->range));
    for (int i = 0; i < TF_MAX_HEEDED; i++)
        own->heeded[i] = i < neighbours->count ? neighbours->items[i].ship->agent : 0;
}

static void look(const tf_world *world, tf_ship *ship)
{
    deciding d; /* too large to clear */
    d.body = tf_body_of(world, ship->agent);
    double seconds = world->dt * world->level->world.avoid_every;
    tf_decision decision;
    tf_find_neighbourhood(world, ship, &d.body, &decision.neighbours);
    note_neighbours(&ship->own, &decision.neighbours);
    if (tf_is_flocking(world, ship->agent)) /* a solid bird is only pushed apart */
        return;
    const tf_mind *mind = tf_mind_of(world, ship->agent);
    if (mind && mind->intent.request.mode == TF_RESTING && !(ship->own.flags & TF_SHIP_DISPLACED))
        ship->own.sidestep = ship->own.yielding = TF_ZERO; /* left over from its trip */
    begin(&d, world, ship, &decision);
    choose(&d, seconds);

    tf_vec2 requested = mind ? mind->intent.request.velocity : TF_ZERO;
    tf_avoidance *own = &ship->own;
    own->sidestep = decision.sidestep;
    own->change = tf_sub(decision.chosen, requested);
    own->yielding = decision.yielding;
    if (decision.yields_to) {
        const tf_presence *its = &decision.yields_to->ship->shown;
        own->right = its->right;
        own->right.opposes =
            (int16_t)(its->right.opposes != (tf_dot(its->requested, requested) < 0));
        own->right.lasts = own->right.removes++ == 0 ? RIGHT_LASTS + seconds : own->right.lasts;
    }
    own->right.lasts -= seconds;
    if (own->right.lasts <= 0)
        own->right = (tf_right_of_way){0};
    tf_update_waiting(world, ship, &decision, seconds);
}

static bool is_resting(const tf_world *world, const tf_ship *ship)
{
    const tf_mind *mind = tf_mind_of(world, ship->agent);
    return tf_same(ship->shown.velocity, TF_ZERO) &&
           (!mind || mind->intent.request.mode == TF_RESTING);
}

void tf_avoid_ships(const tf_world *world, tf_ship *ship)
{
    if (ship->is_asleep && !tf_is_disturbed(&world->crowd, ship))
        return;
    if (!is_resting(world, ship)) {
        look(world, ship);
        return;
    }
    tf_avoidance before = ship->own;
    look(world, ship);
    /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): state has no padding */
    ship->is_asleep = memcmp(&before, &ship->own, sizeof before) == 0;
}

void tf_explain_avoidance(const tf_world *world, const tf_ship *ship, tf_decision *decision)
{
    deciding d = {.body = tf_body_of(world, ship->agent)};
    decision->neighbours = tf_heeded_by(world, ship);
    begin(&d, world, ship, decision);
    choose(&d, 0);
}
