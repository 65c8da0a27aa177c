#include "goals/approach.h"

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
    if (waited < (moving ? PURSUIT_PATIENCE : PATIENCE) + turn)
        return TF_RUNNING;
    return tf_fail(goal, tf_because_of_amount(moving ? TF_WHY_CANNOT_CATCH_UP : TF_WHY_STUCK,
                                              state->subject, waited));
}

/* Agents bound for one planet spread round it: first come, first served. */
static bool find_own_landing(const tf_goal *goal, tf_trip *trip)
{
    tf_world *world = goal->world;
    int planet = goal->state->subject.planet;
    const tf_shape *shape = &world->terrain.shapes.items[planet];
    bool has_landed = tf_shape_distance(shape, trip->from) < trip->radius + CLOSE_ENOUGH;
    tf_points taken = {0};
    for (int i = 0; !has_landed && i < world->minds.count && taken.count < MOST_CLAIMS; i++) {
        const tf_mind *other = &world->minds.items[i];
        tf_vec2 claim = other->intent.burrow.digging ? other->intent.burrow.mouth
                                                     : other->intent.journey.target;
        if (other != goal->mind && (other->intent.burrow.digging || other->route.count > 0) &&
            tf_shape_distance(shape, claim) < world->largest_radius + CLOSE_ENOUGH)
            TF_PUSH(taken, claim);
    }
    bool found = tf_planner_find_landing(&world->planner, trip, planet, &taken) ||
                 (taken.count > 0 && tf_planner_find_landing(&world->planner, trip, planet, NULL));
    TF_RELEASE(taken);
    return found;
}

static tf_status plan_to_place(const tf_goal *goal)
{
    tf_world *world = goal->world;
    tf_subject subject = goal->state->subject;
    const tf_journey *journey = &goal->mind->intent.journey;
    /* A body that is only off course keeps its landing, lest it chase the near side round a planet.
     */
    bool afresh = journey->planned_tick == TF_NONE ||
                  journey->terrain_version != world->clock.terrain_version;
    tf_trip trip = tf_trip_of(world, goal->agent, afresh ? goal->state->point : journey->target);
    if (afresh && subject.planet != TF_NONE && !find_own_landing(goal, &trip))
        return tf_fail(goal, tf_because(TF_WHY_NO_LANDING, subject));
    tf_plan_result result = tf_travel_plan(world, goal->agent, trip.to);
    if (result != TF_PLAN_FOUND)
        return tf_fail(goal, tf_no_route(result, subject));
    /* A detour that the world forces on it is not the agent's lack of progress. */
    if (afresh && isfinite(goal->state->least_left))
        goal->state->least_left = tf_travel_left(world, goal->agent, trip.to);
    return TF_RUNNING;
}

static tf_status arrive(const tf_goal *goal)
{
    double short_by =
        tf_distance(TF_LAST(goal->mind->route).position, goal->mind->intent.journey.target);
    if (short_by >= 1)
        return tf_complete(goal, tf_because_of_amount(TF_WHY_ARRIVED_NEAR, TF_NOBODY, short_by));
    return tf_complete(goal, tf_because(TF_WHY_ARRIVED, goal->state->subject));
}

tf_status tf_approach_place(const tf_goal *goal)
{
    tf_world *world = goal->world;
    if (tf_travel_needs_plan(world, goal->agent) && plan_to_place(goal) == TF_FAILED)
        return TF_FAILED;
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
    if (tf_distance(body.position, other.position) <= reach + (gap > 0 ? CLOSE_ENOUGH : 0))
        return tf_complete(goal, tf_because(gap > 0 ? TF_WHY_ARRIVED : TF_WHY_CAUGHT, subject));

    tf_quarry quarry = {.position = tf_standpoint(world, subject.agent),
                        .velocity = other.velocity,
                        .standoff = gap > 0 ? reach : 0,
                        .agent = subject.agent};
    tf_plan_result result = tf_pursue(world, goal->agent, quarry);
    if (result != TF_PLAN_FOUND)
        return tf_fail(goal, tf_no_route(result, subject));
    return tf_watch_progress(goal, tf_travel_left(world, goal->agent, other.position), true);
}
