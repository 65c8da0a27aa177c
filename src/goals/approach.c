#include "goals/approach.h"

#include "goals/rationing.h"
#include "goals/travel.h"
#include "steering/behaviours.h"
#include "world/senses.h"

/* Seconds without progress before giving up, besides the time that the body needs to turn round. */
static const double PATIENCE = 5;
static const double PURSUIT_PATIENCE = 30;
static const double LONGEST_TURN = 60;
/* The least gain that counts as progress: a unit or, for a slow body, a tenth of a second's flight.
 */
static const double LEAST_GAIN = 1;
static const double CLOSE_ENOUGH = 0.5;

enum {
    MOST_CLAIMS = 64
};

tf_status tf_watch_progress(const tf_goal *goal, double left, bool moving)
{
    tf_body body = tf_body_of(goal->world, goal->agent);
    tf_goal_state *state = goal->state;
    if (left < state->least_left - tf_min(LEAST_GAIN, body.max_speed / 10)) {
        state->least_left = left;
        state->progress_tick = goal->world->clock.tick;
    }
    double turn =
        body.max_force > 0 ? tf_min(4 * body.max_speed / body.max_force, LONGEST_TURN) : 0;
    double waited = tf_seconds_since(goal->world, state->progress_tick);
    bool may_change = moving || goal->world->moving_planets.count > 0;
    if (waited < (may_change ? PURSUIT_PATIENCE : PATIENCE) + turn)
        return TF_RUNNING;
    return tf_fail(goal, tf_because_of_amount(moving ? TF_WHY_CANNOT_CATCH_UP : TF_WHY_STUCK,
                                              state->subject, waited));
}

/* Agents bound for one planet spread round it: first come, first served. */
static bool find_own_landing(const tf_goal *goal, tf_trip *trip)
{
    tf_world *world = goal->world;
    int planet = goal->state->subject.planet;
    bool has_landed = tf_planet_surface(&world->terrain, planet, trip->from).distance <
                      trip->radius + CLOSE_ENOUGH;
    tf_points taken = {0};
    for (int i = 0; !has_landed && i < world->minds.count && taken.count < MOST_CLAIMS; i++) {
        const tf_mind *other = &world->minds.items[i];
        tf_vec2 claim = other->intent.burrow.digging ? other->intent.burrow.mouth
                                                     : other->intent.journey.target;
        if (other != goal->mind && (other->intent.burrow.digging || other->route.count > 0) &&
            tf_planet_surface(&world->terrain, planet, claim).distance <
                world->largest_radius + CLOSE_ENOUGH)
            TF_PUSH(taken, claim);
    }
    bool found = tf_planner_find_landing(&world->planner, trip, planet, &taken) ||
                 (taken.count > 0 && tf_planner_find_landing(&world->planner, trip, planet, NULL));
    TF_RELEASE(taken);
    return found;
}

tf_status tf_lack_route(const tf_goal *goal, tf_reason reason)
{
    if (goal->world->moving_planets.count == 0 ||
        tf_watch_progress(goal, INFINITY, false) == TF_FAILED)
        return tf_fail(goal, reason);
    reason.framing = TF_WAITING;
    goal->state->reason = reason;
    return TF_RUNNING;
}

static tf_status plan_to_place(const tf_goal *goal)
{
    tf_world *world = goal->world;
    tf_subject subject = goal->state->subject;
    const tf_journey *journey = &goal->mind->intent.journey;
    /* A body that is only off course keeps its landing, lest it chase the near side round a planet.
     */
    bool afresh =
        goal->mind->route.count == 0 || journey->terrain_version != world->clock.terrain_version ||
        (subject.planet != TF_NONE &&
         !tf_terrain_fits(&world->terrain, journey->target, tf_traits(world, goal->agent)->radius));
    if (!afresh && tf_travel_rejoin(world, goal->agent))
        return TF_RUNNING;
    tf_trip trip = tf_trip_of(world, goal->agent, afresh ? goal->state->point : journey->target);
    bool shares = subject.planet == TF_NONE && tf_travel_share(world, goal->agent, trip.to);
    if (!shares && !tf_may_plan(world, goal->agent)) {
        goal->state->reason = tf_because(TF_WHY_PLANNER_BUSY, TF_NOBODY);
        return TF_RUNNING;
    }
    if (afresh && subject.planet != TF_NONE && !find_own_landing(goal, &trip)) {
        tf_travel_note_plan(world, goal->agent, TF_PLAN_OTHER_REGION);
        return tf_lack_route(goal, tf_because(TF_WHY_NO_LANDING, subject));
    }
    tf_plan_result result = shares ? TF_PLAN_FOUND : tf_travel_plan(world, goal->agent, trip.to);
    if (result != TF_PLAN_FOUND)
        return tf_lack_route(goal, tf_no_route(result, subject));
    goal->state->reason = shares ? tf_because(TF_WHY_SHARED_ROUTE, TF_NOBODY) : (tf_reason){0};
    /* A detour that the world forces on it is not the agent's lack of progress. */
    if (afresh && isfinite(goal->state->least_left))
        goal->state->least_left = tf_travel_left(world, goal->agent, trip.to);
    return TF_RUNNING;
}

