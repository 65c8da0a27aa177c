#include "engine/goals/travel.h"

#include "engine/goals/no_route.h"
#include "engine/goals/path_budget.h"
#include "engine/steering/path_following.h"
#include "engine/world/perception.h"

static const double ARRIVED_WITHIN = 0.25;
/* The least time between plans for a body that is off course. */
static const double OFF_COURSE_SECONDS = 0.2;
/* Among moving planets, a better route may open at any time. */
static const double REVIEW_SECONDS = 0.5;
/* A planet that moves by its own radius in this many seconds will be gone when a body gets there.
 */
static const double PASSING_SECONDS = 2;
/* A way round such planets that adds more seconds than this is too long to find by dodging. */
static const double LONGEST_DODGE = 2;
/* A body under way slides past a planet that is this share of its radius in the way. */
static const double GRAZE = 0.3;

tf_trip tf_trip_of(const tf_world *world, int agent, tf_vec2 to)
{
    return (tf_trip){tf_route_origin(world, agent), tf_copy_nearest_agent(world, agent, to),
                     tf_traits(world, agent)->radius};
}

void tf_travel_stop(tf_mind *mind)
{
    mind->route.count = 0;
    mind->intent.journey = (tf_journey){.planned_tick = TF_NONE};
    mind->intent.on_trail = false;
}

void tf_travel_adopt(const tf_mover *mover, const tf_points *points)
{
    tf_mind *mind = mover->mind;
    tf_body body = tf_body_of(mover->world, mover->agent);
    mind->intent.journey.result = TF_PLAN_FOUND;
    tf_route_set(mind, &body, points);
}

static void note_plan(const tf_mover *mover, tf_plan_result result)
{
    tf_mind *mind = mover->mind;
    tf_travel_stop(mind);
    mind->intent.has_arrived = false;
    mind->intent.journey = (tf_journey){.planned_tick = mover->world->clock.tick,
                                        .terrain_version = mover->world->clock.terrain_version,
                                        .result = result};
}

/* The search for a wall is spared while both ends are still on their sides of the last one. */
static bool is_behind_same_wall(const tf_world *world, const tf_plan_failure *last, tf_trip trip)
{
    return last->reason.code == TF_REASON_WALLED_OFF && world->moving_planets.count == 0 &&
           last->terrain_version == world->clock.terrain_version &&
           tf_terrain_clear(&world->terrain, last->from, trip.from, trip.radius) &&
           tf_terrain_clear(&world->terrain, last->to, trip.to, trip.radius);
}

static void note_failure(const tf_mover *mover, tf_trip trip, tf_reason reason)
{
    const tf_world *world = mover->world;
    tf_plan_failure *failure = &mover->mind->intent.plan_failure;
    bool is_known =
        reason.code != TF_REASON_NO_LANDING && is_behind_same_wall(world, failure, trip);
    *failure =
        (tf_plan_failure){is_known ? failure->reason : tf_explain_no_route(world, trip, reason),
                          trip.from, trip.to, .terrain_version = world->clock.terrain_version};
}

void tf_travel_note_no_landing(const tf_mover *mover, int planet)
{
    note_plan(mover, TF_PLAN_OTHER_REGION);
    note_failure(mover, tf_trip_of(mover->world, mover->agent, TF_ZERO),
                 tf_because(TF_REASON_NO_LANDING, tf_planet_subject(planet)));
}

static bool is_passing(const tf_world *world, int planet)
{
    /* In that time a brownian planet typically gets half as far as one that flies straight. */
    double share = tf_planet_traits(world, planet)->motion.kind == TF_BROWNIAN ? 0.5 : 1;
    return share * PASSING_SECONDS * tf_length(world->planets.items[planet].velocity) >
           world->terrain.shapes.items[planet].radius;
}

/* Whether nothing but passing planets is in the way between two points within the walls. */
static bool is_clear_in_time(const tf_world *world, tf_vec2 from, tf_vec2 to, double radius)
{
    tf_planet_walk walk = tf_planets_along(&world->terrain, from, to, radius);
    while (tf_next_planet(&walk))
        if (!is_passing(world, walk.planet) &&
            tf_shape_is_within(walk.shape, from, to, radius - TF_TOUCH))
            return false;
    return true;
}

/* The planner goes round planets where they are now, which can lead a body round the front of one
 * and along with it. So the route is cut straight across passing planets, for dodging to time. */
static void cut_across_passing_planets(const tf_world *world, const tf_agent_group *traits,
                                       tf_points *route)
{
    tf_vec2 *points = route->items;
    double length = 0;
    int farthest = 1;
    for (int i = 1; i < route->count; i++) {
        length += tf_distance(points[i - 1], points[i]);
        if (length - tf_distance(points[0], points[i]) > LONGEST_DODGE * traits->max_speed)
            break;
        if (is_clear_in_time(world, points[0], points[i], traits->radius))
            farthest = i;
    }
    for (int i = farthest; i < route->count; i++)
        points[i - farthest + 1] = points[i];
    route->count -= farthest - 1;
}

