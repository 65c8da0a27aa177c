#include "engine/steering/waiting.h"

#include "engine/steering/formation.h"

/* A ship is held up while it makes less than this share of the speed that it prefers. That time is
 * forgotten at this rate once it moves on. */
static const double HELD_UP = 0.25;
static const double FORGETTING = 2;
static const double WAITING_AFTER = 0.3;
static const double BARRIER_LASTS = 6;
/* The seconds over which it notices being slowed by oncoming ships, and by any, or forgets being
 * squeezed. */
static const double SLOWED_SECONDS = 0.5;
static const double SQUEEZED_SECONDS = 0.3;
/* The overlaps, as shares of the two radii, at which it begins to be squeezed and is fully so. */
static const double LEAST_SQUEEZE = 0.004;
static const double MOST_SQUEEZE = 0.012;
/* It slips through after this long where there is no room to pass; else through a ship at rest that
 * has not got out of its way, and at last through any. */
static const double SLIPS_AFTER = 3;
static const double SLIPS_RESTING_AFTER = 6;
static const double SLIPS_ANYWHERE_AFTER = 30;
static const double STOPPED = 0.95; /* the share of its pace that it must have lost */
static const double LEAST_SLIP = 0.5;
/* A ship gives up going back after being held up for this long, and is back within this distance.
 */
static const double GIVES_UP_AFTER = 0.5;
static const double BACK_WITHIN = 0.25;
/* A follower that is this many radii from its slot is under way again. */
static const double STATION_RADII = 3;
/* A ship that is alone in an oncoming crowd goes first once it has lost this many radii, if so many
 * like it could fly abreast there. */
static const double MOST_LOST = 3;
static const double ABREAST = 4;
static const double NEGLIGIBLE = 0.01;

static void set_flag(tf_ship *ship, unsigned flag, bool is_set)
{
    ship->own.flags = is_set ? ship->own.flags | flag : ship->own.flags & ~flag;
}

/* Whether a ship could move sideways by `needed`, left and right together. */
static bool has_room_beside(const tf_world *world, const tf_presence *ship, tf_vec2 heading,
                            double needed)
{
    double room = 0;
    for (int side = -1; side <= 1; side += 2) {
        tf_vec2 out = tf_advance(ship->position, tf_perpendicular(heading), side * needed);
        room += needed * tf_terrain_sweep(&world->terrain,
                                          (tf_sweep){ship->position, out, ship->radius, TF_NONE})
                             .fraction;
    }
    return room >= needed;
}

/* One that queues behind a ship with the right of way is left to wait: that one will get through.
 */
static bool should_slip(const tf_world *world, const tf_ship *ship, const tf_decision *decision)
{
    const tf_heeded *blocker = decision->blocker;
    if (!blocker || ship->own.insisted < SLIPS_AFTER ||
        ((ship->shown.flags | blocker->ship->shown.flags) & TF_SHIP_SOLID) ||
        ship->own.barrier != TF_NONE)
        return false;
    const tf_presence *its = &blocker->ship->shown;
    if (its->flags & TF_SHIP_FIXED)
        return true;
    if (its->right.holder != ship->agent && tf_goes_before(its->right, ship->shown.right))
        return false;
    return ship->own.insisted >=
               (its->flags & TF_SHIP_UNDER_WAY ? SLIPS_ANYWHERE_AFTER : SLIPS_RESTING_AFTER) ||
           (ship->own.hindered > STOPPED &&
            !has_room_beside(world, its, tf_unit(decision->preferred), 2 * ship->shown.radius));
}

static void update_slipping(const tf_world *world, tf_ship *ship, const tf_decision *decision,
                            double seconds)
{
    tf_avoidance *own = &ship->own;
    own->insisted = own->right.removes > 0 ? 0 : (float)tf_min(own->held, own->insisted + seconds);
    bool overlaps = decision->neighbours.count > 0 && decision->neighbours.items[0].gap < 0;
    bool slips = (ship->shown.flags & TF_SHIP_UNDER_WAY) &&
                 (own->flags & TF_SHIP_SLIPPING ? own->slipped < LEAST_SLIP || overlaps
                                                : should_slip(world, ship, decision));
    own->slipped = slips ? (float)(own->slipped + seconds) : 0;
    set_flag(ship, TF_SHIP_SLIPPING, slips);
}

/* It is passed back along a queue, and lapses unless some ship is still up against it. */
static void update_barrier(tf_ship *ship, const tf_heeded *blocker, double seconds)
{
    tf_avoidance *own = &ship->own;
    const tf_presence *its = blocker ? &blocker->ship->shown : NULL;
    if (its && own->held >= WAITING_AFTER && ((ship->shown.flags | its->flags) & TF_SHIP_SOLID) &&
        ((its->flags & TF_SHIP_FIXED) || its->held >= WAITING_AFTER)) {
        own->barrier = blocker->ship->agent;
        own->barrier_lasts = (float)BARRIER_LASTS;
    } else if (its && its->barrier_lasts > own->barrier_lasts && its->barrier != ship->agent &&
               tf_goes_before(its->right, ship->shown.right)) {
        own->barrier = its->barrier;
        own->barrier_lasts = (float)its->barrier_lasts;
    }
    own->barrier_lasts = (float)tf_max(0, own->barrier_lasts - seconds);
    own->barrier = own->barrier_lasts > 0 ? own->barrier : TF_NONE;
}

