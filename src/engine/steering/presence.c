#include "engine/steering/presence.h"

#include <string.h>

#include "engine/world/senses.h"

/* A ship that requests less than this speed is not under way. */
static const double LEAST_SPEED = 1;
/* The share of its top speed at which a ship goes back to where it rested. */
static const double RETURN_PACE = 0.6;
/* The way left, for the right of way of a ship at rest. */
static const double AT_REST = 1e13;
/* The share of its way left that counts for a ship that has been driven back. */
static const double DRIVEN_BACK = 1e-6;
/* The least width of a cell of the index, in radii. */
static const double CELL_RADII = 4;

enum {
    MAX_CANDIDATES = 32 /* that a search collects before it looks at them */
};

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
    double left = is_under_way ? way_left(world, ship->agent) : AT_REST;
    return (tf_right_of_way){ship->shown.flags & TF_SHIP_DRIVEN_BACK ? DRIVEN_BACK * left : left,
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

/* A ship wakes when anything that it shows changes. */
static void update_presence(const tf_world *world, tf_ship *ship, bool looks)
{
    tf_vec2 position = world->agents.position[ship->agent];
    tf_vec2 velocity = world->agents.velocity[ship->agent];
    if (ship->is_asleep && looks) {
        tf_presence before = ship->shown;
        show(world, ship);
        /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): state has no padding */
        bool is_unchanged = memcmp(&before, &ship->shown, sizeof before) == 0;
        ship->is_asleep = is_unchanged && request_of(world, ship->agent)->mode == TF_RESTING;
    } else if (looks) {
        show(world, ship);
    } else {
        ship->is_asleep = ship->is_asleep && tf_same(position, ship->shown.position);
        ship->shown.position = position;
        ship->shown.velocity = velocity;
    }
    if (ship->own.flags & TF_SHIP_DISPLACED)
        ship->own.displacement = tf_add(ship->own.displacement, world->agents.step[ship->agent]);
}

static void index_awake_ships(tf_crowd *crowd, double cell)
{
    crowd->awake.boxes.count = 0;
    for (int i = 0; i < crowd->ships.count; i++)
        if (!crowd->ships.items[i].is_asleep)
            TF_PUSH(crowd->awake.boxes,
                    tf_box_grown(crowd->index.boxes.items[i], crowd->ships.items[i].shown.radius));
    crowd->awake.period = crowd->index.period;
    tf_index_build(&crowd->awake, cell);
}

void tf_show_ships(tf_world *world)
{
    tf_crowd *crowd = &world->crowd;
    tf_crowd_gather(world);
    TF_RESIZE(crowd->index.boxes, crowd->ships.count);
    crowd->looking.count = 0;
    TF_RESIZE(crowd->sleeps, crowd->places.count);
    for (int agent = 0; agent < crowd->sleeps.count; agent++)
        crowd->sleeps.items[agent] = false;
    double radii = 0;
    bool some_sleep = false;
    crowd->largest_radius = 0;
    for (int i = 0; i < crowd->ships.count; i++) {
        tf_ship *ship = &crowd->ships.items[i];
        bool looks = ship->shown.radius == 0 || tf_looks_ahead(world, ship->agent);
        update_presence(world, ship, looks);
        if (looks)
            TF_PUSH(crowd->looking, i);
        tf_box centre = {ship->shown.position, ship->shown.position};
        crowd->index.boxes.items[i] = centre;
        crowd->sleeps.items[ship->agent] = ship->is_asleep;
        some_sleep = some_sleep || ship->is_asleep;
        crowd->largest_radius = tf_max(crowd->largest_radius, ship->shown.radius);
        radii += ship->shown.radius;
    }
    double cell = CELL_RADII * radii / tf_max(1, crowd->ships.count);
    crowd->index.period = world->agent_index.period;
    tf_index_build(&crowd->index, cell);
    if (some_sleep)
        index_awake_ships(crowd, cell);
}