tf_plan_result tf_travel_plan(const tf_mover *mover, tf_vec2 to)
{
    const tf_world *world = mover->world;
    tf_mind *mind = mover->mind;
    tf_plan *plan = mover->plan;
    tf_trip trip = tf_trip_of(world, mover->agent, to);
    tf_plan_result result = tf_planner_plan(world->caches.planner, trip, plan);
    tf_charge_path_budget(mover, plan);
    /* A straight last stretch is not worth remembering in place of the search that led to it. */
    if (result != TF_PLAN_FOUND || plan->has_searched || mind->route.count == 0)
        mind->intent.last_plan = (tf_last_plan){trip.from, to, world->clock.tick, result};
    double earlier_length = mind->intent.journey.length;
    note_plan(mover, result);
    mind->intent.journey.target = to;
    if (result == TF_PLAN_FOUND) {
        if (world->moving_planets.count > 0)
            cut_across_passing_planets(world, tf_traits(world, mover->agent), &plan->points);
        tf_travel_adopt(mover, &plan->points);
        /* Early braking goes by the whole trip, which a new plan must not shorten. */
        mind->intent.journey.length = tf_max(mind->intent.journey.length, earlier_length);
    } else {
        note_failure(mover, trip, tf_no_route(result, TF_NOBODY));
    }
    return result;
}

bool tf_travel_share(const tf_mover *mover, tf_vec2 to)
{
    tf_points *route = &mover->plan->points;
    double detour = 0;
    if (!tf_share_route(mover, to, route, &detour))
        return false;
    tf_intent *intent = &mover->mind->intent;
    intent->last_plan =
        (tf_last_plan){route->items[0], to, mover->world->clock.tick, TF_PLAN_FOUND};
    note_plan(mover, TF_PLAN_FOUND);
    intent->journey.target = to;
    intent->journey.detour = detour;
    tf_travel_adopt(mover, route);
    return true;
}

bool tf_travel_rejoin(const tf_mover *mover)
{
    if (!mover->budget->is_scarce ||
        !tf_rejoin_route(mover->world, mover->agent, &mover->plan->points))
        return false;
    tf_journey *journey = &mover->mind->intent.journey;
    double whole_length = journey->length;
    tf_travel_adopt(mover, &mover->plan->points);
    journey->length = whole_length;
    journey->planned_tick = mover->world->clock.tick;
    return true;
}

static bool is_off_course(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    tf_body body = tf_body_of(world, agent);
    bool stalled = tf_length(body.velocity) < 0.1 * body.max_speed;
    tf_vec2 from = tf_route_origin(world, agent);
    tf_vec2 to = mind->route.items[mind->intent.journey.next].position;
    double radius = body.radius * (stalled ? 1 : 1 - GRAZE);
    if (tf_terrain_clear(&world->terrain, from, to, radius))
        return false;
    /* Passing planets may gather into a barrier, so they too call for a review now and then. */
    return world->moving_planets.count == 0 ||
           tf_seconds_since(world, mind->intent.journey.planned_tick) >= REVIEW_SECONDS ||
           !is_clear_in_time(world, from, to, radius);
}

static bool is_blocked_further_on(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    const tf_waypoint *route = mind->route.items;
    for (int i = mind->intent.journey.next; i + 1 < mind->route.count; i++)
        if (!is_clear_in_time(world, route[i].position, route[i + 1].position,
                              tf_traits(world, agent)->radius * (1 - GRAZE)))
            return true;
    return false;
}

static bool is_straight_to_target(const tf_world *world, const tf_mind *mind)
{
    return mind->route.count == 2 &&
           tf_separation(tf_world_bounds(world), TF_LAST(mind->route).position,
                         mind->intent.journey.target) < ARRIVED_WITHIN;
}

bool tf_travel_needs_plan(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    const tf_journey *journey = &mind->intent.journey;
    if (journey->planned_tick == TF_NONE ||
        journey->terrain_version != world->clock.terrain_version)
        return true;
    double age = tf_seconds_since(world, journey->planned_tick);
    bool planets_move = world->moving_planets.count > 0;
    if (planets_move && age >= REVIEW_SECONDS && !is_straight_to_target(world, mind) &&
        !mind->intent.on_trail)
        return true;
    return mind->route.count > 0 && age >= OFF_COURSE_SECONDS && tf_looks_ahead(world, agent) &&
           (is_off_course(world, agent) || (planets_move && is_blocked_further_on(world, agent)));
}

tf_steering_request tf_request_to_travel(tf_vec2 velocity, double left)
{
    return (tf_steering_request){.mode = TF_TRAVELLING,
                                 .sought = TF_NONE,
                                 .avoids_moving_planets = true,
                                 .landing = TF_NONE,
                                 .velocity = velocity,
                                 .left = left};
}

void tf_travel_fly(const tf_mover *mover)
{
    const tf_world *world = mover->world;
    int agent = mover->agent;
    tf_mind *mind = mover->mind;
    if (mind->route.count == 0) {
        if (world->moving_planets.count > 0) {
            mind->intent.request.avoids_moving_planets = true;
            mind->intent.request.landing = TF_NONE;
        }
        return;
    }
    tf_body body = tf_body_of(world, agent);
    body.position = tf_route_origin(world, agent);
    double left = tf_route_left(mind, body.position);
    double cruise = tf_traits(world, agent)->braking == TF_BRAKE_EARLY
                        ? tf_early_braking_speed(&body, left, mind->intent.journey.length)
                        : body.max_speed;
    mind->intent.request = tf_request_to_travel(tf_route_fly(mind, &body, cruise), left);
}

double tf_travel_left(const tf_world *world, int agent, tf_vec2 target)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    tf_vec2 position = world->agents.position[agent];
    return mind->route.count > 0 ? tf_route_left(mind, position)
                                 : tf_distance_to(world, agent, TF_NOBODY, target);
}

bool tf_travel_has_arrived(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    tf_body body = tf_body_of(world, agent);
    return mind->route.count > 0 && tf_route_left(mind, body.position) <= ARRIVED_WITHIN &&
           tf_length(body.velocity) <= body.max_force * body.dt;
}

tf_reason tf_travel_failure(const tf_mind *mind, tf_subject subject)
{
    tf_reason reason = mind->intent.plan_failure.reason;
    reason.subject = subject;
    return reason;
}
