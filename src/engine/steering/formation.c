#include "engine/steering/formation.h"

#include "engine/world/neighbours.h"
#include "engine/world/perception.h"
#include "engine/world/senses.h"

static const double STILL_SPEED = 1;
/* A slot that is drawn in stops this short of what blocks it. */
static const double SHY = 1;
/* How much a place in a column leans to straight behind the one ahead. */
static const double STRAIGHTENING = 0.15;
/* It leans this much more for each spacing that its follower is out of the file, which a follower
 * is beyond this share of one. Otherwise a column that forms from a crowd would wind through it. */
static const double STRAGGLER_STRAIGHTENING = 4;
static const double IN_FILE = 0.3;
/* Slots closer than this many times the two radii overlap. A ship gives its own up after this long.
 */
static const double SLOT_ROOM = 1.15;
static const double LOSES_SLOT_AFTER = 0.5;
static const double SHUT_OUT_AFTER = 2; /* if it is as near to its leader as its slot is */

enum {
    MAX_BARREN_ROWS = 3 /* with no usable slot, before the leader counts as hemmed in */
};

typedef struct placing {
    tf_world *world;
    const tf_fleet *fleet;
    tf_vec2 centre, heading;
} placing;

/* A search for spare slots: the mirror image of each row in use, then whole rings beyond. */
typedef struct spares {
    bool (*suits)(const placing *p, tf_vec2 slot, double radius);
    int last_fruitful_row;
    int row, index;
} spares;

bool tf_is_still(const tf_world *world, int agent)
{
    return tf_length(world->agents.velocity[agent]) < STILL_SPEED;
}

static tf_vec2 in_world(const placing *p, tf_vec2 offset)
{
    return tf_add(p->centre, tf_rotate(offset, p->heading));
}

/* Earlier fleets, and bodies that hold no slot, keep their places; so no two ever dodge each other.
 */
static bool has_right_of_place(const placing *p, int other)
{
    const tf_world *world = p->world;
    const tf_mind *mind = tf_mind_of(world, other);
    if (other == p->fleet->leader || !tf_is_still(world, other))
        return false;
    if (!mind || world->agents.leader[other] == TF_NONE)
        return !mind || mind->intent.request.mode == TF_RESTING;
    return tf_fleet_led_by(&world->fleets, world->agents.leader[other]) < p->fleet;
}

static bool is_taken(const placing *p, tf_vec2 slot, double radius)
{
    tf_neighbour_walk walk = tf_agents_around(p->world, slot, radius + p->world->largest_radius);
    while (tf_next_neighbour(&walk))
        if (walk.distance < radius + tf_traits(p->world, walk.agent)->radius &&
            has_right_of_place(p, walk.agent) &&
            tf_is_aware_of(p->world, p->fleet->leader, walk.agent))
            return true;
    return false;
}

static tf_hit sweep_to(const placing *p, tf_vec2 slot, double radius)
{
    return tf_terrain_sweep(&p->world->terrain, (tf_sweep){p->centre, slot, radius, TF_NONE});
}

static bool is_usable(const placing *p, tf_vec2 slot, double radius)
{
    return tf_terrain_fits(&p->world->terrain, slot, radius) && !sweep_to(p, slot, radius).found &&
           !is_taken(p, slot, radius);
}

static bool is_usable_round_a_corner(const placing *p, tf_vec2 slot, double radius)
{
    return tf_terrain_fits(&p->world->terrain, slot, radius) && sweep_to(p, slot, radius).found &&
           !is_taken(p, slot, radius) &&
           tf_planner_check(&p->world->planner, (tf_trip){p->centre, slot, radius}) ==
               TF_PLAN_FOUND;
}

static bool take_spare(const placing *p, spares *spare, double radius, tf_vec2 *slot)
{
    for (; spare->row <= spare->last_fruitful_row + MAX_BARREN_ROWS; spare->row++) {
        int half = tf_row_capacity(p->fleet, spare->row);
        int count = spare->row < p->fleet->rows ? half : 2 * half;
        while (spare->index < count) {
            tf_vec2 offset = tf_slot_offset(p->fleet, spare->row, half + spare->index++, half);
            *slot = in_world(p, offset);
            if (spare->suits(p, *slot, radius)) {
                spare->last_fruitful_row = tf_max_int(spare->last_fruitful_row, spare->row);
                return true;
            }
        }
        spare->index = 0;
    }
    return false;
}

static tf_vec2 drawn_in(const placing *p, tf_vec2 slot, double radius)
{
    tf_hit hit = sweep_to(p, slot, radius);
    if (!hit.found)
        return slot;
    double distance = tf_max(0, hit.fraction * tf_distance(p->centre, slot) - SHY);
    return tf_advance(p->centre, tf_toward(p->centre, slot), distance);
}

