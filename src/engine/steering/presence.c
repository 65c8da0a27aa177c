#include "engine/steering/presence.h"

#include "engine/world/senses.h"

/* A ship that requests less than this speed is not under way. */
static const double LEAST_SPEED = 1;
/* The share of its top speed at which a ship goes back to where it rested. */
static const double RETURN_PACE = 0.6;
/* The way left, for the right of way of a ship at rest. */
static const double AT_REST = 1e13;
/* The least width of a cell of the index, in radii. */
static const double CELL_RADII = 4;

static const tf_steering_request *request_of(const tf_world *world, int agent)
{
    static const tf_steering_request rest = {.mode = TF_RESTING, .sought = TF_NONE};
    const tf_mind *mind = tf_mind_of(world, agent);
    return mind ? &mind->intent.request : &rest;
}

tf_vec2 tf_preferred_velocity(const tf_world *world, const tf_ship *ship, const tf_body *body)
{
    const tf_steering_request *request = request_of(world, ship->agent);
    if (request->mode != TF_RESTING || !(ship->own.flags & TF_SHIP_DISPLACED))
        return request->velocity;
    return tf_limit(tf_arrive(body, tf_sub(body->position, ship->own.displacement)),
                    RETURN_PACE * body->max_speed);
}

/* A follower goes after its leader. */
static double way_left(const tf_world *world, int agent)
{
    const tf_steering_request *request = request_of(world, agent);
    int leader = world->agents.leader[agent];
    if (request->mode == TF_RESTING)
        return AT_REST;
    if (request->mode == TF_HOLDING && leader != TF_NONE)
        return tf_min(way_left(world, leader), TF_FORMING_UP) + 1 + request->left;
    return request->mode == TF_TRAVELLING || request->mode == TF_PILOTED ? request->left
                                                                         : TF_NO_DESTINATION;
}

tf_right_of_way tf_own_right_of_way(const tf_world *world, const tf_ship *ship)
{
    bool is_under_way = ship->shown.flags & TF_SHIP_UNDER_WAY;
    return (tf_right_of_way){is_under_way ? way_left(world, ship->agent) : AT_REST,
                             .holder = ship->agent};
}

static unsigned flags_of(const tf_ship *ship, const tf_steering_request *request,
                         const tf_agent_group *traits)
{
    double least = tf_min(LEAST_SPEED, traits->max_speed / 2);
    bool is_under_way = request->mode == TF_FLOCKING ||
                        tf_dot(request->velocity, request->velocity) > least * least;
    bool is_on_station = (ship->own.flags & TF_SHIP_ON_STATION) && request->mode == TF_HOLDING;
    bool is_fixed =
        traits->max_speed == 0 || traits->max_force == 0 || (traits->solid && !is_under_way);
    return ship->own.flags |
           (is_under_way && !is_fixed && !is_on_station ? TF_SHIP_UNDER_WAY : 0U) |
           (traits->solid ? TF_SHIP_SOLID : 0U) | (is_fixed ? TF_SHIP_FIXED : 0U);
}

static void show(const tf_world *world, tf_ship *ship)
{
    int agent = ship->agent;
    const tf_agent_group *traits = tf_traits(world, agent);
    const tf_steering_request *request = request_of(world, agent);
    ship->shown = (tf_presence){
        .position = world->agents.position[agent],
        .velocity = world->agents.velocity[agent],
        .requested = request->velocity,
        .intent = tf_add(tf_add(request->velocity, ship->own.sidestep), ship->own.yielding),
        .radius = traits->radius,
        .hindered = ship->own.hindered,
        .barrier_lasts = ship->own.barrier_lasts,
        .held = ship->own.held,
        .right = ship->own.right,
        .flags = flags_of(ship, request, traits),
        .leader = world->agents.leader[agent],
        .sought = request->sought,
        .barrier = ship->own.barrier};
    if (ship->own.right.removes == 0)
        ship->shown.right = tf_own_right_of_way(world, ship);
}

void tf_show_ships(tf_world *world)
{
    tf_crowd *crowd = &world->crowd;
    tf_crowd_gather(world);
    TF_RESIZE(crowd->index.boxes, crowd->ships.count);
    double radii = 0;
    crowd->largest_radius = 0;
    crowd->looking.count = 0;
    for (int i = 0; i < crowd->ships.count; i++) {
        tf_ship *ship = &crowd->ships.items[i];
        if (ship->shown.radius == 0 || tf_looks_ahead(world, ship->agent)) {
            show(world, ship);
            TF_PUSH(crowd->looking, i);
        }
        if (ship->own.flags & TF_SHIP_DISPLACED)
            ship->own.displacement =
                tf_add(ship->own.displacement, world->agents.step[ship->agent]);
        ship->shown.position = world->agents.position[ship->agent];
        ship->shown.velocity = world->agents.velocity[ship->agent];
        crowd->index.boxes.items[i] = (tf_box){ship->shown.position, ship->shown.position};
        crowd->largest_radius = tf_max(crowd->largest_radius, ship->shown.radius);
        radii += ship->shown.radius;
    }
    crowd->index.period = world->agent_index.period;
    tf_index_build(&crowd->index, CELL_RADII * radii / tf_max(1, crowd->ships.count));
}

