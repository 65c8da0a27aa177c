#include "engine/goals/approach.h"

#include "engine/goals/crowd_arrival.h"
#include "engine/goals/path_budget.h"
#include "engine/goals/progress.h"
#include "engine/goals/pursuit.h"
#include "engine/goals/sightings.h"
#include "engine/goals/travel.h"
#include "engine/steering/moving_obstacles.h"
#include "engine/world/perception.h"

static const double CLOSE_ENOUGH = 0.5;

enum {
    MAX_CLAIMS = 64,
    ORBIT_SAMPLES = 64
};

static void add_landing_of(const tf_goal *goal, const tf_mind *other, tf_points *taken)
{
    const tf_world *world = goal->world;
    tf_vec2 claim =
        other->intent.burrow.digging ? other->intent.burrow.mouth : other->intent.journey.target;
    if (other != goal->mind && (other->intent.burrow.digging || other->route.count > 0) &&
        tf_planet_surface(&world->terrain, goal->state->subject.planet, claim).distance <
            world->largest_radius + CLOSE_ENOUGH)
        TF_PUSH(*taken, claim);
}

static void list_taken_landings(const tf_goal *goal, tf_points *taken)
{
    const tf_world *world = goal->world;
    tf_observer observer = tf_observer_of(goal);
    if (!observer.believer) {
        for (int i = 0; i < world->minds.count && taken->count < MAX_CLAIMS; i++)
            add_landing_of(goal, &world->minds.items[i], taken);
        return;
    }
    for (tf_known_walk other = tf_known_around(observer, TF_ANY_AGENT, INFINITY);
         taken->count < MAX_CLAIMS && tf_next_known(&other);)
        if (!other.known.is_remembered && tf_mind_of(world, other.known.subject.agent))
            add_landing_of(goal, tf_mind_of(world, other.known.subject.agent), taken);
}

/* Agents bound for one planet spread round it: first come, first served. */
static bool find_own_landing(const tf_goal *goal, tf_trip *trip)
{
    const tf_world *world = goal->world;
    int planet = goal->state->subject.planet;
    bool has_landed = tf_planet_surface(&world->terrain, planet, trip->from).distance <
                      trip->radius + CLOSE_ENOUGH;
    tf_points taken = {0};
    if (!has_landed)
        list_taken_landings(goal, &taken);
    bool found =
        tf_planner_find_landing(world->caches.planner, trip, planet, &taken) ||
        (taken.count > 0 && tf_planner_find_landing(world->caches.planner, trip, planet, NULL));
    TF_RELEASE(taken);
    return found;
}

static tf_status plan_to_place(const tf_goal *goal, const tf_mover *mover)
{
    const tf_world *world = goal->world;
    tf_subject subject = goal->state->subject;
    const tf_journey *journey = &goal->mind->intent.journey;
    /* A body that is only off course keeps its landing, lest it chase the near side round a planet.
     */
    bool afresh =
        goal->mind->route.count == 0 || journey->terrain_version != world->clock.terrain_version ||
        (subject.planet != TF_NONE &&
         !tf_terrain_fits(&world->terrain, journey->target, tf_traits(world, goal->agent)->radius));
    if (!afresh && tf_travel_rejoin(mover))
        return TF_RUNNING;
    tf_trip trip = tf_trip_of(world, goal->agent, afresh ? goal->state->point : journey->target);
    bool shares = subject.planet == TF_NONE && tf_travel_share(mover, trip.to);
    if (!shares && !tf_may_plan(mover)) {
        goal->state->reason = tf_because(TF_REASON_PLANNER_BUSY, TF_NOBODY);
        return TF_RUNNING;
    }
    if (afresh && subject.planet != TF_NONE && !find_own_landing(goal, &trip)) {
        tf_travel_note_no_landing(mover, subject.planet);
        return tf_lack_route(goal, tf_travel_failure(goal->mind, subject));
    }
    tf_plan_result result = shares ? TF_PLAN_FOUND : tf_travel_plan(mover, trip.to);
    if (result != TF_PLAN_FOUND)
        return tf_lack_route(goal, tf_travel_failure(goal->mind, subject));
    goal->state->reason = shares ? tf_because(TF_REASON_SHARED_ROUTE, TF_NOBODY) : (tf_reason){0};
    return TF_RUNNING;
}

static tf_status arrive(const tf_goal *goal)
{
    double short_by =
        tf_separation(tf_world_bounds(goal->world), TF_LAST(goal->mind->route).position,
                      goal->mind->intent.journey.target);
    if (short_by >= 1)
        return tf_complete(goal, tf_because_of_amount(TF_REASON_ARRIVED_NEAR, TF_NOBODY, short_by));
    return tf_complete(goal, tf_because(TF_REASON_ARRIVED, goal->state->subject));
}

/* A body that flew after an orbiting planet might trail it for ever. So it goes by the planet's
 * mean velocity up to the first point of the orbit that it can reach in time. */
static tf_vec2 velocity_to_meet(const tf_goal *goal, tf_trip trip)
{
    const tf_world *world = goal->world;
    int planet = goal->state->subject.planet;
    const tf_motion *motion = &tf_planet_traits(world, planet)->motion;
    double speed = tf_traits(world, goal->agent)->max_speed;
    for (int i = 1; motion->kind == TF_ORBITING && i <= ORBIT_SAMPLES; i++) {
        double share = (double)i / ORBIT_SAMPLES;
        double seconds = fabs(motion->orbit.period) * share * share;
        tf_vec2 shift = tf_predict_planet_shift(world, planet, seconds);
        if (tf_distance(trip.from, tf_add(trip.to, shift)) <= speed * seconds)
            return tf_scale(shift, 1 / seconds);
    }
    return world->planets.items[planet].velocity;
}