/* Where there is little room, two slots may overlap, or the fleet may block the only way. */
static bool loses_slot(const tf_world *world, int agent, tf_vec2 slot)
{
    const tf_ship *ship = tf_ship_of(world, agent);
    const tf_ship *rival =
        ship && ship->own.held >= LOSES_SLOT_AFTER ? tf_ship_of(world, ship->own.blocker) : NULL;
    tf_vec2 leader = world->agents.position[world->agents.leader[agent]];
    if (rival && ship->own.held >= SHUT_OUT_AFTER &&
        tf_separation(tf_world_bounds(world), world->agents.position[agent], leader) <
            tf_separation(tf_world_bounds(world), slot, leader) + 2 * ship->shown.radius)
        return true;
    const tf_mind *its = rival ? tf_mind_of(world, rival->agent) : NULL;
    return its && its->intent.request.mode == TF_HOLDING && ship->own.right.removes > 0 &&
           tf_separation(tf_world_bounds(world), its->intent.slot, slot) <
               SLOT_ROOM * (ship->shown.radius + rival->shown.radius);
}

/* A ship that has lost its slot stays
 * where it is, for as long as its slot and its leader do. */
static tf_vec2 unless_lost(const placing *p, int agent, tf_vec2 slot)
{
    const tf_world *world = p->world;
    const tf_bounds *bounds = tf_world_bounds(world);
    tf_intent *intent = &tf_mutable_mind(p->world, agent)->intent;
    double radius = tf_traits(world, agent)->radius;
    if (!tf_is_still(world, p->fleet->leader) || intent->request.mode != TF_HOLDING) {
        intent->has_lost_slot = false;
        return slot;
    }
    if (loses_slot(world, agent, slot)) {
        intent->has_lost_slot = true;
        intent->lost_slot = slot;
    }
    if (tf_separation(bounds, intent->lost_slot, slot) > 2 * radius)
        intent->has_lost_slot = false;
    return intent->has_lost_slot ? tf_nearest_copy(bounds, slot, world->agents.position[agent])
                                 : slot;
}

/* Each keeps its distance from the one before it, so the file bends where its leader did. One that
 * is away on a goal of its own leaves no gap. */
static void place_in_column(const placing *whole)
{
    tf_world *world = whole->world;
    const tf_fleet *fleet = whole->fleet;
    placing ahead = *whole;
    double distance = fleet->inner;
    for (int i = fleet->first; i < fleet->first + fleet->count; i++) {
        int agent = world->fleets.slots.items[i].holder;
        tf_mind *mind = tf_mutable_mind(world, agent);
        tf_vec2 here =
            tf_nearest_copy(tf_world_bounds(world), ahead.centre, tf_route_origin(world, agent));
        double off =
            tf_separation(tf_world_bounds(world), here, mind->intent.slot) / fleet->spacing;
        double lean = STRAIGHTENING + STRAGGLER_STRAIGHTENING * tf_max(0, off - IN_FILE);
        tf_vec2 back = tf_unit(tf_advance(tf_toward(ahead.centre, here), ahead.heading, -lean));
        mind->intent.slot = unless_lost(whole, agent,
                                        drawn_in(&ahead, tf_advance(ahead.centre, back, distance),
                                                 tf_traits(world, agent)->radius));
        if (!tf_has_running_goal(mind)) {
            ahead.centre = mind->intent.slot;
            ahead.heading = tf_scale(back, -1);
            distance = fleet->spacing;
        }
    }
}

/* One that flies a route of its own needs no fresh slot between its looks ahead. */
static bool can_do_without_slot(const tf_world *world, int agent)
{
    return !tf_looks_ahead(world, agent) && tf_mind_of(world, agent)->route.count > 0;
}

void tf_place_slots(tf_world *world, const tf_fleet *fleet)
{
    placing p = {.world = world,
                 .fleet = fleet,
                 .centre = tf_route_origin(world, fleet->leader),
                 .heading = world->agents.heading[fleet->leader]};
    if (fleet->formation == TF_COLUMN && world->clock.tick > 0) {
        place_in_column(&p);
        return;
    }
    spares in_sight = {.suits = is_usable, .last_fruitful_row = fleet->rows};
    spares out_of_sight = {.suits = is_usable_round_a_corner, .last_fruitful_row = fleet->rows};
    bool at_rest = tf_is_still(world, fleet->leader);
    for (int i = fleet->first; i < fleet->first + fleet->count; i++) {
        int agent = world->fleets.slots.items[i].holder;
        if (!at_rest && can_do_without_slot(world, agent))
            continue;
        double radius = tf_traits(world, agent)->radius;
        tf_vec2 own = in_world(&p, world->fleets.slots.items[i].offset);
        tf_vec2 slot = own;
        if (!at_rest || !(is_usable(&p, own, radius) || take_spare(&p, &in_sight, radius, &slot) ||
                          take_spare(&p, &out_of_sight, radius, &slot)))
            slot = drawn_in(&p, own, radius);
        tf_mutable_mind(world, agent)->intent.slot = unless_lost(&p, agent, slot);
    }
}
