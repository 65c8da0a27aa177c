#include "engine/rules/contacts.h"

#include "engine/goals/following.h"
#include "engine/steering/presence.h"

/* As shares of the two radii: the overlap that is mended, what is left of it so that the two still
 * count as touching, and the gap within which a push may bring two together. */
static const double TOLERATED = 0.004;
static const double LEFT = 0.001;
static const double NEAR = 0.25;
/* A ship that already overlapped by this share is pushed at most this many steps at its top speed
 * in a tick, so that a heap spreads out and does not burst. */
static const double HEAPED = 0.1;
static const double MAX_STEPS = 2;
/* After the first passes, pushing too far settles a packed crowd sooner. */
static const double OVER_RELAXATION = 1.4;

enum {
    UNEQUAL_PASSES = 6,
    MAX_PASSES = 48
};

typedef struct tf_contact {
    int ships[2];
} contact;

typedef struct tf_pushed {
    tf_vec2 position, start;
    double radius;
    double reach;     /* its radius, and about as far as it may be pushed */
    double allowance; /* how far it may be pushed from `start` */
    int pass;         /* the last in which it was */
} pushed;

static void list_contacts(tf_world *world)
{
    tf_crowd *crowd = &world->crowd;
    crowd->contacts.count = 0;
    for (int i = 0; i < crowd->ships.count; i++) {
        const tf_ship *ship = &crowd->ships.items[i];
        const pushed *own = &crowd->pushed.items[i];
        for (int k = 0; k < ship->own.heeded_count; k++) {
            int agent = ship->own.heeded[k];
            int place = agent < crowd->places.count ? crowd->places.items[agent] : i;
            if (place == i || place >= crowd->ships.count)
                continue;
            const pushed *other = &crowd->pushed.items[place];
            tf_vec2 offset = tf_offset(tf_world_bounds(world), own->position, other->position);
            double reach = own->reach + other->reach;
            if (tf_dot(offset, offset) < reach * reach &&
                crowd->ships.items[place].agent == agent &&
                !tf_slips_through(ship->own.flags | ship->shown.flags,
                                  crowd->ships.items[place].own.flags |
                                      crowd->ships.items[place].shown.flags))
                TF_PUSH(crowd->contacts, (contact){{i, place}});
        }
    }
}

/* The greater gives way less. */
static int standing_of(const tf_ship *ship, const tf_ship *other)
{
    unsigned flags = ship->shown.flags;
    return (flags & TF_SHIP_FIXED ? 4 : 0) + (flags & TF_SHIP_SOLID ? 2 : 0) +
           (other->shown.leader == ship->agent);
}

/* Returns how far along `direction` it got. */
static double push(const tf_world *world, pushed *body, tf_vec2 direction, double distance,
                   int pass)
{
    if (distance <= 0 || body->allowance == 0)
        return 0;
    tf_vec2 from = body->position;
    tf_vec2 to = tf_advance(from, direction, distance);
    to = tf_add(body->start, tf_limit(tf_sub(to, body->start), body->allowance));
    tf_vec2 unused = TF_ZERO;
    body->position = tf_terrain_move_and_slide(
        &world->terrain, (tf_sweep){from, to, body->radius, TF_NONE}, &unused);
    double gained = tf_dot(tf_sub(body->position, from), direction);
    body->pass = pass;
    return gained;
}

/* What one cannot give, for a planet behind it, the other does. */
static void separate(const tf_world *world, contact c, int pass)
{
    const tf_crowd *crowd = &world->crowd;
    pushed *a = &crowd->pushed.items[c.ships[0]];
    pushed *b = &crowd->pushed.items[c.ships[1]];
    tf_vec2 offset = tf_offset(tf_world_bounds(world), a->position, b->position);
    double radii = a->radius + b->radius;
    double distance = tf_length(offset);
    if (distance >= (1 - TOLERATED) * radii)
        return;
    const tf_ship *first = &crowd->ships.items[c.ships[0]];
    const tf_ship *second = &crowd->ships.items[c.ships[1]];
    int order = standing_of(first, second) - standing_of(second, first);
    double share = order != 0 ? order < 0 : b->radius / radii;
    /* Unequal shares settle slowly where a ship is squeezed from two sides. */
    if (pass > UNEQUAL_PASSES && !((first->shown.flags | second->shown.flags) & TF_SHIP_SOLID))
        share = 0.5;
    tf_vec2 away = tf_away_from(offset, distance, first->agent);
    double depth = ((1 - LEFT) * radii - distance) * (pass > UNEQUAL_PASSES ? OVER_RELAXATION : 1);
    depth -= push(world, a, away, share * depth, pass);
    depth -= push(world, b, tf_scale(away, -1), depth, pass);
    if (depth > TF_TOUCH)
        push(world, a, away, depth, pass);
}

