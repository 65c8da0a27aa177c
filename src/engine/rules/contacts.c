#include "engine/rules/contacts.h"

#include "engine/goals/following.h"
#include "engine/steering/presence.h"
#include "engine/world/update_order.h"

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
    int bodies[2];
} contact;

/** A ship that is near another. */
typedef struct tf_pushed {
    tf_vec2 position, start;
    double radius;
    double allowance; /* how far it may be pushed from `start` */
    double room;      /* how far it surely can be with no planet in the way; negative until known */
    unsigned flags;
    int agent, leader;
    int place; /* among the ships */
    int pass;  /* the last in which it was pushed */
} pushed;

static double allowance_of(const tf_world *world, const tf_ship *ship)
{
    if (ship->shown.flags & (TF_SHIP_FIXED | TF_SHIP_SOLID))
        return ship->shown.flags & TF_SHIP_FIXED ? 0 : INFINITY;
    return ship->own.overlap > HEAPED
               ? MAX_STEPS * tf_traits(world, ship->agent)->max_speed * world->dt
               : INFINITY;
}

/* `bodies` holds what earlier ticks left there, so an entry counts only if it leads back. */
static int body_of(tf_world *world, int place)
{
    tf_crowd *crowd = &world->crowd;
    int *body = &crowd->bodies.items[place];
    if (*body < crowd->pushed.count && crowd->pushed.items[*body].place == place)
        return *body;
    const tf_ship *ship = &crowd->ships.items[place];
    tf_vec2 position = world->agents.position[ship->agent];
    *body = TF_PUSH(crowd->pushed,
                    (pushed){position, position, ship->shown.radius, allowance_of(world, ship), -1,
                             ship->own.flags | ship->shown.flags, ship->agent, ship->shown.leader,
                             place, 0});
    return *body;
}

static bool is_present(const tf_world *world, int agent)
{
    return tf_is_alive(world, agent) && !tf_is_swarming(world, agent);
}

/* A ship's radius, and about as far as it may be pushed. */
static void find_reaches(tf_world *world)
{
    tf_crowd *crowd = &world->crowd;
    TF_RESIZE(crowd->reaches, crowd->places.count);
    for (int agent = 0; agent < crowd->reaches.count; agent++) {
        tf_vec2 step = world->agents.step[agent];
        crowd->reaches.items[agent] =
            is_present(world, agent)
                ? (1 + NEAR) * tf_traits(world, agent)->radius + tf_max(fabs(step.x), fabs(step.y))
                : 0;
    }
}

/* Whatever comes to touch a ship that sleeps is awake, and lists the pair in its turn. */
static bool lists_contacts(const tf_world *world, int agent)
{
    bool is_solid = tf_traits(world, agent)->solid;
    if (!is_solid && !tf_looks_ahead(world, agent))
        return false;
    const tf_ship *ship = tf_ship_at(&world->crowd, agent);
    return ship && (is_solid || !ship->is_asleep);
}

/* If each heeds the other, the earlier one lists the pair. */
static bool is_listed_by(const tf_world *world, const tf_ship *other, int agent)
{
    int matches = 0;
    for (int i = 0; i < other->own.heeded_count; i++)
        matches += other->own.heeded[i] == agent;
    return matches > 0 && tf_is_updated_before(world, other->agent, agent) &&
           lists_contacts(world, other->agent);
}

static void add_contact(tf_world *world, int place, int other_place)
{
    tf_crowd *crowd = &world->crowd;
    contact c = {{body_of(world, place), 0}};
    c.bodies[1] = body_of(world, other_place);
    pushed *a = &crowd->pushed.items[c.bodies[0]];
    pushed *b = &crowd->pushed.items[c.bodies[1]];
    if (tf_slips_through(a->flags, b->flags))
        return;
    /* Two solid ships that were put down on each other part, though neither gives way otherwise. */
    if ((a->flags & b->flags & TF_SHIP_SOLID) && (a->flags & b->flags & TF_SHIP_FIXED) &&
        tf_separation(tf_world_bounds(world), a->position, b->position) <
            (1 - TOLERATED) * (a->radius + b->radius))
        a->allowance = b->allowance = INFINITY;
    TF_PUSH(crowd->contacts, c);
}

static void list_contacts(tf_world *world, int place)
{
    const tf_crowd *crowd = &world->crowd;
    const tf_ship *ship = &crowd->ships.items[place];
    const tf_vec2 here = world->agents.position[ship->agent];
    int near[TF_MAX_HEEDED] = {0};
    int count = 0;
    for (int i = 0; i < ship->own.heeded_count; i++) {
        int agent = near[count] = ship->own.heeded[i];
        if (agent >= crowd->reaches.count || crowd->reaches.items[agent] == 0)
            continue;
        tf_vec2 offset = tf_offset(tf_world_bounds(world), here, world->agents.position[agent]);
        double reach = crowd->reaches.items[ship->agent] + crowd->reaches.items[agent];
        count += tf_dot(offset, offset) < reach * reach;
    }
    for (int i = 0; i < count; i++) {
        const tf_ship *other = tf_ship_at(crowd, near[i]);
        if (other && !is_listed_by(world, other, ship->agent))
            add_contact(world, place, (int)(other - crowd->ships.items));
    }
}