static tf_status arrive(const tf_goal *goal)
{
    double short_by =
        tf_separation(tf_world_bounds(goal->world), TF_LAST(goal->mind->route).position,
                      goal->mind->intent.journey.target);
    if (short_by >= 1)
        return tf_complete(goal, tf_because_of_amount(TF_WHY_ARRIVED_NEAR, TF_NOBODY, short_by));
    return tf_complete(goal, tf_because(TF_WHY_ARRIVED, goal->state->subject));
}

/* No one landing lasts on a planet that moves, so the body pursues whichever is nearest. */
static tf_status catch_planet(const tf_goal *goal)
{
    tf_world *world = goal->world;
    tf_subject subject = goal->state->subject;
    tf_trip trip = tf_trip_of(world, goal->agent, TF_ZERO);
    goal->state->point = tf_subject_position(world, subject, TF_ZERO);
    goal->state->reason = (tf_reason){0};
    tf_surface ground = tf_planet_surface(&world->terrain, subject.planet, trip.from);
    if (ground.distance <= trip.radius + CLOSE_ENOUGH)
        return tf_complete(goal, tf_because(TF_WHY_ARRIVED, subject));
    if (!tf_planner_find_landing(&world->planner, &trip, subject.planet, NULL))
        return tf_lack_route(goal, tf_because(TF_WHY_NO_LANDING, subject));
    tf_pursue(
        world, goal->agent,
        (tf_quarry){trip.to, world->planets.items[subject.planet].velocity, .agent = TF_NONE});
    goal->mind->intent.wish.landing = subject.planet;
    return tf_watch_progress(goal, tf_travel_left(world, goal->agent, trip.to), true);
}

tf_status tf_approach_place(const tf_goal *goal)
{
    tf_world *world = goal->world;
    int planet = goal->state->subject.planet;
    if (planet != TF_NONE && tf_planet_traits(world, planet)->motion.kind != TF_STILL)
        return catch_planet(goal);
    if (tf_travel_needs_plan(world, goal->agent) && plan_to_place(goal) == TF_FAILED)
        return TF_FAILED;
    if (goal->mind->route.count == 0)
        return TF_RUNNING;
    tf_travel_fly(world, goal->agent);
    if (tf_travel_has_arrived(world, goal->agent))
        return arrive(goal);
    return tf_watch_progress(goal, tf_travel_left(world, goal->agent, goal->state->point), false);
}

tf_status tf_approach_agent(const tf_goal *goal, double gap)
{
    tf_world *world = goal->world;
    tf_subject subject = goal->state->subject;
    tf_body body = tf_body_of(world, goal->agent);
    tf_body other = tf_body_of(world, subject.agent);
    goal->state->point = other.position;
    double reach = body.radius + other.radius + gap;
    if (tf_distance_to(world, goal->agent, subject, other.position) <=
        reach + (gap > 0 ? CLOSE_ENOUGH : 0))
        return tf_complete(goal, tf_because(gap > 0 ? TF_WHY_ARRIVED : TF_WHY_CAUGHT, subject));

    tf_quarry quarry = {.position = tf_standpoint(world, subject.agent),
                        .velocity = other.velocity,
                        .standoff = gap > 0 ? reach : 0,
                        .agent = subject.agent};
    tf_plan_result result = tf_pursue(world, goal->agent, quarry);
    if (result != TF_PLAN_FOUND)
        return tf_lack_route(goal, tf_no_route(result, subject));
    goal->state->reason = (tf_reason){0};
    return tf_watch_progress(goal, tf_travel_left(world, goal->agent, other.position), true);
}
