#include "goals/travel.h"

#include "goals/rationing.h"
#include "steering/route.h"
#include "world/senses.h"

static const double ARRIVED_WITHIN = 0.25;
/* The least time between plans: for a body off course, and for a quarry that has moved. */
static const double OFF_COURSE_SECONDS = 0.2;
static const double QUARRY_SECONDS = 0.4;
/* Among moving planets, a better route may open at any time. */
static const double REVIEW_SECONDS = 0.5;
/* A body under way slides past a planet that is this share of its radius in the way. */
static const double GRAZE = 0.3;
/* A body steps aside for others less and less over this many radii before its target. */
static const double FINAL_APPROACH = 4;
/* How far ahead the way must be clear for a body to keep pace with its quarry, in seconds. */
static const double PACING_SECONDS = 0.3;

tf_trip tf_trip_of(const tf_world *world, int agent, tf_vec2 to)
{
    return (tf_trip){tf_standpoint(world, agent), tf_as_seen_by(world, agent, to),
                     tf_traits(world, agent)->radius};
}

void tf_travel_stop(tf_mind *mind)
{
    mind->route.count = 0;
    mind->intent.journey = (tf_journey){.planned_tick = TF_NONE};
    mind->intent.on_trail = false;
}

void tf_travel_adopt(tf_world *world, int agent, const tf_points *points)
{
    tf_mind *mind = tf_mind_of(world, agent);
    tf_body body = tf_body_of(world, agent);
    mind->intent.journey.result = TF_PLAN_FOUND;
    tf_route_set(mind, &body, points);
}

void tf_travel_note_plan(tf_world *world, int agent, tf_plan_result result)
{
    tf_mind *mind = tf_mind_of(world, agent);
    tf_travel_stop(mind);
    mind->intent.journey = (tf_journey){.planned_tick = world->clock.tick,
                                        .terrain_version = world->clock.terrain_version,
                                        .result = result};
}

tf_plan_result tf_travel_plan(tf_world *world, int agent, tf_vec2 to)
{
    tf_mind *mind = tf_mind_of(world, agent);
    tf_plan *plan = &world->scratch_plan;
    tf_trip trip = tf_trip_of(world, agent, to);
    tf_plan_result result = tf_planner_plan(&world->planner, trip, plan);
    tf_pay_for_plan(world, plan);
    /* A straight last stretch is not worth remembering in place of the search that led to it. */
    if (result != TF_PLAN_FOUND || plan->start_node != TF_NONE || mind->route.count == 0)
        mind->intent.last_plan = (tf_last_plan){trip.from, to, world->clock.tick, result};
    double earlier_length = mind->intent.journey.length;
    tf_travel_note_plan(world, agent, result);
    mind->intent.journey.target = to;
    if (result == TF_PLAN_FOUND) {
        tf_travel_adopt(world, agent, &plan->points);
        /* Early braking goes by the whole trip, which a new plan must not shorten. */
        mind->intent.journey.length = tf_max(mind->intent.journey.length, earlier_length);
    }
    return result;
}

bool tf_travel_share(tf_world *world, int agent, tf_vec2 to)
{
    tf_points *route = &world->scratch_plan.points;
    double detour = 0;
    if (!tf_share_route(world, agent, to, route, &detour))
        return false;
    tf_intent *intent = &tf_mind_of(world, agent)->intent;
    intent->last_plan = (tf_last_plan){route->items[0], to, world->clock.tick, TF_PLAN_FOUND};
    tf_travel_note_plan(world, agent, TF_PLAN_FOUND);
    intent->journey.target = to;
    intent->journey.detour = detour;
    tf_travel_adopt(world, agent, route);
    return true;
}

bool tf_travel_rejoin(tf_world *world, int agent)
{
    if (!tf_rejoin_route(world, agent, &world->scratch_plan.points))
        return false;
    tf_journey *journey = &tf_mind_of(world, agent)->intent.journey;
    double whole_length = journey->length;
    tf_travel_adopt(world, agent, &world->scratch_plan.points);
    journey->length = whole_length;
    journey->planned_tick = world->clock.tick;
    return true;
}

static bool is_off_course(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    tf_body body = tf_body_of(world, agent);
    bool stalled = tf_length(body.velocity) < 0.1 * body.max_speed;
    return !tf_terrain_clear(&world->terrain, tf_standpoint(world, agent),
                             mind->route.items[mind->intent.journey.next].position,
                             body.radius * (stalled ? 1 : 1 - GRAZE));
}