/* The greater gives way less. */
static int standing_of(const pushed *body, const pushed *other)
{
    return (body->flags & TF_SHIP_FIXED ? 4 : 0) + (body->flags & TF_SHIP_SOLID ? 2 : 0) +
           (other->leader == body->agent);
}

static bool is_in_the_open(const tf_terrain *terrain, pushed *body, tf_vec2 shift)
{
    if (body->room < 0)
        body->room =
            tf_terrain_fits(terrain, body->start, 1.5 * body->radius) ? body->radius / 2 : 0;
    return tf_dot(shift, shift) < body->room * body->room;
}

/* Returns how far along `direction` it got. */
static double push(const tf_terrain *terrain, pushed *body, tf_vec2 direction, double distance,
                   int pass)
{
    if (distance <= 0 || body->allowance == 0)
        return 0;
    tf_vec2 from = body->position;
    tf_vec2 shift = tf_sub(tf_advance(from, direction, distance), body->start);
    if (isfinite(body->allowance))
        shift = tf_limit(shift, body->allowance);
    body->position = tf_add(body->start, shift);
    if (!is_in_the_open(terrain, body, shift))
        body->position = tf_terrain_move_and_slide(
            terrain, (tf_sweep){from, body->position, body->radius, TF_NONE}, &shift);
    body->pass = pass;
    return tf_dot(tf_sub(body->position, from), direction);
}

/* What one cannot give, for a planet behind it, the other does. */
static void separate(const tf_terrain *terrain, pushed *a, pushed *b, int pass)
{
    tf_vec2 offset = tf_offset(&terrain->bounds, a->position, b->position);
    double radii = a->radius + b->radius;
    if (tf_dot(offset, offset) >= (1 - TOLERATED) * (1 - TOLERATED) * radii * radii)
        return;
    double distance = tf_length(offset);
    int order = standing_of(a, b) - standing_of(b, a);
    double share = order != 0 ? order < 0 : b->radius / radii;
    /* Unequal shares settle slowly where a ship is squeezed from two sides. */
    if (pass > UNEQUAL_PASSES && !((a->flags | b->flags) & TF_SHIP_SOLID))
        share = 0.5;
    tf_vec2 away = tf_away_from(offset, distance, a->agent);
    double depth = ((1 - LEFT) * radii - distance) * (pass > UNEQUAL_PASSES ? OVER_RELAXATION : 1);
    depth -= push(terrain, a, away, share * depth, pass);
    depth -= push(terrain, b, tf_scale(away, -1), depth, pass);
    if (depth > TF_TOUCH)
        push(terrain, a, away, depth, pass);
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

/* After the first pass, only a ship that has been pushed can have a new overlap. Returns how many
 * contacts had one that has. */
static int make_pass(tf_world *world, int pass)
{
    const tf_crowd *crowd = &world->crowd;
    int every = world->level->world.avoid_every;
    unsigned needed = pass <= MAX_PASSES / (every * every) + 1 ? 0 : TF_SHIP_SOLID;
    int tried = 0;
    for (int i = 0; i < crowd->contacts.count; i++) {
        pushed *a = &crowd->pushed.items[crowd->contacts.items[i].bodies[0]];
        pushed *b = &crowd->pushed.items[crowd->contacts.items[i].bodies[1]];
        /* No number of passes would sort out a heap in one tick. */
        bool is_hopeless = pass > 1 && (a->flags & b->flags & (TF_SHIP_IN_HEAP | TF_SHIP_SOLID)) ==
                                           TF_SHIP_IN_HEAP;
        if (!is_hopeless && tf_max_int(a->pass, b->pass) >= pass - 1 &&
            (a->flags & b->flags & needed) == needed) {
            separate(&world->terrain, a, b, pass);
            tried++;
        }
    }
    return tried;
}

void tf_resolve_contacts(tf_world *world)
{
    tf_crowd *crowd = &world->crowd;
    TF_RESIZE(crowd->bodies, crowd->ships.count);
    crowd->pushed.count = crowd->contacts.count = 0;
    find_reaches(world);
    for (int i = 0; crowd->ships.count > 0 && i < world->update_order.count; i++) {
        const tf_ints *members = &world->groups.items[world->update_order.items[i]].members;
        for (int k = 0; k < members->count; k++) {
            int agent = members->items[k];
            if (is_present(world, agent) && lists_contacts(world, agent))
                list_contacts(world, crowd->places.items[agent]);
        }
    }
    for (int pass = 1; pass <= MAX_PASSES && make_pass(world, pass) > 0; pass++)
        continue;
    for (int i = 0; i < crowd->pushed.count; i++)
        if (crowd->pushed.items[i].pass > 0)
            carry_out(world, crowd->pushed.items[i].agent, crowd->pushed.items[i].position);
}