/* No one landing lasts on a planet that moves, so the body pursues whichever is nearest. */
static tf_status catch_planet(const tf_goal *goal, const tf_mover *mover)
{
    const tf_world *world = goal->world;
    tf_subject subject = goal->state->subject;
    tf_trip trip = tf_trip_of(world, goal->agent, TF_ZERO);
    goal->state->point = tf_subject_position(world, subject, TF_ZERO);
    goal->state->reason = (tf_reason){0};
    tf_surface ground = tf_planet_surface(&world->terrain, subject.planet, trip.from);
    if (ground.distance <= trip.radius + CLOSE_ENOUGH)
        return tf_complete(goal, tf_because(TF_REASON_ARRIVED, subject));
    if (!tf_planner_find_landing(world->caches.planner, &trip, subject.planet, NULL)) {
        tf_travel_note_no_landing(mover, subject.planet);
        return tf_lack_route(goal, tf_travel_failure(goal->mind, subject));
    }
    tf_moving_target landing = {trip.to, velocity_to_meet(goal, trip), 0};
    tf_pursuit pursuit = tf_pursue(mover, (tf_quarry){landing, TF_KEEP_PACE, TF_NONE});
    mover->mind->intent.request.landing = subject.planet;
    return tf_watch_progress(goal, pursuit.left, true);
}

tf_status tf_approach_place(const tf_goal *goal)
{
    const tf_world *world = goal->world;
    int planet = goal->state->subject.planet;
    const tf_mover *mover = tf_request_movement(goal);
    if (!mover)
        return TF_RUNNING;
    if (planet != TF_NONE && tf_planet_traits(world, planet)->motion.kind != TF_STILL)
        return catch_planet(goal, mover);
    if (tf_travel_needs_plan(world, goal->agent) && plan_to_place(goal, mover) == TF_FAILED)
        return TF_FAILED;
    tf_travel_fly(mover);
    if (goal->mind->route.count == 0)
        return TF_RUNNING;
    double left = tf_travel_left(world, goal->agent, goal->state->point);
    bool is_there = tf_travel_has_arrived(world, goal->agent);
    mover->mind->intent.has_arrived =
        is_there || (planet == TF_NONE && tf_has_joined_crowd(world, goal->agent, left));
    if (is_there)
        return arrive(goal);
    if (goal->mind->intent.has_arrived)
        return tf_complete(goal, tf_because_of_amount(TF_REASON_ARRIVED_IN_CROWD, TF_NOBODY, left));
    return tf_watch_progress(goal, left, false);
}

/* The goal keeps the place even once the belief is dropped: from there the agent may be in sight.
 */
static tf_status approach_last_known_place(const tf_goal *goal, tf_pursuit_end end)
{
    const tf_world *world = goal->world;
    tf_goal_state *state = goal->state;
    tf_known known = tf_look_up(tf_observer_of(goal), state->subject.id);
    if (!tf_is_nobody(known.subject))
        state->point = known.position;
    double radius = tf_traits(world, goal->agent)->radius;
    double touching = radius + tf_group_traits(world, state->subject.id.group)->radius;
    if (tf_distance_to(world, goal->agent, TF_NOBODY, state->point) <= touching ||
        isfinite(tf_passing_distance(world, goal->agent, TF_NOBODY, state->point, touching)))
        return tf_fail(goal, tf_because(TF_REASON_MISSING, state->subject));
    const tf_mover *mover = tf_request_movement(goal);
    if (!mover)
        return TF_RUNNING;
    tf_pursuit pursuit =
        tf_pursue(mover, (tf_quarry){{state->point, TF_ZERO, radius}, end, TF_NONE});
    if (pursuit.result != TF_PLAN_FOUND)
        return tf_lack_route(goal, tf_travel_failure(goal->mind, state->subject));
    state->reason = tf_is_nobody(known.subject) ? tf_because(TF_REASON_MISSING, state->subject)
                                                : tf_because_last_seen(goal, state->subject);
    return tf_watch_progress(goal, pursuit.left, true);
}

tf_status tf_approach_agent(const tf_goal *goal, double gap)
{
    tf_pursuit_end end = gap > 0 ? TF_COME_ABREAST : TF_MAKE_CONTACT;
    if (tf_has_lost_sight(goal))
        return approach_last_known_place(goal, end);
    const tf_world *world = goal->world;
    tf_subject subject = goal->state->subject;
    tf_body body = tf_body_of(world, goal->agent);
    tf_body other = tf_body_of(world, subject.agent);
    goal->state->point = other.position;
    double reach = body.radius + other.radius + gap;
    double within = reach + (gap > 0 ? CLOSE_ENOUGH : 0);
    if (tf_distance_to(world, goal->agent, subject, other.position) <= within ||
        (goal->state->started < world->clock.tick &&
         isfinite(tf_passing_distance(world, goal->agent, subject, other.position, within))))
        return tf_complete(goal,
                           tf_because(gap > 0 ? TF_REASON_ARRIVED : TF_REASON_CAUGHT, subject));

    const tf_mover *mover = tf_request_movement(goal);
    if (!mover)
        return TF_RUNNING;
    tf_vec2 origin = tf_route_origin(world, subject.agent);
    tf_moving_target target = {origin, tf_same(origin, other.position) ? other.velocity : TF_ZERO,
                               reach};
    tf_pursuit pursuit = tf_pursue(mover, (tf_quarry){target, end, subject.agent});
    if (pursuit.result != TF_PLAN_FOUND)
        return tf_lack_route(goal, tf_travel_failure(goal->mind, subject));
    goal->state->reason = (tf_reason){0};
    return tf_watch_progress(goal, pursuit.left, true);
}