/* The share of its preferred velocity that it made good in this tick. */
static double pace_of(const tf_world *world, const tf_ship *ship, tf_vec2 preferred)
{
    double square = tf_dot(preferred, preferred);
    return square > 0 ? tf_dot(world->agents.step[ship->agent], preferred) / (world->dt * square)
                      : 1;
}

static bool meets_oncoming(const tf_ship *ship, const tf_decision *decision)
{
    const tf_neighbourhood *neighbours = &decision->neighbours;
    for (int i = 0; i < neighbours->count && neighbours->items[i].gap < 2 * ship->shown.radius; i++)
        if (tf_dot(neighbours->items[i].ship->shown.intent, decision->preferred) < 0)
            return true;
    return false;
}

static void update_pressure(tf_ship *ship, const tf_decision *decision, double pace, double seconds)
{
    tf_avoidance *own = &ship->own;
    double slowed = pace < 1 && meets_oncoming(ship, decision) ? tf_min(1, 1 - pace) : 0;
    own->slowed += (slowed - own->slowed) * tf_min(1, seconds / SLOWED_SECONDS);
    own->slowed = slowed == 0 && own->slowed < NEGLIGIBLE ? 0 : own->slowed;

    own->hindered +=
        (tf_clamp(1 - pace, 0, 1) - own->hindered) * tf_min(1, seconds / SQUEEZED_SECONDS);
    own->hindered = pace >= 1 && own->hindered < NEGLIGIBLE ? 0 : own->hindered;

    const tf_heeded *nearest = decision->neighbours.items;
    double overlap = decision->neighbours.count > 0
                         ? -nearest->gap / (ship->shown.radius + nearest->ship->shown.radius)
                         : 0;
    own->overlap = (float)overlap;
    double squeezed = tf_clamp((overlap - LEAST_SQUEEZE) / (MOST_SQUEEZE - LEAST_SQUEEZE), 0, 1);
    own->squeezed = tf_max(squeezed, own->squeezed - seconds / SQUEEZED_SECONDS);
}

static void update_holding(tf_ship *ship, const tf_heeded *blocker, double pace, double seconds)
{
    tf_avoidance *own = &ship->own;
    if (blocker && pace < HELD_UP) {
        own->held += seconds;
        own->blocker = blocker->ship->agent;
        return;
    }
    /* A ship that has moved on for a moment is out of its queue, however long that was. */
    own->held = tf_max(0, own->held * tf_max(0, 1 - FORGETTING * seconds) - FORGETTING * seconds);
    if (own->held == 0)
        own->blocker = TF_NONE;
}

static bool is_alone_against_crowd(const tf_decision *decision)
{
    int oncoming = 0;
    for (int i = 0; i < decision->neighbours.count; i++)
        oncoming +=
            tf_dot(decision->neighbours.items[i].ship->shown.requested, decision->preferred) < 0;
    return oncoming >= TF_MAX_HEEDED - 1;
}

/* The farther a ship is driven back, the more way it has left, and the more it would have to give.
 * In a narrow passage it must, as there is no other way to clear that. */
static void update_lost_ground(const tf_world *world, tf_ship *ship, const tf_decision *decision,
                               double seconds)
{
    tf_avoidance *own = &ship->own;
    if (own->lost == 0 && own->right.removes == 0)
        return;
    const tf_mind *mind = tf_mind_of(world, ship->agent);
    tf_vec2 heading = tf_unit(decision->preferred);
    double gained = tf_dot(world->agents.step[ship->agent], heading) * seconds / world->dt;
    bool travels =
        (ship->shown.flags & TF_SHIP_UNDER_WAY) && mind->intent.request.mode == TF_TRAVELLING;
    own->lost = travels ? (float)tf_max(0, own->lost - gained) : 0;
    double radius = ship->shown.radius;
    set_flag(ship, TF_SHIP_DRIVEN_BACK,
             own->flags & TF_SHIP_DRIVEN_BACK
                 ? own->lost > 0
                 : own->lost > MOST_LOST * radius && is_alone_against_crowd(decision) &&
                       has_room_beside(world, &ship->shown, heading, 2 * (ABREAST - 1) * radius));
}

static bool is_place_taken(const tf_ship *ship, const tf_decision *decision)
{
    for (int i = 0; i < decision->neighbours.count; i++) {
        const tf_heeded *other = &decision->neighbours.items[i];
        if (!(other->ship->shown.flags & (TF_SHIP_UNDER_WAY | TF_SHIP_DISPLACED)) &&
            tf_length(tf_add(other->offset, ship->own.displacement)) <
                ship->shown.radius + other->ship->shown.radius)
            return true;
    }
    return false;
}