static bool is_blocked_further_on(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    const tf_waypoint *route = mind->route.items;
    for (int i = mind->intent.journey.next; i + 1 < mind->route.count; i++)
        if (!tf_terrain_clear(&world->terrain, route[i].position, route[i + 1].position,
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
    return mind->route.count > 0 && age >= OFF_COURSE_SECONDS && tf_looks_due(world, agent) > 0 &&
           (is_off_course(world, agent) || (planets_move && is_blocked_further_on(world, agent)));
}

static tf_wish wish_to_travel(const tf_body *body, tf_vec2 velocity, double left)
{
    return (tf_wish){.manner = TF_TRAVELLING,
                     .sought = TF_NONE,
                     .is_wary = true,
                     .landing = TF_NONE,
                     .velocity = velocity,
                     .courtesy = tf_clamp(left / (FINAL_APPROACH * body->radius) - 0.5, 0, 1)};
}

void tf_travel_fly(tf_world *world, int agent)
{
    tf_mind *mind = tf_mind_of(world, agent);
    tf_body body = tf_body_of(world, agent);
    body.position = tf_standpoint(world, agent);
    double left = tf_route_left(mind, body.position);
    double cruise = tf_traits(world, agent)->braking == TF_BRAKE_EARLY
                        ? tf_early_braking_speed(&body, left, mind->intent.journey.length)
                        : body.max_speed;
    mind->intent.wish = wish_to_travel(&body, tf_route_fly(mind, &body, cruise), left);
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

static void close_in(tf_world *world, int agent, tf_quarry quarry)
{
    tf_body body = tf_body_of(world, agent);
    double left = tf_max(0, tf_distance(body.position, quarry.position) - quarry.standoff);
    tf_vec2 direction = tf_toward(body.position, quarry.position);
    tf_vec2 straight = tf_scale(direction, tf_arrival_speed(&body, left));
    tf_vec2 pacing = tf_limit(tf_add(straight, quarry.velocity), body.max_speed);
    bool can_pace =
        tf_same(quarry.velocity, TF_ZERO) || left < 2 * body.radius ||
        tf_terrain_clear(&world->terrain, body.position,
                         tf_advance(body.position, pacing, PACING_SECONDS), body.radius);
    tf_mind *mind = tf_mind_of(world, agent);
    tf_travel_stop(mind);
    mind->intent.wish = wish_to_travel(&body, can_pace ? pacing : straight, left);
}

static bool quarry_has_moved(const tf_world *world, int agent, tf_quarry quarry)
{
    const tf_intent *intent = &tf_mind_of(world, agent)->intent;
    if (tf_seconds_since(world, intent->journey.planned_tick) < QUARRY_SECONDS)
        return false;
    /* A trail leads where no plan does, so it is followed to its end. */
    if (intent->on_trail)
        return tf_travel_has_arrived(world, agent);
    return tf_separation(tf_world_bounds(world), intent->journey.target, quarry.position) >
           ARRIVED_WITHIN;
}

tf_plan_result tf_pursue(tf_world *world, int agent, tf_quarry quarry)
{
    tf_mind *mind = tf_mind_of(world, agent);
    tf_trip trip = tf_trip_of(world, agent, quarry.position);
    quarry.position = trip.to;
    if (tf_terrain_clear(&world->terrain, trip.from, trip.to, trip.radius)) {
        close_in(world, agent, quarry);
    } else {
        if ((tf_travel_needs_plan(world, agent) || quarry_has_moved(world, agent, quarry)) &&
            tf_may_plan(world, agent))
            tf_travel_plan(world, agent, quarry.position);
        if (mind->route.count > 0)
            tf_travel_fly(world, agent);
    }
    mind->intent.wish.sought = quarry.agent;
    return mind->intent.journey.result;
}

tf_reason tf_no_route(tf_plan_result result, tf_subject subject)
{
    static const tf_why reasons[] = {
        [TF_PLAN_FOUND] = TF_WHY_REACHABLE,
        [TF_PLAN_NO_ROOM] = TF_WHY_NO_ROOM,
        [TF_PLAN_START_CUT_OFF] = TF_WHY_START_CUT_OFF,
        [TF_PLAN_END_CUT_OFF] = TF_WHY_END_CUT_OFF,
        [TF_PLAN_OTHER_REGION] = TF_WHY_OTHER_REGION,
    };
    return tf_because(reasons[result], subject);
}