/* Bodies on the very same spot have no direction between them, so each pair takes one. */
static tf_heeded heed(const tf_ship *ship, const tf_ship *other, tf_vec2 offset)
{
    double distance = tf_length(offset);
    tf_vec2 direction = distance > TF_TOUCH
                            ? tf_scale(offset, 1 / distance)
                            : tf_scale(tf_away_from(TF_ZERO, 0, ship->agent + other->agent),
                                       ship->agent < other->agent ? 1 : -1);
    return (tf_heeded){other, offset, direction,
                       distance - ship->shown.radius - other->shown.radius};
}

/** A search for the ships nearest to one. */
typedef struct nearest {
    const tf_world *world;
    const tf_ship *ship;
    double range; /* no gap wider than this can be one of them */
    int count;
    int places[TF_MAX_HEEDED]; /* `TF_NONE` beyond `count` */
    double gaps[TF_MAX_HEEDED];
} nearest;

static inline bool is_kept(const nearest *n, int place)
{
    int matches = 0;
    for (int i = 0; i < TF_MAX_HEEDED; i++)
        matches += n->places[i] == place;
    return matches > 0;
}

static inline void keep_if_nearer(nearest *n, int place)
{
    const tf_presence *own = &n->ship->shown;
    const tf_presence *other = &n->world->crowd.ships.items[place].shown;
    double gap = tf_separation(tf_world_bounds(n->world), own->position, other->position) -
                 own->radius - other->radius;
    if (gap > n->range ||
        (gap == n->range && n->count == TF_MAX_HEEDED && place > n->places[n->count - 1]))
        return;
    if (!tf_is_aware_of(n->world, n->ship->agent, n->world->crowd.ships.items[place].agent))
        return;
    n->count += n->count < TF_MAX_HEEDED;
    int at = n->count - 1;
    for (;
         at > 0 && (gap < n->gaps[at - 1] || (gap == n->gaps[at - 1] && place < n->places[at - 1]));
         at--) {
        n->places[at] = n->places[at - 1];
        n->gaps[at] = n->gaps[at - 1];
    }
    n->places[at] = place;
    n->gaps[at] = gap;
    if (n->count == TF_MAX_HEEDED)
        n->range = n->gaps[TF_MAX_HEEDED - 1];
}

/* In a heap of ships on one spot any few will do, and looking at all would take too long. */
static void search_index(nearest *n, double range)
{
    const tf_crowd *crowd = &n->world->crowd;
    const tf_presence *own = &n->ship->shown;
    const int own_place = (int)(n->ship - crowd->ships.items);
    double radii = own->radius + crowd->largest_radius + TF_TOUCH;
    tf_index_walk walk = tf_index_around(&crowd->index, own->position, radii + range);
    while (tf_index_next_row(&walk)) {
        tf_vec2 centre = tf_sub(own->position, walk.shift);
        for (int entry = walk.entry; entry < walk.row_end && n->range > -own->radius; entry++) {
            int place = crowd->index.entries.items[entry];
            tf_vec2 offset = tf_sub(crowd->index.boxes.items[place].low, centre);
            /* One branch for all three, as it is seldom taken. */
            int faults = (tf_dot(offset, offset) > (radii + n->range) * (radii + n->range)) +
                         (place == own_place) + is_kept(n, place);
            if (faults == 0)
                keep_if_nearer(n, place);
        }
    }
}

/* As far as the two can close within the horizon, or while both brake. */
static double range_of(const tf_body *body)
{
    double braking = body->max_force > 0 ? body->max_speed / body->max_force : 0;
    return 2 * body->max_speed * tf_max(TF_AVOIDANCE_HORIZON, braking) + body->radius;
}

tf_neighbourhood tf_find_neighbourhood(const tf_world *world, const tf_ship *ship,
                                       const tf_body *body)
{
    const tf_crowd *crowd = &world->crowd;
    nearest n = {world, ship, .range = range_of(body)};
    for (int i = 0; i < TF_MAX_HEEDED; i++)
        n.places[i] = TF_NONE;
    /* The last ones are nearly always right, and in order, and they narrow the search. */
    for (int i = 0; i < ship->own.heeded_count; i++)
        if (tf_ship_at(crowd, ship->own.heeded[i]))
            keep_if_nearer(&n, crowd->places.items[ship->own.heeded[i]]);
    /* With none, any that are close by do. */
    for (int cells = 1; ship->own.heeded_count == 0 && n.count < TF_MAX_HEEDED &&
                        2 * cells < n.range * crowd->index.cells_per_unit;
         cells *= 2)
        search_index(&n, cells / crowd->index.cells_per_unit);
    search_index(&n, n.range);
    tf_neighbourhood found;
    found.count = n.count;
    for (int i = 0; i < n.count; i++) {
        const tf_ship *other = &crowd->ships.items[n.places[i]];
        found.items[i] = heed(
            ship, other, tf_offset(tf_world_bounds(world), body->position, other->shown.position));
    }
    return found;
}

tf_neighbourhood tf_heeded_by(const tf_world *world, const tf_ship *ship)
{
    tf_neighbourhood found = {0};
    for (int i = 0; i < ship->own.heeded_count; i++) {
        const tf_ship *other = tf_ship_at(&world->crowd, ship->own.heeded[i]);
        if (other)
            found.items[found.count++] = heed(
                ship, other,
                tf_offset(tf_world_bounds(world), ship->shown.position, other->shown.position));
    }
    return found;
}