static bool is_stopped_by_planet(const tf_world *world, const tf_ship *ship)
{
    tf_vec2 here = ship->shown.position;
    return !tf_terrain_clear(&world->terrain, here,
                             tf_sub(here, tf_limit(ship->own.displacement, 1)), ship->shown.radius);
}

static bool is_done_going_back(const tf_world *world, const tf_ship *ship,
                               const tf_decision *decision)
{
    const tf_avoidance *own = &ship->own;
    if (!tf_same(own->sidestep, TF_ZERO))
        return false;
    if (decision->blocker && (decision->blocker->ship->shown.flags & TF_SHIP_UNDER_WAY))
        return false;
    return own->held >= GIVES_UP_AFTER || is_place_taken(ship, decision) ||
           (tf_length(ship->shown.velocity) < 1 &&
            (tf_length(own->displacement) < BACK_WITHIN || is_stopped_by_planet(world, ship)));
}

static void update_displacement(const tf_world *world, tf_ship *ship, const tf_decision *decision)
{
    tf_avoidance *own = &ship->own;
    const tf_mind *mind = tf_mind_of(world, ship->agent);
    bool rests = !mind || mind->intent.request.mode == TF_RESTING;
    if (rests && (decision->yields_to || !tf_same(own->sidestep, TF_ZERO))) {
        set_flag(ship, TF_SHIP_DISPLACED, true);
    } else if ((own->flags & TF_SHIP_DISPLACED) &&
               (!rests || is_done_going_back(world, ship, decision))) {
        set_flag(ship, TF_SHIP_DISPLACED, false);
        own->displacement = TF_ZERO;
    }
}

/* Like a ship at rest it makes way for any that are still coming, and goes back when it can. */
static void update_station(const tf_world *world, tf_ship *ship, const tf_decision *decision)
{
    const tf_mind *mind = tf_mind_of(world, ship->agent);
    bool keeps = mind && mind->intent.request.mode == TF_HOLDING && ship->shown.leader != TF_NONE &&
                 tf_is_still(world, ship->shown.leader);
    if (keeps && (ship->own.flags & TF_SHIP_ON_STATION)) {
        bool is_shut_out = ship->own.held >= GIVES_UP_AFTER && ship->own.right.removes == 0 &&
                           decision->blocker &&
                           !(decision->blocker->ship->shown.flags & TF_SHIP_UNDER_WAY);
        keeps = !is_shut_out && (ship->own.right.removes > 0 ||
                                 mind->intent.request.left < STATION_RADII * ship->shown.radius);
    } else if (keeps) {
        keeps = mind->intent.request.left < BACK_WITHIN;
    }
    set_flag(ship, TF_SHIP_ON_STATION, keeps);
}

static void note_surroundings(tf_ship *ship, const tf_neighbourhood *neighbours)
{
    bool is_near_resting = false;
    for (int i = 0; i < neighbours->count; i++)
        is_near_resting =
            is_near_resting || !(neighbours->items[i].ship->shown.flags & TF_SHIP_UNDER_WAY);
    set_flag(ship, TF_SHIP_NEAR_RESTING, is_near_resting);
    set_flag(ship, TF_SHIP_IN_HEAP,
             neighbours->count == TF_MAX_HEEDED &&
                 neighbours->items[TF_MAX_HEEDED - 1].gap < -ship->shown.radius / 2);
}

void tf_update_waiting(const tf_world *world, tf_ship *ship, const tf_decision *decision,
                       double seconds)
{
    const tf_heeded *blocker = decision->yields_to ? decision->yields_to : decision->blocker;
    double pace = blocker ? pace_of(world, ship, decision->preferred) : 1;
    update_pressure(ship, decision, pace, seconds);
    note_surroundings(ship, &decision->neighbours);
    update_holding(ship, blocker, pace, seconds);
    update_lost_ground(world, ship, decision, seconds);
    update_barrier(ship, blocker, seconds);
    update_slipping(world, ship, decision, seconds);
    update_displacement(world, ship, decision);
    update_station(world, ship, decision);
}

int tf_waiting_for(const tf_world *world, int agent)
{
    const tf_ship *ship = tf_ship_of(world, agent);
    return ship && ship->own.held >= WAITING_AFTER && !(ship->own.flags & TF_SHIP_SLIPPING) &&
                   tf_ship_of(world, ship->own.blocker)
               ? ship->own.blocker
               : TF_NONE;
}

bool tf_is_queuing(const tf_world *world, int agent)
{
    const tf_ship *ship = tf_ship_of(world, agent);
    return ship && ship->own.barrier == TF_NONE &&
           (ship->own.held >= WAITING_AFTER || ship->own.hindered > 0.5);
}

int tf_blocked_by(const tf_world *world, int agent)
{
    const tf_ship *ship = tf_ship_of(world, agent);
    return ship && tf_ship_of(world, ship->own.barrier) ? ship->own.barrier : TF_NONE;
}