static pushed begin_pushing(const tf_world *world, const tf_ship *ship)
{
    unsigned flags = ship->shown.flags;
    const tf_ship *nearest =
        ship->own.heeded_count > 0 ? tf_ship_at(&world->crowd, ship->own.heeded[0]) : NULL;
    double allowance = flags & TF_SHIP_FIXED ? 0 : INFINITY;
    if (nearest && !(flags & (TF_SHIP_FIXED | TF_SHIP_SOLID)) &&
        tf_separation(tf_world_bounds(world), ship->shown.position, nearest->shown.position) <
            (1 - HEAPED) * (ship->shown.radius + nearest->shown.radius))
        allowance = MAX_STEPS * tf_traits(world, ship->agent)->max_speed * world->dt;
    return (pushed){world->agents.position[ship->agent],
                    world->agents.position[ship->agent],
                    ship->shown.radius,
                    (1 + NEAR) * ship->shown.radius + tf_length(world->agents.step[ship->agent]),
                    allowance,
                    0};
}

/* Two solid ships that were put down on each other part, though neither gives way otherwise. */
static void free_overlapping_solids(const tf_world *world)
{
    const tf_crowd *crowd = &world->crowd;
    for (int i = 0; i < crowd->contacts.count; i++) {
        const tf_presence *a = &crowd->ships.items[crowd->contacts.items[i].ships[0]].shown;
        const tf_presence *b = &crowd->ships.items[crowd->contacts.items[i].ships[1]].shown;
        if ((a->flags & b->flags & TF_SHIP_SOLID) && (a->flags & b->flags & TF_SHIP_FIXED) &&
            tf_separation(tf_world_bounds(world), a->position, b->position) <
                (1 - TOLERATED) * (a->radius + b->radius))
            for (int side = 0; side < 2; side++)
                crowd->pushed.items[crowd->contacts.items[i].ships[side]].allowance = INFINITY;
    }
}

static void carry_out(tf_world *world, int agent, tf_vec2 position)
{
    tf_vec2 earlier = world->agents.position[agent];
    world->agents.step[agent] = tf_add(world->agents.step[agent], tf_sub(position, earlier));
    world->agents.position[agent] = position;
    if (tf_fleet_led_by(&world->fleets, agent))
        tf_lay_trail(world, agent, earlier);
    tf_world_put(world, agent, position);
}

void tf_resolve_contacts(tf_world *world)
{
    tf_crowd *crowd = &world->crowd;
    TF_RESIZE(crowd->pushed, crowd->ships.count);
    const pushed *bodies = crowd->pushed.items;
    for (int i = 0; i < crowd->ships.count; i++)
        crowd->pushed.items[i] = begin_pushing(world, &crowd->ships.items[i]);
    list_contacts(world);
    free_overlapping_solids(world);
    /* After the first pass, only a ship that has been pushed can have a new overlap. */
    for (int pass = 1, tried = 1; pass <= MAX_PASSES && tried > 0; pass++) {
        tried = 0;
        for (int i = 0; i < crowd->contacts.count; i++) {
            contact c = crowd->contacts.items[i];
            if (tf_max_int(bodies[c.ships[0]].pass, bodies[c.ships[1]].pass) >= pass - 1) {
                separate(world, c, pass);
                tried++;
            }
        }
    }
    for (int i = 0; i < crowd->ships.count; i++)
        if (bodies[i].pass > 0)
            carry_out(world, crowd->ships.items[i].agent, bodies[i].position);
}
