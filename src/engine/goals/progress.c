/* Two measures are kept. A body *advances* whenever the way left shrinks, and that keeps it from
 * being marked as stalled. A goal makes *progress* when the way left is the least so far, or has
 * been shrinking steadily. Only progress renews its patience, so it gives up on a quarry that it
 * gains on and loses in turn. */
#include "engine/goals/progress.h"

#include "engine/goals/sightings.h"
#include "engine/steering/formation.h"
#include "engine/steering/waiting.h"

/* Seconds without progress before giving up, besides the time that the body needs to turn round. */
static const double PATIENCE = 5;
static const double PURSUIT_PATIENCE = 30;
static const double LONGEST_TURN = 60;
/* After advancing for this many seconds with no setback, an earlier best no longer applies. */
static const double STEADY_SECONDS = 3;

/* A unit or, for a sluggish body, what it covers in 0.1 s at top speed or in 1 s from rest. */
static double least_gain(const tf_agent_group *traits)
{
    return tf_min(1, tf_min(traits->max_speed / 10, traits->max_force / 2));
}

static double patience_of(const tf_goal *goal, bool can_move)
{
    const tf_agent_group *traits = tf_traits(goal->world, goal->agent);
    double turn =
        traits->max_force > 0 ? tf_min(4 * traits->max_speed / traits->max_force, LONGEST_TURN) : 0;
    return (can_move || goal->world->moving_planets.count > 0 ? PURSUIT_PATIENCE : PATIENCE) + turn;
}

static void note_advance(const tf_goal *goal, double left, double gain)
{
    tf_advance_tracker *tracker = &tf_request_movement(goal)->mind->intent.tracker;
    int tick = goal->world->clock.tick;
    int plan_tick = goal->mind->intent.journey.planned_tick;
    if (isinf(goal->state->least_left))
        *tracker = (tf_advance_tracker){.mark = left, .advance_tick = tick, .setback_tick = tick};
    else if (plan_tick != tracker->plan_tick) /* a new route is not a move of the body's */
        tracker->mark += left - tracker->left;
    if (fabs(left - tracker->mark) > gain) {
        *(left < tracker->mark ? &tracker->advance_tick : &tracker->setback_tick) = tick;
        tracker->mark = left;
    }
    tracker->left = left;
    int target = goal->state->subject.agent;
    if (target != TF_NONE && !tf_has_lost_sight(goal) && !tf_is_still(goal->world, target))
        tracker->target_moving_tick = tick;
    tracker->plan_tick = plan_tick;
}

static bool is_advancing(const tf_goal *goal)
{
    const tf_advance_tracker *tracker = &goal->mind->intent.tracker;
    return tracker->advance_tick > tracker->setback_tick &&
           tf_seconds_since(goal->world, tracker->advance_tick) < STEADY_SECONDS;
}

/* The time that it spends in a queue does not count, unless the queue can never move. */
static void note_waiting(const tf_goal *goal)
{
    const tf_world *world = goal->world;
    tf_goal_state *state = goal->state;
    int blocker = tf_waiting_for(world, goal->agent);
    if (state->reason.code == TF_REASON_WAITING_FOR_SHIP)
        state->reason = (tf_reason){0};
    if (blocker != TF_NONE)
        state->reason = tf_because(TF_REASON_WAITING_FOR_SHIP, tf_agent_subject(world, blocker));
    if (!tf_is_queuing(world, goal->agent))
        return;
    tf_advance_tracker *tracker = &tf_request_movement(goal)->mind->intent.tracker;
    state->progress_tick += state->progress_tick < world->clock.tick;
    tracker->advance_tick += tracker->advance_tick < world->clock.tick - 1;
}

tf_status tf_watch_progress(const tf_goal *goal, double left, bool can_move)
{
    const tf_world *world = goal->world;
    const tf_advance_tracker *tracker = &goal->mind->intent.tracker;
    tf_goal_state *state = goal->state;
    double gain = least_gain(tf_traits(world, goal->agent));
    note_advance(goal, left, gain);
    note_waiting(goal);
    bool is_steady = tracker->advance_tick == world->clock.tick &&
                     tf_seconds_since(world, tracker->setback_tick) >= STEADY_SECONDS;
    if (left < state->least_left - gain || is_steady) {
        state->least_left = left;
        state->progress_tick = world->clock.tick;
    }
    double waited = tf_seconds_since(world, state->progress_tick);
    if (waited < patience_of(goal, can_move) || is_advancing(goal))
        return TF_RUNNING;
    int barrier = tf_blocked_by(world, goal->agent);
    if (barrier != TF_NONE)
        return tf_fail(goal, tf_because(TF_REASON_BLOCKED, tf_agent_subject(world, barrier)));
    bool is_getting_away = state->subject.agent != TF_NONE
                               ? tracker->target_moving_tick > state->progress_tick
                               : can_move;
    return tf_fail(
        goal, tf_because_of_amount(is_getting_away ? TF_REASON_CANNOT_CATCH_UP : TF_REASON_STUCK,
                                   state->subject, waited));
}

void tf_restart_progress(const tf_goal *goal)
{
    goal->state->least_left = INFINITY;
    goal->state->progress_tick = goal->world->clock.tick;
}

tf_status tf_lack_route(const tf_goal *goal, tf_reason reason)
{
    if (goal->world->moving_planets.count == 0 ||
        tf_seconds_since(goal->world, goal->state->progress_tick) >= patience_of(goal, true))
        return tf_fail(goal, reason);
    reason.framing = TF_WAITING;
    goal->state->reason = reason;
    return TF_RUNNING;
}

double tf_seconds_without_advance(const tf_world *world, int agent, int node)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    return isinf(mind->goals.items[node].least_left)
               ? 0
               : tf_seconds_since(world, mind->intent.tracker.advance_tick);
}
