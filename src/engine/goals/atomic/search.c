/* Go to where a target was last seen, and cast about there until it is seen again. */
#include "base/angle.h"
#include "engine/goals/approach.h"
#include "engine/goals/progress.h"
#include "engine/goals/sightings.h"
#include "engine/goals/targets.h"
#include "engine/goals/travel.h"
#include "engine/world/perception.h"

enum {
    PLACES = 4 /* where it was, where it was heading, and then others round about */
};

/* How far the target is guessed to have gone: this much of its flight, and at least this far. */
static const double GUESSED_SECONDS = 1.5;
static const double MIN_GUESS = 80;

static tf_vec2 place_to_try(const tf_goal *goal, const tf_sighting *sighting)
{
    if (goal->state->step == 0)
        return sighting->position;
    if (goal->state->step == 1 && !tf_same(sighting->velocity, TF_ZERO))
        return tf_advance(sighting->position, sighting->velocity, GUESSED_SECONDS);
    double bearing = tf_random_range(goal->random, 0, 360);
    return tf_advance(sighting->position, tf_direction(bearing),
                      tf_max(MIN_GUESS, GUESSED_SECONDS * tf_length(sighting->velocity)));
}

static void head_for_next_place(const tf_goal *goal, const tf_sighting *sighting)
{
    if (tf_has_movement(goal))
        tf_travel_stop(tf_request_movement(goal)->mind);
    goal->state->point = place_to_try(goal, sighting);
    tf_restart_progress(goal);
}

/* A tree watches only the targets that it names, so for `$it` or a variable the agent must look. */
static tf_status look_for_unwatched(const tf_goal *goal)
{
    int seen = goal->term->is_dynamic
                   ? tf_nearest_in_sight(goal->world, goal->agent, goal->term->target)
                   : TF_NONE;
    if (seen == TF_NONE)
        return TF_RUNNING;
    return tf_complete(goal, tf_because(TF_REASON_IN_SIGHT, tf_agent_subject(goal->world, seen)));
}

static tf_status remember(const tf_goal *goal)
{
    if (look_for_unwatched(goal) == TF_COMPLETED)
        return TF_COMPLETED;
    const tf_sighting *sighting = tf_latest_sighting(goal->mind, goal->term->target);
    if (!sighting) {
        tf_located target = tf_locate(goal, goal->term->target);
        return tf_fail(goal, target.found ? tf_because(TF_REASON_NEVER_SEEN, target.subject)
                                          : target.reason);
    }
    head_for_next_place(goal, sighting);
    return TF_RUNNING;
}

static tf_status cast_about(const tf_goal *goal)
{
    if (look_for_unwatched(goal) == TF_COMPLETED)
        return TF_COMPLETED;
    const tf_sighting *sighting = tf_latest_sighting(goal->mind, goal->term->target);
    if (!sighting) /* it has been crowded out of its memory */
        return remember(goal);
    tf_subject sought = sighting->seen;
    double since = tf_seconds_since(goal->world, sighting->tick);
    if (tf_is_in_sight(goal->world, sighting))
        return tf_complete(goal, tf_because(TF_REASON_IN_SIGHT, sought));
    /* A place that cannot be reached is passed over like one that is empty. */
    for (tf_status status; (status = tf_approach_place(goal)) != TF_RUNNING;) {
        goal->state->tally += status == TF_COMPLETED;
        if (++goal->state->step < PLACES)
            head_for_next_place(goal, sighting);
        else if (goal->state->tally > 0)
            return tf_fail(goal, tf_because_of_amount(TF_REASON_NOT_FOUND, sought, since));
        else
            return TF_FAILED; /* it got to none of them, and the last says why */
    }
    goal->state->reason = tf_because_of_amount(TF_REASON_LAST_SEEN, sought, since);
    return TF_RUNNING;
}

const tf_goal_kind tf_goal_search = {
    .syntax = {"search",
               "{search: blue}",
               {{.type = TF_TAKES_AGENTS}},
               .remembers = true,
               .category = TF_MOVEMENT,
               .help = "Look for an agent where it was last seen."},
    .start = remember,
    .update = cast_about,
};
