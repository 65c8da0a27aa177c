#include "engine/goals/pursuit.h"

#include "engine/goals/path_budget.h"
#include "engine/goals/travel.h"
#include "engine/world/perception.h"

/* The least time between plans for a quarry that has moved, and how far it must have moved. */
static const double REPLAN_SECONDS = 0.4;
static const double REPLAN_DISTANCE = 0.25;
/* How far ahead the way must be clear for a body to keep pace with its quarry, in seconds. */
static const double PACING_SECONDS = 0.3;
/* Within this many radii of a slot, a body only keeps pace. */
static const double ON_STATION = 2;

/* Where the quarry will be when it is met or, if it hits something first, where it does. */
typedef struct prediction {
    tf_interception interception;
    tf_vec2 point;
    bool is_meeting;
} prediction;

static prediction predict(const tf_world *world, const tf_body *body, const tf_quarry *quarry)
{
    tf_interception interception = tf_intercept(tf_world_bounds(world), body, quarry->target);
    prediction p = {interception, interception.position, isfinite(interception.seconds)};
    if (!p.is_meeting || tf_same(quarry->target.velocity, TF_ZERO))
        return p;
    p.point = tf_advance(interception.position, quarry->target.velocity, interception.seconds);
    double radius =
        quarry->agent == TF_NONE ? body->radius : tf_traits(world, quarry->agent)->radius;
    tf_hit hit = tf_terrain_sweep(&world->terrain,
                                  (tf_sweep){interception.position, p.point, radius, TF_NONE});
    p.point = tf_lerp(interception.position, p.point, hit.fraction);
    p.is_meeting = !hit.found;
    return p;
}

/* The fastest that the body may close on the quarry, so as to have shed that speed on arrival. */
static double closing_limit(tf_body body, const tf_quarry *quarry, double gap)
{
    if (quarry->end == TF_MAKE_CONTACT)
        return INFINITY;
    body.max_speed += tf_length(quarry->target.velocity);
    return tf_arrival_speed(&body, gap);
}

static double gap_to(const tf_body *body, const tf_quarry *quarry, tf_vec2 position)
{
    return tf_max(0, tf_distance(body->position, position) - quarry->target.reach);
}

static tf_pursuit fly_direct(const tf_mover *mover, tf_vec2 velocity, double left)
{
    tf_mind *mind = mover->mind;
    tf_travel_stop(mind);
    mind->intent.request = tf_request_to_travel(velocity, left);
    return (tf_pursuit){TF_PLAN_FOUND, left};
}

/* For the last stretch, and for a quarry that cannot be intercepted on its present course. */
static tf_vec2 pace_and_close(const tf_world *world, const tf_body *body, const tf_quarry *quarry)
{
    const tf_moving_target *target = &quarry->target;
    double gap = gap_to(body, quarry, target->position);
    double closing = closing_limit(*body, quarry, gap);
    tf_vec2 direction = tf_toward(body->position, target->position);
    tf_vec2 velocity = tf_close_on(body, *target, closing);
    if (quarry->end == TF_COME_ABREAST)
        velocity = tf_slide(velocity, direction);
    bool can_pace =
        tf_same(target->velocity, TF_ZERO) || gap < ON_STATION * body->radius ||
        tf_terrain_clear(&world->terrain, body->position,
                         tf_advance(body->position, velocity, PACING_SECONDS), body->radius);
    return can_pace ? velocity : tf_scale(direction, tf_min(closing, body->max_speed));
}

static bool needs_new_route(const tf_world *world, int agent, tf_vec2 to)
{
    const tf_intent *intent = &tf_mind_of(world, agent)->intent;
    if (tf_travel_needs_plan(world, agent))
        return true;
    if (tf_seconds_since(world, intent->journey.planned_tick) < REPLAN_SECONDS)
        return false;
    /* A trail leads where no plan does, so it is followed to its end. */
    if (intent->on_trail)
        return tf_travel_has_arrived(world, agent);
    return tf_separation(tf_world_bounds(world), intent->journey.target, to) > REPLAN_DISTANCE;
}

static tf_pursuit fly_route(const tf_mover *mover, tf_vec2 position, tf_vec2 predicted)
{
    const tf_world *world = mover->world;
    int agent = mover->agent;
    tf_mind *mind = mover->mind;
    if (needs_new_route(world, agent, predicted) && tf_may_plan(mover)) {
        bool can_lead = !tf_same(predicted, position) &&
                        tf_planner_check(world->caches.planner,
                                         tf_trip_of(world, agent, predicted)) == TF_PLAN_FOUND;
        tf_travel_plan(mover, can_lead ? predicted : position);
    }
    tf_travel_fly(mover);
    return (tf_pursuit){mind->intent.journey.result, tf_travel_left(world, agent, position)};
}

static tf_pursuit pursue(const tf_mover *mover, const tf_quarry *quarry)
{
    const tf_world *world = mover->world;
    const tf_terrain *terrain = &world->terrain;
    const tf_moving_target *target = &quarry->target;
    tf_body body = tf_body_of(world, mover->agent);
    tf_vec2 from = tf_route_origin(world, mover->agent);
    double gap = gap_to(&body, quarry, target->position);
    bool is_clear = tf_terrain_clear(terrain, from, target->position, body.radius);
    /* A slot swings with every turn of its leader, so a route goes to where it is now. */
    if (!is_clear && quarry->agent == TF_NONE)
        return fly_route(mover, target->position, target->position);

    prediction p = {.point = target->position};
    if (quarry->end == TF_MAKE_CONTACT ||
        (!tf_same(target->velocity, TF_ZERO) && gap >= ON_STATION * body.radius))
        p = predict(world, &body, quarry);
    double way = gap_to(&body, quarry, p.interception.position);
    if (p.is_meeting &&
        tf_distance(p.interception.velocity, target->velocity) <=
            closing_limit(body, quarry, way) &&
        tf_terrain_clear(terrain, from, p.point, body.radius))
        return fly_direct(mover, p.interception.velocity, way);
    if (is_clear)
        return fly_direct(mover, pace_and_close(world, &body, quarry), gap);
    return fly_route(mover, target->position, p.point);
}

tf_pursuit tf_pursue(const tf_mover *mover, tf_quarry quarry)
{
    quarry.target.position =
        tf_copy_nearest_agent(mover->world, mover->agent, quarry.target.position);
    tf_pursuit pursuit = pursue(mover, &quarry);
    mover->mind->intent.request.sought = quarry.agent;
    return pursuit;
}