bool tf_is_disturbed(const tf_crowd *crowd, const tf_ship *ship)
{
    for (int i = 0; i < ship->own.heeded_count; i++)
        if (ship->own.heeded[i] >= crowd->sleeps.count || !crowd->sleeps.items[ship->own.heeded[i]])
            return true;
    tf_index_walk walk;
    tf_vec2 here = ship->shown.position;
    tf_index_begin(&walk, &crowd->awake, here, here, ship->shown.radius + ship->own.range);
    for (int other = 0; tf_index_next(&walk, &other);)
        if (tf_index_is_near(&walk, other))
            return true;
    return false;
}

/* Bodies on the very same spot have no direction between them, so each pair takes one. */
static inline tf_heeded heed(const tf_ship *ship, const tf_ship *other, tf_vec2 offset)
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
static bool is_in_heap(const nearest *n)
{
    return n->range <= -n->ship->shown.radius;
}

static void keep_nearest(nearest *n, const int *places, int count)
{
    const int own_place = (int)(n->ship - n->world->crowd.ships.items);
    for (int i = 0; i < count && !is_in_heap(n); i++)
        if (places[i] != own_place && !is_kept(n, places[i]))
            keep_if_nearer(n, places[i]);
}

/* Candidates are collected with no branch to mispredict. Most often they are just the ship itself
 * and those that it has kept, which their number shows. */
static void search_index(nearest *n, double range)
{
    const tf_index *index = &n->world->crowd.index;
    const tf_presence *own = &n->ship->shown;
    const double radii = own->radius + n->world->crowd.largest_radius + TF_TOUCH;
    bool finds_all_once = range >= n->range && index->period.x == 0;
    int candidates[MAX_CANDIDATES] = {0};
    int count = 0;
    tf_index_walk walk;
    tf_index_begin(&walk, index, own->position, own->position, radii + range);
    while (!is_in_heap(n) && tf_index_next_row(&walk)) {
        tf_vec2 centre = tf_sub(own->position, walk.shift);
        double square = (radii + n->range) * (radii + n->range);
        for (int entry = walk.entry; entry < walk.row_end; entry++) {
            candidates[count] = index->entries.items[entry];
            tf_vec2 offset = tf_sub(index->boxes.items[candidates[count]].low, centre);
            count += tf_dot(offset, offset) <= square;
            if (count < MAX_CANDIDATES)
                continue;
            keep_nearest(n, candidates, count);
            if (is_in_heap(n))
                return;
            count = 0;
            finds_all_once = false;
            square = (radii + n->range) * (radii + n->range);
        }
    }
    if (!finds_all_once || count != n->count + 1)
        keep_nearest(n, candidates, count);
}

/* As far as the two can close within the horizon, or while both brake. */
static double range_of(const tf_body *body)
{
    double braking = body->max_force > 0 ? body->max_speed / body->max_force : 0;
    return 2 * body->max_speed * tf_max(TF_AVOIDANCE_HORIZON, braking) + body->radius;
}

void tf_find_neighbourhood(const tf_world *world, const tf_ship *ship, const tf_body *body,
                           tf_neighbourhood *found)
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
    found->count = n.count;
    found->range = n.range;
    for (int i = 0; i < n.count; i++) {
        const tf_ship *other = &crowd->ships.items[n.places[i]];
        found->items[i] = heed(
            ship, other, tf_offset(tf_world_bounds(world), body->position, other->shown.position));
    }
}

tf_neighbourhood tf_heeded_by(const tf_world *world, const tf_ship *ship)
{
    tf_neighbourhood found = {.range = ship->own.range};
    for (int i = 0; i < ship->own.heeded_count; i++) {
        const tf_ship *other = tf_ship_at(&world->crowd, ship->own.heeded[i]);
        if (other)
            found.items[found.count++] = heed(
                ship, other,
                tf_offset(tf_world_bounds(world), ship->shown.position, other->shown.position));
    }
    return found;
}
